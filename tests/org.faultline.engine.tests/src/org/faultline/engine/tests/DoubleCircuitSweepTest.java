package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps over the outages of coupled lines. */
class DoubleCircuitSweepTest {
    private static final double KA = 6e-5;
    private final TestNetwork net = TestNetwork.doubleCircuit();

    @Test
    void aSweepDropsTheCouplingWithItsLine() throws DataException {
        Table sweep = net.table("sweep", "at=B", "fault=k1", "only=Q");
        assertEquals(5.7890, sweep.number(0, "highest_ka"), KA);
        assertEquals(5.0547, sweep.number(0, "lowest_ka"), KA);
        assertEquals(5.7890, net.table("sweep", "at=B", "fault=k1").number(0, "highest_ka"), KA);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void sweepsByUpdateEqualRecalculation(int seed) throws DataException {
        TestNetwork random = new RandomCorridor(3000 + seed, false).net;
        for (String bus : List.of("B", "F")) {
            Table updated = random.table("sweep", "over=all", "fault=k1", "at=" + bus, "table=cases");
            Table anew =
                    random.table("sweep", "over=all", "fault=k1", "at=" + bus, "table=cases", "solution=recalculate");
            for (int row = 0; row < anew.rowCount(); row++) {
                for (String column : List.of("rise_percent", "fall_percent", "lost_rows")) {
                    assertEquals(anew.number(row, column), updated.number(row, column), 1e-6, anew.text(row, "case"));
                }
            }
        }
    }

    @Test
    void aCoupledLineIsAlsoTakenOutAndEarthed() throws DataException {
        Table cases = net.table("sweep", "at=B", "fault=k1", "only=Q", "table=cases");
        assertEquals(
                100 * (1 - 5.4035 / 5.7890),
                Math.abs(cases.number(row(cases, "case", "Q out and earthed"), "fall_percent")),
                2e-3);
        assertEquals(5.7890, net.table("iec60909", "at=B", "fault=k1").number(0, "ikss_ka"), KA);
    }
}
