package org.faultline.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.model.DataException;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.Scenario;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;

/** What only one case of a sweep assumes, or has a result for, is said. */
class SweepFindingsTest {
    private static final Calculator SWEEP = Calculator.named("sweep");

    @Test
    void aDefaultThatOnlyAScenarioTakes() throws DataException {
        Network network = DeclinedUpdateTest.twoBuses("");
        RandomNetwork.add(network, "Feeder", "Q", "bus=B ikssMaxKa=10 inService=false");
        Request request = withScenario(network, network.getElements().get(1), "inService", "true");
        assertSaid(SWEEP.run(request), "Q.rxMax: is not given.*; in the case 'scenario other'");
    }

    @Test
    void aValueThatAScenarioUnsets() throws DataException {
        Network network = DeclinedUpdateTest.twoBuses("");
        RandomNetwork.add(network, "Feeder", "Q", "bus=B ikssMaxKa=10 rxMax=0.1");
        Request request = withScenario(network, network.getElements().get(1), "skssMaxMva", "100");
        assertSaid(SWEEP.run(request), "Q.ikssMaxKa: is unset.*; in the case 'scenario other'");
    }

    @Test
    void aRowThatTheBaseStateLacks() throws DataException {
        Network network = DeclinedUpdateTest.twoBuses("earthed=false");
        network.getBuses().get(0).setLimitK3Ka(20.0);
        Request request = withScenario(network, network.getBuses().get(1), "limitK3Ka", "20");
        assertSaid(SWEEP.run(request.with("of", "duty")), "B: has a row that the base state lacks.*");
    }

    /** With no power, the load's bus has the angle of the feeder's. */
    @Test
    void aChangeFromZero() throws DataException {
        Network network = DeclinedUpdateTest.twoBuses("inService=false");
        RandomNetwork.add(network, "Feeder", "Q", "bus=A ikssMaxKa=10");
        RandomNetwork.add(network, "SeriesImpedance", "Z", "fromBus=A toBus=B rOhm=0 xOhm=1");
        RandomNetwork.add(network, "Load", "L", "bus=B pMw=0 qMvar=0");
        Table table = SWEEP.run(withScenario(network, network.getElements().get(3), "pMw", "1")
                        .with("of", "loadflow")
                        .with("quantity", "va_degree")
                        .with("table", "cases"))
                .table();
        assertEquals(Double.NaN, table.number(0, "fall_percent"));
        assertEquals("a change from zero has no percentage", table.text(0, "note"));
    }

    private static Request withScenario(Network network, Asset target, String attribute, String value) {
        Change change = NetworkFactory.eINSTANCE.createChange();
        change.setTarget(target);
        change.setAttribute(attribute);
        change.setValue(value);
        Scenario scenario = NetworkFactory.eINSTANCE.createScenario();
        scenario.setName("other");
        scenario.getChanges().add(change);
        network.getScenarios().add(scenario);
        return new Request(network).with("over", "scenarios");
    }

    private static void assertSaid(Result result, String pattern) {
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.text().matches(pattern)),
                () -> result.findings().toString());
    }

    @Test
    void theLowestValueKeepsItsDoubt() throws DataException {
        Network network = DeclinedUpdateTest.twoBuses("inService=false");
        RandomNetwork.add(network, "Feeder", "Q", "bus=B ikssMaxKa=10");
        RandomNetwork.add(network, "ConverterUnit", "PV", "bus=B srMva=1 urKv=20 iskPu=1.2 ikMaxPu=1.2");
        Table table = SWEEP.run(new Request(network).with("at", "B")).table();
        assertEquals("Q out", table.text(0, "lowest_case"));
        assertEquals("no-voltage-source:may-be-high", table.text(0, "doubts"));
        assertTrue(table.text(0, "note").startsWith("with Q out: no feeder"));
    }
}
