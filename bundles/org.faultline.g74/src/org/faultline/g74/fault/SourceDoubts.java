package org.faultline.g74.fault;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.g74.plant.G74Source;
import org.faultline.g74.plant.GeneralLoad;
import org.faultline.g74.plant.Period;
import org.faultline.g74.plant.VoltageSupport;
import org.faultline.loadflow.LoadFlowSolution;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/**
 * Finds the faults whose currents rest on a source that G74's models are known to get wrong on the unsafe side. For each such
 * cause the network is solved once more, with what the sources might add or lose, and a fault has the doubt if its level moves.
 */
final class SourceDoubts {
    private static final Doubt.Kind GENERATION = new Doubt.Kind(
            "generation-left-out",
            Direction.MAY_BE_LOW,
            "load with a negative power{detail} is generation whose fault current is left out");
    private static final Doubt.Kind HV_DEMAND = new Doubt.Kind(
            "hv-demand-infeed",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.INITIAL, Quantity.PEAK),
            "demand at HV{detail} feeds the policy's 2.6 MVA per MVA for the EHV bus, and more at its own; give infeedRatio");
    private static final Doubt.Kind SLOW_DECAY = new Doubt.Kind(
            "slow-decay",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.BREAKING),
            "by its own data a source{detail} decays more slowly than with the 40 ms of (23)");
    private static final Doubt.Kind NO_DECAY = new Doubt.Kind(
            "minimum-without-decay",
            Direction.MAY_BE_HIGH,
            Set.of(Quantity.BREAKING),
            "the current of a machine{detail} falls further by the break time, since it has no x'd or more than 120 ms pass");
    private static final Doubt.Kind GROWING = new Doubt.Kind(
            "converter-current-grows",
            Direction.MAY_BE_LOW,
            Set.of(Quantity.BREAKING),
            "a converter{detail} feeds more in the transient period, and may do so sooner than (23) has it");

    /** A level that moves by less than this share has no doubt. This and the values below are ours. */
    private static final double MATERIAL = 0.01;
    /** Of a machine as large as the generation. */
    private static final double UNKNOWN_MACHINE_PU = 0.2;
    /** The share that 2.6 gains without the 0.091 p.u. of a primary transformer, which the policy's 1.0 and 1.1 imply. */
    private static final double HV_DEMAND_GAIN = 0.31;
    /** What a machine's current may lose beyond what is modelled. */
    private static final double FURTHER_DECAY = 1.0 / 3;

    private static final int MOST_NAMED = 3;

    /** A law of decay is written for IEC 60909-0, and may know only the times of its 9.1.1. */
    private static final List<Double> LAW_MS = List.of(20.0, 50.0, 100.0, 250.0);

    private final Topology topology;
    private final List<G74Source> sources;
    private final boolean maximum;
    private final Function<Period, SolvedNetwork> positive;
    private final Lazy<IntFunction<Notes>> atStart;
    private final Map<Double, Lazy<IntFunction<Notes>>> byBreakTime = new ConcurrentHashMap<>();

    /** @param sources those in live islands */
    SourceDoubts(
            LoadFlowSolution state,
            List<G74Source> sources,
            boolean maximum,
            Function<Period, SolvedNetwork> positive) {
        topology = state.topology();
        this.sources = sources;
        this.maximum = maximum;
        this.positive = positive;
        atStart = new Lazy<>(() -> maximum
                ? both(
                        moved(
                                GENERATION,
                                Period.SUBTRANSIENT,
                                topology.placements().stream()
                                        .filter(load ->
                                                state.isLive(load.node(0)) && GeneralLoad.isGeneration(load.element()))
                                        .map(load -> Link.shunt(
                                                load,
                                                0,
                                                new Complex(
                                                        0,
                                                        -state.powerMva(load).abs()
                                                                / UNKNOWN_MACHINE_PU
                                                                / Math.pow(topology.unKv(load.node(0)), 2))))),
                        moved(
                                HV_DEMAND,
                                Period.SUBTRANSIENT,
                                changed(source -> GeneralLoad.isUnderrated(
                                                source.placement().element(), topology.unKv(source.node()))
                                        ? siemens(source, Period.SUBTRANSIENT).times(HV_DEMAND_GAIN)
                                        : Complex.ZERO)))
                : node -> Notes.NONE);
    }

    /** The doubts about a fault at a live node. */
    Notes at(int node) {
        return atStart.get().apply(node);
    }

    /** Those about its current at a break time. */
    Notes at(int node, double breakMs) {
        return byBreakTime
                .computeIfAbsent(breakMs, ms -> new Lazy<>(() -> atBreak(ms)))
                .get()
                .apply(node);
    }

    private IntFunction<Notes> atBreak(double ms) {
        if (!maximum) {
            return moved(
                    NO_DECAY,
                    Period.TRANSIENT,
                    changed(source -> source.placement().element() instanceof SynchronousMachine machine
                                    && (machine.getXdtPu() == null || Decrement.subtransientShare(ms) == 0)
                            ? siemens(source, Period.TRANSIENT).times(-FURTHER_DECAY)
                            : Complex.ZERO));
        }
        return both(
                moved(SLOW_DECAY, Period.TRANSIENT, changed(source -> lingering(source, ms))),
                moved(GROWING, Period.TRANSIENT, changed(source -> growth(source)
                        .times(Decrement.subtransientShare(ms)))));
    }

    /** What a source keeps by its own time constant or law, beyond what (23) leaves it. */
    private Complex lingering(G74Source source, double breakMs) {
        double ms = breakMs;
        Complex first = siemens(source, Period.SUBTRANSIENT);
        double laterShare = siemens(source, Period.TRANSIENT).abs() / first.abs();
        double ownShare = 0;
        if (source.placement().element() instanceof SynchronousMachine machine && machine.getTdssS() != null) {
            ownShare = laterShare + (1 - laterShare) * Math.exp(-ms / 1000 / machine.getTdssS());
        } else if (first.abs() > 0 && ContributedKind.has(source.placement().element(), Role.SOURCE)) {
            ms = Collections.min(LAW_MS, Comparator.comparingDouble(each -> Math.abs(Math.log(each / breakMs))));
            double timeS = ms / 1000;
            double ka = first.abs() * topology.unKv(source.node()) / Math.sqrt(3);
            ownShare = new ContributedSource(source.placement(), topology, true, DataReader.silent())
                    .decay(DataReader.silent())
                    .map(law -> law.share(ka, timeS))
                    .orElse(0.0);
        }
        double more = ownShare - laterShare - (1 - laterShare) * Decrement.subtransientShare(ms);
        return more > 0 ? first.times(more) : Complex.ZERO;
    }

    /** What a converter gains from one period to the next in a fault at its terminals, as an admittance. */
    private Complex growth(G74Source source) {
        VoltageSupport first = source.subtransient().support();
        VoltageSupport later = source.later().support();
        if (first == null || later == null) {
            return Complex.ZERO;
        }
        var kv = Complex.real(topology.unKv(source.node()) / Math.sqrt(3));
        double ka = later.currentKa(kv, Complex.ZERO, 0, Trace.NONE).abs()
                - first.currentKa(kv, Complex.ZERO, 0, Trace.NONE).abs();
        return new Complex(0, -Math.max(0, ka) / kv.re());
    }

    private static Complex siemens(G74Source source, Period period) {
        Complex ohm = source.in(period).ohm();
        return ohm == null ? Complex.ZERO : ohm.inverse();
    }

    private Stream<Link> changed(Function<G74Source, Complex> siemens) {
        return sources.stream().map(source -> Link.shunt(source.placement(), 0, siemens.apply(source)));
    }

    /** Gives a doubt to each node whose level some further admittances move. It names their elements if the island has few. */
    private IntFunction<Notes> moved(Doubt.Kind kind, Period period, Stream<Link> all) {
        List<Link> further = all.filter(link -> link.siemens().abs() > 0).toList();
        if (further.isEmpty()) {
            return node -> Notes.NONE;
        }
        SolvedNetwork usual = positive.apply(period);
        var other = new SolvedNetwork(usual.circuit()
                .with(Stream.concat(usual.circuit().links().stream(), further.stream())
                        .toList()));
        Map<Integer, List<String>> byIsland = further.stream()
                .collect(Collectors.groupingBy(
                        link -> usual.islands().of(link.nodeA()),
                        Collectors.mapping(link -> link.owner().element().getId(), Collectors.toList())));
        return node -> {
            List<String> ids = byIsland.getOrDefault(usual.islands().of(node), List.of());
            if (ids.isEmpty()
                    || !(Math.abs(usual.impedance(node).abs()
                                            / other.impedance(node).abs()
                                    - 1)
                            > MATERIAL)) {
                return Notes.NONE;
            }
            return Notes.of(
                    ids.size() > MOST_NAMED ? kind.about() : kind.about(ids, " (" + String.join(", ", ids) + ")"));
        };
    }

    private static IntFunction<Notes> both(IntFunction<Notes> first, IntFunction<Notes> second) {
        return node -> first.apply(node).with(second.apply(node));
    }
}
