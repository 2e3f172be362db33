package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** A balanced AC load flow, with tap control and reactive limits. One instance is one run. */
public final class LoadFlow {
    private static final List<String> SWITCH = List.of("network", "on", "off");
    /** A method that runs a load flow must declare this and {@link #REACTIVE_LIMITS}. */
    public static final Parameter<String> TAP_CONTROL = Parameter.choice(
            "tap-control",
            "Tap control",
            SWITCH,
            "Whether the load flow moves taps to their target voltages. The network's own setting is on, but off for a pandapower file.");

    public static final Parameter<String> REACTIVE_LIMITS = Parameter.choice(
            "reactive-limits",
            "Reactive limits",
            SWITCH,
            "Whether the load flow keeps plant within its reactive limits. The network's own setting is on, but off for a pandapower file.");

    /** Each round moves a tap or meets a limit, and each control gives up in the end, so this is only a backstop. */
    private static final int MOST_ROUNDS = 2000;

    private final Topology topology;
    private final Request request;
    private final Findings findings;
    private final boolean movesTaps;
    private final boolean limited;
    private final PassiveDevices circuits;
    private final SlackIslands supply;
    private final List<PowerInjection> infeeds = new ArrayList<>();
    private final List<VoltageControl> voltageControls;
    private final List<TapControl> tapControls;

    /**
     * Reads the data, and adds what is missing or assumed to the findings. The network need not be valid.
     *
     * @param topology one with loads
     */
    public LoadFlow(Topology topology, OperatingCase operation, Request request, Findings findings) {
        this.topology = topology;
        this.request = request;
        this.findings = findings;
        movesTaps = isOn(TAP_CONTROL, topology.network().isTapControl());
        limited = isOn(REACTIVE_LIMITS, topology.network().isReactiveLimits());
        var data = new DataReader(findings, Trace.NONE);
        circuits = new PassiveDevices(topology, operation, data);
        supply = new SlackIslands(topology, circuits, findings);
        Map<Integer, List<PowerInjection>> holders = new LinkedHashMap<>();
        for (Placement placement : topology.placements()) {
            int node = placement.node(0);
            if (placement.isInjection()
                    && supply.isLive(node)
                    && !operation.isOff().test(placement)) {
                PowerInjection infeed = PowerInjection.of(placement, topology, supply.balances(placement), data);
                infeeds.add(infeed);
                if (infeed.holdsVoltage()) {
                    holders.computeIfAbsent(node, key -> new ArrayList<>()).add(infeed);
                }
            }
        }
        voltageControls = holders.values().stream()
                .map(members -> new VoltageControl(members, supply, findings))
                .toList();
        tapControls = movesTaps ? TapControl.all(topology, circuits, supply, data) : List.of();
        if (tapControls.isEmpty() && request.get(TAP_CONTROL).equals("on")) {
            findings.add(
                    Severity.WARNING,
                    "tap control is on, but no live transformer has a controlledWinding, so no tap moves");
        }
    }

    /** The circuits of the passive elements at the starting taps, until it is solved. */
    public List<Device> devices() {
        return circuits.devices();
    }

    /** The settings in force, in words for a title. */
    public String settings() {
        return "tap control " + (movesTaps ? "on" : "off") + ", reactive limits " + (limited ? "on" : "off");
    }

    /**
     * Solves it, and adds to the findings which controls have missed their targets.
     *
     * @throws DataException with all findings, if they have an error or if no state is found that can be operated
     */
    public LoadFlowSolution solve() throws DataException {
        findings.throwIfErrors();
        var newton = new NewtonRaphson(topology, supply, request);
        var diagnosis = new LoadFlowDiagnosis(topology, supply, newton, findings);
        var links = new LinkAdmittances(topology, circuits, supply);
        String after = "";
        for (int round = 0; round < MOST_ROUNDS; round++) {
            var equations = new PowerEquations(links, infeeds, voltageControls, supply);
            newton.hold(voltageControls);
            if (round == 0) {
                newton.estimate(equations);
            }
            if (!newton.solve(equations)) {
                throw diagnosis.notConverged(after);
            }
            double[] surplusMva = equations.surplusMva(newton.voltages);
            if (limited && meetLimits(surplusMva, newton.voltages)) {
                after = " once plant is kept within its reactive limits";
            } else if (moveTaps(equations, newton.voltages)) {
                after = " once taps have moved";
                findings.throwIfErrors();
                links = new LinkAdmittances(topology, circuits, supply);
            } else {
                diagnosis.review(equations);
                findings.throwIfErrors();
                return settled(newton, equations, surplusMva);
            }
        }
        findings.add(Severity.ERROR, "the taps and reactive limits of the load flow do not come to rest");
        throw new DataException(findings.list());
    }

    private boolean isOn(Parameter<String> parameter, boolean inNetwork) {
        String choice = request.get(parameter);
        return choice.equals("network") ? inNetwork : choice.equals("on");
    }

    private boolean meetLimits(double[] surplusMva, NodeVoltages voltages) {
        boolean changed = false;
        for (VoltageControl control : voltageControls) {
            changed |= control.adjust(-surplusMva[2 * control.node + 1], voltages.pu[control.node]);
        }
        return changed;
    }

    /** Steps the taps of the highest voltage level that needs it, as graded delays would. */
    private boolean moveTaps(PowerEquations equations, NodeVoltages voltages) {
        double movedKv = 0;
        for (TapControl control : tapControls) {
            int node = control.node();
            if (topology.unKv(node) >= movedKv
                    && !equations.fixed[2 * node + 1]
                    && control.step(voltages.pu[node], findings)) {
                movedKv = topology.unKv(node);
            }
        }
        return movedKv > 0;
    }

    private LoadFlowSolution settled(NewtonRaphson newton, PowerEquations equations, double[] surplusMva) {
        var solution = new LoadFlowSolution(topology, supply, circuits, newton, infeeds);
        for (VoltageControl control : voltageControls) {
            double mvar = control.holds() ? -surplusMva[2 * control.node + 1] : control.limitMvar();
            solution.settle(control, new Complex(-surplusMva[2 * control.node], mvar), limited, findings);
        }
        for (TapControl control : tapControls) {
            solution.settle(control, equations.fixed[2 * control.node() + 1], findings);
        }
        return solution;
    }
}
