package org.faultline.study;

import java.util.OptionalDouble;

/**
 * The positive-sequence current of one current source against its voltage. Several threads call it, and often. It must not
 * use the {@link ElementData} that it was made from, so read all values first.
 */
@FunctionalInterface
public interface CurrentLaw {
    /**
     * The current during a fault. It should have no jump, or G74's iteration may find no solution. IEC 60909-0 takes its
     * largest size for retained voltages from 0 to 1 p.u., after 1 p.u. before the fault.
     *
     * @param retainedPu the size of the positive-sequence voltage at its bus, in per unit of the nominal one
     * @param preFaultPu the same before the fault
     */
    InjectedCurrent at(double retainedPu, double preFaultPu);

    /** The least current that it is sure to feed. With none, it is left out of minimum currents (IEC 60909-0, 7.1.2). */
    default OptionalDouble minimumKa() {
        return OptionalDouble.empty();
    }
}
