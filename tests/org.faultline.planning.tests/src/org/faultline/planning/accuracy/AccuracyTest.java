package org.faultline.planning.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.planning.accuracy.Spread.Arm;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method against a dense solution with 100 digits, where impedances span ten orders of magnitude. */
class AccuracyTest {
    private static final int ORDERS = 10;
    private static final double TOLERANCE = 1e-8;
    /** A branch's current comes from two voltages of 110 kV, each good to 1e-15, and the least impedance is 1e-6 Ω. */
    private static final double ROUNDING_KA = 110 * 1e-15 / 1e-6;

    /** A partial current below this share of the fault's is given as 0. */
    private static final double SHOWN_AS_ZERO = 1e-11;

    private static final double C_MAX = 1.1;
    private static final double ROOT_3 = Math.sqrt(3);
    private static final Wide A = Wide.of(-0.5, ROOT_3 / 2);

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void initialAndPeakCurrents(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        Wide[][] positive = Spread.positive(spread.arms, 1);
        Wide[][] zero = Spread.zero(spread.arms);
        Wide[][] slow = Spread.positive(spread.arms, 0.4);
        Table table = run(spread, "iec60909", "fault=all", "kappa=c");
        assertEquals(4 * Spread.BUSES, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            int bus = Integer.parseInt(table.text(row, "id"));
            double ka = initialKa(table.text(row, "fault"), bus, positive, zero);
            assertClose(ka, table, row, "ikss_ka");
            double rx = rx(slow[bus][bus]);
            if (rx >= 0) {
                assertClose((1.02 + 0.98 * Math.exp(-3 * rx)) * Math.sqrt(2) * ka, table, row, "ip_ka");
            } else if (!Double.isNaN(ka)) {
                assertTrue(table.text(row, "note").contains("capacitive"), table.text(row, "note"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void partialCurrents(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        Wide[][] ohm = Spread.positive(spread.arms, 1);
        Table table = run(spread, "iec60909", "table=branches", "at=0", "at=4", "at=5", "at=8", "at=9");
        assertEquals(5 * 23, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            int at = Integer.parseInt(table.text(row, "at"));
            int bus = Integer.parseInt(table.text(row, "bus"));
            double faultKa = initialKa("k3", at, ohm, ohm) / Spread.ratio(at) * Spread.ratio(bus);
            double share = share(armOf(spread, table, row), ohm[at]);
            assertEquals(
                    share * faultKa,
                    table.number(row, "ikss_l1_ka"),
                    (TOLERANCE * share + SHOWN_AS_ZERO) * faultKa + ROUNDING_KA);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void g74AtNoLoad(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        Wide[][] positive = Spread.positive(spread.arms, 1);
        Wide[][] zero = Spread.zero(spread.arms);
        Wide[][] slow = Spread.positive(spread.arms, 0.4);
        Table table = run(spread, "g74", "fault=all");
        assertEquals(4 * Spread.BUSES, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            int bus = Integer.parseInt(table.text(row, "id"));
            double factor = 110 / Spread.ratio(bus) / Spread.unKv(bus) / C_MAX;
            double ka = factor * initialKa(table.text(row, "fault"), bus, positive, zero);
            assertClose(Double.isNaN(ka) ? 0 : ka, table, row, "ikss_ka");
            if (table.text(row, "fault").equals("k3")) {
                double rx = Math.max(0, rx(slow[bus][bus]));
                assertClose((1.02 + 0.98 * Math.exp(-3 * rx)) * Math.sqrt(2) * ka, table, row, "peak_make_ka");
            }
        }
    }

    /** G74 gives a partial current below a billionth of the fault's as 0. */
    @ParameterizedTest
    @MethodSource("seeds")
    void g74PartialCurrents(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        Wide[][] ohm = Spread.positive(spread.arms, 1);
        Table table = run(spread, "g74", "table=branches");
        assertEquals(Spread.BUSES * 23, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            int at = Integer.parseInt(table.text(row, "at"));
            double faultKa = 110 / ROOT_3 / ohm[at][at].abs();
            double ratio = Spread.ratio(Integer.parseInt(table.text(row, "bus")));
            double ka = share(armOf(spread, table, row), ohm[at]) * faultKa * ratio;
            assertEquals(
                    ka, table.number(row, "ikss_ka"), TOLERANCE * ka + 1e-9 * faultKa * Spread.ratio(at) + ROUNDING_KA);
        }
    }

    /** The slack holds bus 0, so the voltages are those of any current into it, scaled. */
    @ParameterizedTest
    @MethodSource("seeds")
    void loadFlow(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        IntStream.range(1, Spread.FIRST_MV).forEach(bus -> spread.addShunt(bus, 0.01 * bus));
        Wide[] column = Spread.positive(spread.arms, 1)[0];
        Table buses = run(spread, "loadflow");
        for (int bus = 0; bus < Spread.BUSES; bus++) {
            double pu = column[bus].over(column[0]).abs() * 110 / Spread.ratio(bus) / Spread.unKv(bus);
            assertEquals(pu, buses.number(bus, "vm_pu"), TOLERANCE);
        }
        Table branches = run(spread, "loadflow", "table=branches");
        for (int row = 0; row < branches.rowCount(); row++) {
            double ka = 110 / ROOT_3 / column[0].abs() * share(armOf(spread, branches, row), column);
            assertEquals(ka, branches.number(row, "i_ka"), TOLERANCE * ka + ROUNDING_KA, branches.text(row, "id"));
        }
    }

    /** IEC 60909-3, 5.1, (4), where no neutral is earthed. */
    @ParameterizedTest
    @MethodSource("seeds")
    void doubleEarthFaults(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        Wide[][] positive = Spread.positive(spread.arms, 1);
        Wide[][] zero = Spread.zero(
                spread.arms.stream().filter(arm -> !arm.id().equals("T")).toList());
        spread.isolateNeutrals();
        for (int b = 1; b < Spread.FIRST_MV; b++) {
            int a = b - 1;
            Wide loop = zero[a][a].plus(zero[b][b]).minus(zero[a][b].times(2));
            Wide ohm = positive[a][a]
                    .plus(positive[b][b])
                    .plus(positive[a][b])
                    .times(2)
                    .plus(loop);
            assertClose(
                    3 * C_MAX * 110 / ohm.abs(), run(spread, "double-earth", "at=" + a, "second=" + b), 0, "ikee_ka");
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOutageAndClosure(int seed) throws Exception {
        var spread = new Spread(seed, ORDERS);
        Map<String, List<Arm>> cases = new LinkedHashMap<>();
        for (Arm gone : spread.arms) {
            cases.put(
                    gone.id(),
                    spread.arms.stream()
                            .filter(arm -> !arm.id().equals(gone.id()))
                            .toList());
        }
        for (int bus = 1; bus < Spread.FIRST_MV; bus++) {
            Arm closed = spread.addSwitch(0, bus);
            cases.put(
                    closed.id(),
                    Stream.concat(spread.arms.stream(), Stream.of(closed)).toList());
        }
        Wide[][] basePositive = Spread.positive(spread.arms, 1);
        Wide[][] baseZero = Spread.zero(spread.arms);
        for (var state : cases.entrySet()) {
            Wide[][] positive = Spread.positive(state.getValue(), 1);
            Wide[][] zero = Spread.zero(state.getValue());
            Table table = run(spread, "sweep", "over=all", "only=" + state.getKey(), "fault=all");
            for (int row = 0; row < table.rowCount(); row++) {
                int bus = Integer.parseInt(table.text(row, "id"));
                double base = initialKa(table.text(row, "fault"), bus, basePositive, baseZero);
                double ka = initialKa(table.text(row, "fault"), bus, positive, zero);
                assertClose(ka > base ? ka : base, table, row, "highest_ka");
                assertClose(ka < base ? ka : base, table, row, "lowest_ka");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74", "loadflow"})
    void aBranchWhoseCurrentIsLostInRoundingIsNamed(String method) throws Exception {
        for (int orders : new int[] {ORDERS, 12}) {
            Result result = Calculator.named(method).run(new Request(new Spread(0, orders).network(folder)));
            assertEquals(
                    orders > ORDERS,
                    result.findings().stream()
                            .anyMatch(finding -> finding.id().equals("z2")
                                    && finding.message().contains("rounding")));
        }
    }

    /** IEC 60909-0, 7.2 to 7.5, with equal positive and negative sequences. */
    private static double initialKa(String fault, int bus, Wide[][] positive, Wide[][] zero) {
        Wide z1 = positive[bus][bus];
        Wide z0 = zero[bus][bus];
        if (Spread.isOpen(z1) || fault.equals("k1") && Spread.isOpen(z0)) {
            return Double.NaN;
        }
        double kv = C_MAX * Spread.unKv(bus) * Spread.ratio(bus) * Spread.ratio(bus);
        return switch (fault) {
            case "k3" -> kv / ROOT_3 / z1.abs();
            case "k2" -> kv / 2 / z1.abs();
            case "k1" -> ROOT_3 * kv / z1.times(2).plus(z0).abs();
            default -> kv
                    * Math.max(
                            z0.minus(A.times(z1)).abs(),
                            z0.minus(A.times(A).times(z1)).abs())
                    / z1.times(z1.plus(z0.times(2))).abs();
        };
    }

    /** By method c, from the impedance at 20 Hz. */
    private static double rx(Wide slowOhm) {
        return 0.4 * slowOhm.re().doubleValue() / slowOhm.im().doubleValue();
    }

    private static double share(Arm arm, Wide[] column) {
        return column[arm.from()].minus(column[arm.to()]).over(arm.ohm()).abs();
    }

    private static Arm armOf(Spread spread, Table table, int row) {
        return spread.armAt(table.text(row, "id"), Integer.parseInt(table.text(row, "bus")));
    }

    private static void assertClose(double expected, Table table, int row, String column) {
        assertEquals(
                expected,
                table.number(row, column),
                Double.isNaN(expected) ? 0 : TOLERANCE * expected,
                column + " in row " + row + " " + table.text(row, "note"));
    }

    private Table run(Spread spread, String method, String... settings) throws IOException, DataException {
        var request = new Request(spread.network(folder));
        Map<String, List<String>> values = Stream.of(settings)
                .map(setting -> setting.split("="))
                .collect(Collectors.groupingBy(
                        pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
        for (var setting : values.entrySet()) {
            request = request.with(setting.getKey(), setting.getValue().toArray(String[]::new));
        }
        return Calculator.named(method).run(request).table();
    }
}
