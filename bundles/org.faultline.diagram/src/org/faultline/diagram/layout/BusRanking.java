package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.diagram.Energisation;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;

/** Gives connected buses their rows: a higher voltage lies above, and at one voltage what is nearer to the supply. */
final class BusRanking {
    /** An open branch counts as so long that it feeds only what nothing else does. */
    private static final int OPEN = 10_000;

    private record Reach(Bus bus, int distance) {}

    private BusRanking() {}

    /** @param fed buses that have an element above them: a feeder, or a branch from a part that is already drawn */
    static Map<Bus, Integer> rows(List<Bus> buses, Set<Element> elements, Incidence incidence, List<Bus> fed) {
        Map<Bus, Integer> distance = distances(roots(buses, incidence, fed), Set.copyOf(buses), elements, incidence);
        Comparator<Bus> downwards = Comparator.<Bus>comparingDouble(bus -> -Incidence.voltage(bus))
                .thenComparingInt(bus -> distance.getOrDefault(bus, 0));
        List<Bus> sorted = new ArrayList<>(buses);
        sorted.sort(downwards);
        Map<Bus, Integer> rows = new HashMap<>();
        double highest = Incidence.voltage(sorted.get(0));
        for (Bus bus : sorted) {
            rows.put(
                    bus,
                    neighbours(bus, elements, incidence, distance.keySet())
                            .filter(other -> downwards.compare(other, bus) < 0)
                            .mapToInt(other -> rows.getOrDefault(other, 0) + 1)
                            .max()
                            .orElse(Incidence.voltage(bus) < highest ? 1 : 0));
        }
        // A bus with nothing above it sinks to just above what it feeds.
        for (Bus bus : sorted) {
            if (rows.getOrDefault(bus, 0) == 0 && !fed.contains(bus)) {
                rows.put(
                        bus,
                        neighbours(bus, elements, incidence, distance.keySet())
                                .filter(other -> downwards.compare(other, bus) > 0)
                                .mapToInt(other -> rows.getOrDefault(other, 1) - 1)
                                .min()
                                .orElse(0));
            }
        }
        return rows;
    }

    /** Two lower windings of one transformer are not neighbours, so they may share a row. */
    private static Stream<Bus> neighbours(Bus bus, Set<Element> elements, Incidence incidence, Set<Bus> within) {
        return incidence.at(bus).stream().filter(elements::contains).flatMap(element -> {
            List<Bus> ends =
                    Incidence.buses(element).stream().filter(within::contains).toList();
            return ends.get(0) == bus ? ends.stream() : Stream.of(ends.get(0));
        });
    }

    private static List<Bus> roots(List<Bus> buses, Incidence incidence, List<Bus> fed) {
        if (!fed.isEmpty()) {
            return fed;
        }
        double highest = buses.stream().mapToDouble(Incidence::voltage).max().orElse(0);
        List<Bus> generating = buses.stream()
                .filter(bus -> incidence.at(bus).stream().anyMatch(Energisation::isSource))
                .toList();
        return List.of(
                generating.size() == 1
                        ? generating.get(0)
                        : buses.stream()
                                .filter(bus -> Incidence.voltage(bus) >= highest)
                                .max(Comparator.comparingInt(
                                        bus -> incidence.at(bus).size()))
                                .orElse(buses.get(0)));
    }

    private static Map<Bus, Integer> distances(
            List<Bus> roots, Set<Bus> buses, Set<Element> elements, Incidence incidence) {
        Map<Bus, Integer> distances = new HashMap<>();
        PriorityQueue<Reach> queue = new PriorityQueue<>(Comparator.comparingInt(Reach::distance));
        roots.forEach(root -> queue.add(new Reach(root, 0)));
        while (!queue.isEmpty()) {
            Reach reach = queue.remove();
            if (distances.containsKey(reach.bus())) {
                continue;
            }
            distances.put(reach.bus(), reach.distance());
            for (Element element : incidence.at(reach.bus())) {
                for (Bus bus : Incidence.buses(element)) {
                    if (buses.contains(bus) && elements.contains(element)) {
                        queue.add(new Reach(bus, reach.distance() + (incidence.isOpen(element) ? OPEN : 1)));
                    }
                }
            }
        }
        return distances;
    }
}
