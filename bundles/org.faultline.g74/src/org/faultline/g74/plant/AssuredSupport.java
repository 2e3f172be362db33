package org.faultline.g74.plant;

import org.faultline.model.Findings;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** A converter in the minimum case: it follows its law, but only up to the current that it is sure to feed. */
record AssuredSupport(VoltageSupport law, double assuredKa) implements VoltageSupport {
    @Override
    public double ratedKa() {
        return law.ratedKa();
    }

    @Override
    public Complex currentKa(Complex preFaultKv, Complex preFaultKa, double retainedKv, Trace trace) {
        Complex ka = law.currentKa(preFaultKv, preFaultKa, retainedKv, trace);
        if (!(ka.abs() > assuredKa)) {
            return ka;
        }
        return ka.times(
                trace.given("k_min", assuredKa / ka.abs(), "", "cuts it to the lowest current that the maker states"));
    }

    @Override
    public boolean warnsOfLimit(
            Element element, Period period, Complex preFaultKv, Complex preFaultKa, Findings findings) {
        return law.warnsOfLimit(element, period, preFaultKv, preFaultKa, findings);
    }
}
