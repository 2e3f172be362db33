package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;

/** The cap of Table 1, motors alone, makers' μ and λ, and bypassed capacitors, by hand. */
class SingleClausesTest {
    private static final double EXACT = 1e-8;
    private static final double ROOT_3 = Math.sqrt(3);
    /** It has 0.2 Ω and 5.774 kA, and gives 5.6 times that at its terminals. */
    private static final String GENERATOR =
            """
    SynchronousMachine G bus=A srMva=100 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0 xdsatPu=2 excitation=static rotor=cylindrical excitationSeries=2
    SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=0.1
    """;

    private static final double RATED_KA = 10 / ROOT_3;
    private static final double DISTANT_RATIO = 1.1 / (0.2 * 1.1 / 1.12 + 0.1);
    private static final String COMPENSATED =
            """
    Equivalent Q bus=A rOhm=0 xOhm=40 r0Ohm=0 x0Ohm=40
    SeriesImpedance K fromBus=A toBus=B rOhm=0 xOhm=-20
    SeriesImpedance L fromBus=B toBus=C rOhm=0 xOhm=60 r0Ohm=0 x0Ohm=180
    """;

    @Test
    void theHighestVoltageCapsTheSourceAndTheCorrection() throws DataException {
        String buses = "A:400 B:400 C:22";
        String elements =
                """
    Equivalent Q bus=A rOhm=0 xOhm=10
    SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=6
    Transformer T hvBus=B lvBus=C srMva=100 urHvKv=400 urLvKv=22 ukrPercent=10 urrPercent=0
    """;
        Sheet sheet = Sheet.ofText(buses, elements, "A.umKv=420 C.umKv=24");
        sheet.assertWithin(EXACT, 420 / ROOT_3 / 16, "B", "ikss_ka");
        sheet.assertWithin(EXACT, 24 / ROOT_3 / (4.84 * (0.01 + 0.1 * 0.95 * 24 / 22 / 1.06)), "C", "ikss_ka");
        assertTrue(sheet.findings().stream()
                .anyMatch(finding -> finding.text().contains("lowers c_max to 1.05 at every bus of 400 kV")));
        Sheet.ofText(buses, elements, "A.umKv=420 B.umKv=550").assertWithin(EXACT, 440 / ROOT_3 / 10, "A", "ikss_ka");
        Sheet.ofText(buses, elements, "A.umKv=420 case=min").assertWithin(EXACT, 400 / ROOT_3 / 10, "A", "ikss_ka");
        assertTrue(assertThrows(DataException.class, () -> Sheet.ofText(buses, elements, "A.umKv=42"))
                .getMessage()
                .contains("below unKv"));
    }

    /** M1 of IEC TR 60909-4, clause 6, has 2.54 kA, μ = 0.796 and q = 0.680. The rest is Table 4. */
    @Test
    void aMotorAloneFeedsAFault() throws DataException {
        String motor = "Motor M bus=A prMw=5 urKv=6 cosPhi=0.86 efficiencyPercent=97 lockedRotorRatio=4 polePairs=2";
        double ka = 1.1 * 4 * 5 / (0.86 * 0.97 * ROOT_3 * 6);
        Sheet sheet = Sheet.ofText("A:6", motor, "");
        sheet.assertWithin(0.2, 2.54, "A", "ikss_ka");
        sheet.assertWithin(0.3, 1.75 * Math.sqrt(2) * ka, "A", "ip_ka");
        sheet.assertWithin(0.1, 0.796 * 0.680 * ka, "A", "ib_ka");
        assertEquals(0, sheet.number("A", "ik_ka"));
        assertTrue(sheet.number("A", "ith_ka") > 0 && sheet.text("A", "doubts").contains("motors-alone:may-be-high"));
        Sheet.ofText("A:6", motor, "fault=k2").assertWithin(EXACT, ROOT_3 / 2 * ka, "A", "ik_ka");
        assertTrue(Double.isNaN(Sheet.ofText("A:6", motor, "case=min").number("A", "ikss_ka")));
    }

    @Test
    void aSweepCountsItAsCutOff() throws DataException {
        String fed =
                "Feeder Q bus=A ikssMaxKa=10 rxMax=0.1\nMotor M bus=A prMw=5 urKv=6 irKa=0.6 lockedRotorRatio=4 rx=0.1";
        for (String solution : List.of("update", "recalculate")) {
            Sheet sheet = Sheet.ofText("A:6", fed, "method=sweep solution=" + solution);
            sheet.assertWithin(EXACT, 10, "A", "lowest_ka");
            assertEquals(1, sheet.number("A", "lost_cases"));
        }
    }

