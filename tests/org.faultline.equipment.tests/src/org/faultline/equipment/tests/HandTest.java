package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.study.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Contributed elements in networks of pure reactances at 10 kV, which can be calculated by hand. */
class HandTest {
    private static final double KV = 10 / Math.sqrt(3);
    private static final double TOLERANCE = 1e-7;
    private static final Plan SUPPLY =
            new Plan("Bus A unKv=10\nBus B unKv=10\nFeeder Q bus=A skssMaxMva=100 rxMax=0 vmPu=1 earthed=false");

    /** 1 Ω in operation and 3 Ω in a fault, with 19 Ω of load behind it. */
    private static final Plan LIMITED = SUPPLY.with(
            """
            Series Z fromBus=A toBus=B rOhm=0 xOhm=3 normalXOhm=1
            Sink X bus=B rOhm=0 xOhm=19 x0Ohm=5""");

    @Test
    void aLoadFlowTakesTheOperatingImpedance() throws DataException {
        assertEquals(19.0 / 20, LIMITED.number("loadflow", 1, "vm_pu"), TOLERANCE);
        assertEquals(-9.5 * 9.5 / 19, LIMITED.number("loadflow", 1, "q_mvar"), TOLERANCE);
        assertTrue(LIMITED.steps("loadflow at=B").stream()
                .anyMatch(step -> step.symbol().equals("ΔS") && step.value().equals("0 + j0")));
    }

    @Test
    void iec60909TakesTheFaultImpedanceAndSaysWhatItLeavesOut() throws DataException {
        Result result = LIMITED.run("iec60909 at=B");
        assertEquals(1.1 * KV / (1.1 + 3), result.table().number(0, "ikss_ka"), TOLERANCE);
        assertTrue(result.findings().toString().contains("leaves out but for the zero sequence"));
        assertTrue(result.findings().toString().contains("takes its fault impedance for every fault"));
    }

    /** The feeder's 1 Ω carries KV/20 before the fault, so its inner voltage is 1.05·KV. */
    @Test
    void g74KeepsTheInnerVoltageWhenAnImpedanceChanges() throws DataException {
        double innerKv = 1.05 * KV;
        assertEquals(innerKv / (1 + 3), LIMITED.number("g74 at=B", 0, "ikss_ka"), TOLERANCE);
        assertEquals(innerKv / (1 + 3), LIMITED.number("g74 at=B", 0, "ikt_ka"), TOLERANCE);
        assertEquals(innerKv / (1 + 3), LIMITED.number("g74 at=B table=branches", 0, "ikss_l1_ka"), TOLERANCE);
        assertEquals(innerKv / (1 + 3), LIMITED.number("g74 at=B table=branches", 1, "ikss_l1_ka"), TOLERANCE);
        assertEquals(innerKv / 1, LIMITED.number("g74 at=A", 0, "ikss_ka"), TOLERANCE);
        assertEquals(0, LIMITED.number("g74 at=A table=branches", 0, "ikss_l1_ka"), TOLERANCE);
    }

    /** Its voltage falls from 0.95 p.u. to nothing, so it adds 0.5·0.95 of its rated current, in phase with the feeder's. */
    @Test
    void aConverterRespondsToTheWholeFallOfItsVoltage() throws DataException {
        Plan plan = LIMITED.with("ConverterUnit W bus=B srMva=3 urKv=10 pMw=0 qMvar=0 kFactor=0.5 limitPu=1");
        assertEquals(1.05 * KV / 4 + 0.5 * 0.95 / KV, plan.number("g74 at=B", 0, "ikss_ka"), TOLERANCE);
    }

    @Test
    void aShuntThatChangesNeedsG74WithShunts() throws DataException {
        Plan plan = SUPPLY.with(
                """
                SeriesImpedance Z fromBus=A toBus=B rOhm=0 xOhm=2
                Sink X bus=A rOhm=0 xOhm=4 normalXOhm=20""");
        assertEquals(1.05 * KV * 4 / 5 / (0.8 + 2), plan.number("g74 at=B", 0, "ikss_ka"), TOLERANCE);
        for (String command : List.of("iec60909", "g74 shunts=off")) {
            String errors = plan.errors(command);
            assertTrue(
                    errors.matches(".*X.*changes in a fault.*org.faultline.equipment.tests.*cannot model.*"), errors);
        }
    }

    @Test
    void aSourceHasThreeImpedances() throws DataException {
        var plan = new Plan("Bus A unKv=10\nOrigin Q bus=A rOhm=0 xOhm=1 x2Ohm=2 x0Ohm=4");
        assertEquals(3 * 1.1 * KV / 7, plan.number("iec60909 fault=k1", 0, "ikss_ka"), TOLERANCE);
        assertEquals(3 * KV / 7, plan.number("g74 fault=k1", 0, "ikss_ka"), TOLERANCE);
    }

    @Test
    void iec60909HasNoUnbalancedFaultWithoutANegativeSequence() throws DataException {
        Result result =
                new Plan("Bus A unKv=10\nOrigin Q bus=A rOhm=0 xOhm=1 x2Ohm=-1 x0Ohm=4").run("iec60909 fault=k2");
        assertEquals(Double.NaN, result.table().number(0, "ikss_ka"));
        assertTrue(result.table().text(0, "note").startsWith("no source passes negative-sequence current"));
    }

    @ParameterizedTest
    @CsvSource({"iec60909, Z(1), 0 + j3", "g74, Z(1), 0 + j3", "g74, Z_op, 0 + j1", "loadflow, Z_op, 0 + j1"})
    void aDerivationShowsTheImpedance(String method, String symbol, String value) throws DataException {
        assertTrue(LIMITED.steps(method + " at=B").stream()
                .anyMatch(step -> step.symbol().equals(symbol)
                        && step.value().equals(value)
                        && step.source().contains("'series'")));
    }
}
