package org.faultline.engine.set;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.network.NetworkState;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Load;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.TractionTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** Finds where the models of loads, converters, transformers and lines do not hold past an open conductor. */
final class OpenConductorDoubts {
    private static final Doubt.Kind OVERVOLTAGE = kind(
            "converter-overvoltage",
            "the voltage at {elements} is more than a converter can drive, so it would limit its current or trip");
    private static final Doubt.Kind FERRORESONANCE = kind(
            "ferroresonance",
            "the core of {elements} may saturate or ring with the capacitance beyond the break, which is not modelled");
    private static final Doubt.Kind CIRCUIT_CAPACITANCE = kind(
            "circuit-capacitance-left-out",
            "an open conductor of {elements} has no source beyond it, and its capacitance to the other circuit is left out");
    private static final Doubt.Kind NO_NEUTRAL = kind(
            "loads-without-neutral",
            "{elements} is open at low voltage, and loads are taken with no neutral; four-wire loads give other values");
    private static final Doubt.Kind TRACTION = kind(
            "traction-load-balanced", "{elements} is taken as a balanced load, although it lies between two lines");

    private static final Doubt.Kind LATER = new Doubt.Kind(
            "load-draws-more-later",
            Doubt.Direction.MAY_BE_LOW,
            "these are the first values after the break; the voltage has fallen at a motor or at a load that holds its power ({detail}), which then draws more");

    /** With a smaller fall of its positive-sequence voltage, a load draws much the same later. */
    private static final double NOTED_DIP = 0.02;

    /** Less is the rounding of a load flow. */
    private static final double LEAST_MW = 1e-6;

    private static final int MOST_NAMED = 3;

    /** Of the positive and negative sequence together. This limit and the others are ours. */
    private static final double HIGHEST_PU = 1.3;

    /** With less negative-sequence voltage, a transformer's windings hold the open conductor. */
    private static final double HELD_PU = 0.1;

    /** With less negative-sequence voltage, a load hardly sees the break. */
    private static final double NOTED_UNBALANCE_PU = 0.01;

    /** A transformer with less of its rated load is not damped. */
    private static final double DAMPING_LOAD = 0.1;

    private final RuledNetwork ruled;
    private final Topology topology;
    private final NetworkState before;
    private final NetworkState after;

    OpenConductorDoubts(RuledNetwork ruled, NetworkState before, NetworkState after) {
        this.ruled = ruled;
        this.topology = ruled.topology();
        this.before = before;
        this.after = after;
    }

