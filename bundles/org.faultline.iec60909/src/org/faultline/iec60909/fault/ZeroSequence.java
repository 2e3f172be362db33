package org.faultline.iec60909.fault;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.equipment.Equipment;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.equipment.Unit;
import org.faultline.iec60909.equipment.Unit.Inside;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** The zero-sequence network of the earthed islands in which faults are asked for. Only these need zero-sequence data. */
final class ZeroSequence {
    private final Equipment equipment;
    private final List<Link> links = new ArrayList<>();
    private final List<Link> unearthed = new ArrayList<>();
    private final Islands islands;
    private final BitSet withNeutral = new BitSet();
    private final Lazy<SequenceNetwork> network;
    private final Map<Inside, SequenceNetwork> changed = new HashMap<>();

    /** Adds what is missing to the findings. Nothing is solved yet. */
    ZeroSequence(Equipment equipment, List<Source> sources, List<Site> sites, Findings findings) {
        this.equipment = equipment;
        var all = new Findings();
        List<Link> allLinks = links(equipment.devices(), sources, new Data(all, Trace.NONE));
        islands = new Islands(equipment.topology().nodeCount(), allLinks);
        var wanted = new BitSet();
        for (Site site : sites) {
            if (site.node() != Topology.NONE && islands.isEarthed(site.node())) {
                wanted.set(islands.of(site.node()));
            }
        }
        Set<String> needed = new HashSet<>();
        Set<String> linked = new HashSet<>();
        List<Finding> found = all.list();
        for (Link link : allLinks) {
            boolean isNeeded = wanted.get(islands.of(link.nodeA()));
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
        network = new Lazy<>(() -> new SequenceNetwork(equipment.topology(), links));
    }

    Islands islands() {
        return islands;
    }

    /** Whether a star point earths a node's island, and not just the capacitance of its lines. */
    boolean hasNeutral(int node) {
        return withNeutral.get(islands.of(node));
    }

    /** The zero-sequence voltages in an island with no path to earth, over that at one of its nodes. No current flows there. */
    Map<Integer, Double> unearthedLevels(int start) {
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

    SequenceNetwork network(Site site) {
        Inside inside = site.inside();
        if (inside == null) {
            return network.get();
        }
        return changed.computeIfAbsent(inside, key -> {
            var data = new Data(new Findings(), Trace.NONE);
            Unit unit = inside.unit();
            List<Source> generators = unit.generators().stream()
                    .map(generator -> equipment.source(generator, inside, data))
                    .toList();
            List<Device> transformer = List.of(equipment.device(unit.transformer(), inside, data));
            return network.get().replacing(unit.members(), links(transformer, generators, data));
        });
    }

    private static List<Link> links(List<Device> devices, List<Source> sources, Data data) {
        List<Link> links = new ArrayList<>();
        for (Device device : devices) {
            device.addZero(1, data, links);
        }
        for (Source source : sources) {
            Complex ohm = source.zeroOhm(data);
            if (ohm != null) {
                links.add(Link.shunt(source.placement(), 0, ohm.inverse()));
            }
        }
        return links;
    }
}
