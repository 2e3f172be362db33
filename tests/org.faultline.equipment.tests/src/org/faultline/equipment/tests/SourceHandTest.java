package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.study.Doubt;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Contributed sources at 10 kV beside a feeder of pure reactance: 1.1 Ω in IEC 60909-0, and 1 Ω in G74. */
class SourceHandTest {
    private static final double KV = 10 / Math.sqrt(3);
    private static final double TOLERANCE = 1e-7;
    private static final Plan SUPPLY = new Plan(
            """
            Bus A unKv=10
            Bus B unKv=10
            Feeder Q bus=A skssMaxMva=100 rxMax=0 skssMinMva=100 rxMin=0 vmPu=1 earthed=false
            SeriesImpedance Z fromBus=A toBus=B rOhm=0 xOhm=1""");

    @ParameterizedTest
    @CsvSource({"flywheel, 0", "machine, 0.25"})
    void aSingleFeedKeepsItsShare(String script, double steadyShare) throws DataException {
        Table table = source(script).run("iec60909 tmin=0.1").table();
        double ownKa = 1.1 * KV / 2;
        assertEquals(KV + ownKa, table.number(0, "ikss_ka"), TOLERANCE);
        assertEquals(KV + ownKa * (steadyShare + (1 - steadyShare) / Math.E), table.number(0, "ib_ka"), TOLERANCE);
        assertEquals(KV + ownKa * steadyShare, table.number(0, "ik_ka"), TOLERANCE);
    }

    /** (77) takes off ΔU/E·(1 − μ)·I"kM. (90) leaves a flywheel out, and takes a machine with its I_b. */
    @Test
    void aMultipleFedFaultTakesTheSums() throws DataException {
        double common = 1.1 * 2 / 3.1;
        double initialKa = 1.1 * KV / (1 + common);
        double dropKa = common / (1 + common) * initialKa * 1.1 / 3.1;
        Table flywheel = source("flywheel").run("iec60909 tmin=0.1").table();
        assertEquals(initialKa - dropKa * (1 - 1 / Math.E), flywheel.number(1, "ib_ka"), TOLERANCE);
        assertEquals(1.1 * KV / 2.1, flywheel.number(1, "ik_ka"), TOLERANCE);
        assertEquals(
                initialKa - dropKa * 0.75 * (1 - 1 / Math.E),
                source("machine").number("iec60909 tmin=0.1", 1, "ik_ka"),
                TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"flywheel, 0", "machine, 0.25"})
    void g74TakesTheTransientImpedance(String script, double siemens) throws DataException {
        assertEquals(1.5 * KV, source(script).number("g74", 0, "ikss_ka"), TOLERANCE);
        assertEquals((1 + siemens) * KV, source(script).number("g74", 0, "ikt_ka"), TOLERANCE);
    }

    /** With 1 kA for a dip of 1 p.u., A's voltage is U = (KV − U) + (1 − U/KV) across 1 Ω, and that is the current. */
    @Test
    void g74FindsWhereTheLawMeetsTheNetwork() throws DataException {
        Table table = source("current").run("g74 at=B").table();
        double ka = (KV + 1) / (2 + 1 / KV);
        assertEquals(ka, table.number(0, "ikss_ka"), TOLERANCE);
        assertEquals(Math.sqrt(2) * KV / 2, table.number(0, "dc_break_ka"), TOLERANCE);
    }

