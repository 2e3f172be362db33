package org.faultline.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Energisation;
import org.faultline.model.Assets;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;

/** Which elements and bay switches meet at each bus of a network, in the network's order. */
final class Incidence {
    private final Map<Bus, List<Element>> elements = new IdentityHashMap<>();
    private final Map<Element, List<Switch>> bays = new IdentityHashMap<>();

    Incidence(Network network) {
        for (Element element : network.getElements()) {
            if (Diagrams.isBaySwitch(element)) {
                var device = (Switch) element;
                bays.computeIfAbsent(device.getToElement(), key -> new ArrayList<>())
                        .add(device);
            } else {
                buses(element).forEach(bus -> elements.computeIfAbsent(bus, key -> new ArrayList<>())
                        .add(element));
            }
        }
    }

    /** The different buses to which an element is connected. */
    static List<Bus> buses(Element element) {
        List<Bus> buses = new ArrayList<>();
        for (Terminal terminal : Terminal.of(element.eClass())) {
            Bus bus = terminal.bus(element);
            if (bus != null && bus.eContainer() == element.eContainer() && !buses.contains(bus)) {
                buses.add(bus);
            }
        }
        return buses;
    }

    static double voltage(Bus bus) {
        return Objects.requireNonNullElse(bus.getUnKv(), 0.0);
    }

    /** The elements at a bus, without bay switches. */
    List<Element> at(Bus bus) {
        return elements.getOrDefault(bus, List.of());
    }

    List<Switch> bays(Element element, Bus bus) {
        return bays.getOrDefault(element, List.of()).stream()
                .filter(device -> device.getFromBus() == bus)
                .toList();
    }

    /** How far a lead must run straight from its busbar, to hold its bay switches and pass the result box. */
    int clearance(Element element, Bus bus) {
        return Math.max(30, 10 + 30 * bays(element, bus).size());
    }

    /** Whether an element is out of service or has an open switch. */
    boolean isOpen(Element element) {
        return !Assets.isInService(element)
                || element instanceof Switch device && !device.isClosed()
                || !bays.getOrDefault(element, List.of()).stream().allMatch(Energisation::conducts);
    }

    /** The buses nearest to one, up to a number, going only by elements and to buses that pass the tests. */
    Set<Bus> around(Bus centre, Predicate<Element> by, Predicate<Bus> to, int most) {
        Set<Bus> found = new LinkedHashSet<>(List.of(centre));
        Deque<Bus> queue = new ArrayDeque<>(found);
        while (!queue.isEmpty()) {
            for (Element element : at(queue.remove())) {
                for (Bus bus : buses(element)) {
                    if (found.size() < most && by.test(element) && to.test(bus) && found.add(bus)) {
                        queue.add(bus);
                    }
                }
            }
        }
        return found;
    }
}
