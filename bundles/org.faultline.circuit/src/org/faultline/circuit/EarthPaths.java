package org.faultline.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.study.Trace;

/** The zero-sequence circuits of the earthed islands in which faults are asked for. Only these need zero-sequence data. */
public final class EarthPaths {
    private final List<Link> links = new ArrayList<>();
    private final List<Link> unearthed = new ArrayList<>();
    private final Islands islands;
    private final BitSet wanted = new BitSet();
    private final BitSet withNeutral = new BitSet();

    /**
     * Adds what is missing in those islands to the findings.
     *
     * @param circuits gives the zero-sequence circuits of all elements
     */
    public EarthPaths(Topology topology, Function<Data, List<Link>> circuits, IntStream faultNodes, Findings findings) {
        var all = new Findings();
        List<Link> allLinks = circuits.apply(new Data(all, Trace.NONE));
        islands = new Islands(topology.nodeCount(), allLinks);
        faultNodes
                .filter(node -> node != Topology.NONE && islands.isEarthed(node))
                .forEach(node -> wanted.set(islands.of(node)));
        Set<String> needed = new HashSet<>();
        Set<String> linked = new HashSet<>();
        List<Finding> found = all.list();
        for (Link link : allLinks) {
            boolean isNeeded = isNeeded(link);
            if (isNeeded) {
                links.add(link);
            } else if (!islands.isEarthed(link.nodeA())) {
                unearthed.add(link);
            }
            if (link.isShunt() && !(link.owner().element() instanceof Line)) {
                withNeutral.set(islands.of(link.nodeA()));
            }
            if (!found.isEmpty()) {
                (isNeeded ? needed : linked).add(link.owner().element().getId());
            }
        }
        found.stream()
                .filter(finding -> needed.contains(finding.id()) || !linked.contains(finding.id()))
                .forEach(findings::add);
    }

    /** The links in the islands with faults. */
    public List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    public boolean isNeeded(Link link) {
        return wanted.get(islands.of(link.nodeA()));
    }

    public Islands islands() {
        return islands;
    }

    /** Whether a star point earths a node's island, and not just the capacitance of its lines. */
    public boolean hasNeutral(int node) {
        return withNeutral.get(islands.of(node));
    }

    /** The zero-sequence voltages in an island with no path to earth, over that at one of its nodes. No current flows there. */
    public Map<Integer, Double> unearthedLevels(int start) {
        Map<Integer, List<Link>> atNode = new HashMap<>();
        for (Link link : unearthed) {
            atNode.computeIfAbsent(link.nodeA(), node -> new ArrayList<>()).add(link);
            atNode.computeIfAbsent(link.nodeB(), node -> new ArrayList<>()).add(link);
        }
        Map<Integer, Double> levels = new HashMap<>(Map.of(start, 1.0));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (Link link : atNode.getOrDefault(node, List.of())) {
                boolean fromA = link.nodeA() == node;
                int other = fromA ? link.nodeB() : link.nodeA();
                if (!levels.containsKey(other)) {
                    double ratio = link.weightA() / link.weightB();
                    levels.put(other, levels.get(node) * (fromA ? ratio : 1 / ratio));
                    waiting.add(other);
                }
            }
        }
        return levels;
    }
}