    @Test
    void iec60909TakesTheLargestCurrentOfTheLaw() throws DataException {
        assertEquals((1.1 * KV + 1.1 * 1) / 2.1, source("current").number("iec60909", 1, "ikss_ka"), TOLERANCE);
        assertEquals(KV + 0.1 / 0.123456, source("current-peaked").number("iec60909", 0, "ikss_ka"), TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flywheel", "current"})
    void minimumCurrentsLeaveItOut(String script) throws DataException {
        assertEquals(KV, source(script).number("iec60909 case=min", 0, "ikss_ka"), TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"fading, min, motor-in-minimum", "transient-only, min, decay-not-given", "fading, max,", "machine, min,"
    })
    void aMinimumThatMayBeTooHighIsDoubtedInTheRowsThatItFeeds(String script, String level, String code)
            throws DataException {
        Table table = source(script)
                .with("Bus Apart unKv=10\nEquivalent Own bus=Apart rOhm=0 xOhm=1")
                .run("iec60909 case=" + level)
                .table();
        IntFunction<List<String>> codes = row -> table.notes(row).doubts().stream()
                .filter(doubt -> doubt.direction() == Doubt.Direction.MAY_BE_HIGH
                        && doubt.elements().equals(List.of("X")))
                .map(Doubt::code)
                .toList();
        assertEquals(code == null ? List.of() : List.of(code), codes.apply(0));
        assertEquals(List.of(), codes.apply(table.rowCount() - 1));
    }

    /** 11 Mvar over 1 Ω raise 10 kV to 11 kV. The inner voltages are then 9 kV and 13 kV, each behind 2 Ω. */
    @Test
    void itsPowerSetsThePreFaultState() throws DataException {
        Plan plan = SUPPLY.with("Scripted X bus=B name=power");
        assertEquals(1.1, plan.number("loadflow", 1, "vm_pu"), TOLERANCE);
        assertTrue(plan.steps("loadflow at=B").stream()
                .anyMatch(step -> step.symbol().equals("S(X)") && step.value().equals("0 + j11")));
        assertEquals(0.9 * KV / 2 + 1.3 * KV / 2, plan.number("g74", 1, "ikss_ka"), TOLERANCE);
        assertEquals(1.3 * KV / 2, plan.number("g74 at=B table=sources", 1, "ikss_ka"), TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"flywheel", "current", "power"})
    void itIsNoSlack(String script) throws DataException {
        assertTrue(new Plan("Bus A unKv=10\nScripted X bus=A name=" + script)
                .errors("loadflow")
                .contains("no slack"));
        Result island =
                SUPPLY.with("Bus C unKv=10\nScripted X bus=C name=" + script).run("g74 at=C");
        assertEquals(Double.NaN, island.table().number(0, "ikss_ka"));
        assertEquals(
                script.equals("flywheel") ? "not-supplied" : "no-slack",
                island.table().text(0, "doubts").split(":")[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "transient-only, iec60909 case=min, WARNING, gives no decay",
        "transient-only, iec60909, INFO, gives no decay",
        "fading, iec60909 case=min, WARNING, if it is a motor",
        "fading, g74, INFO, decays in IEC 60909-0 only"
    })
    void aDecayInOneMethodOnlyIsSaid(String script, String command, Finding.Severity severity, String words)
            throws DataException {
        assertTrue(source(script).run(command).findings().stream()
                .anyMatch(finding -> finding.id().equals("X")
                        && finding.severity() == severity
                        && finding.message().contains(words)));
        assertFalse(source("machine").run(command).findings().toString().contains(words));
    }

    @ParameterizedTest
    @CsvSource({
        "machine, iec60909 at=A tmin=0.1, I_b/I\"k, 0.52591",
        "machine, iec60909 at=B tmin=0.1, I_b/I\"k, 0.52591",
        "machine, iec60909 at=A, I_k/I\"k, 0.25",
        "machine, g74 at=A, Z', 0 + j4",
        "current, iec60909 at=B, I_skPF, 1",
        "current, g74 at=A, I_q, 1"
    })
    void aDerivationShowsTheAnswers(String script, String command, String symbol, String value) throws DataException {
        var steps = source(script).steps(command);
        assertTrue(
                steps.stream()
                        .anyMatch(step -> step.symbol().equals(symbol)
                                && step.value().equals(value)
                                && step.source().contains("'scripted'")),
                steps::toString);
    }

    private static Plan source(String script) {
        return SUPPLY.with("Scripted X bus=A name=" + script);
    }
}
