package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/**
 * The phase shifts of windings that the load flow leaves out, as it does where a delta-star transformer is given 0°. They
 * change no balanced current, but they decide which conductors carry an unbalanced one. So the networks stay as the load flow
 * has them, and their results are turned. All shifts are in steps of 30°.
 */
final class OmittedShifts {
    private static final Doubt.Kind UNCLEAR = new Doubt.Kind(
            "shift-unlike-vector-group",
            Doubt.Direction.MAY_BE_LOW_OR_HIGH,
            "the phase shift of {elements} does not fit the vector group, so the values in each conductor beyond it are in doubt");
    private static final int MOST_NAMED = 3;

    /** How well a winding's shift is known. Around a loop, the less certain ones give way. */
    private enum Certainty {
        /** The load flow has it. */
        AGREED,
        /** The vector group gives it, and the load flow's is a convention. */
        WOUND,
        /** The connections say only that it is odd. */
        ODD,
        /** The load flow's may be that of a phase shifter. */
        UNCLEAR,
        /** There is no vector group. */
        UNKNOWN
    }

    /** A port of a branch, against its first. */
    private record Passage(Placement placement, int port, int clock, int omitted, Certainty certainty) {
        static Passage of(Placement placement, int port) {
            if (!(placement.element() instanceof PowerTransformer transformer)) {
                return new Passage(placement, port, 0, 0, Certainty.AGREED);
            }
            int clock = PhaseShifts.clockOf(transformer, port, new Findings());
            if (transformer.getVectorGroup() == null) {
                return new Passage(placement, port, clock, 0, Certainty.UNKNOWN);
            }
            Double given = PhaseShifts.shiftDegree(transformer, port);
            double degrees = given == null ? 30 * clock : given;
            int omitted = Math.floorMod(clock - Math.round(degrees / 30), 12);
            boolean isOdd = clock % 2 == 1;
            boolean isWhole = Math.abs(Math.IEEEremainder(degrees, 30)) < 1e-3;
            // A phase shifter adds less than 60°, and is not likely to cancel the 30° of a delta-star transformer.
            if (omitted == 0
                    || !isWhole
                            && Math.abs(Math.IEEEremainder(degrees - 30 * clock, 360)) < 60
                            && !(isOdd && Math.abs(Math.IEEEremainder(degrees, 60)) < 10)) {
                return new Passage(placement, port, clock, 0, Certainty.AGREED);
            }
            boolean isGiven = VectorGroup.parse(transformer.getVectorGroup(), placement.nodes().length)
                            .windings()
                            .get(port)
                            .clock()
                    != VectorGroup.NO_CLOCK;
            return new Passage(
                    placement,
                    port,
                    clock,
                    omitted,
                    !isWhole || !isOdd && omitted % 2 == 1
                            ? Certainty.UNCLEAR
                            : isGiven ? Certainty.WOUND : Certainty.ODD);
        }

        /** Whether it can be what the rest of a loop leaves for it. */
        boolean allows(int steps) {
            return steps == omitted
                    || certainty == Certainty.UNKNOWN
                    || certainty == Certainty.ODD && steps % 2 == omitted % 2
                    || certainty == Certainty.UNCLEAR && steps == 0;
        }
    }

    private final Topology topology;
    private final List<Passage> passages = new ArrayList<>();
    /** A forest of the nodes, with each one's lag behind its parent. */
    private final int[] parents;

    private final int[] lags;
    /** Nodes between which no unclear shift lies have the same number. */
    private final int[] clearGroups;
    /** By the root of each island, the transformers whose shift is unclear, and those that close a loop wrongly. */
    private final Map<Integer, Set<String>> unclear = new HashMap<>();

    private final Map<Integer, Set<String>> impossible = new HashMap<>();