    @Test
    void theMakersDecayHoldsAtTheTerminalsAndLessensWithDistance() throws DataException {
        String makers = "G.mu50Ms=0.8 G.mu100Ms=0.7 ";
        Sheet sheet = Sheet.ofText("A:10 B:10", GENERATOR, makers);
        sheet.assertWithin(EXACT, 0.7 * 5.6 * RATED_KA, "A", "ib_ka");
        double lessened = (0.38 - 0.72 * Math.exp(-0.32 * DISTANT_RATIO)) / (0.38 - 0.72 * Math.exp(-0.32 * 5.6));
        sheet.assertWithin(EXACT, (1 - 0.3 * lessened) * DISTANT_RATIO * RATED_KA, "B", "ib_ka");
        Sheet.ofText("A:10 B:10", GENERATOR, makers + "tmin=0.075")
                .assertWithin(EXACT, 0.75 * 5.6 * RATED_KA, "A", "ib_ka");
        Sheet.ofText("A:10 B:10", GENERATOR, makers + "tmin=0.025")
                .assertWithin(EXACT, 0.9 * 5.6 * RATED_KA, "A", "ib_ka");
    }

    @Test
    void afterTheMakersLastValueAStrongExciterMayRaiseTheCurrentAgain() throws DataException {
        Sheet.ofText("A:10 B:10", GENERATOR, "G.mu100Ms=0.7 tmin=0.2")
                .assertWithin(EXACT, 5.6 * RATED_KA, "A", "ib_ka");
        Sheet.ofText("A:10 B:10", GENERATOR, "G.mu100Ms=0.7 tmin=0.2 G.excitation=rotating")
                .assertWithin(EXACT, 0.7 * 5.6 * RATED_KA, "A", "ib_ka");
    }

    @Test
    void theMakersSteadyCurrentFallsWithTheOuterReactance() throws DataException {
        String makers = "G.lambdaMax=3 G.lambdaMin=0.45 ";
        Sheet sheet = Sheet.ofText("A:10 B:10", GENERATOR, makers);
        sheet.assertWithin(EXACT, 3 * RATED_KA, "A", "ik_ka");
        sheet.assertWithin(0.1, 3 * RATED_KA * 2 / 2.1, "B", "ik_ka");
        Sheet minimum = Sheet.ofText("A:10 B:10", GENERATOR, makers + "case=min");
        minimum.assertWithin(EXACT, 0.45 * RATED_KA, "A", "ik_ka");
        minimum.assertWithin(EXACT, 0.45 * RATED_KA * 2 / 2.1, "B", "ik_ka");
    }

    @Test
    void theCurveOfTheMinimumIsDoubtedForAMachineThatItDoesNotFit() throws DataException {
        String salient = "case=min G.rotor=salientPole ";
        assertTrue(Sheet.ofText("A:10 B:10", GENERATOR, salient)
                .text("A", "doubts")
                .contains("lambda-curve-high:may-be-high:G"));
        for (String fits : List.of("G.xdsatPu=1", "G.lambdaMin=0.5", "quantities=ikss")) {
            assertTrue(
                    !Sheet.ofText("A:10 B:10", GENERATOR, salient + fits)
                            .text("A", "doubts")
                            .contains("lambda"),
                    fits);
        }
    }

    @Test
    void aBypassedCapacitorIsLeftOutOfEverySequence() throws DataException {
        Sheet sheet = Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "K.bypassKa=0");
        sheet.assertWithin(1e-4, 440 / ROOT_3 / 100, "C", "ikss_ka");
        assertEquals("", sheet.text("C", "note"));
        Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "K.bypassKa=0 fault=k1")
                .assertWithin(1e-4, 440 * ROOT_3 / 420, "C", "ikss_ka");
        Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "K.bypassKa=0 at=C table=branches")
                .assertWithin(1e-4, 440 / ROOT_3 / 100, "K/from", "ikss_ka");
    }

    @Test
    void aMinimumPastACapacitorOfUnknownBypassIsDoubted() throws DataException {
        Sheet sheet = Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "case=min quantities=ikss");
        assertEquals("", sheet.text("A", "doubts"));
        assertTrue(sheet.text("C", "doubts").contains("bypass-not-given:may-be-high:K")
                && sheet.text("C", "note").contains("20 % lower"));
    }

    @Test
    void soIsTheMinimumOfATerminalFedExciter() throws DataException {
        assertTrue(Sheet.ofText("A:10 B:10", GENERATOR, "case=min G.excitation=staticTerminalFed")
                .text("B", "doubts")
                .contains("exciter-may-collapse:may-be-high:G"));
    }

    /** With the capacitor in, B draws 12.7 kA and C 3.18 kA. */
    @Test
    void aFaultTooWeakForTheBypassSaysWhatItThenIs() throws DataException {
        Sheet sheet = Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "K.bypassKa=3.3");
        assertEquals("", sheet.text("A", "doubts") + sheet.text("B", "doubts"));
        assertEquals("bypass-not-reached:may-be-low:K", sheet.text("C", "doubts"));
        assertTrue(sheet.text("C", "note").contains("25 % higher"));
        assertEquals(
                "",
                Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "K.bypassKa=3.1").text("C", "doubts"));
        assertTrue(
                assertThrows(DataException.class, () -> Sheet.ofText("A:400 B:400 C:400", COMPENSATED, "L.bypassKa=3"))
                        .getMessage()
                        .contains("needs a capacitor"));
    }
}
