package org.faultline.iec60909.equipment;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Topology;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.Bus;
import org.faultline.model.network.HighestVoltage;
import org.faultline.model.network.Network;
import org.faultline.model.network.VoltageLevel;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The voltage factor c: IEC 60909-0, 5.3.1, Table 1, unless the network gives its own for a level. */
public final class VoltageFactors {

    private static final double HIGHEST_DEFINED_KV = 420;

    private static final Formula CAPPED = new Formula("c_max", "", "Table 1, note a", "{U_m kV}/{U_n kV}");

    private final List<VoltageLevel> levels;
    /** By nominal voltage, the bus that gives the highest U_m. */
    private final Map<Double, Bus> highest = new TreeMap<>();

    private final boolean sixPercent;
    private final boolean toleranceGiven;

    public VoltageFactors(Network network, OptionalDouble lvTolerancePercent) {
        levels = List.copyOf(network.getVoltageLevels());
        for (Bus bus : network.getBuses()) {
            if (umKv(bus) > 0 && bus.getUnKv() != null) {
                highest.merge(bus.getUnKv(), bus, (one, other) -> umKv(other) > umKv(one) ? other : one);
            }
        }
        Integer own = network.getLvTolerancePercent();
        toleranceGiven = lvTolerancePercent.isPresent() || own != null;
        sixPercent = lvTolerancePercent.orElse(own == null ? 10 : own) == 6;
    }

    public double of(double unKv, boolean maximum, Trace trace) {
        double c = uncapped(unKv, maximum, trace);
        Bus bus = !maximum || highest.isEmpty() ? null : highest.get(unKv);
        return bus != null && c * unKv > umKv(bus) && override(unKv, true) == null
                ? trace.step(CAPPED, umKv(bus) / unKv, umKv(bus), unKv)
                : c;
    }

    private double uncapped(double unKv, boolean maximum, Trace trace) {
        String symbol = maximum ? "c_max" : "c_min";
        Double own = override(unKv, maximum);
        if (own != null) {
            return trace.given(symbol, own, "", "the network's own value for this voltage level");
        }
        if (!Topology.isLowVoltage(unKv)) {
            double c = maximum ? 1.1 : 1.0;
            return unKv > HIGHEST_DEFINED_KV
                    ? trace.assumed(symbol, c, "", "Table 1 defines none above 420 kV; its high-voltage value is taken")
                    : trace.given(symbol, c, "", "Table 1, high voltage");
        }
        if (sixPercent) {
            return trace.given(symbol, maximum ? 1.05 : 0.95, "", "Table 1, low voltage with a tolerance of 6 %");
        }
        double c = maximum ? 1.1 : 0.9;
        String source = "Table 1, low voltage with a tolerance of 10 %";
        return toleranceGiven ? trace.given(symbol, c, "", source) : trace.assumed(symbol, c, "", source);
    }

    /** Says where a factor is taken that neither the user nor Table 1 has settled. */
    public void announce(Topology topology, boolean maximum, Findings findings) {
        if (maximum) {
            highest.forEach((unKv, bus) -> announceCap(unKv, bus, findings));
        }
        boolean low = false;
        boolean high = false;
        for (int node = 0; node < topology.nodeCount(); node++) {
            double kv = topology.unKv(node);
            low |= !toleranceGiven && Topology.isLowVoltage(kv) && override(kv, maximum) == null;
            high |= kv > HIGHEST_DEFINED_KV && override(kv, maximum) == null;
        }
        if (low) {
            findings.add(new Finding(Severity.INFO, "", "lvTolerancePercent", "is not given, so 10 % is taken"));
        }
        if (high) {
            findings.add(
                    Severity.INFO,
                    "IEC 60909-0, Table 1, defines no factor c above 420 kV; its high-voltage value is taken");
        }
    }

    private void announceCap(double unKv, Bus bus, Findings findings) {
        if (uncapped(unKv, true, Trace.NONE) * unKv <= umKv(bus) * (1 + 1e-9)) {
            return;
        }
        if (override(unKv, true) != null) {
            findings.warning(
                    bus,
                    "umKv",
                    "is not used, since its voltage level has a cMax of its own, with which c·Un is above it");
        } else {
            findings.info(
                    bus,
                    "umKv",
                    "lowers c_max to " + Numbers.rounded(umKv(bus) / unKv, 4) + " at every bus of "
                            + Numbers.exact(unKv) + " kV (IEC 60909-0, Table 1)");
        }
    }

    /** 0 if it is not given. */
    private static double umKv(Bus bus) {
        HighestVoltage given = Attachments.find(bus, HighestVoltage.class);
        return given == null ? 0 : DataReader.orZero(given.getUmKv());
    }

    private @Nullable Double override(double unKv, boolean maximum) {
        for (VoltageLevel level : levels) {
            if (level.getUnKv() != null && level.getUnKv() == unKv) {
                return maximum ? level.getCMax() : level.getCMin();
            }
        }
        return null;
    }
}
