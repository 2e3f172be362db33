package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Switch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results do not depend on how a network is written down, or on what else is asked for. */
class InvarianceTest {
    private static final String ALL_TABLES = "table buses branches sources voltages";

    static IntStream seeds() {
        return RandomNetwork.seeds(12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void orderDoesNotMatter(int seed) {
        Network network = network(3000 + seed);
        Network shuffled = EcoreUtil.copy(network);
        shuffle(shuffled.getBuses(), seed);
        shuffle(shuffled.getElements(), seed);
        expectSame(Row.run(network, settings(seed, ALL_TABLES)), Row.run(shuffled, settings(seed, ALL_TABLES)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void multiplesEqualRepeatedElements(int seed) {
        for (int offset : new int[] {4000, 4100, 4200}) {
            Network network = network(offset + seed);
            expectSame(Row.run(network, settings(seed)), Row.run(repeated(network), settings(seed)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"case max", "case min", "rf 0.5"})
    void equalMachinesBehindALineAreOneSource(String setting) {
        var parts = new Parts(1);
        Bus station = parts.bus(20);
        parts.line(station, parts.bus(20));
        parts.generator(station).setCount(3);
        expectSame(Row.run(parts.network, setting), Row.run(repeated(parts.network), setting));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allBusesEqualEachAlone(int seed) {
        Network network = RandomNetwork.of(5000 + seed, RandomNetwork.Feature.values());
        assertTrue(network.getBuses().size() > 16);
        List<Row> each = new ArrayList<>();
        network.getBuses().forEach(bus -> each.addAll(Row.run(network, settings(seed, "at " + bus.getId()))));
        expectSame(each, Row.run(network, settings(seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void faultOnALineEqualsOneOnTheSplitLine(int seed) {
        Network network = network(6000 + seed);
        for (Element element : network.getElements()) {
            // A place on parallel circuits is one on all of them, so the split keeps their number.
            if (element instanceof Line line && isClosed(network, line)) {
                expectSameFault(
                        Row.run(split(network, line, 0.3), settings(seed, "at cut")),
                        Row.run(network, settings(seed, "at " + line.getId() + "@0.3")));
                for (int end = 0; end < 2; end++) {
                    expectSameFault(
                            Row.run(
                                    network,
                                    settings(
                                            seed,
                                            "at " + Nodes.buses(line).get(end).getId())),
                            Row.run(network, settings(seed, "at " + line.getId() + "@" + end)));
                }
            }
        }
    }

    private static Network network(int seed) {
        return seed % 2 == 0
                ? RandomNetwork.of(
                        seed,
                        RandomNetwork.Feature.OFF_NOMINAL,
                        RandomNetwork.Feature.MULTIPLES,
                        RandomNetwork.Feature.RARITIES)
                : RandomNetwork.of(seed, RandomNetwork.Feature.CONVERTERS, RandomNetwork.Feature.MULTIPLES);
    }

    /** Runs through the methods and cases as the seed goes up. */
    static String[] settings(int seed, String... more) {
        return Stream.concat(
                        Stream.of(
                                "fault all",
                                "kappa "
                                        + List.of("auto", "a", "auto", "b", "c").get(seed % 5),
                                "case " + (seed % 7 == 3 ? "min" : "max"),
                                "tmin " + List.of(0.1, 0.03, 0.25).get(seed % 3),
                                "ib-method " + (seed % 11 == 4 ? "reactance" : seed % 11 == 8 ? "simple" : "detailed"),
                                "unit-fault " + (seed % 4 == 1 ? "f1" : "f2"),
                                "rf " + (seed % 6 == 5 ? 0.2 : 0)),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private static void expectSame(List<Row> expected, List<Row> actual) {
        Map<String, Row> byKey = actual.stream().collect(Collectors.toMap(Row::key, row -> row));
        assertEquals(expected.size(), actual.size());
        expected.forEach(row -> row.expectSame(byKey.get(row.key())));
    }

    private static void expectSameFault(List<Row> expected, List<Row> actual) {
        for (int i = 0; i < expected.size(); i++) {
            expected.get(i).expectSame(actual.get(i), "id");
        }
    }

    private static <T> void shuffle(List<T> items, int seed) {
        List<T> order = new ArrayList<>(items);
        Collections.shuffle(order, new Random(seed));
        items.clear();
        items.addAll(order);
    }

    static boolean isClosed(Network network, Line line) {
        return line.isInService()
                && new Nodes(network).points(line).stream().allMatch(Bus.class::isInstance)
                && Nodes.buses(line).stream().allMatch(Bus::isInService);
    }

    static List<Switch> bays(Network network, Element element) {
        return network.getElements().stream()
                .filter(any -> any instanceof Switch bay && bay.getToElement() == element)
                .map(Switch.class::cast)
                .toList();
    }

    static Network repeated(Network original) {
        Network network = EcoreUtil.copy(original);
        for (Element element : List.copyOf(network.getElements())) {
            int units = PhaseModel.units(element);
            for (int unit = 1; unit < units; unit++) {
                Parts.set(element, element instanceof Plant ? "count" : "parallel", 1);
                Element twin = copyInto(network, element, unit);
                for (Switch bay : bays(network, element)) {
                    copyInto(network, bay, unit).setToElement(twin);
                }
            }
        }
        return network;
    }

    static Network split(Network original, Line whole, double position) {
        Network network = EcoreUtil.copy(original);
        var first = (Line) Row.asset(network, whole.getId());
        network.getElements().removeAll(bays(network, first));
        Line second = copyInto(network, first, 0);
        Bus cut = EcoreUtil.copy(first.getFromBus());
        cut.setId("cut");
        network.getBuses().add(cut);
        first.setToBus(cut);
        first.setLengthKm(position * whole.getLengthKm());
        second.setFromBus(cut);
        second.setLengthKm((1 - position) * whole.getLengthKm());
        return network;
    }

    static <T extends Element> T copyInto(Network network, T element, int number) {
        T twin = EcoreUtil.copy(element);
        twin.setId(element.getId() + "-" + number);
        network.getElements().add(twin);
        return twin;
    }
}
