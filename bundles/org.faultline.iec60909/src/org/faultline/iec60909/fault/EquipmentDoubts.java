package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultType;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.SourceLimit;
import org.faultline.numerics.Phasors;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;

/** Finds the faults that meet a limit of the rules of clause 6. A network with no such equipment pays nothing for it. */
final class EquipmentDoubts {
    /** These limits are worth about a tenth of a source's current, so they matter from this part of the fault's on. */
    private static final double MATERIAL_SHARE = 0.1;

    private final Map<Integer, List<SourceLimit>> byNode = new HashMap<>();
    private final BypassDoubts bypasses;

    EquipmentDoubts(IecCase context, SourceSet sources) {
        Topology topology = context.topology();
        bypasses = new BypassDoubts(context, sources);
        for (SourceLimit limit : SourceLimit.of(context.equipment())) {
            if (!limit.doubt().affects(Quantity.INITIAL) && !context.options().wants(IecQuantity.IK)) {
                continue;
            }
            IntStream nodes = limit.nodes().stream().mapToInt(Integer::intValue);
            if (limit.nodes().isEmpty()) {
                IecSource source = limit.source();
                Phasors column = sources.network(NetworkVariant.POSITIVE).column(source.node());
                double leastOhmPerKv = MATERIAL_SHARE * source.ohm().abs() / topology.unKv(source.node());
                nodes = IntStream.range(0, topology.nodeCount())
                        .filter(node -> column.get(node).abs() > leastOhmPerKv * topology.unKv(node));
            }
            nodes.forEach(node ->
                    byNode.computeIfAbsent(node, key -> new ArrayList<>(1)).add(limit));
        }
    }

    /** @param ka the fault's initial current */
    Notes at(IecSite site, FaultType type, double ka) {
        Notes notes = bypasses.at(site, ka);
        if (byNode.isEmpty()) {
            return notes;
        }
        for (SourceLimit limit : byNode.getOrDefault(site.node(), List.of())) {
            boolean isMet = limit.needsEarth()
                    ? type.involvesEarth()
                    : type.isBalanced() || limit.doubt().affects(Quantity.INITIAL);
            notes = isMet ? notes.with(limit.doubt()) : notes;
        }
        return notes;
    }
}
