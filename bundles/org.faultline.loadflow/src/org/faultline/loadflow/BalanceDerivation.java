package org.faultline.loadflow;

import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Derivation;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/** The derivation at a node: its voltage, and the powers that add up to nothing there. */
final class BalanceDerivation {
    private static final Formula VOLTAGE = new Formula("U", "kV", "line to line", "{u p.u.}·{U_n kV}·e^(j{δ °})");
    private static final Formula MISMATCH =
            new Formula("ΔS", "MVA", "Kirchhoff's current law", "{ΣS_fed MVA} − {ΣS_away MVA}");

    private BalanceDerivation() {}

    static Derivation at(Location location, LoadFlowSolution state, String settings) {
        var trace = new Trace();
        int node = state.topology().node(location);
        trace.section("Voltage");
        if (state.isLive(node)) {
            trace.remark(
                    "Newton-Raphson found the voltages in " + state.iterations()
                            + " iterations. Buses that closed switches join are one node. Clause numbers are those of IEC 60909-0.");
            trace.step(
                    VOLTAGE,
                    state.voltageKv(node),
                    state.pu(node),
                    state.topology().unKv(node),
                    state.degrees(node));
            Complex fed = fed(node, state, trace);
            Complex away = away(node, state, trace);
            trace.section("Balance");
            trace.step(
                    MISMATCH,
                    LoadFlowTables.shown(fed.minus(away)),
                    LoadFlowTables.shown(fed),
                    LoadFlowTables.shown(away));
        } else {
            trace.remark("There is no voltage: it is "
                    + LoadFlowTables.whyDead(state, node).text() + ".");
        }
        return trace.derivation("Load flow: power balance at " + location.id() + ", " + settings);
    }

    private static Complex fed(int node, LoadFlowSolution state, Trace trace) {
        trace.section("Power fed in");
        Complex sum = Complex.ZERO;
        for (Placement placement : state.topology().placementsAt(node)) {
            if (placement.isInjection()) {
                LoadFlowSolution.Output output = state.output(placement);
                String source =
                        switch (output.mode()) {
                            case SLACK -> "a slack: P and Q are results";
                            case PV -> "it holds the voltage: Q is a result";
                            case PQ -> output.note().isEmpty() ? "data, at this voltage" : output.note();
                        };
                trace.given(
                        "S(" + placement.element().getId() + ")", LoadFlowTables.shown(output.mva()), "MVA", source);
                sum = sum.plus(output.mva());
            }
        }
        return sum;
    }

    private static Complex away(int node, LoadFlowSolution state, Trace trace) {
        Complex sum = Complex.ZERO;
        for (Placement placement : state.topology().placementsAt(node)) {
            if (placement.isInjection() || placement.element() instanceof EarthingTransformer) {
                continue;
            }
            trace.section("Flow into " + placement.element().getId());
            Device device = state.device(placement, new DataReader(new Findings(), trace));
            Complex[] flows = state.flowsMva(device);
            for (int port = 0; port < flows.length; port++) {
                int cut = port - placement.terminalCount();
                String name = cut < 0
                        ? placement.terminal(port).name()
                        : "@" + Numbers.rounded(placement.cuts()[cut], 6);
                double lagDegree = Math.toDegrees(device.lagRadians(port));
                if (lagDegree != 0) {
                    trace.given("Lag(" + name + ")", lagDegree, "°", "behind HV at no load");
                }
                trace.given("U(" + name + ")", state.voltageKv(placement.node(port)), "kV", "load flow");
                if (placement.node(port) == node) {
                    trace.given(
                            "S(" + name + ")",
                            LoadFlowTables.shown(flows[port]),
                            "MVA",
                            "√3·U·I*, with charging and magnetising current");
                    sum = sum.plus(flows[port]);
                }
            }
        }
        return sum;
    }
}
