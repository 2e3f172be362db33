package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The partial currents at every bus add up to what flows into the fault there, and what is open carries none. */
class KirchhoffTest {
    static IntStream seeds() {
        return RandomNetwork.seeds(16);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void currentsAddUpAtEveryBus(int seed) {
        Network network = RandomNetwork.of(
                2000 + seed,
                RandomNetwork.Feature.OFF_NOMINAL,
                RandomNetwork.Feature.CONVERTERS,
                RandomNetwork.Feature.MULTIPLES,
                RandomNetwork.Feature.RARITIES);
        check(network, "rf " + (seed % 2) * 0.4, "xf " + (seed % 3) * 0.1, "case " + (seed % 5 == 0 ? "min" : "max"));
    }

    /** Checks faults of all kinds at every bus and along every line. */
    static void check(Network network, String... settings) {
        String places = Stream.concat(
                        network.getBuses().stream().map(Bus::getId),
                        network.getElements().stream()
                                .filter(Line.class::isInstance)
                                .flatMap(line -> Stream.of("@0", "@0.3", "@1").map(line.getId()::concat)))
                .collect(Collectors.joining(" "));
        String[] all = Stream.concat(
                        Stream.of("at " + places, "fault all", "table buses branches sources"), Stream.of(settings))
                .toArray(String[]::new);
        Row.run(network, all).stream()
                .collect(Collectors.groupingBy(row -> row.at() + " " + row.text("fault")))
                .values()
                .forEach(rows -> checkFault(network, rows));
    }

    private static void checkFault(Network network, List<Row> rows) {
        Row fault = rows.get(0);
        if (Double.isNaN(fault.number("ikss_ka"))) {
            assertFalse(fault.text("note").isEmpty(), fault.key());
            assertEquals(1, rows.size());
            return;
        }
        double powerTolerance = 1e-7 * fault.number("ikss_ka") * fault.number("un_kv");
        Map<Asset, Phases> arriving = new HashMap<>();
        Set<Asset> undefined = new HashSet<>();
        for (Row row : rows.subList(1, rows.size())) {
            Asset element = Row.asset(network, row.text("id"));
            Asset bus = Row.asset(network, row.text("bus"));
            Phases ka = row.phases();
            if (List.of("open", "out of service").contains(row.text("note"))) {
                row.expect("ikss_ka", 0, 0);
            }
            if (element instanceof Switch bay && bay.getToElement() != null) {
                assertTrue(bay.isClosed() || ka.largest() == 0, row.key());
            } else if (element instanceof Switch coupler && Double.isNaN(ka.largest())) {
                assertTrue(row.text("note").contains("loop"));
                undefined.addAll(Nodes.buses(coupler));
            } else {
                arriving.merge(bus, ka.times(row.isIn("sources") ? 1 : -1), Phases::plus);
                if (element instanceof Switch coupler) {
                    arriving.merge(coupler.getToBus(), ka, Phases::plus);
                }
            }
        }
        for (Bus bus : network.getBuses()) {
            Phases sum = arriving.getOrDefault(bus, Phases.ZERO);
            double tolerance = powerTolerance / bus.getUnKv();
            if (undefined.contains(bus)) {
                continue;
            }
            if (bus.getId().equals(fault.at())) {
                fault.expect("ikss_ka", sum.largest(), tolerance);
                fault.expect("ikss_l2_ka", sum.l2().abs(), tolerance);
                fault.expect("ikss_l3_ka", sum.l3().abs(), tolerance);
                fault.expect("ikss_e_ka", sum.sum().abs(), tolerance);
            } else {
                assertEquals(0, sum.largest(), tolerance, () -> fault.key() + ", at " + bus.getId());
            }
        }
    }
}
