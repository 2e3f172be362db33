package org.faultline.g74.fault;

import java.util.List;
import java.util.OptionalDouble;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedDevice;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.table.FaultTables;
import org.faultline.g74.plant.G74Conventions;
import org.faultline.g74.plant.G74Source;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;

/**
 * The settings of a G74 study.
 *
 * @param faultOhm in each faulted conductor
 * @param simplifiedMake whether X/R for the peak make current is that at system frequency
 * @param makeMargin whether κ then has the factor 1.15 where the network calls for it
 * @param withShunts whether loads, shunts, charging and magnetising branches stay in the networks for currents
 * @param allSequences whether sets of faults may come, which need the zero sequence even where it has no path to earth
 */
public record G74Options(
        List<FaultType> faults,
        Complex faultOhm,
        OptionalDouble breakMs,
        boolean simplifiedMake,
        boolean makeMargin,
        boolean exactOffset,
        boolean withShunts,
        G74Conventions conventions,
        boolean allSequences) {

    /** The study's break time, or else that of the policy's Table 1. */
    public double breakMs(double unKv) {
        return breakMs.orElse(unKv < 100 ? 90 : unKv < 200 ? 70 : 50);
    }

    public FaultTables tables() {
        return conventions.maximum()
                ? new FaultTables("G74: ", "", faults, faultOhm)
                : new FaultTables("G74: minimum ", "min", faults, faultOhm);
    }

    public boolean isBalanced() {
        return faults.equals(List.of(FaultType.K3));
    }

    /** The conventions in force, as a sentence. */
    public String describe() {
        return "G74 with Faultline's conventions, which the study's settings change: loads, shunts and charging are "
                + (withShunts ? "constant admittances" : "left out during the fault")
                + (!conventions.maximum()
                        ? "; for minimum currents, feeders have their minimum level, lines their end temperature, motors, drives and general load feed nothing, and wind and converter plant is off unless inMinimumCase is set"
                        : conventions.generalLoad()
                                ? "; general load feeds as equivalent motors, connected at LV unless marked otherwise,"
                                        + " with the policy's infeedRatio and infeedXr and its present demand as peakMva unless it has its own"
                                : "; general load feeds nothing")
                + "; X/R for make is "
                + (simplifiedMake
                        ? "the simplified one" + (makeMargin ? ", with the factor 1.15 where it is called for" : "")
                        : "by method c")
                + (exactOffset ? "; the peak and DC currents take the exact offset instead" : "")
                + "; the break time is "
                + (breakMs.isPresent()
                        ? Numbers.exact(breakMs.getAsDouble()) + " ms"
                        : "90 ms below 100 kV, 70 ms below 200 kV and 50 ms from there")
                + (conventions.overAllTaps()
                        ? "; transformers have their most onerous impedance across the tap range"
                        : "")
                + "; a feeder decays only if it has a transient level";
    }

    /** Reads what another bundle's element is during a fault, which the load flow has not asked. */
    void readInFault(Device device, Topology topology, DataReader data) {
        if (device instanceof ContributedDevice) {
            ContributedDevice.inFault(
                    device.placement(), topology, conventions.maximum(), withShunts ? "" : "g74 with shunts off", data);
        }
    }

    /** The zero sequence as far as faults at some sites reach it. Adds what is missing there to the findings. */
    ZeroSequence zero(
            Topology topology,
            List<Device> devices,
            List<G74Source> sources,
            List<FaultSite> sites,
            Findings findings) {
        return new ZeroSequence(
                topology, devices, sources, sites.stream().mapToInt(FaultSite::node), allSequences, findings);
    }
}
