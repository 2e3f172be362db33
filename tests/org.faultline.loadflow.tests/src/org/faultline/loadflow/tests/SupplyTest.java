package org.faultline.loadflow.tests;

import static org.faultline.loadflow.tests.ClosedFormTest.EXACT;
import static org.faultline.loadflow.tests.ClosedFormTest.receivingPu;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.junit.jupiter.api.Test;

/** Islands, slacks, and networks that have no state to operate in. */
class SupplyTest {
    @Test
    void anIslandWithoutASlackIsDeadAndSaysSo() throws DataException {
        Sketch sketch = withIsland();
        assertTrue(Double.isNaN(sketch.pu("D")) && Double.isNaN(sketch.mvar("G")));
        assertTrue(sketch.text("buses", "D", "note").contains("no slack"));
        assertTrue(Double.isNaN(sketch.number("branches", "Y", "p_mw")));
        sketch.assertSays(Severity.WARNING, "G", "no slack machine");
        assertEquals(1, sketch.pu("B"), EXACT);
    }

    @Test
    void aSlackMachineBalancesItsIslandUntilAFeederDoes() throws DataException {
        Sketch sketch = withIsland().set("G", "slack=true");
        assertEquals(receivingPu(10, 5), sketch.pu("D"), EXACT);
        assertEquals(10, sketch.number("sources", "G", "p_mw"), 1e-7);
        sketch.set("G", "qMaxMvar=1").assertSays(Severity.WARNING, "G", "beyond its reactive limit");
        sketch.add("Switch", "S", "fromBus=B toBus=C");
        assertEquals(3, sketch.number("sources", "G", "p_mw"), EXACT);
        sketch.assertSays(Severity.INFO, "G", "Q balances");
    }

    @Test
    void anEquivalentIsTheSlackOfLastResort() throws DataException {
        Sketch sketch = withIsland().set("G", "inService=false").add("Equivalent", "E", "bus=C" + Sketch.ONE_OHM);
        assertEquals(receivingPu(10, 5), sketch.pu("D"), EXACT);
        sketch.add("Switch", "S", "fromBus=A toBus=C");
        assertEquals(0, sketch.mvar("E"));
        sketch.assertSays(Severity.INFO, "E", "exchanges no power");
    }

    @Test
    void noSlackAtAllIsAnError() {
        assertTrue(withIsland()
                .set("Q", "inService=false")
                .errors()
                .get(0)
                .message()
                .contains("no slack"));
    }

    @Test
    void anUnsetAngleFollowsThePhaseShifts() throws DataException {
        Sketch sketch = Sketch.substation("vectorGroup=Dyn5").add("Feeder", "R", "bus=B vaDegree=10");
        assertEquals(160, sketch.degrees("H"), EXACT);
        assertEquals(0, sketch.number("sources", "R", "p_mw"), 1e-7);
        sketch.assertSays(Severity.INFO, "Q", "in phase with R");
        assertEquals(
                100 * Math.sin(Math.toRadians(2)),
                sketch.set("Q", "vaDegree=162").number("sources", "Q", "p_mw"),
                1e-7);
    }

    @Test
    void vectorGroupsThatDoNotMatchAreReported() throws DataException {
        Sketch sketch = Sketch.substation("vectorGroup=Dyn1")
                .add("Transformer", "U", "hvBus=H lvBus=B vectorGroup=Yy0" + Sketch.TRANSFORMER);
        assertEquals(Math.cos(Math.toRadians(15)), sketch.pu("B"), EXACT);
        sketch.assertSays(Severity.WARNING, "U", "miss by 30°");
    }

    @Test
    void tooMuchLoadNamesItsBus() {
        List<Finding> errors = Sketch.twoBuses()
                .buses(10, "C")
                .add("SeriesImpedance", "Y", "fromBus=A toBus=C" + Sketch.ONE_OHM)
                .add("Load", "P", "bus=C pMw=1 qMvar=0")
                .add("Load", "D", "bus=B pMw=51 qMvar=0")
                .errors();
        assertTrue(errors.get(0).message().contains("does not converge"));
        assertEquals("B", errors.get(1).id());
    }

