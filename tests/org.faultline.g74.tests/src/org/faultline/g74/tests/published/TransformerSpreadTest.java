package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A transformer's impedance across its tap range and with its tolerance, against reactances in series. */
class TransformerSpreadTest {
    private static final String GRID =
            """
            Bus H unKv=132
            Bus L unKv=33
            Feeder Q bus=H skssMaxMva=4000 skssMinMva=2000 rxMax=0 rxMin=0 earthed=false
            Transformer T hvBus=H lvBus=L urHvKv=132 urLvKv=33 srMva=60 ukrPercent=15 urrPercent=0 vectorGroup=Dyn11
            Transformer T uk0Percent=12 ur0Percent=0 lvNeutralXOhm=1 tapWinding=hv tapNeutral=0 tapMin=-12 tapMax=6 tapStepPercent=1.25
            Transformer T ukrTapMinPercent=13.2 ukrTapMaxPercent=16.2
            """;

    @ParameterizedTest
    @CsvSource({
        "-12,0,max,at-tap,13.2",
        "-4,0,max,at-tap,14.4",
        "0,0,max,at-tap,15",
        "3,0,max,at-tap,15.6",
        "6,0,max,at-tap,16.2",
        "8,0,max,at-tap,16.2",
        "0,10,max,at-tap,13.5",
        "-4,7.5,max,at-tap,13.32",
        "3,10,min,at-tap,17.16",
        "3,10,max,envelope,11.88",
        "-4,0,min,envelope,16.2"
    })
    void twoWindings(int tap, double tolerance, String level, String taps, double ukPercent) throws DataException {
        Sketch sketch = Sketch.of(GRID + "Transformer T tapPosition=" + tap + " ukTolerancePercent=" + tolerance);
        double kv = 33 / (1 + 0.0125 * tap);
        double transformerOhm = ukPercent / 100 * 33 * 33 / 60;
        double ohm = kv * kv / (level.equals("max") ? 4000 : 2000) + transformerOhm;
        String[] settings = {"case=" + level, "tap-impedance=" + taps, "fault=k3"};
        assertEquals(kv / Math.sqrt(3) / ohm, sketch.at("L", "ikss_ka", settings), 1e-8);
        settings[2] = "fault=k1";
        assertEquals(
                kv * Math.sqrt(3) / (2 * ohm + 0.8 * transformerOhm + 3), sketch.at("L", "ikss_ka", settings), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"M,33,11.5", "L,11,19.25"})
    void threeWindings(String bus, double unKv, double ukPercent) throws DataException {
        Sketch sketch = Sketch.of(
                """
                Bus H unKv=132
                Bus M unKv=33
                Bus L unKv=11
                Feeder Q bus=H skssMaxMva=4000 rxMax=0
                ThreeWindingTransformer T hvBus=H mvBus=M lvBus=L urHvKv=132 urMvKv=33 urLvKv=11 srHvMvMva=60 srHvLvMva=60 srMvLvMva=60
                ThreeWindingTransformer T ukrHvMvPercent=12 ukrHvLvPercent=20 ukrMvLvPercent=7 urrHvMvPercent=0 urrHvLvPercent=0 urrMvLvPercent=0
                ThreeWindingTransformer T tapWinding=hv tapNeutral=9 tapMin=1 tapMax=17 tapStepPercent=1 tapPosition=5 ukTolerancePercent=5
                ThreeWindingTransformer T ukrHvMvTapMinPercent=11 ukrHvLvTapMinPercent=18.5 ukrMvLvTapMinPercent=7""");
        double kv = unKv / 0.96;
        assertEquals(
                kv / Math.sqrt(3) / (kv * kv / 4000 + 0.95 * ukPercent / 100 * unKv * unKv / 60),
                sketch.at(bus, "ikss_ka"),
                1e-8);
    }

    /** U⁴ − U² + (P·X)² = 0 for a load at unity power factor. */
    @Test
    void theLoadFlowTakesTheTapButNoTolerance() throws DataException {
        Sketch sketch = Sketch.of(GRID
                + "Transformer T tapPosition=-12 tapStepPercent=0 ukTolerancePercent=10\nLoad D bus=L pMw=60 qMvar=0");
        assertEquals(
                Math.sqrt(0.5 + Math.sqrt(0.25 - 0.132 * 0.132)),
                Calculator.named("loadflow").run(sketch.request("at=L")).table().number(0, "vm_pu"),
                1e-8);
    }

    /** K_T is that of the rated reactance, and the minimum has none. */
    @ParameterizedTest
    @CsvSource({"max,1.1,4000,0.9", "min,1,2000,1.1"})
    void iecTakesTheToleranceButTheMainPosition(String level, double c, double mva, double factor)
            throws DataException {
        Sketch sketch = Sketch.of(GRID + "Transformer T tapPosition=-12 ukTolerancePercent=10");
        double correction = level.equals("max") ? 0.95 * 1.1 / 1.09 : 1;
        assertEquals(
                c / Math.sqrt(3) / 33 / (c / mva + correction * factor * 0.15 / 60),
                Calculator.named("iec60909")
                        .run(sketch.request("at=L", "case=" + level))
                        .table()
                        .number(0, "ikss_ka"),
                1e-8);
    }

    @Test
    void aTapWithNoImpedanceOfItsOwnIsNamed() throws DataException {
        Sketch sketch = Sketch.of(GRID + "Transformer T tapPosition=-3 ukrTapMinPercent=");
        assertTrue(sketch.run().findings().stream()
                .anyMatch(finding -> finding.attribute().equals("ukrTapMinPercent")));
    }

    @ParameterizedTest
    @CsvSource({
        "tapMin=,ukrTapMinPercent",
        "tapMax=0,ukrTapMaxPercent",
        "tapMin=2,ukrTapMinPercent",
        "ukTolerancePercent=-10,ukTolerancePercent"
    })
    void impossibleDataAreRefused(String change, String attribute) {
        DataException refusal = assertThrows(DataException.class, Sketch.of(GRID + "Transformer T " + change)::run);
        assertEquals(
                List.of(attribute),
                refusal.findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                        .map(Finding::attribute)
                        .toList());
    }
}
