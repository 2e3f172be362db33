package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each ordinary fault, written as a set of one, gives what its own method gives. */
class SetOfOneTest {
    private static final Map<String, String> CONDUCTORS =
            Map.of("k3", "L1+L2+L3", "k2", "L2+L3", "k2e", "L2+L3+E", "k1", "L1+E");

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onSeededNetworksWithMachinesAndConverters(int seed) throws DataException {
        var corridor = new RandomCorridor(2000 + seed, true);
        TestNetwork net = corridor.net;
        net.set("T", "correction", Correction.STANDARD, "urLvKv", corridor.between(33, 35));
        net.add(
                "ConverterUnit",
                "PV",
                "bus",
                net.get("F"),
                "urKv",
                33.0,
                "srMva",
                corridor.between(5, 30),
                "iskPu",
                1.2,
                "isk2Pu",
                1.1,
                "isk1Pu",
                0.9,
                "pMw",
                4.0);
        net.add("Motor", "Pump", "bus", net.get("D"), "urKv", 33.0, "irKa", 0.1, "lockedRotorRatio", 5.0, "pMw", 3.0);
        net.add(
                "SynchronousMachine",
                "G",
                "bus",
                net.get("D"),
                "urKv",
                33.0,
                "srMva",
                25.0,
                "cosPhi",
                0.85,
                "xdssPu",
                0.15,
                "x2Pu",
                0.19,
                "rgOhm",
                0.2,
                "pMw",
                10.0);
        RandomCorridor.Spot spot = corridor.spot(seed % 2 == 0);
        for (String rules : List.of("iec60909", "g74")) {
            assertAllKinds(net, rules, corridor.text(spot), seed % 4 < 2 ? 0 : 1.5);
        }
    }

    @ParameterizedTest
    @CsvSource({"iec-test-network,iec60909", "iec-400v,iec60909", "gb-132-33-11kv,iec60909", "gb-132-33-11kv,g74"})
    void atEveryBusOfTheExamples(String name, String rules) throws DataException {
        TestNetwork net = TestNetwork.example(name);
        for (Bus bus : net.network.getBuses()) {
            assertAllKinds(net, rules, bus.getId(), 0);
        }
    }

    private static void assertAllKinds(TestNetwork net, String rules, String place, double ohm) throws DataException {
        for (var kind : CONDUCTORS.entrySet()) {
            List<Table> usual = net.run(
                            rules,
                            "at=" + place,
                            "fault=" + kind.getKey(),
                            "rf=" + ohm,
                            "table=buses",
                            "table=branches",
                            "table=voltages")
                    .tables();
            List<Table> set = net.run(
                            "simultaneous",
                            "rules=" + rules,
                            "short=" + place + ":" + kind.getValue(),
                            "rf=" + ohm,
                            "table=faults",
                            "table=branches",
                            "table=voltages")
                    .tables();
            String what = rules + " " + kind.getKey() + " at " + place;
            double ka = IntStream.range(0, set.get(0).rowCount())
                    .filter(row -> !set.get(0).text(row, "conductor").equals("E"))
                    .mapToDouble(row -> set.get(0).number(row, "ikss_ka"))
                    .max()
                    .orElseThrow();
            boolean hasNoCurrent = TestNetwork.codes(usual.get(0), 0).contains("no-earthed-neutral");
            assertEquals(hasNoCurrent ? 0 : usual.get(0).number(0, "ikss_ka"), ka, 1e-7, what);
            for (int line = 1; line <= 3; line++) {
                for (int row = 0; row < usual.get(1).rowCount(); row++) {
                    assertSamePhasor(
                            usual.get(1),
                            row,
                            set.get(1),
                            row(
                                    set.get(1),
                                    "id",
                                    usual.get(1).text(row, "id"),
                                    "terminal",
                                    usual.get(1).text(row, "terminal")),
                            "ikss_l%d_ka",
                            line,
                            what);
                }
                for (int row = 0; row < usual.get(2).rowCount(); row++) {
                    assertSamePhasor(usual.get(2), row, set.get(2), row, "u_l%d_pu", line, what);
                }
            }
        }
    }

    private static void assertSamePhasor(
            Table usual, int row, Table set, int setRow, String size, int line, String what) {
        BiFunction<Table, Integer, Complex> phasor = (table, at) -> Complex.polar(
                table.number(at, size.formatted(line)), Math.toRadians(table.number(at, "angle_l" + line + "_degree")));
        assertEquals(
                phasor.apply(usual, row).re(),
                phasor.apply(set, setRow).re(),
                1e-7,
                what + ", " + usual.text(row, "id"));
        assertEquals(
                phasor.apply(usual, row).im(),
                phasor.apply(set, setRow).im(),
                1e-7,
                what + ", " + usual.text(row, "id"));
    }
}
