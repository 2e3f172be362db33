package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.BypassedCapacitor;
import org.faultline.model.Numbers;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Notes;

/**
 * Finds the faults in which a series capacitor may not be as the calculation has it: those too weak to work its bypass, and the
 * minimum ones that a bypass of which nothing is given would lower.
 */
final class BypassDoubts {
    private static final Doubt.Kind LOW = kind(Direction.MAY_BE_LOW, "bypass-not-reached", "higher");
    private static final Doubt.Kind HIGH = kind(Direction.MAY_BE_HIGH, "bypass-not-reached-lower", "lower");
    private static final Doubt.Kind UNKNOWN = new Doubt.Kind(
            "bypass-not-given",
            Direction.MAY_BE_HIGH,
            "with {elements} bypassed, the minimum three-phase I\"k is {detail} % lower; give the bypassKa of a series capacitor");
    private static final double MATERIAL = 0.01;

    /** The network with some capacitors in it, and the current through each for a unit current into any node. */
    private record State(SolvedNetwork network, List<Phasors> shares) {}

    private final IecCase context;
    private final SourceSet sources;
    private final List<BypassedCapacitor> capacitors;
    /** For minimum currents, the capacitors with no bypassKa, as they would be if bypassed. */
    private final List<BypassedCapacitor> unknown;

    private final Lazy<SolvedNetwork> allBypassed;
    private final Map<List<BypassedCapacitor>, State> states = new ConcurrentHashMap<>();

    BypassDoubts(IecCase context, SourceSet sources) {
        this.context = context;
        this.sources = sources;
        capacitors = context.equipment().bypassed().stream()
                .filter(capacitor -> capacitor.bypassKa() > 0)
                .toList();
        unknown = context.options().maximum()
                ? List.of()
                : context.equipment().capacitive().stream()
                        .map(Device::placement)
                        .filter(placement -> placement.element() instanceof SeriesImpedance)
                        .map(placement -> new BypassedCapacitor(
                                placement, context.topology().unKv(placement.node(0)), DataReader.silent()))
                        .toList();
        allBypassed = new Lazy<>(() -> {
            List<Link> links = new ArrayList<>();
            unknown.forEach(capacitor -> capacitor.addPositive(Frequency.RATED, links));
            return with(links);
        });
    }

    /** @param ka the fault's initial current */
    Notes at(IecSite site, double ka) {
        Notes notes = idleAt(site, ka);
        double fall = unknown.isEmpty() ? 0 : 1 - rise(allBypassed.get(), site.node());
        return fall >= MATERIAL
                ? notes.with(UNKNOWN.about(
                        unknown.stream()
                                .map(capacitor ->
                                        capacitor.placement().element().getId())
                                .toList(),
                        Numbers.rounded(100 * fall, 2)))
                : notes;
    }

    /** Starts with every capacitor in, and takes out those that pass their limit until none does. An unbalanced fault is taken to divide as a balanced one. */
    private Notes idleAt(IecSite site, double ka) {
        if (capacitors.isEmpty()) {
            return Notes.NONE;
        }
        int node = site.node();

        List<BypassedCapacitor> idle = capacitors;
        while (!idle.isEmpty()) {
            List<BypassedCapacitor> tried = idle;
            State state = states.computeIfAbsent(tried, this::solve);
            double rise = rise(state.network(), node);
            IntToDoubleFunction throughKa =
                    index -> state.shares().get(index).get(node).abs() * ka * rise;
            idle = IntStream.range(0, tried.size())
                    .filter(index ->
                            throughKa.applyAsDouble(index) < tried.get(index).bypassKa())
                    .mapToObj(tried::get)
                    .toList();
            if (idle.size() == tried.size()) {
                List<String> ids = IntStream.range(0, tried.size())
                        .filter(index -> throughKa.applyAsDouble(index) > MATERIAL * MATERIAL * ka)
                        .mapToObj(
                                index -> tried.get(index).placement().element().getId())
                        .toList();
                return Math.abs(rise - 1) < MATERIAL
                        ? Notes.NONE
                        : Notes.of((rise > 1 ? LOW : HIGH).about(ids, Numbers.rounded(100 * Math.abs(rise - 1), 2)));
            }
        }
        return Notes.NONE;
    }

    private State solve(List<BypassedCapacitor> inCircuit) {
        List<Link> links = inCircuit.stream()
                .map(capacitor -> Link.series(
                        capacitor.placement(), 0, 1, capacitor.capacitorOhm().inverse()))
                .toList();
        SolvedNetwork network = with(links);
        return new State(
                network,
                links.stream()
                        .map(link -> {
                            var currents = Phasors.zeros(context.topology().nodeCount());
                            currents.add(link.nodeA(), link.siemens());
                            currents.add(link.nodeB(), link.siemens().negate());
                            return network.voltages(currents);
                        })
                        .toList());
    }

    /** The three-phase current in another network, over that in the usual one. */
    private double rise(SolvedNetwork other, int node) {
        Complex faultOhm = context.options().faultOhm();
        return sources.network(NetworkVariant.POSITIVE)
                        .impedance(node)
                        .plus(faultOhm)
                        .abs()
                / other.impedance(node).plus(faultOhm).abs();
    }

    /** Factorised anew, since a low-rank update that takes out the tiny impedance of a bypass would lose its digits. */
    private SolvedNetwork with(List<Link> links) {
        Set<Placement> owners = links.stream().map(Link::owner).collect(Collectors.toSet());
        SequenceCircuit usual = sources.network(NetworkVariant.POSITIVE).circuit();
        return new SolvedNetwork(usual.with(
                Stream.concat(usual.links().stream().filter(link -> !owners.contains(link.owner())), links.stream())
                        .toList()));
    }

    private static Doubt.Kind kind(Direction direction, String code, String word) {
        return new Doubt.Kind(
                code,
                direction,
                "the current through {elements} stays below its bypassKa; with the capacitor in, the three-phase I\"k is {detail} % "
                        + word);
    }
}
