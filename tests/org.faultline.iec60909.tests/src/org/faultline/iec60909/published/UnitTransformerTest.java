package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;

/** Unit transformers with three windings, with unlike generators, and of converter and doubly fed plant, by hand. */
class UnitTransformerTest {
    private static final double EXACT = 1e-8;
    private static final String BUSES = "A:110 B:10 C:10";
    /** At 120 kV, 100 MVA make 144 Ω. The legs have 2, 8 and 8 %. sin φ is 0.6. */
    private static final String THREE =
            """
    ThreeWindingTransformer T hvBus=A mvBus=B lvBus=C urHvKv=120 urMvKv=10 urLvKv=10 onLoadTapChanger=true
    SynchronousMachine G bus=B threeWindingUnitTransformer=T srMva=100 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0
    """;

    private static final String PAIRS =
            "T.srHvMvMva=100 T.srHvLvMva=100 T.srMvLvMva=100 T.ukrHvMvPercent=10 T.ukrHvLvPercent=10"
                    + " T.ukrMvLvPercent=16 T.urrHvMvPercent=0 T.urrHvLvPercent=0 T.urrMvLvPercent=0 ";
    private static final String SECOND =
            "SynchronousMachine H bus=C threeWindingUnitTransformer=T srMva=100 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0\n";
    private static final String GRID = "Equivalent Q bus=A rOhm=0 xOhm=14.4\n";
    private static final double RATIO = 110.0 / 120;

    /** The wind plant of IEC TR 60909-4, clause 8, with a transformer of 6 % that has 9.6 Ω at 20 kV. */
    private static final String WIND =
            """
    Transformer T hvBus=A lvBus=B srMva=2.5 urHvKv=20 urLvKv=0.69 ukrPercent=6 urrPercent=0
    DoublyFedUnit W bus=B unitTransformer=T srMva=2.5 urKv=0.69 peakCurrentKa=0.388 ikMaxPu=1.2
    """;

    @Test
    void anIdleThirdWindingLeavesTheFactorsOfTwo() throws DataException {
        Sheet.ofText(BUSES, THREE, PAIRS).assertWithin(EXACT, 43.2 * RATIO * RATIO * 1.1 / 1.06, "A", "xk_ohm");
        Sheet.ofText(BUSES, THREE, PAIRS + "T.uqMinPu=1.02")
                .assertWithin(EXACT, 43.2 * 1.02 * RATIO * RATIO * 1.1 / 1.06, "A", "xk_ohm");
        Sheet.ofText(BUSES, THREE, PAIRS + "T.onLoadTapChanger=false T.ptPercent=2.5")
                .assertWithin(EXACT, 43.2 * RATIO * 0.975 * 1.1 / 1.12, "A", "xk_ohm");
    }

    /** Together they are a unit of 200 MVA with x_T = 2·2 % + 8 %. */
    @Test
    void twoGeneratorsOnSplitWindingsAreOneUnit() throws DataException {
        Sheet sheet = Sheet.ofText(BUSES, THREE + SECOND, PAIRS);
        sheet.assertWithin(EXACT, 72 * 0.32 * RATIO * RATIO * 1.1 / (1 + 0.08 * 0.6), "A", "xk_ohm");
        Sheet two = Sheet.ofText(
                BUSES,
                """
    Transformer T hvBus=A lvBus=B srMva=200 urHvKv=120 urLvKv=10 ukrPercent=12 urrPercent=0 onLoadTapChanger=true
    SynchronousMachine G bus=B unitTransformer=T count=2 srMva=100 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0
    """,
                "");
        sheet.assertWithin(EXACT, two.number("A", "ib_ka"), "A", "ib_ka");
    }

