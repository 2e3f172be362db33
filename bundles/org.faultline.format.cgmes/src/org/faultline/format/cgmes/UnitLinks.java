package org.faultline.format.cgmes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Generator;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;

/** Finds the generators of each transformer that is marked as part of a power station unit. */
final class UnitLinks {
    private UnitLinks() {}

    /** Generators behind closed switches alone come first, then those behind open switches or a line. */
    static void link(CgmesNetworkBuilder grid) {
        Map<Transformer, CimObject> waiting = new LinkedHashMap<>();
        for (CimObject item : grid.store().all("PowerTransformer")) {
            if (item.flag("isPartOfGeneratorUnit", false)) {
                if (grid.element(item) instanceof Transformer transformer) {
                    waiting.put(transformer, item);
                } else {
                    grid.log()
                            .warning(
                                    item,
                                    "is part of a generator unit, for which IEC 60909-0 has no factor with three windings; it is corrected as a network transformer");
                }
            }
        }
        link(grid, waiting, grid.nodes()::switched);
        link(grid, waiting, grid.nodes()::zone);
        waiting.values()
                .forEach(
                        item -> grid.log()
                                .warning(
                                        item,
                                        "is part of a generator unit, but has no generator to itself on its LV side; it is corrected as a network transformer unless a generator's unitTransformer is set"));
    }

    private static void link(CgmesNetworkBuilder grid, Map<Transformer, CimObject> waiting, UnaryOperator<Bus> group) {
        Map<Bus, List<Transformer>> candidates = waiting.keySet().stream()
                .collect(Collectors.groupingBy(transformer -> group.apply(transformer.getLvBus())));
        for (Element element : grid.network().getElements()) {
            if (element instanceof Generator generator
                    && generator.getUnitTransformer() == null
                    && !(generator instanceof SynchronousMachine machine && machine.getRole() == MachineRole.MOTOR)) {
                List<Transformer> found = candidates.getOrDefault(group.apply(generator.getBus()), List.of());
                if (found.size() == 1) {
                    generator.setUnitTransformer(found.get(0));
                    waiting.remove(found.get(0));
                }
            }
        }
    }
}
