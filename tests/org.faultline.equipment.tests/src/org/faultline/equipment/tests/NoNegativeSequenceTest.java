package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Islands whose only source passes no negative-sequence current. */
class NoNegativeSequenceTest {
    private static final double KV = 10 / Math.sqrt(3);
    private static final Plan ALONE = new Plan(
            """
            Bus A unKv=10
            Bus B unKv=10
            Origin Q bus=A rOhm=0.1 xOhm=1 x2Ohm=-1 x0Ohm=4
            SeriesImpedance Z fromBus=A toBus=B rOhm=0.1 xOhm=1 r0Ohm=0.1 x0Ohm=1""");

    @ParameterizedTest
    @ValueSource(strings = {"iec60909 fault=k1", "g74 fault=k1", "g74 fault=k2", "g74 fault=k2e"})
    void anUnbalancedFaultIsNotCalculated(String command) throws DataException {
        Table table = ALONE.run(command).table();
        assertEquals(Double.NaN, table.number(1, "ikss_ka"));
        assertTrue(table.text(1, "doubts").startsWith("no-negative-sequence"), table.text(1, "doubts"));
        for (String other : List.of("branches", "sources", "voltages", "switches", "curve")) {
            ALONE.run(command + " at=B table=" + other);
        }
        ALONE.steps(command + " at=B");
        assertEquals(KV / Math.hypot(0.1, 1), ALONE.number("g74", 0, "ikss_ka"), 1e-7);
    }

    /** The shunt's 10 Ω are the only negative-sequence path, and the networks for X/R leave it out. */
    @Test
    void g74TakesThePathThroughAShuntWithNoDecayOfTheOffset() throws DataException {
        var plan =
                new Plan("Bus A unKv=10\nOrigin Q bus=A rOhm=0 xOhm=1 x2Ohm=-1 x0Ohm=4\nShunt X bus=A pMw=0 qMvar=10");
        Table table = plan.run("g74 fault=k2").table();
        double ka = 10 / (10.0 / 11 + 10);
        assertEquals(ka, table.number(0, "ikss_ka"), 1e-7);
        assertEquals(Math.sqrt(2) * ka, table.number(0, "dc_break_ka"), 1e-7);
        assertTrue(table.text(0, "doubts").startsWith("undamped-offset"));
    }

    /** The update of a case must give what its own calculation gives, when the last path goes and when the first one comes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Origin G bus=B rOhm=0.1 xOhm=2 x0Ohm=3",
                "Bus C unKv=10\nOrigin G bus=C rOhm=0.1 xOhm=2 x0Ohm=3\nSwitch S fromBus=B toBus=C closed=false",
                "Inverter G bus=B irKa=1 x2Ohm=5 pMw=0 qMvar=0"
            })
    void aSweepAgreesWithItsCases(String other) throws DataException {
        Plan plan = ALONE.with(other);
        for (String command : List.of("sweep fault=all over=all", "sweep fault=all over=all table=cases")) {
            TwinTest.assertAlike(
                    plan.run(command + " solution=recalculate").table(),
                    plan.run(command).table(),
                    1e-9,
                    List.of("solution"));
        }
    }
}