    /** (36) and (39) at F2, and (37) at F1, with the other generator behind its own leg. */
    @Test
    void aFaultAtOneOfThemLiesInsideTheUnit() throws DataException {
        double generator = 0.2 * 1.1 / 1.12;
        for (String place : List.of("f1", "f2")) {
            double k = place.equals("f1") ? 1 : 1.1 / (1 - 0.12 * 0.6);
            double outer = 0.08 * k + 1 / (1 / (0.1 + 0.02 * k) + 1 / (generator + 0.08 * k));
            Sheet.ofText(BUSES, THREE + SECOND + GRID, PAIRS + "unit-fault=" + place)
                    .assertWithin(EXACT, 11 / Math.sqrt(3) * (1 / generator + 1 / outer), "C", "ikss_ka");
        }
    }

    @Test
    void theWindingOfTheAuxiliariesKeepsItsOwnCorrection() throws DataException {
        Sheet sheet = Sheet.ofText(BUSES, THREE, PAIRS);
        sheet.assertWithin(EXACT, 0.2 * 1.1 / 1.12 + 0.16 * 0.95 * 1.1 / 1.096, "C", "xk_ohm");
        assertTrue(sheet.text("C", "note").contains("at F3"));
        assertTrue(Sheet.ofText(BUSES, THREE + "Feeder R bus=C ikssMaxKa=10", PAIRS)
                .says("T: is a unit transformer that feeds two networks"));
    }

    @Test
    void aGeneratorBreakerOnTheLastWindingSeesF1() throws DataException {
        Sheet.ofText(BUSES, THREE + GRID + "Switch GB fromBus=C toElement=G", PAIRS + "G.bus=C table=switches")
                .assertWithin(EXACT, 11 / Math.sqrt(3) / 0.2, "GB/to", "ikss_ka");
    }

    @Test
    void unlikeGeneratorsEachHaveTheirOwnFactor() throws DataException {
        double first = RATIO * RATIO * 1.1 / 1.06;
        double second = RATIO * RATIO * 1.1 / 1.12;
        Sheet.ofText(
                        BUSES,
                        """
    Transformer T hvBus=A lvBus=B srMva=100 urHvKv=120 urLvKv=10 ukrPercent=10 urrPercent=0 onLoadTapChanger=true
    SynchronousMachine G bus=B unitTransformer=T srMva=75 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0
    SynchronousMachine H bus=B unitTransformer=T srMva=25 urKv=10 cosPhi=0.8 xdssPu=0.3 rgOhm=0
    """,
                        "")
                .assertWithin(
                        EXACT,
                        144
                                * (0.1 * (0.75 * first + 0.25 * second)
                                        + 1 / (0.75 / (0.2 * first) + 0.25 / (0.3 * second))),
                        "A",
                        "xk_ohm");
    }

    @Test
    void theWrongAttributeNamesTheRightOne() {
        assertTrue(assertThrows(DataException.class, () -> Sheet.ofText(BUSES, THREE, PAIRS + "G.unitTransformer=T"))
                .getMessage()
                .contains("threeWindingUnitTransformer"));
    }

    /** The report's unit has 71.549 Ω by (28), with its transformer. */
    @Test
    void aDoublyFedUnitsTransformerIsNotCountedTwice() throws DataException {
        Sheet sheet = Sheet.ofText("A:20 B:0.69", WIND, "");
        sheet.assertWithin(0.001, 22 / Math.sqrt(3) / 71.549, "A", "ikss_ka");
        assertTrue(sheet.text("B", "note").contains("6.8.1")
                && !sheet.text("A", "note").contains("6.8.1"));
        String second = "DoublyFedUnit V bus=B unitTransformer=T srMva=2.5 urKv=0.69 peakCurrentKa=0.388";
        Sheet.ofText("A:20 B:0.69", WIND + second, "").assertWithin(0.001, 44 / Math.sqrt(3) / 71.549, "A", "ikss_ka");
        Sheet.ofText("A:20 B:0.69", WIND, "W.count=2").assertWithin(0.001, 44 / Math.sqrt(3) / 71.549, "A", "ikss_ka");
        assertTrue(assertThrows(DataException.class, () -> Sheet.ofText("A:20 B:0.69", WIND, "W.peakCurrentKa=11"))
                .getMessage()
                .contains("HV side"));
    }

