package org.faultline.iec60909.equipment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Findings;
import org.faultline.model.equipment.SynchronousPlate;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Element;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;

/** Finds the power station units of a network in its switching state, and the nodes inside each. */
public final class PowerStationUnits {
    private final Map<Placement, @Nullable PowerStationUnit> byMember = new IdentityHashMap<>();
    private final Map<Integer, @Nullable PowerStationUnit> byNode = new HashMap<>();
    private final Map<Integer, Integer> regionSize = new HashMap<>();
    private final Map<Element, List<Placement>> generatorsOf = new LinkedHashMap<>();
    private final Map<Element, Placement> transformers = new IdentityHashMap<>();
    private final Set<Element> windTransformers = new HashSet<>();
    private final Topology topology;

    /** @param counts whether a machine takes part in the case; one that does not forms no unit */
    PowerStationUnits(Topology topology, Predicate<Element> counts, Findings findings) {
        this.topology = topology;
        for (Placement placement : topology.placements()) {
            if (placement.nodes().length == 1
                    && placement.element() instanceof Generator generator
                    && generator.getUnitTransformer() != null
                    && counts.test(generator)) {
                generatorsOf
                        .computeIfAbsent(generator.getUnitTransformer(), key -> new ArrayList<>())
                        .add(placement);
            }
        }
        generatorsOf.forEach((element, generators) -> {
            Placement transformer = topology.placementOf(element);
            if (transformer != null) {
                transformers.put(element, transformer);
                form(transformer, generators, findings);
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
        generatorsOf.values().forEach(generators -> generators.forEach(generator -> nodes.add(generator.node(0))));
        transformers.values().forEach(transformer -> nodes.addAll(behind(transformer)));
        return nodes;
    }

    /** Whether a transformer is that of a wind power station unit (6.8.2). */
    boolean isWindTransformer(Element transformer) {
        return windTransformers.contains(transformer);
    }

    /** The transformer in service that a generator forms a unit with. */
    @Nullable
    Placement transformerOf(Placement generator) {
        Transformer transformer = ((Generator) generator.element()).getUnitTransformer();
        return of(generator) != null || isWindTransformer(transformer) ? transformers.get(transformer) : null;
    }

    /** The nodes on a generator's side of its unit transformer; with a path beside that, those at its voltage. */
    Set<Integer> nodesBehindTransformer(Placement generator) {
        Placement transformer = transformerOf(generator);
        if (transformer == null) {
            return Set.of();
        }
        Set<Integer> behind = behind(transformer);
        return behind.contains(transformer.node(0)) ? atLowerVoltage(transformer) : behind;
    }

    /** The rating of all generators on a generator's unit transformer, over its own. */
    double loadingRatio(Placement generator) {
        List<Placement> all = generatorsOf.get(((Generator) generator.element()).getUnitTransformer());
        return all.stream().mapToDouble(PowerStationUnits::ratingMva).sum() / ratingMva(generator);
    }

    private static double ratingMva(Placement generator) {
        var plant = (Plant) generator.element();
        Double mva = plant instanceof SynchronousPlate plate ? plate.getSrMva() : ((UnitPlate) plant).getSrMva();
        return plant.getCount() * DataReader.orZero(mva);
    }

    private void form(Placement transformer, List<Placement> generators, Findings findings) {
        Set<Integer> generatorNodes = atLowerVoltage(transformer);
        boolean isConnected = generators.stream().allMatch(generator -> generatorNodes.contains(generator.node(0)));
        if (isConnected
                && generators.stream().allMatch(generator -> generator.element() instanceof AsynchronousGenerator)) {
            windTransformers.add(transformer.element());
            return;
        }
        String obstacle = isConnected
                ? areAlike(generators) ? "" : "feeds generators that are not alike, for which 6.7 has no factor"
                : "is not connected to the generator on its LV side";
        if (!obstacle.isEmpty()) {
            findings.warning(
                    transformer.element(),
                    "",
                    "is a unit transformer but " + obstacle
                            + ", so they are corrected as a network transformer and single machines");
            return;
        }
        var unit = new PowerStationUnit(transformer, List.copyOf(generators), generatorNodes);
        unit.members().forEach(member -> byMember.put(member, unit));
        Set<Integer> inside = behind(transformer);
        if (inside.contains(transformer.node(0))) {
            findings.warning(
                    transformer.element(),
                    "",
                    "is a unit transformer with another path beside it, which 6.7 does not"
                            + " foresee; only buses at the generator's voltage count as inside the unit");
            inside = generatorNodes;
        }
        for (int node : inside) {
            if (inside.size() < regionSize.getOrDefault(node, Integer.MAX_VALUE)) {
                regionSize.put(node, inside.size());
                byNode.put(node, unit);
            }
        }
    }

    private static boolean areAlike(List<Placement> generators) {
        return generators.stream().allMatch(generator -> generator.element() instanceof SynchronousMachine)
                && generators.stream()
                                .map(generator -> (SynchronousMachine) generator.element())
                                .map(machine -> CorrectionFactors.Machine.of(machine, DataReader.silent()))
                                .distinct()
                                .count()
                        == 1;
    }

    /** The nodes on the LV side of a transformer, and all that another path joins to them. */
    private Set<Integer> behind(Placement transformer) {
        return topology.reach(transformer.node(1), crossed -> crossed != transformer);
    }

    private Set<Integer> atLowerVoltage(Placement transformer) {
        return topology.reach(transformer.node(1), crossed -> !(crossed.element() instanceof PowerTransformer));
    }
}