    @Test
    void aCollapseAtAReactiveLimitSaysSo() {
        Sketch sketch = Sketch.twoBuses()
                .add("Load", "D", "bus=B pMw=60 qMvar=0")
                .add("ConverterUnit", "G", "bus=B pMw=0 vmPu=1 qMaxMvar=1");
        assertTrue(sketch.errors().get(0).message().contains("reactive limits"));
    }

    @Test
    void aStateBeyondTheNoseIsRefused() {
        // At its limit of 56 Mvar the roots are 0.982 and 1.075 p.u., and the search starts next to the lower one.
        Sketch sketch = Sketch.twoBuses()
                .add("Load", "D", "bus=B pMw=89.5 qMvar=0")
                .add("ConverterUnit", "G", "bus=B pMw=0 vmPu=0.98 qMaxMvar=56");
        assertTrue(sketch.errors().get(0).message().contains("collapsed or unstable"));
    }

    @Test
    void twoPartsBeyondTheNoseDoNotHideEachOther() throws DataException {
        Sketch sketch =
                Sketch.twoBuses().buses(10, "C").add("SeriesImpedance", "Y", "fromBus=A toBus=C" + Sketch.ONE_OHM);
        for (String bus : List.of("B", "C")) {
            sketch.add("Load", "D" + bus, "pMw=89.5 qMvar=0 bus=" + bus)
                    .add("ConverterUnit", "G" + bus, "pMw=0 vmPu=0.98 qMaxMvar=56 bus=" + bus);
        }
        sketch.assertSays(Severity.WARNING, "B", "voltage collapse");
    }

    @Test
    void aVeryLowVoltageIsNeverSilent() throws DataException {
        Sketch sketch = Sketch.twoBuses().add("Shunt", "D", "bus=B qMvar=50");
        assertEquals(1 / 1.5, sketch.pu("B"), EXACT);
        sketch.assertSays(Severity.WARNING, "B", "0.667 p.u.");
        assertEquals("B", sketch.set("D", "qMvar=150").errors().get(0).id());
    }

    @Test
    void anOpenBaySwitchLeavesALineCharged() throws DataException {
        Sketch sketch = Sketch.twoBuses()
                .add("Line", "L", "fromBus=A toBus=B lengthKm=1 rOhmPerKm=0.1 xOhmPerKm=0 cNfPerKm=300")
                .add("Switch", "S", "fromBus=B toElement=L closed=false");
        assertEquals(-100 * 100 * Math.PI * 300e-9, sketch.mvar("Q"), 1e-7);
    }

    @Test
    void anInvalidNetworkGetsOneCompleteList() {
        List<String> places = Sketch.substation("tapPosition=2 tapNeutral=0 vectorGroup=Dq7")
                .add("Line", "L", "fromBus=B")
                .add("Load", "D", "bus=B pImpedancePercent=70 pCurrentPercent=70")
                .add("Shunt", "C", "pMw=1")
                .errors()
                .stream()
                .map(finding -> finding.id() + "." + finding.attribute())
                .toList();
        assertTrue(
                places.containsAll(List.of(
                        "T.tapStepPercent",
                        "T.tapWinding",
                        "T.vectorGroup",
                        "L.toBus",
                        "L.lengthKm",
                        "D.pCurrentPercent",
                        "C.bus")),
                places::toString);
    }

    private static Sketch withIsland() {
        return Sketch.twoBuses()
                .buses(10, "C", "D")
                .add("SeriesImpedance", "Y", "fromBus=C toBus=D" + Sketch.ONE_OHM)
                .add("SynchronousMachine", "G", "bus=C pMw=3 vmPu=1")
                .add("Load", "P", "bus=D pMw=10 qMvar=5");
    }
}
