package org.faultline.format.cgmes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.faultline.model.Field;
import org.faultline.model.Terminal;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Generator;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;

/** Finds the generators of each transformer that is marked as part of a power station unit. */
final class UnitLinks {
    private UnitLinks() {}

    /** Generators behind closed switches alone come first, then those behind open switches or a line. */
    static void link(CgmesNetworkBuilder grid) {
        Map<PowerTransformer, CimObject> waiting = new LinkedHashMap<>();
        for (CimObject item : grid.store().all("PowerTransformer")) {
            if (item.flag("isPartOfGeneratorUnit", false)
                    && grid.element(item) instanceof PowerTransformer transformer) {
                waiting.put(transformer, item);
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

    private static void link(
            CgmesNetworkBuilder grid, Map<PowerTransformer, CimObject> waiting, UnaryOperator<Bus> group) {
        Map<Bus, Set<PowerTransformer>> candidates = new HashMap<>();
        for (PowerTransformer transformer : waiting.keySet()) {
            Terminal.of(transformer.eClass()).stream()
                    .skip(1)
                    .map(terminal -> terminal.bus(transformer))
                    .filter(Objects::nonNull)
                    .forEach(bus -> candidates
                            .computeIfAbsent(group.apply(bus), key -> new HashSet<>())
                            .add(transformer));
        }
        for (Element element : grid.network().getElements()) {
            if (element instanceof Generator generator
                    && UnitTransformers.of(generator) == null
                    && !(generator instanceof SynchronousMachine machine && machine.getRole() == MachineRole.MOTOR)) {
                Set<PowerTransformer> found = candidates.getOrDefault(group.apply(generator.getBus()), Set.of());
                if (found.size() == 1) {
                    PowerTransformer transformer = found.iterator().next();
                    Field.named(
                                    generator.eClass(),
                                    transformer instanceof Transformer
                                            ? "unitTransformer"
                                            : "threeWindingUnitTransformer")
                            .set(generator, transformer);
                    waiting.remove(transformer);
                }
            }
        }
    }
}
