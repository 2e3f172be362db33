package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.iec60909.formula.DecayFactors;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.model.DataException;
import org.faultline.study.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factors μ, q, λ, m and n against chart readings and numerical integration. */
class FactorsTest {
    /** Readings of Figures 15 and 16. The closed form is good to 3 %. */
    @ParameterizedTest
    @CsvSource({
        "cylindrical, 1, 2.0, 3.46, 1.65", "cylindrical, 1, 2.0, 6.51, 1.75", "cylindrical, 1, 1.2, 4, 1.95",
        "cylindrical, 1, 1.2, 8, 2.20", "cylindrical, 1, 2.2, 8, 1.75", "cylindrical, 2, 1.2, 8, 2.72",
        "cylindrical, 2, 2.2, 8, 2.15", "salientPole, 1, 0.6, 8, 4.25", "salientPole, 1, 1.0, 8, 3.05",
        "salientPole, 1, 2.0, 8, 2.25", "salientPole, 2, 0.6, 8, 5.30", "salientPole, 2, 1.2, 8, 3.45"
    })
    void lambdaMax(String rotor, int series, double xdsat, double ratio, double reading) throws DataException {
        String settings = "G.rotor=" + rotor + " G.excitationSeries=" + series + " G.xdsatPu=" + xdsat;
        machineWithRatio(ratio, settings).assertWithin(3, reading, "A", "ik_ka");
    }

    @ParameterizedTest
    @CsvSource({"cylindrical, 4, 0.47", "cylindrical, 8, 0.52", "salientPole, 2, 0.75", "salientPole, 8, 1.10"})
    void lambdaMin(String rotor, double ratio, double reading) throws DataException {
        machineWithRatio(ratio, "case=min G.rotor=" + rotor).assertWithin(3, reading, "A", "ik_ka");
    }

    @Test
    void excitationDecidesWhatIsLeft() throws DataException {
        assertEquals(0, machineWithRatio(6, "G.excitation=staticTerminalFed").number("A", "ik_ka"));
        machineWithRatio(6, "G.excitation=static").assertWithin(1e-6, 6, "A", "ib_ka");
        machineWithRatio(6, "G.excitation=static G.rotor=cylindrical G.excitationSeries=1 tmin=0.25")
                .assertWithin(1e-6, 6, "A", "ib_ka");
        machineWithRatio(6, "G.excitation=compound G.ikpPu=3 case=min").assertWithin(1e-6, 3, "A", "ik_ka");
        machineWithRatio(6, "G.excitation=compound G.ikpPu=3 G.xdsatPu=2 G.rotor=cylindrical")
                .assertWithin(1e-6, 3.3, "A", "ik_ka");
        machineWithRatio(1.9, "G.xdsatPu=2").assertWithin(1e-6, 1.9, "A", "ik_ka");
    }

    @Test
    void withoutXdsatTheSteadyCurrentIsTheBreakingCurrent() throws DataException {
        Sheet sheet = machineWithRatio(6, "");
        sheet.assertWithin(1e-6, 6 * (0.62 + 0.72 * Math.exp(-0.32 * 6)), "A", "ik_ka");
        assertTrue(sheet.says("G.xdsatPu: is not given"));
    }

    /** Worked by hand from (67) at r = 5 and (69) at 0.5 MW per pair of poles. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, 1",
        "0.02, 0.91086, 0.94682",
        "0.05, 0.82380, 0.70682",
        "0.075, 0.79458, 0.59682",
        "0.1, 0.76537, 0.48682",
        "0.25, 0.70059, 0.19069",
        "3, 0.70059, 0.19069"
    })
    void muAndQ(double tminS, double mu, double q) {
        assertEquals(mu, DecayFactors.mu(5, tminS, Trace.NONE), 1e-5);
        assertEquals(q, DecayFactors.q(0.5, tminS, Trace.NONE), 1e-5);
    }

    @Test
    void muAndQStayWithinTheirLimits() {
        assertEquals(1, DecayFactors.mu(2, 0.25, Trace.NONE));
        assertEquals(1, DecayFactors.q(10, 0.02, Trace.NONE));
        assertEquals(0, DecayFactors.q(0.05, 0.25, Trace.NONE));
    }

    @ParameterizedTest
    @CsvSource({
        "1.25, 0.9684, 0.8452, 0.7711",
        "2, 0.9059, 0.6181, 0.4601",
        "3, 0.8275, 0.4378, 0.2745",
        "6, 0.6585, 0.2151, 0.1052"
    })
    void nEqualsNumericalIntegration(double ratio, double tenth, double one, double three) {
        assertEquals(tenth, JouleIntegral.n(1 / ratio, 0.1, Trace.NONE), 5e-5);
        assertEquals(one, JouleIntegral.n(1 / ratio, 1, Trace.NONE), 5e-5);
        assertEquals(three, JouleIntegral.n(1 / ratio, 3, Trace.NONE), 5e-5);
    }

    @Test
    void mAndNHaveTheirLimits() {
        assertEquals(0.44298, JouleIntegral.m(1.8, 50, 0.1, Trace.NONE), 5e-6);
        assertEquals(2, JouleIntegral.m(2, 50, 1, Trace.NONE));
        assertEquals(2, JouleIntegral.m(2 - 1e-13, 50, 1, Trace.NONE), 1e-9);
        assertEquals(1, JouleIntegral.n(1, 1, Trace.NONE));
        assertEquals((1 + 0.8452) / 2, JouleIntegral.n(1 / 1.125, 1, Trace.NONE), 5e-5);
        assertEquals(3.1 * 0.17 / 20, JouleIntegral.n(0, 1, Trace.NONE), 1e-12);
    }

    /** A machine of 1 kA whose terminal fault draws this multiple of it. At cos φ = 1 its K_G equals c_max. */
    private static Sheet machineWithRatio(double ratio, String settings) throws DataException {
        return Sheet.ofText(
                "A:10",
                "SynchronousMachine G bus=A urKv=10 cosPhi=1 rgOhm=0 srMva=" + 10 * Math.sqrt(3) + " xdssPu="
                        + 1 / ratio,
                settings);
    }
}
