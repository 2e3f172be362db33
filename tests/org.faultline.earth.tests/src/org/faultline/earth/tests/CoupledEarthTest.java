package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.DOUBLE;
import static org.faultline.earth.tests.Sample.POTENTIAL;
import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.study.Derivation;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A double circuit of 132 kV and 40 km, whose currents were solved conductor by conductor in ngspice, and the doubts about it. */
class CoupledEarthTest {
    @Test
    void bothCircuitsInService() throws DataException {
        Sample sample = doubleCircuit(true);
        List<Row> split = sample.rows("fault=k1 at=B table=split");
        Row.with(split, "id", "P").has("ikss_e_ka", 1.2773, 1e-4);
        Row.with(split, "id", "Q").has("ikss_e_ka", 1.2773, 1e-4);
        assertEquals(
                "", sample.row("fault=k1 at=B").has("ikss_e_ka", 5.7890, 1e-4).text("doubts"));
        sample.row("fault=k1 at=P@0.3").has("ikss_e_ka", 6.1846, 1e-4);
        Row.with(sample.rows("fault=k1 at=P@0.3 table=split"), "id", "Q").has("ikss_e_ka", 0.1223, 1e-4);
    }

    @Test
    void anEarthedCircuitBringsItsCurrentIntoTheGrids() throws DataException {
        Sample sample = doubleCircuit(true);
        set(sample.get("Q"), "earthed", true, "inService", false);
        List<Row> split = sample.rows("fault=k1 at=B table=split");
        Row.with(split, "id", "P").has("ikss_e_ka", 2.5749, 1e-4);
        Row.with(split, "id", "Q").has("ikss_e_ka", 1.5183, 1e-4);
        sample.row("fault=k1 at=B")
                .has("ikss_e_ka", 5.4035, 1e-4)
                .doubts("earthed-circuit-transfer:may-be-low-or-high:Q");
        sample.row("fault=k1 at=P@0.3").has("ikss_e_ka", 6.1862, 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"places", "split", "stations", "towers", "profile"})
    void everyTableSaysWhatIsLeftOut(String table) throws DataException {
        Result result = doubleCircuit(false).run(POTENTIAL, "at=B table=" + table);
        Row.all(result.table()).forEach(row -> row.doubts("coupling-left-out:may-be-low-or-high:P,Q"));
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.text().startsWith("Q: shares towers with P")));

        Sample apart = doubleCircuit(true);
        earth(apart.get("Q"), "towersOf", null, "returnPath", "none", "spanM", 400, "footingOhm", 10);
        Row.all(apart.run(POTENTIAL, "at=B table=" + table).table())
                .forEach(row -> row.doubts("induction-left-out:may-be-low-or-high:P,Q"));
    }

    @Test
    void linesWithNoEarthWireLeaveNothingOut() throws DataException {
        Sample sample = doubleCircuit(true);
        List.of("P", "Q").forEach(id -> sample.get(id).getAttachments().clear());
        List.of("P", "Q").forEach(id -> earth(sample.get(id), "returnPath", "none"));
        assertEquals("", sample.row("at=B").text("doubts"));
    }

    @Test
    void aDoubleEarthFaultDoubtsOnlyTheLinesInItsLoop() throws DataException {
        Sample sample = doubleCircuit(false);
        List.of("QA", "QB").forEach(id -> set(sample.get(id), "earthed", false));
        sample.line("R", sample.get("B"), sample.bus("C", 132), 5, new Phasor(0.1, 0.4), new Phasor(0.3, 1.2));
        sample.pair("A", "C").doubts("coupling-left-out:may-be-low-or-high:P,Q");
        assertFalse(sample.pair("B", "C").text("doubts").contains("coupling"));
    }

    @Test
    void theDerivationShowsTheCouplingAndWhereItLies() throws DataException {
        Sample sample = doubleCircuit(true);
        set(sample.get("P-Q"), "firstEndKm", 10, "secondEndKm", 10);
        Table part0 = sample.run("iec60909", "fault=k1 at=P@0.3").table();
        List<Derivation.Step> steps = sample.steps(POTENTIAL, "fault=k1 at=P@0.3");
        String[] zero = valueOf("Z(0)", steps).split(" \\+ j");
        assertEquals(part0.number(0, "rk0_ohm"), Double.parseDouble(zero[0]), 1e-5);
        assertEquals(part0.number(0, "xk0_ohm"), Double.parseDouble(zero[1]), 1e-4);
        assertEquals("1.8 + j7", valueOf("Z(0)m", steps));
        List.of("QA", "QB").forEach(id -> set(sample.get(id), "earthed", false));
        assertEquals("1.8 + j7", valueOf("Z(0)m", sample.steps(DOUBLE, "at=A second=B")));
    }

    private static String valueOf(String symbol, List<Derivation.Step> steps) {
        return steps.stream()
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Sample doubleCircuit(boolean isCoupled) {
        Sample sample = Sample.empty();
        Bus a = earth(sample.bus("A", 132), "gridOhm", 0.5);
        Bus b = earth(sample.bus("B", 132), "gridOhm", 0.5);
        Element first = sample.add("Equivalent", "QA", "bus", a, "rOhm", 1, "xOhm", 10, "r0Ohm", 1.5, "x0Ohm", 12);
        Element second = sample.add("Equivalent", "QB", "bus", b, "rOhm", 2, "xOhm", 25, "r0Ohm", 4, "x0Ohm", 40);
        List.of(first, second).forEach(source -> earth(source, "starPoint", "local"));
        List.of("P", "Q").forEach(id -> sample.line(id, a, b, 40, new Phasor(0.07, 0.39), new Phasor(0.25, 1.2)));
        earth(sample.get("P"), "returnPath", "earthWire", "spanM", 400, "footingOhm", 10);
        earth(sample.get("P"), "rqOhmPerKm", 0.3, "xqOhmPerKm", 0.75, "meanDistanceM", 8);
        earth(sample.get("Q"), "towersOf", sample.get("P"));
        if (isCoupled) {
            sample.couple("P", "Q", 0.7);
        }
        return sample;
    }
}
