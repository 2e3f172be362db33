package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.engine.tests.RandomCorridor.Route;
import org.faultline.engine.tests.RandomCorridor.Spot;
import org.faultline.engine.tests.RandomCorridor.Touch;
import org.faultline.engine.tests.RandomCorridor.Wire;
import org.faultline.model.DataException;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Coupled groups and sets of faults against a conductor-by-conductor model, on seeded networks. */
class ConductorModelTest {
    private static final double KA = 2e-6;
    private static final double KV = 2e-5;

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ordinaryEarthFaultsOnCoupledLines(int seed) throws DataException {
        boolean loaded = seed % 2 == 1;
        var corridor = new RandomCorridor(seed, loaded);
        Spot spot = corridor.spot(corridor.random.nextInt(3) > 0);
        boolean isUnearthed = corridor.group.equals("YNd1") && "DFSU".contains(spot.id());
        boolean isSingle = corridor.random.nextBoolean() && !isUnearthed;
        double ohm = corridor.oneOf(List.of(0.0, 2.5));
        ConductorCircuit circuit = corridor.circuit(
                List.of(new Touch(
                        (isSingle ? Stream.of(1) : Stream.of(2, 3))
                                .map(line -> new Wire(spot, line, false))
                                .toList(),
                        ohm,
                        0)),
                Set.of());
        List<Table> tables = corridor.net
                .run(
                        loaded ? "g74" : "iec60909",
                        "at=" + corridor.text(spot),
                        "fault=" + (isSingle ? "k1" : "k2e"),
                        "rf=" + ohm,
                        "table=buses",
                        "table=branches",
                        "table=voltages")
                .tables();

        assertEquals(
                Math.max(circuit.ka("touch0 0").abs(), circuit.ka("touch0 1").abs()),
                tables.get(0).number(0, "ikss_ka"),
                KA);

        assertBranches(corridor, circuit, tables.get(1), loaded);
        assertVoltages(corridor, circuit, tables.get(2), isUnearthed);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anySetOfFaults(int seed) throws DataException {
        boolean loaded = seed % 3 > 0;
        var corridor = new RandomCorridor(1000 + seed, loaded);
        List<String> settings = new ArrayList<>(
                List.of("rules=" + (loaded ? "g74" : "iec60909"), "table=faults", "table=branches", "table=voltages"));
        List<Touch> touches = new ArrayList<>();
        Set<Wire> open = new LinkedHashSet<>();
        for (int count = corridor.random.nextInt(loaded ? 0 : 1, 3); count > 0; count--) {
            touches.add(touch(corridor, touches, settings));
        }
        Spot fall = corridor.spot(true);
        if (corridor.isWithin(fall)) {
            var wire = new Wire(fall, corridor.random.nextInt(1, 4), corridor.random.nextBoolean());
            touches.add(new Touch(List.of(wire), 0, 7));
            open.add(new Wire(fall, wire.line(), false));
            settings.add("fallen=" + corridor.text(fall) + ":L" + wire.line() + ",re=7"
                    + (wire.isBeyond() ? ",end=to" : ""));
        }
        Spot gap = corridor.spot(true);
        for (int line = corridor.random.nextInt(1, 4), count = corridor.random.nextInt(touches.isEmpty() ? 1 : 0, 3);
                count > 0;
                count--, line = line % 3 + 1) {
            open.add(new Wire(gap, line, false));
            settings.add("open=" + corridor.text(gap) + ":L" + line);
        }
        ConductorCircuit circuit = corridor.circuit(touches, open);
        List<Table> tables = corridor.net
                .run("simultaneous", settings.toArray(String[]::new))
                .tables();

        Table faults = tables.get(0);
        int row = 0;
        for (int index = 0; index < touches.size(); index++) {
            for (int wire = 0; wire < touches.get(index).wires().size(); wire++) {
                assertEquals(
                        circuit.ka("touch" + index + " " + wire).abs(),
                        faults.number(row++, "ikss_ka"),
                        KA,
                        settings.toString());
            }
            if (!Double.isNaN(touches.get(index).earthOhm())) {
                assertEquals(circuit.ka("earthing" + index).abs(), faults.number(row++, "ikss_ka"), KA);
            }
        }
        for (Wire wire : open) {
            String node = wire.spot().id() + " km " + wire.spot().km();
            double kv = faults.number(row++, "u_kv");
            if (corridor.isWithin(wire.spot()) && !Double.isNaN(kv)) {
                assertEquals(
                        circuit.kv(node + " before " + wire.line())
                                .minus(circuit.kv(node + " after " + wire.line()))
                                .abs(),
                        kv,
                        KV,
                        settings.toString());
            }
        }
        assertBranches(corridor, circuit, tables.get(1), false);
        assertVoltages(
                corridor,
                circuit,
                tables.get(2),
                touches.stream()
                        .anyMatch(touch -> !Double.isNaN(touch.earthOhm())
                                && touch.wires().stream().anyMatch(wire -> "DFSU"
                                        .contains(wire.spot().id()))));
    }

    /** Only the first contact may be bolted, so that no two short the same path. */
    private static Touch touch(RandomCorridor corridor, List<Touch> earlier, List<String> settings) {
        boolean isEarthed = corridor.random.nextInt(3) > 0;
        Spot first = corridor.spot(corridor.random.nextBoolean());
        List<Wire> wires = Stream.generate(() -> new Wire(
                        corridor.random.nextInt(3) > 0 ? first : corridor.spot(true),
                        corridor.random.nextInt(1, 4),
                        false))
                .distinct()
                .limit(corridor.random.nextInt(isEarthed ? 1 : 2, 4))
                .toList();
        boolean isAtOnePlace = wires.stream().allMatch(wire -> wire.spot() == first);
        var touch = new Touch(
                wires,
                earlier.isEmpty() && isAtOnePlace ? 0 : corridor.between(0.5, 3),
                isEarthed ? corridor.oneOf(List.of(0.0, 12.0)) : Double.NaN);
        settings.add("short="
                + wires.stream()
                        .map(wire -> corridor.text(wire.spot()) + ":L" + wire.line())
                        .collect(Collectors.joining("+"))
                + (isEarthed ? "+E,re=" + touch.earthOhm() : "") + ",rf=" + touch.eachOhm());
        return touch;
    }

    private static void assertBranches(
            RandomCorridor corridor, ConductorCircuit circuit, Table table, boolean mayLackRows) {
        for (Route route : corridor.routes) {
            for (String terminal : List.of("from", "to")) {
                boolean isListed = IntStream.range(0, table.rowCount())
                        .anyMatch(row -> table.text(row, "id").equals(route.id()));
                assertTrue(isListed || mayLackRows && !route.state().equals("live"), route.id());
                for (int line = 1; line <= 3; line++) {
                    double ka = isListed
                            ? table.number(row(table, "id", route.id(), "terminal", terminal), "ikss_l" + line + "_ka")
                            : 0;
                    assertEquals(
                            circuit.ka(route.id() + " " + terminal + " " + line).abs(),
                            ka,
                            KA,
                            route + " " + terminal + " L" + line);
                }
            }
        }
    }

    /** Where nothing ties the 33 kV network to earth, only the voltages between its lines are defined. */
    private static void assertVoltages(RandomCorridor corridor, ConductorCircuit circuit, Table table, boolean isTied) {
        for (String bus : List.of("A", "B", "C", "D", "F")) {
            int row = row(table, "id", bus);
            IntFunction<Complex> ours = line -> Complex.polar(
                    table.number(row, "u_l" + line + "_kv"),
                    Math.toRadians(table.number(row, "angle_l" + line + "_degree")));
            if (Double.isNaN(ours.apply(1).abs())) {
                assertTrue(TestNetwork.codes(table, row).contains("not-determined") && !"AB".contains(bus));
                continue;
            }
            for (int line = 1; line <= 3; line++) {
                int next = line % 3 + 1;
                assertEquals(
                        circuit.kv(bus + line).minus(circuit.kv(bus + next)).abs(),
                        ours.apply(line).minus(ours.apply(next)).abs(),
                        KV,
                        bus);
                if (isTied || !corridor.group.equals("YNd1") || "ABC".contains(bus)) {
                    assertEquals(circuit.kv(bus + line).abs(), ours.apply(line).abs(), KV, bus);
                }
            }
        }
    }
}
