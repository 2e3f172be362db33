package org.faultline.iec60909.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;

/** The sources of other bundles that may make minimum currents too high, by the part of the network that they feed. */
final class MinimumDoubts {
    static final Doubt.Kind MAY_BE_MOTOR = new Doubt.Kind(
            "motor-in-minimum",
            Direction.MAY_BE_HIGH,
            "the current of {elements} dies away but counts for minimum currents; for a motor they are too high");
    static final Doubt.Kind NO_DECAY = new Doubt.Kind(
            "decay-not-given",
            Direction.MAY_BE_HIGH,
            Set.of(Quantity.BREAKING, Quantity.STEADY, Quantity.THERMAL),
            "the current of {elements} falls with time, but no decay is given, so Ib, Ik and Ith are too high");

    private final Topology topology;
    private final Map<Doubt.Kind, Set<Placement>> sources = new LinkedHashMap<>();
    private final Lazy<Notes[]> byNode = new Lazy<>(this::spread);

    MinimumDoubts(Topology topology) {
        this.topology = topology;
    }

    void add(Doubt.Kind kind, Placement source) {
        sources.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(source);
    }

    Notes at(int node) {
        return sources.isEmpty() ? Notes.NONE : byNode.get()[node];
    }

    private Notes[] spread() {
        var parts = new DisjointSets(topology.nodeCount());
        topology.placements().forEach(placement -> IntStream.of(placement.nodes())
                .forEach(node -> parts.join(placement.node(0), node)));
        Map<Integer, Notes> byPart = new HashMap<>();
        sources.forEach((kind, placements) -> {
            Map<Integer, List<String>> ids = new HashMap<>();
            placements.forEach(source -> ids.computeIfAbsent(parts.groupOf(source.node(0)), part -> new ArrayList<>())
                    .add(source.element().getId()));
            ids.forEach((part, own) ->
                    byPart.merge(part, Notes.of(kind.about(own.stream().sorted().toList(), "")), Notes::with));
        });
        return IntStream.of(parts.groups())
                .mapToObj(part -> byPart.getOrDefault(part, Notes.NONE))
                .toArray(Notes[]::new);
    }
}
