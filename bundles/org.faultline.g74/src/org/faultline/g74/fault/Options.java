package org.faultline.g74.fault;

import java.util.List;
import java.util.OptionalDouble;
import org.faultline.circuit.FaultType;
import org.faultline.g74.plant.Conventions;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;

/**
 * The settings of a G74 study.
 *
 * @param faultOhm in each faulted conductor
 * @param simplifiedMake whether X/R for the peak make current is that at system frequency
 * @param withShunts whether loads, shunts, charging and magnetising branches stay in the networks for currents
 */
public record Options(
        List<FaultType> faults,
        Complex faultOhm,
        OptionalDouble breakMs,
        boolean simplifiedMake,
        boolean withShunts,
        Conventions conventions) {

    /** The study's break time, or else that of the policy's Table 1. */
    public double breakMs(double unKv) {
        return breakMs.orElse(unKv < 100 ? 90 : unKv < 200 ? 70 : 50);
    }

    public boolean involvesEarth() {
        return faults.stream().anyMatch(FaultType::involvesEarth);
    }

    public boolean isBalanced() {
        return faults.equals(List.of(FaultType.K3));
    }

    /** The conventions in force, as a sentence. */
    public String describe() {
        return "G74 with Faultline's conventions, which the study's settings change: loads, shunts and charging are "
                + (withShunts ? "constant admittances" : "left out during the fault")
                + (conventions.generalLoad()
                        ? "; general load feeds as equivalent motors, connected at LV unless marked otherwise"
                        : "; general load feeds nothing")
                + "; X/R for make is " + (simplifiedMake ? "the simplified one" : "by method c")
                + "; the break time is "
                + (breakMs.isPresent()
                        ? Numbers.exact(breakMs.getAsDouble()) + " ms"
                        : "90 ms below 100 kV, 70 ms below 200 kV and 50 ms from there")
                + "; a feeder decays only if it has a transient level";
    }
}
