package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How a fault is fed, and κ by methods a) and b), against every path from every source. */
class FeedingTest {
    /** One way from a source to the fault: its points before the fault, and its elements with the source first. */
    private record Way(List<Object> points, List<Element> elements) {}

    static IntStream seeds() {
        return RandomNetwork.seeds(40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void classificationFollowsFromThePaths(int seed) {
        Network network = seed % 3 == 0
                ? RandomNetwork.of(8000 + seed, RandomNetwork.Feature.CONVERTERS)
                : RandomNetwork.of(8000 + seed);
        var nodes = new Nodes(network);
        for (Row row : Row.run(network)) {
            var bus = (Bus) Row.asset(network, row.at());
            if (nodes.isLive(bus)) {
                List<Way> ways = ways(nodes, bus);
                boolean shared = ways.stream().anyMatch(one -> ways.stream()
                        .anyMatch(other ->
                                one.elements().get(0) != other.elements().get(0)
                                        && !Collections.disjoint(one.points(), other.points())));
                long sources = ways.stream()
                        .map(way -> way.elements().get(0))
                        .distinct()
                        .count();
                assertEquals(
                        shared ? "multiple" : sources > 1 ? "multiple single" : "single",
                        row.text("feeding"),
                        row.key());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void kappaFollowsFromTheBranchesThatCarryCurrent(int seed) {
        Network network = RandomNetwork.of(9000 + seed, RandomNetwork.Feature.OFF_NOMINAL);
        var nodes = new Nodes(network);
        List<Row> byA = Row.run(network, "kappa a");
        List<Row> byPaths = Row.run(network);
        List<Row> byB = Row.run(network, "kappa b");
        for (int i = 0; i < byA.size(); i++) {
            Bus bus = network.getBuses().get(i);
            if (!nodes.isLive(bus)) {
                continue;
            }
            var model = new PhaseModel(network, true, bus);
            List<Element> carrying = ways(nodes, bus).stream()
                    .flatMap(way -> way.elements().stream())
                    .distinct()
                    .toList();
            double least = carrying.stream()
                    .filter(element -> Nodes.buses(element).stream()
                            .anyMatch(end -> end.getUnKv().equals(bus.getUnKv())))
                    .flatMapToDouble(element -> ratios(model.plates, element, true))
                    .min()
                    .orElseThrow();
            byA.get(i).expect("kappa", Math.max(kappa(least), byPaths.get(i).number("kappa")));
            Complex ohm = model.impedances(1).apply(bus);
            double plain = kappa(ohm.re() / ohm.im());
            boolean margin = carrying.stream()
                    .flatMapToDouble(element -> ratios(model.plates, element, false))
                    .anyMatch(rx -> rx >= 0.3);
            double expected = margin ? Math.max(plain, Math.min(1.15 * plain, bus.getUnKv() > 1 ? 2 : 1.8)) : plain;
            byB.get(i).expect("kappa", expected);
            byB.get(i).expect("ip_ka", expected * Math.sqrt(2) * model.plates.sourceKv() / ohm.abs());
        }
    }

    static double kappa(double rx) {
        return 1.02 + 0.98 * Math.exp(-3 * rx);
    }

    private static DoubleStream ratios(Plates plates, Element element, boolean fictitious) {
        if (element instanceof SynchronousMachine machine && fictitious) {
            return DoubleStream.of(machine.getUrKv() <= 1 ? 0.15 : machine.getSrMva() < 100 ? 0.07 : 0.05);
        }
        Stream<Complex> ohms;
        if (element instanceof PowerTransformer transformer) {
            int windings = Windings.sides(transformer).size();
            ohms = IntStream.range(0, windings).mapToObj(i -> plates.pair(transformer, i, (i + 1) % windings, false));
        } else if (element instanceof Branch branch) {
            ohms = Stream.of(plates.series(branch, false));
        } else {
            ohms = Stream.of(
                    element instanceof Feeder feeder
                            ? plates.feeder(feeder, false)
                            : plates.machine((Plant) element, 1));
        }
        return ohms.mapToDouble(ohm -> ohm.re() / ohm.im());
    }

    private static List<Way> ways(Nodes nodes, Bus faulted) {
        Map<Element, List<Object>> ends = new LinkedHashMap<>();
        nodes.elements().forEach(element -> ends.put(element, nodes.points(element)));
        List<Way> found = new ArrayList<>();
        ends.forEach((element, points) -> {
            if (element instanceof Feeder || element instanceof Plant) {
                extend(ends, new Way(List.of(), List.of(element)), points.get(0), nodes.point(faulted), found);
            }
        });
        return found;
    }

    /** A branch counts as a point too, since two ways may meet inside a three-winding transformer. */
    private static void extend(Map<Element, List<Object>> ends, Way way, Object point, Object fault, List<Way> found) {
        if (point.equals(fault)) {
            found.add(way);
        } else if (!way.points().contains(point)) {
            ends.forEach((element, points) -> {
                if (points.contains(point) && !way.elements().contains(element)) {
                    var longer = new Way(with(with(way.points(), point), element), with(way.elements(), element));
                    points.forEach(next -> extend(ends, longer, next, fault, found));
                }
            });
        }
    }

    private static <T> List<T> with(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
