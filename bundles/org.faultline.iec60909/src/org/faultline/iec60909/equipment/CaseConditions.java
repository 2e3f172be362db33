package org.faultline.iec60909.equipment;

import org.faultline.study.Trace;

/**
 * The conditions of 7.1.2 under which equipment is modelled.
 *
 * @param maximum whether for maximum currents, not minimum ones
 * @param corrected whether the impedance correction factors apply
 */
public record CaseConditions(boolean maximum, boolean corrected, VoltageFactors voltageFactors, double frequencyHz) {
    /** The factor c of the case. */
    public double c(double unKv, Trace trace) {
        return voltageFactors.of(unKv, maximum, trace);
    }

    double cMax(double unKv) {
        return voltageFactors.of(unKv, true, Trace.NONE);
    }
}
