package org.faultline.g74.plant;

import org.faultline.model.Findings;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** A converter's current against its retained positive-sequence voltage. Several threads use it. */
public interface VoltageSupport {
    /** The current that is 1 p.u. */
    double ratedKa();

    /**
     * The current into the bus. Its angle follows the pre-fault voltage, since there is none to follow at a bolted fault.
     *
     * @param retainedKv the size of the positive-sequence voltage from line to earth
     */
    Complex currentKa(Complex preFaultKv, Complex preFaultKa, double retainedKv, Trace trace);

    /** Warns if it cannot keep up its pre-fault current into the bus, and tells whether it did. */
    boolean warnsOfLimit(Element element, Period period, Complex preFaultKv, Complex preFaultKa, Findings findings);
}
