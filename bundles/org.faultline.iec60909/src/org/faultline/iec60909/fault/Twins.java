package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.iec60909.equipment.Source;
import org.faultline.model.network.Element;
import org.faultline.model.network.Plant;

/**
 * Groups equal plant on one node. Such machines feed a fault as one, so writing them out one by one must give what their
 * count gives.
 */
final class Twins {
    /** What tells elements apart without changing what they feed into a fault. */
    private static final Set<String> IGNORED =
            Set.of("id", "name", "description", "typeName", "attachments", "bus", "count", "pMw", "qMvar");

    private Twins() {}

    /** Every source in one group, in the order of the groups' first members. */
    static List<List<Source>> of(List<Source> sources) {
        Map<Integer, Integer> atNode = new HashMap<>();
        sources.forEach(source -> atNode.merge(source.node(), 1, Integer::sum));
        Map<Object, List<Source>> groups = new LinkedHashMap<>();
        for (Source source : sources) {
            boolean mayHaveTwin = source.element() instanceof Plant && atNode.get(source.node()) > 1;
            groups.computeIfAbsent(mayHaveTwin ? dataOf(source) : source, key -> new ArrayList<>(1))
                    .add(source);
        }
        return List.copyOf(groups.values());
    }

    private static List<Object> dataOf(Source source) {
        Element element = source.element();
        List<Object> data = new ArrayList<>(List.of(source.node(), element.eClass()));
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!IGNORED.contains(feature.getName())) {
                data.add(Objects.requireNonNullElse(element.eGet(feature), ""));
            }
        }
        return data;
    }
}
