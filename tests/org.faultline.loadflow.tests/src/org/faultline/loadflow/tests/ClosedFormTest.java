package org.faultline.loadflow.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.study.Derivation;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Networks whose load flow can be written down. */
class ClosedFormTest {
    static final double EXACT = 1e-9;

    /** The upper root of u⁴ + (2·Q·X − 1)·u² + (P² + Q²)·X² = 0, behind 1 Ω at 10 kV. */
    static double receivingPu(double mw, double mvar) {
        double half = 0.5 - mvar / 100;
        return Math.sqrt(half + Math.sqrt(half * half - (mw * mw + mvar * mvar) / 1e4));
    }

    @ParameterizedTest
    @CsvSource({"10, 5", "-20, 0", "0, -10", "49.9, 0"})
    void aLoadBehindAReactance(double mw, double mvar) throws DataException {
        Sketch sketch = Sketch.twoBuses().add("Load", "D", "bus=B pMw=" + mw + " qMvar=" + mvar);
        double pu = receivingPu(mw, mvar);
        assertEquals(pu, sketch.pu("B"), 1e-8);
        assertEquals(-Math.toDegrees(Math.asin(mw / 100 / pu)), sketch.degrees("B"), 1e-6);
        assertEquals(mvar + (mw * mw + mvar * mvar) / (100 * pu * pu), sketch.mvar("Q"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "Motor, count=2, 2",
        "Drive, count=1, 1",
        "SynchronousMachine, role=motor, 1",
        "TractionTransformer, lines=l1l2, 1",
        "SynchronousMachine, count=3, -3",
        "AsynchronousGenerator, count=1, -1",
        "DoublyFedUnit, count=1, -1",
        "ConverterUnit, count=2, -2"
    })
    void eachKindHasItsSign(String kind, String attributes, double drawn) throws DataException {
        Sketch sketch = Sketch.twoBuses().add(kind, "E", "bus=B pMw=2 qMvar=1 " + attributes);
        assertEquals(receivingPu(2 * drawn, drawn), sketch.pu("B"), EXACT);
        assertEquals(2 * drawn, sketch.number("sources", "Q", "p_mw"), 1e-7);
    }

    @Test
    void voltageDependentLoadsAndShunts() throws DataException {
        assertEquals(
                1 / 1.1,
                Sketch.twoBuses()
                        .add("Load", "D", "bus=B qMvar=10 qImpedancePercent=100")
                        .pu("B"),
                EXACT);
        assertEquals(
                0.9,
                Sketch.twoBuses()
                        .add("Load", "D", "bus=B qMvar=10 qCurrentPercent=100")
                        .pu("B"),
                EXACT);
        assertEquals(
                Math.sqrt(0.99),
                Sketch.twoBuses()
                        .add("Load", "D", "bus=B pMw=10 pCurrentPercent=100")
                        .pu("B"),
                EXACT);
        assertEquals(
                12.1 / 11.1,
                Sketch.twoBuses().add("Shunt", "C", "bus=B qMvar=-10 urKv=11").pu("B"),
                EXACT);
    }

    @Test
    void chargingRaisesTheOpenEndOfALine() throws DataException {
        Sketch sketch = new Sketch()
                .buses(400, "A", "B")
                .add("Feeder", "Q", "bus=A")
                .add("Line", "L", "fromBus=A toBus=B lengthKm=200 rOhmPerKm=0 xOhmPerKm=0.3 cNfPerKm=12 parallel=2");
        double xb = 60 * 100 * Math.PI * 2400e-9;
        assertEquals(1 / (1 - xb / 2), sketch.pu("B"), EXACT);
        // Cut in two, it is two Π sections, each with a quarter of X·B.
        double section = 1 - xb / 8;
        assertEquals(
                section / (2 * section * section - 1),
                sketch.with("at", "L@0.5").pu("L@0.5"),
                EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "tapWinding=hv tapStepPercent=2.5, 0.9090909090909, 0",
        "tapWinding=lv tapStepPercent=2.5, 1.1, 0",
        "tapWinding=lv tapStepPercent=2.5 tapStepDegree=90, 1.0049875621121, 5.7105931375",
        "tapWinding=hv tapStepPercent=2.5 tapStepDegree=90, 0.9950371902100, -5.7105931375",
        "tapWinding=hv idealPhaseShifter=true tapStepDegree=2, 1, -8",
        "tapWinding=lv idealPhaseShifter=true tapStepPercent=2.5, 1, 5.7319679652",
        "tapWinding=lv tapStepPercent=2.5 vectorGroup=Dyn5, 1.1, -150",
        "tapWinding=lv tapStepPercent=2.5 vectorGroup=Dyn11, 1.1, 30",
        "tapWinding=lv tapStepPercent=2.5 lvShiftDegree=7, 1.1, -7"
    })
    void fourStepsAtNoLoad(String attributes, double pu, double degrees) throws DataException {
        Sketch sketch = Sketch.substation("tapNeutral=5 tapPosition=9 " + attributes);
        assertEquals(pu, sketch.pu("B"), EXACT);
        assertEquals(degrees, sketch.degrees("B"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"hv, 0.9090909090909, 1", "lv, 1.1, 1.21"})
    void theImpedanceStaysAtTheWindingWithoutTaps(String winding, double noLoadPu, double ohm) throws DataException {
        Sketch sketch = Sketch.substation("tapNeutral=0 tapPosition=4 tapStepPercent=2.5 tapWinding=" + winding)
                .add("Shunt", "D", "bus=B qMvar=10");
        assertEquals(noLoadPu * 10 / (10 + ohm), sketch.pu("B"), EXACT);
    }

    @Test
    void theMagnetisingBranchIsInTheMiddle() throws DataException {
        Sketch sketch = Sketch.substation("noLoadCurrentPercent=2 parallel=2");
        assertEquals(50 / 50.05, sketch.pu("B"), EXACT);
        assertEquals(2 * 10 / 50.05, sketch.mvar("Q"), 1e-7);
    }

    @Test
    void threeWindingsAreAStar() throws DataException {
        // The legs are 0.1, 0 and 0.05 p.u. on 10 MVA.
        Sketch sketch = new Sketch()
                .buses(100, "H")
                .buses(20, "M")
                .buses(10, "B")
                .add("Feeder", "Q", "bus=H")
                .add(
                        "ThreeWindingTransformer",
                        "T",
                        "hvBus=H mvBus=M lvBus=B urHvKv=100 urMvKv=20 urLvKv=10 vectorGroup=YNyn0d5"
                                + " srHvMvMva=10 srHvLvMva=10 srMvLvMva=10 ukrHvMvPercent=10 ukrHvLvPercent=15 ukrMvLvPercent=5"
                                + " urrHvMvPercent=0 urrHvLvPercent=0 urrMvLvPercent=0 tapWinding=mv tapNeutral=0 tapPosition=1 tapStepPercent=5")
                .add("Shunt", "D", "bus=B qMvar=10");
        assertEquals(1 / 1.15, sketch.pu("B"), EXACT);
        assertEquals(1.05 * 1.05 / 1.15, sketch.pu("M"), EXACT);
        assertEquals(-150, sketch.degrees("B"), 1e-7);
        assertEquals(100 / 1.15, sketch.number("branches", "T", "loading_percent"), 1e-6);
        sketch.set("D", "inService=false").set("T", "noLoadCurrentPercent=2");
        assertEquals(50 / 50.05, sketch.pu("B"), EXACT);
    }

    @Test
    void aSeriesResonanceDoesNotStopTheSolver() throws DataException {
        Sketch sketch = Sketch.twoBuses()
                .buses(10, "C", "D", "E")
                .add("SeriesImpedance", "X2", "fromBus=B toBus=C rOhm=0 xOhm=-1")
                .add("SeriesImpedance", "X3", "fromBus=C toBus=D" + Sketch.ONE_OHM)
                .add("SeriesImpedance", "X4", "fromBus=D toBus=E" + Sketch.ONE_OHM)
                .add("Load", "P", "bus=D pMw=10 qMvar=5");
        assertEquals(receivingPu(10, 5), sketch.pu("E"), EXACT);
    }

    @Test
    void aTinyImpedanceDoesNotStopIt() throws DataException {
        Sketch sketch = Sketch.twoBuses()
                .buses(10, "C")
                .add("Switch", "S", "fromBus=B toBus=C rOhm=1e-9")
                .add("Load", "P", "bus=C pMw=10 qMvar=5");
        assertEquals(receivingPu(10, 5), sketch.pu("C"), EXACT);
    }

    @Test
    void branchesShowCurrentLossAndLoading() throws DataException {
        Table table = new Sketch()
                .buses(10, "A", "B")
                .add("Feeder", "Q", "bus=A")
                .add("Line", "L", "fromBus=A toBus=B lengthKm=1 rOhmPerKm=2 xOhmPerKm=0 irKa=0.25 parallel=2")
                .add("Shunt", "D", "bus=B pMw=10")
                .run("branches")
                .table();
        double ka = 10 / Math.sqrt(3) / 11;
        assertEquals("to", table.text(1, "terminal"));
        assertEquals(-30 * ka * ka, table.number(1, "p_mw"), 1e-7);
        assertEquals(3 * ka * ka, table.number(1, "loss_mw"), 1e-7);
        assertEquals(200 * ka, table.number(0, "loading_percent"), 1e-6);
        assertEquals("overloaded", table.text(0, "note"));
    }

    @Test
    void defaultsAreSaid() throws DataException {
        Sketch sketch = Sketch.substation("vectorGroup=Dyn").set("Q", "vmPu=").add("Load", "D", "bus=B");
        assertEquals(1, sketch.pu("B"), EXACT);
        sketch.assertSays(Severity.INFO, "Q", "1 p.u. is taken");
        sketch.assertSays(Severity.INFO, "D", "0 MW is taken");
        sketch.assertSays(Severity.INFO, "D", "0 Mvar is taken");
        sketch.assertSays(Severity.INFO, "T", "lvShiftDegree");
    }

    @Test
    void theDerivationBalances() throws DataException {
        Derivation derivation = Sketch.substation(
                        "vectorGroup=Dyn5 ironLossKw=10 tapWinding=hv tapNeutral=0 tapPosition=2 tapStepPercent=1")
                .add("Load", "D", "bus=B pMw=4 qMvar=3")
                .with("at", "B")
                .explain()
                .derivations()
                .get(0);
        Map<String, String> values = new HashMap<>();
        derivation.sections().forEach(section -> section.steps()
                .forEach(step -> values.put(step.symbol(), step.value())));
        assertEquals("-4 − j3", values.get("S(D)"));
        assertEquals("-4 − j3", values.get("S(lv)"));
        assertEquals("0 + j0", values.get("ΔS"));
        assertTrue(values.containsKey("Y_m") && values.containsKey("t"));
    }
}
