package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Scenario;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdicts of a sweep, on a bus whose level doubles when a coupler closes. */
class SweptDutyTest {
    private static final String SPLIT =
            """
            Bus A unKv=11 limitK3Ka=13.1
            Bus B unKv=11 limitK3Ka=25
            Feeder First bus=A ikssMaxKa=10 rxMax=0.1 earthed=false
            Feeder Second bus=B ikssMaxKa=10 rxMax=0.1 earthed=false
            Switch S fromBus=A toBus=B closed=false kind=disconnector
            """;

    @Test
    void eachAssetAndEachCaseHasItsWorstVerdict() throws DataException {
        Result result = run("sweep", Networks.of(SPLIT), "of=duty", "over=all");
        assertTrue(result.hasViolation());
        assertFalse(result.hasUnassessed());
        Row bus = row(result.table(), "id=A");
        assertEquals("exceeded", bus.text("verdict"));
        assertEquals(bus.text("highest_case"), bus.text("verdict_case"));
        assertEquals(2000 / 13.1, bus.number("loading_percent"), 1e-9);
        assertEquals("ok", row(result.table(), "id=B").text("verdict"));
        Table cases = run("sweep", Networks.of(SPLIT), "of=duty", "over=all", "table=cases")
                .table();
        assertEquals(
                "exceeded A",
                row(cases, "id=S").text("verdict") + " " + row(cases, "id=S").text("verdict_at"));
        assertEquals("ok", row(cases, "id=First").text("verdict"));
        assertFalse(run("sweep", Networks.of(SPLIT), "of=duty").hasViolation());
    }

    @ParameterizedTest
    @ValueSource(strings = {"buses", "cases"})
    void aViolationInTheBaseStateAloneCounts(String table) throws DataException {
        Network network = Networks.of(SPLIT, "Switch S closed=true");
        assertTrue(run("sweep", network, "of=duty", "table=" + table).hasViolation());
    }

    @Test
    void soDoesOneOfARatingThatOnlyAScenarioGives() throws DataException {
        Network network = Networks.of(SPLIT);
        Scenario scenario = NetworkFactory.eINSTANCE.createScenario();
        scenario.setName("rated");
        Change change = NetworkFactory.eINSTANCE.createChange();
        change.setTarget(network.getElements().get(2));
        change.setAttribute("peakWithstandKa");
        change.setValue("5");
        scenario.getChanges().add(change);
        network.getScenarios().add(scenario);
        assertEquals(
                "exceeded",
                row(run("sweep", network, "of=duty", "over=scenarios").table(), "id=S")
                        .text("verdict"));
    }
}
