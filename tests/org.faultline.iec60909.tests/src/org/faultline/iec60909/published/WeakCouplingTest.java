package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small plant, small impedances and converters leave the formulas for independent feeds in force. The values are by hand. */
class WeakCouplingTest {
    private static final double ROOT_2 = Math.sqrt(2);
    private static final double ROOT_3 = Math.sqrt(3);
    private static final double EXACT = 1e-6;

    /** With no correction factor, each has 2 Ω and 1.5 Ω, and gives 5 and 6.67 times its rated current at its terminals. */
    private static final String GENERATORS =
            """
            SynchronousMachine G bus=A srMva=10 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0 rotor=cylindrical
            SynchronousMachine H bus=A srMva=10 urKv=10 cosPhi=0.8 xdssPu=0.15 rgOhm=0 rotor=cylindrical
            """;

    private static final double LEAST_KA = (lambdaMin(5) + lambdaMin(1 / 0.15)) / ROOT_3;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ConverterUnit P bus=B srMva=0.003 urKv=10 iskPu=1.2",
                "ConverterUnit P bus=B srMva=30 urKv=10 iskPu=1.2",
                "Drive P bus=B srMva=0.003 urKv=10"
            })
    void theDcComponentsOfTwoPathsAreAddedWhateverSmallPlantSharesOne(String plant) throws DataException {
        String elements =
                """
                Equivalent Q bus=A rOhm=0.01 xOhm=1
                Equivalent R bus=B rOhm=0.1 xOhm=0.3
                SeriesImpedance X fromBus=A toBus=B rOhm=0.2 xOhm=0.1
                """;
        double dcKa = ROOT_2
                * 11
                / ROOT_3
                * (Math.exp(-0.1 * Math.PI) / Math.hypot(0.01, 1) + Math.exp(-7.5 * Math.PI) / 0.5);
        Sheet.ofText("A:10 B:10", elements + plant, "").assertWithin(0.02, dcKa, "A", "idc_ka");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rf=0", "rf=0.000001", "xf=0.000001"})
    void theLeastSteadyCurrentsOfTwoGeneratorsAreAdded(String setting) throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:10 B:10",
                GENERATORS + "SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=0.0001",
                "case=min " + setting);
        for (String bus : List.of("A", "B")) {
            sheet.assertWithin(0.01, LEAST_KA, bus, "ik_ka");
            assertEquals("", sheet.text(bus, "doubts"));
        }
    }

    @ParameterizedTest
    @CsvSource({"k3, 1", "k2, 0.8660254037844386"})
    void aMinimumWithoutDecayIsInDoubt(String fault, double share) throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:10 B:10",
                GENERATORS + "SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=1",
                "case=min fault=" + fault);
        sheet.assertWithin(EXACT, share * 10 / ROOT_3 / (1 + 3 / 3.5), "B", "ik_ka");
        assertEquals("steady-decay-left-out:may-be-high", sheet.text("B", "doubts"));
    }

    /** The generators' common reactance grows from nothing to where (91) holds. */
    @Test
    void noStepLiesBetweenTheTwoFormulas() throws DataException {
        double before = LEAST_KA;
        for (double ohm = 0.004; ohm < 0.1; ohm += 0.002) {
            double ka = Sheet.ofText(
                            "A:10 B:10",
                            GENERATORS + "SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=" + ohm,
                            "case=min")
                    .number("B", "ik_ka");
            assertEquals(before, ka, 0.25);
            before = ka;
        }
        assertTrue(before > 6);
    }

    /** Once the motor's current is gone, the feeder drives the fault through its own impedance and the fault's. */
    @Test
    void behindAFaultReactanceTheFeederMakesUpForAMotor() throws DataException {
        Sheet.ofText(
                        "A:10",
                        "Equivalent Q bus=A rOhm=0 xOhm=1\nAsynchronousGenerator M bus=A srMva=10 urKv=10 lockedRotorRatio=5 rx=0",
                        "xf=0.5")
                .assertWithin(EXACT, 11 / ROOT_3 / 1.5, "A", "ik_ka");
    }

    @Test
    void drivesAddNothingToAMultipleFedBreakingCurrent() throws DataException {
        Sheet.ofText(
                        "A:10 B:10",
                        """
                        Equivalent Q bus=A rOhm=0 xOhm=1
                        SeriesImpedance X fromBus=A toBus=B rOhm=0 xOhm=1
                        Drive D bus=B srMva=10 urKv=10
                        Drive E bus=B srMva=12 urKv=10
                        """,
                        "")
                .assertWithin(EXACT, 11 / ROOT_3, "A", "ib_ka");
    }

    @Test
    void methodATakesATransformerWithWhatLiesBehindIt() throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:10 B:1",
                """
                Equivalent Q bus=A rOhm=0 xOhm=6
                Transformer T hvBus=A lvBus=B srMva=1 urHvKv=10 urLvKv=1 ukrPercent=5 urrPercent=3 correction=none
                """,
                "kappa=a tmin=0.02");
        sheet.assertWithin(EXACT, 1.02 + 0.98 * Math.exp(-0.9), "B", "kappa");
        sheet.assertWithin(EXACT, ROOT_2 * sheet.number("B", "ikss_ka") * Math.exp(-0.6 * Math.PI), "B", "idc_ka");
    }

    @Test
    void anExciterFedFromTheTerminalsFailsBehindASmallImpedanceToo() throws DataException {
        String settings = "G.excitation=staticTerminalFed H.inService=false case=min ";
        assertEquals(
                0, Sheet.ofText("A:10", GENERATORS, settings + "xf=0.000001").number("A", "ik_ka"), 1e-5);
        Sheet.ofText("A:10", GENERATORS, settings + "xf=0.5").assertWithin(EXACT, lambdaMin(4) / ROOT_3, "A", "ik_ka");
        assertFalse(Sheet.ofText("A:10", GENERATORS, settings + "xf=0.5")
                .text("A", "doubts")
                .contains("steady"));
    }

    private static double lambdaMin(double ratio) {
        return 1 / (1.8 + (1 + 0.2 * Math.sqrt(1 - 0.85 * 0.85)) / ratio);
    }
}
