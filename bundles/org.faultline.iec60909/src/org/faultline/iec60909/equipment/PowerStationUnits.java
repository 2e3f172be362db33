package org.faultline.iec60909.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.WindingPair;
import org.faultline.model.Findings;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.PowerTransformer;

/** Finds the plant of each unit transformer in a network's switching state, the power station units, and the nodes inside each. */
public final class PowerStationUnits {
    private final Map<Placement, @Nullable PowerStationUnit> byMember = new IdentityHashMap<>();
    private final Map<Integer, @Nullable PowerStationUnit> byNode = new HashMap<>();
    private final Map<Integer, Integer> regionSize = new HashMap<>();
    private final Map<Element, List<Placement>> plantOf = new LinkedHashMap<>();
    private final Map<Placement, List<UnitWinding>> windingsOf = new IdentityHashMap<>();
    private final Map<Placement, @Nullable UnitWinding> byPlant = new IdentityHashMap<>();
    private final Topology topology;

    /** @param counts whether plant takes part in the case; what does not forms no unit */
    PowerStationUnits(Topology topology, Predicate<Element> counts, Findings findings) {
        this.topology = topology;
        for (Placement placement : topology.placements()) {
            PowerTransformer transformer =
                    placement.nodes().length == 1 ? UnitTransformers.of(placement.element()) : null;
            if (transformer != null && counts.test(placement.element())) {
                plantOf.computeIfAbsent(transformer, key -> new ArrayList<>()).add(placement);
            }
        }
        plantOf.forEach((element, plant) -> {
            Placement transformer = topology.placementOf(element);
            if (transformer != null) {
                form(transformer, findWindings(transformer, plant, findings), findings);
            }
        });
    }

    /** The unit of which a generator or transformer is part. */
    @Nullable
    PowerStationUnit of(Placement member) {
        return byMember.isEmpty() ? null : byMember.get(member);
    }

    /** The unit inside which a node lies. */
    public @Nullable PowerStationUnit around(int node) {
        return byNode.isEmpty() ? null : byNode.get(node);
    }

    /** The nodes at which a change of the network can make, break or reshape a unit. */
    public Set<Integer> nodesAtStake() {
        Set<Integer> nodes = new HashSet<>();
        plantOf.values().forEach(plant -> plant.forEach(member -> nodes.add(member.node(0))));
        windingsOf.keySet().forEach(transformer -> lowerPorts(transformer)
                .forEach(port -> nodes.addAll(behind(transformer, port))));
        return nodes;
    }

    /** The winding of its unit transformer that plant is connected to. */
    @Nullable
    UnitWinding windingOf(Placement plant) {
        return byPlant.isEmpty() ? null : byPlant.get(plant);
    }

    /** The windings of a pair that decide its factor; none if one of its lower ones has no plant, so that it serves a network. */
    List<UnitWinding> windingsOf(Placement transformer, WindingPair pair) {
        if (windingsOf.isEmpty()) {
            return List.of();
        }
        List<UnitWinding> found = windingsOf.getOrDefault(transformer, List.of()).stream()
                .filter(winding -> winding.port() == pair.upper() || winding.port() == pair.lower())
                .toList();
        return found.size() == (pair.upper() == 0 ? 1 : 2) ? found : List.of();
    }

    /** The nodes on a winding's side of its transformer; with a path beside that, those at its voltage. */
    Set<Integer> nodesBehind(UnitWinding winding) {
        Set<Integer> behind = behind(winding.transformer(), winding.port());
        return behind.contains(winding.transformer().node(0)) ? winding.nodes() : behind;
    }

    private List<UnitWinding> findWindings(Placement transformer, List<Placement> plant, Findings findings) {
        List<Set<Integer>> levels = lowerPorts(transformer)
                .mapToObj(port -> topology.reach(
                        transformer.node(port), crossed -> !(crossed.element() instanceof PowerTransformer)))
                .toList();
        Map<Integer, List<Placement>> byPort = new TreeMap<>();
        for (Placement member : plant) {
            lowerPorts(transformer)
                    .filter(port -> levels.get(port - 1).contains(member.node(0)))
                    .findFirst()
                    .ifPresentOrElse(
                            port -> byPort.computeIfAbsent(port, key -> new ArrayList<>())
                                    .add(member),
                            () -> findings.warning(
                                    transformer.element(),
                                    "",
                                    "is a unit transformer but is not connected to "
                                            + member.element().getId()
                                            + " on a side of lower voltage, so the two form no unit"));
        }
        double allMva =
                byPort.values().stream().mapToDouble(UnitWinding::ratingMva).sum();
        List<UnitWinding> windings = new ArrayList<>();
        byPort.forEach((port, members) -> {
            var winding = new UnitWinding(
                    transformer, port, members, levels.get(port - 1), allMva / UnitWinding.ratingMva(members));
            members.forEach(member -> byPlant.put(member, winding));
            windings.add(winding);
        });
        windingsOf.put(transformer, windings);
        return windings;
    }

    private void form(Placement transformer, List<UnitWinding> windings, Findings findings) {
        List<UnitWinding> driven = windings.stream()
                .filter(winding -> !winding.generators().isEmpty())
                .toList();
        if (driven.isEmpty()) {
            return;
        }
        var unit = new PowerStationUnit(transformer, driven);
        unit.members().forEach(member -> byMember.put(member, unit));
        Set<Integer> inside = new HashSet<>(unit.generatorNodes());
        lowerPorts(transformer).forEach(port -> {
            Set<Integer> behind = behind(transformer, port);
            if (behind.contains(transformer.node(0))) {
                findings.warning(
                        transformer.element(),
                        "",
                        "is a unit transformer with another path beside it, which 6.7 does not foresee; only buses at the generator's voltage count as inside the unit");
            } else if (!unit.generatorNodes().contains(transformer.node(port)) && hasNetwork(behind)) {
                findings.warning(
                        transformer.element(),
                        "",
                        "is a unit transformer that feeds two networks, which 6.7 does not foresee; the generator has the factor for the HV side in both");
            } else {
                inside.addAll(behind);
            }
        });
        for (int node : inside) {
            if (inside.size() < regionSize.getOrDefault(node, Integer.MAX_VALUE)) {
                regionSize.put(node, inside.size());
                byNode.put(node, unit);
            }
        }
    }

    private boolean hasNetwork(Set<Integer> nodes) {
        return nodes.stream()
                .flatMap(node -> topology.placementsAt(node).stream())
                .anyMatch(placement ->
                        placement.element() instanceof Feeder || placement.element() instanceof Equivalent);
    }

    /** The nodes on one side of a transformer, and all that another path joins to them. */
    private Set<Integer> behind(Placement transformer, int port) {
        return topology.reach(transformer.node(port), crossed -> crossed != transformer);
    }

    private static IntStream lowerPorts(Placement transformer) {
        return IntStream.range(1, transformer.nodes().length);
    }
}
