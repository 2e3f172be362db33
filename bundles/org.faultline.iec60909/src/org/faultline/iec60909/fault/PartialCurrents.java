package org.faultline.iec60909.fault;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.table.VoltageTable;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * The partial currents and retained voltages of one short circuit. Before the fault no current flows, and each node has the
 * voltage of the equivalent source, passed on by the rated ratios. Each full converter's current is put in phase with the
 * fault current, as (34) assumes, so the parts add up to I"k at every node.
 */
public final class PartialCurrents {
    private final IecFault fault;
    private final Map<Placement, Double> converterShares = new IdentityHashMap<>();
    private final PhaseShifts shifts;
    private final SequenceValues faultKa;
    private final NetworkState currents;
    private final Lazy<NetworkState> voltages;

    /**
     * @param fault one that exists
     * @param withConverters false for the part that the equivalent voltage source drives alone
     */
    public PartialCurrents(IecFault fault, PhaseShifts shifts, boolean withConverters) {
        this.fault = fault;
        this.shifts = shifts;
        IecCase context = fault.context();
        int node = fault.site().node();
        Complex faultOhm = context.options().faultOhm();
        faultKa = withConverters ? fault.currentsKa() : fault.drivenKa();
        var noLoad = new Lazy<SolvedNetwork>(() -> context.noLoadNetwork(List.of(node)));
        ShortCircuit shortCircuit = fault.isFedByConvertersOnly()
                ? new ShortCircuit(SequenceNetworks.of(noLoad, noLoad, noLoad), node, FaultType.K3, Complex.ZERO)
                : fault.shortCircuit();
        Complex drivingKv = fault.isFedByConvertersOnly()
                ? faultKa.positive().times(shortCircuit.ohm(0))
                : Complex.real(withConverters ? fault.drivingKv() : fault.sourceKv());
        NetworkState change = shortCircuit
                .response()
                .times(drivingKv)
                .plus(fault.place().throughTerminal(faultKa))
                .plus(
                        withConverters && fault.convertersKa() > 0
                                ? ofConverters(shortCircuit.networks().get(0))
                                : NetworkState.NONE);
        currents = change.mapped(this::shifted);
        voltages = new Lazy<>(() -> {
            Phasors levels = noLoad.get().column(node);
            Complex scale = (fault.isFedByConvertersOnly()
                            ? faultOhm.times(faultKa.positive())
                            : Complex.real(fault.sourceKv()))
                    .over(levels.get(node));
            NetworkState before =
                    NetworkState.balanced(at -> levels.get(at).times(scale), (placement, port) -> Complex.ZERO);
            return shortCircuit
                    .withNeutralShift(before.plus(change), context::zero)
                    .mapped(this::shifted);
        });
    }

    public IecFault fault() {
        return fault;
    }

    /** The currents from a node into an element at one of its ports, in that node's own line conductors. */
    public SequenceValues currentKa(Placement placement, int port) {
        return currents.ka(placement, port);
    }

    public TerminalCurrents atTerminals() {
        return atTerminals(currents, faultKa);
    }

    /** The same for another state of this fault. */
    TerminalCurrents atTerminals(NetworkState state, SequenceValues intoFault) {
        return new TerminalCurrents(
                fault.topology(),
                state,
                fault.site().location().asset() instanceof Bus bus ? Map.of(bus, intoFault) : Map.of(),
                this::isReached);
    }

    /** Values at a node, in its own line conductors. */
    SequenceValues shifted(int at, SequenceValues values) {
        int node = fault.site().node();
        return values.shifted(
                shifts.lag(at, node),
                Double.isFinite(fault.ohm(2).re())
                        ? fault.context().zero().reverses(shifts, at, node)
                        : shifts.reverses(at, node));
    }

    public List<VoltageTable.Voltage> voltages() {
        return VoltageTable.of(fault.topology(), voltages.get(), this::isInFaultedIsland);
    }

    /** A full converter's term in the initial current at the fault, or NaN for any other element. */
    public double converterShareKa(Placement placement) {
        return converterShares.getOrDefault(placement, Double.NaN);
    }

    /** Whether any of the fault's current reaches a node, if only by a coupling. */
    public boolean isReached(int node) {
        return isInFaultedIsland(node)
                || Double.isFinite(fault.ohm(2).re())
                        && fault.context().zero().reaches(fault.site().node(), node);
    }

    public boolean isInFaultedIsland(int node) {
        return fault.sources().islands().joins(fault.site().node(), node);
    }

    private NetworkState ofConverters(SolvedNetwork positive) {
        int node = fault.site().node();
        Phasors column = positive.column(node);
        double lead = fault.isFedByConvertersOnly() ? column.get(node).arg() - Math.PI / 2 : 0;
        Map<Placement, Complex> fedKa = fault.group().converterSums().inPhase(column, node, fault::kaOf, lead);
        ToDoubleFunction<Placement> term = converter ->
                column.get(converter.node(0)).times(fedKa.get(converter)).abs();
        double total = fedKa.keySet().stream().mapToDouble(term).sum();
        fedKa.keySet()
                .forEach(converter ->
                        converterShares.put(converter, fault.convertersKa() * term.applyAsDouble(converter) / total));
        return NetworkState.fed(positive, fedKa);
    }
}
