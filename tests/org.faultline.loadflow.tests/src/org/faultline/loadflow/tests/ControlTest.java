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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Voltage control by plant and by tap changers. */
class ControlTest {
    private static final String CONTROL =
            " tapWinding=hv tapNeutral=0 tapMin=-8 tapMax=8 tapStepPercent=1.25 controlledWinding=lv targetPu=1 bandPercent=2";

    /** Holding 1.05 p.u. behind 1 Ω takes 1.05·0.05·100 Mvar. */
    private static final double NEEDED_MVAR = 5.25;

    @ParameterizedTest
    @ValueSource(strings = {"SynchronousMachine", "ConverterUnit"})
    void plantHoldsItsVoltageUpToItsLimits(String kind) throws DataException {
        Sketch sketch = Sketch.twoBuses().add(kind, "G", "bus=B pMw=0 vmPu=1.05 count=2 qMinMvar=-1 qMaxMvar=3");
        assertEquals(NEEDED_MVAR, sketch.mvar("G"), 1e-7);
        assertEquals("pv", sketch.text("sources", "G", "mode"));
        assertEquals(receivingPu(0, -4), sketch.set("G", "qMaxMvar=2").pu("B"), EXACT);
        assertEquals("pq", sketch.text("sources", "G", "mode"));
        assertEquals(receivingPu(0, 2), sketch.set("G", "vmPu=0.95").pu("B"), EXACT);
    }

    @Test
    void aSettingOverridesTheNetwork() throws DataException {
        Sketch sketch = Sketch.twoBuses().add("SynchronousMachine", "G", "bus=B pMw=0 vmPu=1.05 qMaxMvar=2");
        sketch.network.setReactiveLimits(false);
        assertEquals(1.05, sketch.pu("B"), EXACT);
        assertEquals("beyond its reactive limit", sketch.text("sources", "G", "note"));
        assertEquals(2, sketch.with("reactive-limits", "on").mvar("G"), EXACT);
        Sketch tapped = loaded();
        tapped.network.setTapControl(false);
        assertEquals(0, tapped.tap("T"));
        assertEquals(-4, tapped.with("tap-control", "on").tap("T"));
        assertEquals(0, loaded().with("tap-control", "off").tap("T"));
    }

    @Test
    void aLimitThatIsNoLongerNeededIsLeft() throws DataException {
        Sketch sketch = Sketch.twoBuses()
                .buses(10, "C")
                .add("SeriesImpedance", "Y", "fromBus=B toBus=C" + Sketch.ONE_OHM)
                .add("SynchronousMachine", "G", "bus=B pMw=0 vmPu=1 qMinMvar=-3")
                .add("SynchronousMachine", "H", "bus=C pMw=0 vmPu=1.1 qMaxMvar=1");
        assertEquals(1, sketch.pu("B"), EXACT);
        assertEquals(receivingPu(0, -1), sketch.pu("C"), EXACT);
    }

    @Test
    void plantOnOneNodeShares() throws DataException {
        Sketch sketch = Sketch.twoBuses()
                .add("SynchronousMachine", "G", "bus=B pMw=0 vmPu=1.05 qMinMvar=0 qMaxMvar=2")
                .add("ConverterUnit", "H", "bus=B pMw=0 vmPu=1.05 qMinMvar=0 qMaxMvar=8");
        assertEquals(0.2 * NEEDED_MVAR, sketch.mvar("G"), 1e-7);
        assertEquals(NEEDED_MVAR - 2, sketch.set("H", "qMaxMvar=").mvar("H"), 1e-7);
        assertEquals(NEEDED_MVAR / 2, sketch.set("G", "qMaxMvar=").mvar("H"), 1e-7);
        assertEquals(1.05, sketch.set("H", "vmPu=1.02").pu("B"), EXACT);
        sketch.assertSays(Severity.WARNING, "H", "gives way");
    }

    @Test
    void aTapStopsAtTheFirstPositionInTheBand() throws DataException {
        // With the shunt, u = 1/1.06/(1 + 0.0125·n): 0.980 at -3 and 0.993 at -4.
        assertEquals(-4, loaded().tap("T"));
        assertEquals(1 / 1.06 / 0.95, loaded().pu("B"), EXACT);
        assertEquals(-5, loaded().set("T", "tapPosition=-8").tap("T"));
        assertEquals(4, loaded().set("T", "tapStepPercent=-1.25").tap("T"));
        // On LV, u = t/(1 + 0.06·t²): 0.985 at 4 and 0.995 at 5.
        assertEquals(5, loaded().set("T", "tapWinding=lv").tap("T"));
    }

    @Test
    void anEndStopIsReported() throws DataException {
        Sketch sketch = loaded().set("T", "tapMin=-2");
        assertEquals(-2, sketch.tap("T"));
        sketch.assertSays(Severity.WARNING, "T", "end stop");
    }

    @ParameterizedTest
    @CsvSource({"0.997, 0, -4", "0.997, -8, -4", "1.002, 0, -5", "1.002, -8, -5"})
    void aTapThatHuntsRestsNearestToItsTarget(double targetPu, int start, int position) throws DataException {
        // u is 0.993 at -4 and 1.006 at -5.
        Sketch sketch = loaded().set("T", "bandPercent=0.2 targetPu=" + targetPu + " tapPosition=" + start);
        assertEquals(position, sketch.tap("T"));
        sketch.assertSays(Severity.WARNING, "T", "hunts");
    }

    @Test
    void parallelTransformersComeIntoStep() throws DataException {
        Sketch sketch = loaded().add("Transformer", "U", "hvBus=H lvBus=B tapPosition=3" + Sketch.TRANSFORMER + CONTROL)
                .set("D", "qMvar=12");
        assertEquals(-4, sketch.tap("T"));
        assertEquals(-4, sketch.tap("U"));
    }

    @Test
    void theHigherLevelActsFirst() throws DataException {
        Sketch sketch = loaded().buses(0.4, "N")
                .add("Transformer", "U", "hvBus=B lvBus=N" + Sketch.TRANSFORMER + CONTROL + " urHvKv=10 urLvKv=0.4");
        assertEquals(-4, sketch.tap("T"));
        assertEquals(0, sketch.tap("U"));
    }

    @Test
    void aTapDoesNotFightAGenerator() throws DataException {
        Sketch sketch = loaded().add("SynchronousMachine", "G", "bus=B pMw=0 vmPu=1.03");
        assertEquals(0, sketch.tap("T"));
        assertTrue(sketch.text("taps", "T", "note").contains("a source holds"));
    }

    @Test
    void missingControlDataAreListedTogether() {
        assertEquals(
                List.of("tapMax", "tapMin", "tapNeutral", "tapStepPercent", "tapWinding", "targetPu"),
                Sketch.substation("controlledWinding=lv").errors().stream()
                        .map(Finding::attribute)
                        .sorted()
                        .toList());
    }

    @Test
    void tapDataThatDoNotFitAreNamed() throws DataException {
        Sketch sketch = loaded().set("T", "controlledWinding= tapPosition=12");
        assertEquals(1 / 1.06 / 1.15, sketch.pu("B"), EXACT);
        sketch.assertSays(Severity.WARNING, "T", "outside tapMin to tapMax");
        sketch.assertSays(Severity.INFO, "T", "targetPu has no effect");
    }

    private static Sketch loaded() {
        return Sketch.substation(CONTROL).add("Shunt", "D", "bus=B qMvar=6");
    }
}
