package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.numerics.Complex;
import org.faultline.study.SettingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What rests on the DC component: its heat, delayed current zeros, and the peak in each conductor. */
class HeatAndZerosTest {
    private static final double KV = 11 / Math.sqrt(3);
    private static final double EXACT = 1e-6;
    private static final String GENERATOR =
            "SynchronousMachine G bus=A srMva=300 urKv=18 cosPhi=0.8 xdssPu=0.18 taS=0.45 xdsatPu=1.8";

    /** The mean square of both currents, each switched on with full offset, by the midpoint rule. */
    @ParameterizedTest
    @CsvSource({"buses, A", "switches, S/to"})
    void aWeakResistiveInfeedDoesNotMakeTheOffsetLast(String table, String row) throws DataException {
        List<Complex> ohms = List.of(new Complex(0.002, 0.3), new Complex(4.5, 1.5));
        double square = 0;
        int steps = 20_000;
        for (int step = 0; step < steps; step++) {
            double radians = 100 * Math.PI * (step + 0.5) / steps;
            double ka = 0;
            for (Complex ohm : ohms) {
                ka += Math.sqrt(2)
                        * KV
                        / ohm.abs()
                        * (Math.sin(radians - ohm.arg())
                                + Math.sin(ohm.arg()) * Math.exp(-radians * ohm.re() / ohm.im()));
            }
            square += ka * ka / steps;
        }
        Sheet.ofText(
                        "A:10 B:10",
                        "Equivalent Q bus=A rOhm=0.002 xOhm=0.3\nEquivalent R bus=A rOhm=4.5 xOhm=1.5\nSwitch S fromBus=A toBus=B",
                        "table=" + table)
                .assertWithin(1.5, Math.sqrt(square), row, "ith_ka");
    }

    @Test
    void heatThatTheFictitiousResistanceLeavesOutIsSaid() throws DataException {
        assertEquals(
                "dc-heat-left-out:may-be-low",
                Sheet.ofText("A:18", GENERATOR, "tk=0.3").text("A", "doubts"));
        assertEquals("", Sheet.ofText("A:18", GENERATOR, "tk=0.3 G.taS=0.06").text("A", "doubts"));
    }

    /** The reactive path keeps its offset for half a second, and adds a fifth to Ith. Method c) finds half of that. */
    @Test
    void heatThatMethodCLeavesOutIsSaid() throws DataException {
        String sources = "Equivalent Q bus=A rOhm=0.002 xOhm=0.3\nEquivalent R bus=A rOhm=4.5 xOhm=1.5";
        assertEquals(
                "dc-heat-left-out:may-be-low",
                Sheet.ofText("A:10", sources, "kappa=c quantities=ith").text("A", "doubts"));
    }

    /** The loop has 3.3 + j21 Ω, so the offset decays with 20.3 ms and m is 0.203, where the κ of k3 gives 0.048. */
    @ParameterizedTest
    @CsvSource({"standard, buses, A", "exact, buses, A", "exact, switches, S/to"})
    void heatOfAnInductiveEarthPathIsSaid(String offset, String table, String row) throws DataException {
        String source = "Equivalent Q bus=A rOhm=1.5 xOhm=2 r0Ohm=0.3 x0Ohm=17\nSwitch S fromBus=A toBus=B";
        String settings = "fault=k1 quantities=ith offset=" + offset + " table=" + table;
        Sheet sheet = Sheet.ofText("A:20 B:20", source, settings + " tk=0.1");
        assertEquals("dc-heat-left-out:may-be-low", sheet.text(row, "doubts"));
        assertTrue(sheet.text(row, "note").contains("about 7 % more"));
        assertEquals("", Sheet.ofText("A:20 B:20", source, settings + " tk=1").text(row, "doubts"));
        assertEquals(
                "",
                Sheet.ofText("A:20 B:20", source, settings + " tk=0.1 Q.r0Ohm=20")
                        .text(row, "doubts"));
    }

    /** At 0.1 s the DC component keeps 80 % with the first time constant and 61 % with the second, and the AC one 70 %. */
    @Test
    void delayedCurrentZerosAreSaid() throws DataException {
        assertTrue(Sheet.ofText("A:18", GENERATOR, "").text("A", "note").contains("delayed current zeros"));
        assertFalse(
                Sheet.ofText("A:18", GENERATOR, "G.taS=0.2").text("A", "note").contains("delayed current zeros"));
    }

    /** With no resistance m is 2 and n is 1. */
    @Test
    void eachReclosureHasItsOwnCurrent() throws DataException {
        String feeder = "Feeder Q bus=A ikssMaxKa=10 rxMax=0";
        Sheet sheet = Sheet.ofText("A:20", feeder, "tk=0.2 reclose=0.3;0.5 reclose-current=50");
        double joule = 3 * (100 * 0.2 + 25 * 0.3 + 100 * 0.5);
        sheet.assertWithin(EXACT, joule, "A", "joule_ka2s");
        sheet.assertWithin(EXACT, Math.sqrt(joule), "A", "ith_ka");
        assertThrows(SettingException.class, () -> Sheet.ofText("A:20", feeder, "reclose-current=50"));
    }

    @Test
    void eachConductorOfATwoLineFaultWithEarthHasItsPeak() throws DataException {
        Complex ohm = new Complex(0.1, 1);
        Complex zero = new Complex(2, 1);
        Sheet sheet = Sheet.ofText("A:10", "Equivalent Q bus=A rOhm=0.1 xOhm=1 r0Ohm=2 x0Ohm=1", "fault=k2e");
        double scale = (1.02 + 0.98 * Math.exp(-0.3))
                * Math.sqrt(6)
                * KV
                / ohm.times(ohm.plus(zero.times(2))).abs();
        Complex turn = Complex.polar(1, 2 * Math.PI / 3);
        sheet.assertWithin(EXACT, scale * zero.minus(turn.times(ohm)).abs(), "A", "ip_l2_ka");
        sheet.assertWithin(
                EXACT, scale * zero.minus(turn.conjugate().times(ohm)).abs(), "A", "ip_l3_ka");
        sheet.assertWithin(EXACT, scale * Math.sqrt(3) * ohm.abs(), "A", "ip_e_ka");
    }

    /** With no resistance in the earth path, the offset of its current lasts, and the peak is twice the crest. */
    @Test
    void anEarthPathWithALongerOffsetIsSaidOrTaken() throws DataException {
        String source = "Equivalent Q bus=A rOhm=0.5 xOhm=1 r0Ohm=0 x0Ohm=5000";
        assertTrue(Sheet.ofText("A:10", source, "fault=k2e").text("A", "note").contains("peak to earth"));
        Sheet exact = Sheet.ofText("A:10", source, "fault=k2e offset=exact");
        exact.assertWithin(0.2, 2 * Math.sqrt(2) * exact.number("A", "ikss_e_ka"), "A", "ip_e_ka");
    }
}
