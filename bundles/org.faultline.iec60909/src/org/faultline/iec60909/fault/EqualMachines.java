package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.NetworkSource;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Element;
import org.faultline.model.network.Plant;

/**
 * Groups equal plant on one node. Such machines feed a fault as one, so writing them out one by one must give what their
 * count gives.
 */
final class EqualMachines {
    /** What tells elements apart without changing what they feed into a fault. */
    private static final Set<String> IGNORED = Set.of(
            "id",
            "name",
            "description",
            "typeName",
            "attachments",
            "bus",
            "count",
            "inMinimumCase",
            "pMw",
            "qMvar",
            "vmPu",
            "qMinMvar",
            "qMaxMvar",
            "slack");

    /** The same for another bundle's kind, whose model may read anything else. */
    private static final Set<String> LABELS = Set.of("id", "name", "description", "bus");

    private EqualMachines() {}

    /** Every source in one group, in the order of the groups' first members. */
    static List<List<IecSource>> of(List<IecSource> sources) {
        var taken = new BitSet();
        var shared = new BitSet();
        sources.forEach(source -> (taken.get(source.node()) ? shared : taken).set(source.node()));
        List<List<IecSource>> groups = new ArrayList<>(sources.size());
        Map<List<Object>, List<IecSource>> byData = new HashMap<>();
        for (IecSource source : sources) {
            if (!(source instanceof NetworkSource) && shared.get(source.node())) {
                List<IecSource> twins = byData.computeIfAbsent(dataOf(source), key -> new ArrayList<>(2));
                if (twins.isEmpty()) {
                    groups.add(twins);
                }
                twins.add(source);
            } else {
                groups.add(List.of(source));
            }
        }
        return groups;
    }

    /** What equal plant has in common wherever it stands. Networks are alike if their ratios R/X are. */
    static List<Object> kindOf(IecSource source) {
        if (source instanceof NetworkSource) {
            return List.of(Math.round(1e6 * source.ohm().arg()));
        }
        List<Object> data = dataOf(source);
        return data.subList(1, data.size());
    }

    /** The node comes first. */
    private static List<Object> dataOf(IecSource source) {
        Element element = source.element();
        List<Object> data = new ArrayList<>(List.of(source.node(), element.eClass()));
        data.add(Objects.requireNonNullElse(UnitTransformers.of(element), ""));
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!(element instanceof Plant ? IGNORED : LABELS).contains(feature.getName())) {
                data.add(Objects.requireNonNullElse(element.eGet(feature), ""));
            }
        }
        return data;
    }
}
