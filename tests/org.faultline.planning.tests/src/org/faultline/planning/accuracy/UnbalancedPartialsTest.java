package org.faultline.planning.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.planning.accuracy.Spread.Arm;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The partial currents of unbalanced faults against 100 digits, where impedances span ten orders of magnitude. */
class UnbalancedPartialsTest {
    private static final Wide A = Wide.of(-0.5, Math.sqrt(3) / 2);
    private static final Wide A_SQUARED = Wide.of(-0.5, -Math.sqrt(3) / 2);
    /** How the positive sequence turns from the star windings to the delta, whose clock number is 5. */
    private static final Wide LAG = Wide.of(-Math.sqrt(3) / 2, -0.5);

    /** Each of three sequence currents comes from two voltages of 110 kV, good to 1e-15, across at least 1e-6 Ω. */
    private static final double ROUNDING_KA = 3 * 110 * 1e-15 / 1e-6;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return AccuracyTest.seeds();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachLineAndTheEarth(int seed) throws Exception {
        var spread = new Spread(seed, 10);
        Wide[][] positive = Spread.positive(spread.arms, 1);
        Wide[][] zero = Spread.zero(spread.arms);
        for (String fault : List.of("k2", "k2e", "k1")) {
            var request = new Request(spread.network(folder))
                    .with("table", "branches")
                    .with("fault", fault);
            Table table = Calculator.named("iec60909").run(request).table();
            assertEquals(23 * (fault.equals("k1") ? Spread.BUSES - 1 : Spread.BUSES), table.rowCount());
            for (int row = 0; row < table.rowCount(); row++) {
                int at = Integer.parseInt(table.text(row, "at"));
                int bus = Integer.parseInt(table.text(row, "bus"));
                Arm arm = spread.armAt(table.text(row, "id"), bus);
                Wide[] ka = faultKa(fault, at, positive[at][at], zero[at][at]);
                Wide share = across(arm, positive[at]).over(arm.ohm());
                Wide turn = turnAt(bus).over(turnAt(at));
                Wide one = ka[0].times(share).times(turn);
                Wide two = ka[1].times(share).over(turn);
                Wide none = bus == Spread.TERTIARY || at == Spread.TERTIARY
                        ? Wide.ZERO
                        : ka[2].times(across(arm, zero[at])).over(arm.zeroOhm());
                Map<String, Wide> expected = Map.of(
                        "l1", one.plus(two).plus(none),
                        "l2", one.times(A_SQUARED).plus(two.times(A)).plus(none),
                        "l3", one.times(A).plus(two.times(A_SQUARED)).plus(none),
                        "e", none.times(3));
                double allowed = 1e-8 * (one.abs() + two.abs() + none.abs()) * Spread.ratio(bus) + ROUNDING_KA;
                // Three line currents below 1e-11 of the fault's, which is at most 3·I(1), are given as 0, and so is
                // their sum.
                double shownAsZero = 3e-11 * ka[0].abs() * Spread.ratio(at);
                for (var line : expected.entrySet()) {
                    assertEquals(
                            line.getValue().abs() * Spread.ratio(bus),
                            table.number(row, "ikss_" + line.getKey() + "_ka"),
                            allowed + shownAsZero * (line.getKey().equals("e") ? 3 : 1),
                            fault + " at " + at + ", " + line.getKey() + " of " + arm.id());
                }
            }
        }
    }

    /** The positive-, negative- and zero-sequence currents into the fault, referred to 110 kV. */
    private static Wide[] faultKa(String fault, int at, Wide z1, Wide z0) {
        Wide kv = Wide.of(1.1 * Spread.unKv(at) * Spread.ratio(at) / Math.sqrt(3), 0);
        if (fault.equals("k1")) {
            Wide each = kv.over(z1.times(2).plus(z0));
            return new Wide[] {each, each, each};
        }
        Wide beside = fault.equals("k2") ? z1 : z1.times(z0).over(z1.plus(z0));
        Wide one = kv.over(z1.plus(beside));
        Wide two = one.times(beside).over(z1).times(-1);
        return new Wide[] {one, two, one.plus(two).times(-1)};
    }

    private static Wide turnAt(int bus) {
        return bus == Spread.TERTIARY ? LAG : Wide.ONE;
    }

    private static Wide across(Arm arm, Wide[] column) {
        return column[arm.from()].minus(column[arm.to()]);
    }
}