    /** @param isJoined whether conductors join a node to the faults */
    Notes of(List<PlacedConductor> open, IntPredicate isJoined) {
        List<Placement> owners = open.stream()
                .<Placement>map(conductor -> Objects.requireNonNull(conductor.owner()))
                .distinct()
                .toList();
        List<Placement> joined = topology.placements().stream()
                .filter(each -> isJoined.test(each.node(0)))
                .toList();
        Set<Integer> beyond = new HashSet<>();
        owners.forEach(owner -> beyond.addAll(withoutSource(owner)));
        Predicate<Placement> isBeyond = each -> IntStream.of(each.nodes()).anyMatch(beyond::contains);
        Stream<Placement> converters = Stream.concat(
                ruled.converters().stream().map(ConverterIteration.Converter::placement),
                joined.stream().filter(source -> source.element() instanceof ControlledUnit));
        List<String> sagging = joined.stream()
                .filter(this::drawsMoreLater)
                .map(load -> load.element().getId())
                .toList();
        String named = sagging.stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", ", "", sagging.size() > MOST_NAMED ? " and others" : ""));
        return about(OVERVOLTAGE, converters.filter(this::isStrained))
                .with(
                        sagging.isEmpty()
                                ? Notes.NONE
                                : Notes.of(LATER.about(
                                        sagging.stream().limit(MOST_NAMED).toList(), named)))
                .with(about(
                        FERRORESONANCE,
                        joined.stream()
                                .filter(each -> each.element() instanceof PowerTransformer unit
                                        && (isStrained(each)
                                                || isBeyond.test(each)
                                                        && isUnbalanced(each, HELD_PU)
                                                        && isIdle(each, unit)))))
                .with(about(
                        CIRCUIT_CAPACITANCE,
                        owners.stream()
                                .filter(line -> topology.isCoupled(line.element()))
                                .filter(isBeyond)))
                .with(about(
                        NO_NEUTRAL,
                        owners.stream()
                                .filter(owner -> ruled.carriesLoad()
                                        && open.stream()
                                                .anyMatch(conductor -> conductor.owner() == owner
                                                        && Topology.isLowVoltage(
                                                                conductor.site().unKv())))))
                .with(about(
                        TRACTION,
                        joined.stream()
                                .filter(load -> load.element() instanceof TractionTransformer unit
                                        && DataReader.orZero(unit.getPMw()) != 0
                                        && (isBeyond.test(load) || isUnbalanced(load, NOTED_UNBALANCE_PU)))));
    }

    /** The nodes on those sides of an element that have no feeder or synchronous machine without it. */
    private Set<Integer> withoutSource(Placement owner) {
        Set<Integer> nodes = new HashSet<>();
        for (int port = 0; port < owner.terminalCount(); port++) {
            Set<Integer> side = topology.reach(owner.node(port), other -> other != owner);
            if (side.stream()
                    .flatMap(node -> topology.placementsAt(node).stream())
                    .filter(other -> other != owner)
                    .map(Placement::element)
                    .noneMatch(source -> source instanceof Feeder
                            || source instanceof Equivalent
                            || source instanceof SynchronousMachine)) {
                nodes.addAll(side);
            }
        }
        return nodes;
    }

    private boolean drawsMoreLater(Placement placement) {
        Element element = placement.element();
        boolean holdsPower = element instanceof Load load
                ? DataReader.orZero(load.getPImpedancePercent()) < 100
                : element instanceof Plant || ContributedKind.has(element, Role.SOURCE);
        return holdsPower
                && ruled.carriesLoad()
                && before.ka(placement, 0)
                                .positive()
                                .times(before.kv(placement.node(0)).positive().conjugate())
                                .re()
                        > LEAST_MW
                && after.kv(placement.node(0)).positive().abs()
                        < (1 - NOTED_DIP)
                                * before.kv(placement.node(0)).positive().abs();
    }

    private boolean isStrained(Placement element) {
        return IntStream.of(element.nodes())
                .anyMatch(node -> after.kv(node).positive().abs()
                                + after.kv(node).negative().abs()
                        > HIGHEST_PU * lineToEarthKv(node));
    }

    /** A voltage that the network leaves open counts too. */
    private boolean isUnbalanced(Placement element, double pu) {
        return IntStream.of(element.nodes())
                .anyMatch(node -> !(after.kv(node).negative().abs() < pu * lineToEarthKv(node)));
    }

    private boolean isIdle(Placement transformer, PowerTransformer unit) {
        double ratedMva = unit instanceof Transformer two
                ? DataReader.orZero(two.getSrMva()) * two.getParallel()
                : DataReader.orZero(((ThreeWindingTransformer) unit).getSrHvMvMva());
        return IntStream.range(0, transformer.terminalCount())
                .allMatch(port ->
                        3 * before.ka(transformer, port).positive().abs() * lineToEarthKv(transformer.node(port))
                                < DAMPING_LOAD * ratedMva);
    }

    private double lineToEarthKv(int node) {
        return topology.unKv(node) / Math.sqrt(3);
    }

    private static Notes about(Doubt.Kind kind, Stream<Placement> elements) {
        List<String> ids =
                elements.map(each -> each.element().getId()).distinct().toList();
        return ids.isEmpty() ? Notes.NONE : Notes.of(kind.about(ids, ""));
    }

    private static Doubt.Kind kind(String code, String wording) {
        return new Doubt.Kind(code, Doubt.Direction.MAY_BE_LOW_OR_HIGH, wording);
    }
}
