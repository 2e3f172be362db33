package org.faultline.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;

/** The dots that only join a switch to the next element of its bay. A node-breaker model has too many to write at each. */
final class BayNodes {
    private final Map<Asset, List<Element>> elements = new HashMap<>();
    private final Set<Asset> nodes = new HashSet<>();
    private final Set<Asset> repeating = new HashSet<>();

    /** @param results the lines of each result box, by asset id */
    BayNodes(List<SceneItemBuilder> sketches, Map<String, List<String>> results) {
        List<Asset> buses = new ArrayList<>();
        for (SceneItemBuilder sketch : sketches) {
            if (sketch.asset instanceof Element element && !Diagrams.isBaySwitch(element)) {
                for (Terminal terminal : Terminal.of(element.eClass())) {
                    Bus bus = terminal.bus(element);
                    if (bus != null) {
                        elements.computeIfAbsent(bus, key -> new ArrayList<>()).add(element);
                    }
                }
            }
        }
        for (SceneItemBuilder sketch : sketches) {
            if (sketch.shape instanceof BusShape shape) {
                buses.add(sketch.asset);
                List<Element> joined = elementsAt(sketch.asset);
                if (shape.getLength() == 0
                        && sketch.hidden == 0
                        && joined.size() == 2
                        && joined.stream().anyMatch(Switch.class::isInstance)) {
                    nodes.add(sketch.asset);
                }
            }
        }
        buses.sort(Comparator.comparing(nodes::contains));
        for (Asset bus : buses) {
            List<String> lines = results.get(bus.getId());
            if (lines != null && !repeating.contains(bus)) {
                markRepeats(bus, lines, results);
            }
        }
    }

    boolean contains(Asset asset) {
        return nodes.contains(asset);
    }

    /** Whether the same result is shown at a bus that closed switches join it to. */
    boolean repeatsResult(Asset asset) {
        return repeating.contains(asset);
    }

    private void markRepeats(Asset shown, List<String> lines, Map<String, List<String>> results) {
        Deque<Asset> open = new ArrayDeque<>(List.of(shown));
        while (!open.isEmpty()) {
            Asset bus = open.remove();
            for (Element element : elementsAt(bus)) {
                if (element instanceof Switch device && Energisation.conducts(device)) {
                    Bus next = device.getFromBus() == bus ? device.getToBus() : device.getFromBus();
                    if (next != shown
                            && nodes.contains(next)
                            && lines.equals(results.get(next.getId()))
                            && repeating.add(next)) {
                        open.add(next);
                    }
                }
            }
        }
    }

    private List<Element> elementsAt(Asset bus) {
        return elements.getOrDefault(bus, List.of());
    }
}
