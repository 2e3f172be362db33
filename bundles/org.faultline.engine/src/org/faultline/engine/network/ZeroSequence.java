package org.faultline.engine.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.study.Trace;

/** The zero-sequence network of the earthed islands in which faults are asked for. Only these need zero-sequence data. */
public final class ZeroSequence {
    private final Topology topology;
    private final List<Device> devices;
    private final List<? extends SourceImpedances> sources;
    private final Map<Double, SolvedNetwork> byFrequency = new ConcurrentHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Link> unearthed = new ArrayList<>();
    private final Islands islands;
    private final BitSet wanted = new BitSet();
    private final BitSet withNeutral = new BitSet();

    /** Adds what is missing in those islands to the findings. Nothing is solved yet. */
    public ZeroSequence(
            Topology topology,
            List<Device> devices,
            List<? extends SourceImpedances> sources,
            IntStream faultNodes,
            Findings findings) {
        this.topology = topology;
        this.devices = devices;
        this.sources = sources;
        var all = new Findings();
        List<Link> allLinks = linksOf(devices, sources, 1, new Data(all, Trace.NONE));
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

    /** Only adds what is missing to the findings. */
    public static void check(
            Topology topology,
            List<Device> devices,
            List<? extends SourceImpedances> sources,
            IntStream faultNodes,
            Findings findings) {
        new ZeroSequence(topology, devices, sources, faultNodes, findings).islands();
    }

    /** The zero-sequence circuits of some elements. */
    public static List<Link> linksOf(
            List<Device> devices, List<? extends SourceImpedances> sources, double frequencyRatio, Data data) {
        List<Link> links = new ArrayList<>();
        devices.forEach(device -> device.addZero(frequencyRatio, data, links));
        SourceImpedances.addLinks(
                List.<SourceImpedances>copyOf(sources), source -> source.zeroOhm(data), frequencyRatio, links::add);
        return links;
    }

    /** The solved network at a share of the rated frequency. */
    public SolvedNetwork network(double frequencyRatio) {
        return byFrequency.computeIfAbsent(frequencyRatio, ratio -> {
            List<Link> own = ratio == 1
                    ? links
                    : linksOf(devices, sources, ratio, Data.silent()).stream()
                            .filter(this::isNeeded)
                            .toList();
            return new SolvedNetwork(new SequenceCircuit(topology, own::forEach));
        });
    }

    private boolean isNeeded(Link link) {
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