    @Test
    void itFeedsANetworkAsTheWholeUnitDoes() throws DataException {
        String rest = "Feeder Q bus=A ikssMaxKa=1 rxMax=0.1\nSeriesImpedance X fromBus=A toBus=C rOhm=1 xOhm=2\n";
        for (String fault : List.of("k3", "k2")) {
            String settings = "W.x2Pu=0.25 W.r2Pu=0.02 fault=" + fault;
            Sheet apart = Sheet.ofText("A:20 B:0.69 C:20", WIND + rest, settings);
            Sheet whole = Sheet.ofText(
                    "A:20 C:20",
                    rest + "DoublyFedUnit W bus=A srMva=2.5 urKv=20 peakCurrentKa=0.388 ikMaxPu=1.2",
                    settings);
            for (String column : List.of("ikss_ka", "ip_ka", "ib_ka", "ik_ka")) {
                apart.assertWithin(1e-6, whole.number("C", column), "C", column);
            }
        }
    }

    @Test
    void aConvertersTransformerHasNoCorrection() throws DataException {
        String plant =
                """
    Equivalent Q bus=A rOhm=0 xOhm=2
    Transformer T hvBus=A lvBus=B srMva=2.5 urHvKv=20 urLvKv=0.69 ukrPercent=6 urrPercent=0
    ConverterUnit F bus=B unitTransformer=T srMva=2.5 urKv=0.69 iskPu=1.3
    """;
        Sheet sheet = Sheet.ofText("A:20 B:0.69", plant, "");
        sheet.assertWithin(EXACT, 11.6 * Math.pow(0.69 / 20, 2), "B", "xk_ohm");
        sheet.assertWithin(EXACT, (11 + 1.3 * 2.5 / 20) / Math.sqrt(3), "A", "ikss_ka");
    }

    @Test
    void aUnitOutsideTheReachOfItsFactorSaysSo() throws DataException {
        String earthed = PAIRS
                + "T.vectorGroup=YNd5d5 T.uk0HvMvPercent=10 T.uk0HvLvPercent=10 T.uk0MvLvPercent=16 T.ur0HvMvPercent=0 T.ur0HvLvPercent=0 T.ur0MvLvPercent=0 at=A ";
        assertTrue(Sheet.ofText(BUSES, THREE, earthed + "G.qMvar=-30 fault=k1")
                .text("A", "doubts")
                .contains("underexcited-unit:may-be-low:G"));
        assertEquals(
                "",
                Sheet.ofText(BUSES, THREE, earthed + "G.qMvar=-30 quantities=ikss")
                        .text("A", "doubts"));
        assertTrue(Sheet.ofText(BUSES, THREE, earthed + "G.qMvar=-30 case=min")
                .text("A", "doubts")
                .contains("underexcited-minimum:may-be-high:G"));
        String tapped = earthed
                + "quantities=ikss T.onLoadTapChanger=false T.tapWinding=hv T.tapNeutral=0 T.tapStepPercent=2.5 T.tapPosition=";
        assertEquals(
                "off-load-tap-left-out:may-be-low:T",
                Sheet.ofText(BUSES, THREE, tapped + "-2").text("A", "doubts"));
        assertEquals("", Sheet.ofText(BUSES, THREE, tapped + "2").text("A", "doubts"));
        assertEquals("", Sheet.ofText(BUSES, THREE, tapped + "-2 T.ptPercent=5").text("A", "doubts"));
        assertEquals(
                "",
                Sheet.ofText(BUSES, THREE + "Feeder Q bus=A ikssMaxKa=40", tapped + "-2")
                        .text("A", "doubts"));
    }
}