    OmittedShifts(Topology topology) {
        this.topology = topology;
        int count = topology.nodeCount();
        parents = IntStream.range(0, count).toArray();
        lags = new int[count];
        topology.placements().forEach(placement -> IntStream.range(1, placement.nodes().length)
                .forEach(port -> passages.add(Passage.of(placement, port))));
        passages.sort(Comparator.comparing(Passage::certainty));
        int[] depths = new int[count];
        passages.forEach(passage -> join(passage, depths));
        var clear = new DisjointSets(count);
        for (Passage passage : passages) {
            int first = passage.placement().node(0);
            boolean isUnclear = passage.certainty() == Certainty.UNCLEAR && taken(passage) != 0;
            if (!isUnclear) {
                clear.join(first, passage.placement().node(passage.port()));
            }
            if (isUnclear || !passage.allows(taken(passage))) {
                (passage.allows(taken(passage)) ? unclear : impossible)
                        .computeIfAbsent(root(first), key -> new LinkedHashSet<>())
                        .add(passage.placement().element().getId());
            }
        }
        clearGroups = clear.groups();
    }

    /** By how much more a node lags behind another of its island than it does in the load flow. */
    int lag(int node, int behind) {
        return Math.floorMod(behindRoot(node) - behindRoot(behind), 12);
    }

    /** The whole shifts of the windings, with each assumed clock number fitted to its loops. */
    PhaseShifts ofWindings() {
        Map<List<Integer>, Integer> clocks = new HashMap<>();
        passages.stream()
                .filter(passage -> passage.placement().element() instanceof PowerTransformer)
                .forEach(passage -> clocks.put(
                        List.of(passage.placement().index(), passage.port()),
                        passage.certainty() == Certainty.ODD || passage.certainty() == Certainty.UNKNOWN
                                ? passage.clock() + taken(passage) - passage.omitted()
                                : passage.clock()));
        return new PhaseShifts(
                topology,
                (placement, port) -> clocks.getOrDefault(List.of(placement.index(), port), 0),
                new Findings());
    }

    /** The doubts about the values in each conductor at a node, for an unbalanced fault at another. */
    Notes doubtsAt(int node, int faultNode) {
        Set<String> ids = new LinkedHashSet<>();
        impossible.getOrDefault(root(faultNode), Set.of()).stream()
                .limit(MOST_NAMED)
                .forEach(ids::add);
        if (clearGroups[node] != clearGroups[faultNode]) {
            unclear.getOrDefault(root(faultNode), Set.of()).stream()
                    .limit(MOST_NAMED)
                    .forEach(ids::add);
        }
        return ids.isEmpty() ? Notes.NONE : Notes.of(UNCLEAR.about(List.copyOf(ids), ""));
    }

    /** Says which clock numbers are assumed, and where the vector group is taken and not the load flow's shift. */
    void report(Findings findings) {
        for (Passage passage : passages) {
            if (!(passage.placement().element() instanceof PowerTransformer transformer)) {
                continue;
            }
            PhaseShifts.clockOf(transformer, passage.port(), findings);
            String attribute = passage.placement().terminal(passage.port()).name() + "ShiftDegree";
            if (!passage.allows(taken(passage))) {
                findings.warning(
                        transformer,
                        "vectorGroup",
                        "closes a loop whose transformers' clock numbers do not add up, so values per line conductor are in doubt");
            } else if (passage.omitted() != 0 && taken(passage) != 0) {
                boolean isUsual = DataReader.orZero(PhaseShifts.shiftDegree(transformer, passage.port())) == 0;
                findings.add(new Finding(
                        isUsual ? Finding.Severity.INFO : Finding.Severity.WARNING,
                        transformer.getId(),
                        attribute,
                        "is not the phase shift of the vector group. The load flow takes it, but values per line conductor follow the vector group"
                                + (passage.certainty() == Certainty.UNCLEAR
                                        ? ". Give a phase shifter's angle as a tap"
                                        : "")));
            }
        }
    }

    private int taken(Passage passage) {
        return lag(passage.placement().node(passage.port()), passage.placement().node(0));
    }

    private void join(Passage passage, int[] depths) {
        int first = root(passage.placement().node(0));
        int other = root(passage.placement().node(passage.port()));
        if (first != other) {
            int steps = passage.omitted() - taken(passage);
            int lower = depths[other] <= depths[first] ? other : first;
            int upper = first + other - lower;
            parents[lower] = upper;
            lags[lower] = lower == other ? steps : -steps;
            depths[upper] = Math.max(depths[upper], depths[lower] + 1);
        }
    }

    private int root(int node) {
        return parents[node] == node ? node : root(parents[node]);
    }

    private int behindRoot(int node) {
        return parents[node] == node ? 0 : lags[node] + behindRoot(parents[node]);
    }
}
