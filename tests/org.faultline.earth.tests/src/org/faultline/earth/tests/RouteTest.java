package org.faultline.earth.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.earth.tests.Conductors.Outcome;
import org.faultline.earth.tests.RandomRoute.Kind;
import org.faultline.model.DataException;
import org.faultline.model.network.Line;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The default solution on seeded routes, against every conductor. That model has the earthing impedances in the fault's loop, and
 * the standard has not. So potentials are compared for the same current, and currents with perfect earths.
 */
class RouteTest {

    static Stream<Arguments> routes() {
        return Stream.of(Kind.values()).flatMap(kind -> IntStream.range(0, kind == Kind.MIXED ? 16 : 4)
                .mapToObj(seed -> Arguments.of(kind, seed)));
    }

    @ParameterizedTest
    @MethodSource("routes")
    void everyFaultAndTheWorst(Kind kind, int seed) throws DataException {
        var route = new RandomRoute(kind, seed, false, 1);
        Map<String, String> earths = route.conductors.earths();
        List<List<Row>> tables = route
                .sample
                .run(Sample.POTENTIAL, "fault=k1 table=places,stations at=" + String.join(",", earths.keySet()))
                .tables()
                .stream()
                .map(table -> Row.all(table).stream()
                        .filter(row -> !row.text("jacket").equals("damaged"))
                        .toList())
                .toList();
        Map<String, Double> worstKv = new HashMap<>();
        for (Row place : tables.get(0)) {
            String point = place.text("id");
            Outcome expected = route.conductors.fault(point);
            double scale = place.number("ikss_e_ka") / expected.ka();
            double kv = scale * expected.kv().apply(earths.get(point)).abs();
            place.has("ue_kv", kv, 1e-6 * (1 + kv));
            for (Row station : tables.get(1)) {
                if (station.text("at").equals(point)) {
                    double stationKv =
                            scale * expected.kv().apply(station.text("id")).abs();
                    station.has("ue_kv", stationKv, 1e-6 * (1 + kv));
                    worstKv.merge(station.text("id"), stationKv, Math::max);
                }
            }
        }
        assertEquals(earths.size(), tables.get(0).size());
        for (Row station : route.sample.rows("fault=k1")) {
            double kv = worstKv.get(station.text("id"));
            String at = station.text("worst_at");
            assertTrue(station.number("worst_ue_kv") > kv - 1e-5, station.text("id"));
            boolean isOnCable = at.contains("@") && DenseFault.cable((Line) route.sample.get(at.split("@")[0])) != null;
            if (!isOnCable) {
                station.has("worst_ue_kv", kv, 1e-5);
            }
            assertEquals(
                    kind == Kind.PARALLEL ? 1 : 0,
                    station.table().notes(station.index()).doubts().stream()
                            .filter(doubt -> !doubt.code().equals("above-driving-voltage"))
                            .count(),
                    station.text("note"));
        }
    }

    /** The search stops early, and must find what trying every line does, also with a damaged jacket. */
    @ParameterizedTest
    @MethodSource("routes")
    void noFaultIsWorseThanTheWorst(Kind kind, int seed) throws DataException {
        Sample sample = new RandomRoute(kind, seed + 100, false, 1).sample;
        List<Row> all = sample.rows("table=stations steps=20 at="
                + sample.all(Line.class).stream().map(Line::getId).collect(Collectors.joining(",")));
        for (Row station : sample.rows("")) {
            double kv = all.stream()
                    .filter(row -> row.text("id").equals(station.text("id")))
                    .mapToDouble(row -> row.number("ue_kv"))
                    .max()
                    .orElseThrow();
            assertTrue(station.number("worst_ue_kv") > kv - 1e-8, station.text("id"));
            station.matches(
                    "worst_ue_kv",
                    sample.rows("table=stations at=" + station.text("worst_at")).stream()
                            .filter(row -> row.text("id").equals(station.text("id")))
                            .mapToDouble(row -> row.number("ue_kv"))
                            .max()
                            .orElseThrow());
        }
    }

    /** In a cable with its jacket intact the standard takes another Z(0), and parallel circuits of one line are not coupled. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "PARALLEL")
    void currents(Kind kind) throws DataException {
        var route = new RandomRoute(kind, 1, false, 1e-6);
        for (Row row : route.sample.rows(
                "fault=k1 at=" + String.join(",", route.conductors.earths().keySet()))) {
            if (row.text("jacket").isEmpty()) {
                double ka = route.conductors.fault(row.text("id")).ka();
                row.has("ikss_e_ka", ka, 1e-4 * ka);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("routes")
    void doubleEarthFaults(Kind kind, int seed) throws DataException {
        var route = new RandomRoute(kind, seed, true, 1);
        Map<String, String> earths = route.conductors.earths();
        List<String> points = new ArrayList<>(earths.keySet());
        Collections.shuffle(points, new Random(seed));
        String settings = "at=B," + String.join(",", points.subList(0, 5)) + " second=" + String.join(",", points);
        for (Row row : Row.all(route.sample.run(Sample.DOUBLE, settings).table())) {
            Outcome expected = route.conductors.faults(row.text("id"), row.text("second"));
            Map.of("id", "ue_kv", "second", "ue_second_kv").forEach((place, column) -> {
                String earth = earths.get(row.text(place));
                double kv = expected.kv().apply(earth).abs() * row.number("ikee_ka") / expected.ka();
                row.has(column, earth.contains("sheath") ? Double.NaN : kv, 0.0101 * kv + 1e-6);
            });
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSecondFaultWithTheHighestRise(Kind kind) throws DataException {
        var route = new RandomRoute(kind, 2, true, 1);
        String seconds = String.join(",", route.conductors.earths().keySet());
        for (String station : List.of("A", "B")) {
            double kv =
                    Row.all(route.sample
                                    .run(Sample.DOUBLE, "at=" + station + " second=" + seconds)
                                    .table())
                            .stream()
                            .mapToDouble(row -> row.number("ue_kv"))
                            .max()
                            .orElseThrow();
            Row worst = new Row(
                    route.sample.run(Sample.DOUBLE, "table=rises at=" + station).table(), 0);
            assertTrue(worst.number("ue_kv") > kv * (1 - 1e-6));
            worst.matches(
                    "ue_kv", route.sample.pair(station, worst.text("second")).number("ue_kv"));
        }
    }
}
