package org.faultline.iec60909.fault;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.BypassedCapacitor;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Notes;

/** Finds the faults that drive too little current through a series capacitor for its bypass to act, as 6.12 assumes. */
final class IdleBypasses {
    private static final Doubt.Kind LOW = kind(Direction.MAY_BE_LOW, "bypass-not-reached", "higher");
    private static final Doubt.Kind HIGH = kind(Direction.MAY_BE_HIGH, "bypass-not-reached-lower", "lower");
    private static final double MATERIAL = 0.01;

    /** The network with some capacitors in it, and the current through each for a unit current into any node. */
    private record State(SolvedNetwork network, List<Phasors> shares) {}

    private final IecCase context;
    private final SourceSet sources;
    private final List<BypassedCapacitor> capacitors;
    private final Map<List<BypassedCapacitor>, State> states = new ConcurrentHashMap<>();

    IdleBypasses(IecCase context, SourceSet sources) {
        this.context = context;
        this.sources = sources;
        capacitors = context.equipment().bypassed().stream()
                .filter(capacitor -> capacitor.bypassKa() > 0)
                .toList();
    }

    /** Starts with every capacitor in, and takes out those that pass their limit until none does. An unbalanced fault is taken to divide as a balanced one. */
    Notes at(IecSite site, double ka) {
        if (capacitors.isEmpty()) {
            return Notes.NONE;
        }
        int node = site.node();
        SolvedNetwork usual = sources.network(NetworkVariant.POSITIVE);
        Complex faultOhm = context.options().faultOhm();
        List<BypassedCapacitor> idle = capacitors;
        while (!idle.isEmpty()) {
            List<BypassedCapacitor> tried = idle;
            State state = states.computeIfAbsent(tried, this::solve);
            double rise = usual.impedance(node).plus(faultOhm).abs()
                    / state.network().impedance(node).plus(faultOhm).abs();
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
        Set<Placement> owners = links.stream().map(Link::owner).collect(Collectors.toSet());
        Stream<Link> others = sources.network(NetworkVariant.POSITIVE).circuit().links().stream()
                .filter(link -> !owners.contains(link.owner()));
        var network = new SolvedNetwork(new SequenceCircuit(
                context.topology(), Stream.concat(others, links.stream()).toList()::forEach));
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

    private static Doubt.Kind kind(Direction direction, String code, String word) {
        return new Doubt.Kind(
                code,
                direction,
                "the current through {elements} stays below its bypassKa; with the capacitor in, the three-phase I\"k is {detail} % "
                        + word);
    }
}
