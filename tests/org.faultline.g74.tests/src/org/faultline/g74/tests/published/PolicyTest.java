package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.faultline.model.DataException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked figures and formulas of the SP Energy Networks policy. */
class PolicyTest {
    private static final double ROOT_2 = Math.sqrt(2);
    private static final String GRID =
            """
            Bus A unKv=33
            Feeder Q bus=A ikssMaxKa=10 rxMax=0.1 x0x1Max=2 r0x0Max=0.3
            """;

    /** 11.4: two cables of 0.84 % per km, each with a transformer of 15 % on 15 MVA, on 750 MVA. */
    @Test
    void thePrimarySubstationHas153Mva() throws DataException {
        Sketch sketch = Sketch.of(
                """
                Bus GSP unKv=33
                Bus Primary unKv=11
                Feeder Q bus=GSP skssMaxMva=750 rxMax=0
                """);
        for (int i = 1; i <= 2; i++) {
            sketch.with(
                    """
                    Bus End# unKv=33
                    Line L# fromBus=GSP toBus=End# lengthKm=4.85 rOhmPerKm=0 xOhmPerKm=0.091476
                    Transformer T# hvBus=End# lvBus=Primary urHvKv=33 urLvKv=11 srMva=15 ukrPercent=15 urrPercent=0 vectorGroup=Dyn11
                    """
                            .replace("#", "" + i));
        }
        assertEquals(152.97, sketch.at("Primary", "skss_mva"), 0.005);
        assertEquals(2 * ROOT_2 * sketch.at("Primary", "ikss_ka"), sketch.at("Primary", "peak_make_ka"), 1e-9);
        assertTrue(sketch.run("at=Primary").table().text(0, "note").startsWith("no resistance"));
    }

    /** 11.6 and 11.9.1.12, for 20 MVA of demand. */
    @Test
    void generalLoadFeedsItsDemandAndKeepsATenthAt90Ms() throws DataException {
        Sketch sketch = Sketch.of(GRID + "Load D bus=A pMw=16 qMvar=12");
        String[] sources = {"at=A", "table=sources"};
        assertEquals(0.34991, sketch.of("D", "ikss_ka", sources), 5e-6);
        assertEquals(2.76, sketch.of("D", "xr_make", sources), 1e-9);
        assertEquals(1.3505, sketch.of("D", "peak_make_ka", sources) / (ROOT_2 * 0.34991), 5e-5);
        assertEquals(0.03688, sketch.of("D", "rms_break_ka", sources), 5e-6);
        assertEquals(10.5, 100 * sketch.of("D", "rms_break_ka", sources) / 0.34991, 0.05);
        assertEquals(0, sketch.of("D", "ikt_ka", sources));
    }

    @ParameterizedTest
    @CsvSource({
        "33, demand=lv, 1.0",
        "22, demand=lv, 1.0",
        "33, demand=hv, 2.6",
        "11, demand=lv, 1.1",
        "11, name=unmarked, 1.1",
        "33, demand=static, 0",
        "33, demand=batteryImport, 0",
        "11, infeedRatio=2, 2",
        "33, peakMva=30, 1.5"
    })
    void theInfeedOfLoadFollowsItsKind(double kv, String attribute, double mvaPerMva) throws DataException {
        Sketch sketch = Sketch.of(GRID + "Load D bus=A pMw=16 qMvar=12 " + attribute + "\nBus A unKv=" + kv);
        assertEquals(mvaPerMva * 20 / (Math.sqrt(3) * kv), sketch.of("D", "ikss_ka", "at=A", "table=sources"), 1e-9);
        assertEquals(0, sketch.of("D", "ikss_ka", "at=A", "table=sources", "general-load=off"));
    }

    @ParameterizedTest
    @CsvSource({"6.6, 90", "11, 90", "33, 90", "132, 70", "275, 50", "400, 50"})
    void breakTimesAreThoseOfTable1(double kv, double ms) throws DataException {
        assertEquals(ms, Sketch.of(GRID + "Bus A unKv=" + kv).at("A", "break_time_ms"));
    }

    /** (22) to (25) for 10 kA that decay to 8 kA, at X/R = 10, whatever the set point. */
    @ParameterizedTest
    @CsvSource({"90, 8.210798, 0.836713", "120, 8.099574, 0.326034", "121, 8, 0.315951"})
    void aFeederAloneGivesItsLevels(int ms, double rmsKa, double dcKa) throws DataException {
        Table table = Sketch.of(GRID + "Feeder Q iktMaxKa=8 vmPu=1.04")
                .run("break-time=" + ms)
                .table();
        assertEquals(10, table.number(0, "ikss_ka"), 1e-9);
        assertEquals(8, table.number(0, "ikt_ka"), 1e-9);
        assertEquals(ROOT_2 * 10 * (1.02 + 0.98 * Math.exp(-0.3)), table.number(0, "peak_make_ka"), 1e-9);
        assertEquals(rmsKa, table.number(0, "rms_break_ka"), 1e-6);
        assertEquals(dcKa, table.number(0, "dc_break_ka"), 1e-6);
        assertEquals(ROOT_2 * rmsKa + dcKa, table.number(0, "peak_break_ka"), 2e-6);
    }

    /** (12) as corrected, (14), and (28) to (31), with Z(1) = Z(2) = 1 + j10 and Z(0) = 8 + j20. */
    @ParameterizedTest
    @CsvSource({"k2, 10", "k1, 4", "k2e, 7.310252996"})
    void unbalancedFaultsHaveTheirOwnRatio(String fault, double xr) throws DataException {
        Sketch sketch = Sketch.of("Bus A unKv=33\nEquivalent Q bus=A rOhm=1 xOhm=10 r0Ohm=8 x0Ohm=20");
        assertEquals(xr, sketch.at("A", "xr_make", "fault=" + fault, "xr-make=simplified"), 1e-8);
        assertEquals(33 / Math.hypot(2, 20), sketch.at("A", "ikss_ka", "fault=k2"), 1e-9);
        assertEquals(33 * Math.sqrt(3) / Math.hypot(10, 40), sketch.at("A", "ikss_ka", "fault=k1"), 1e-9);
    }

    /** (27) for 1 + j10 in parallel with 5 + j10 ohm, at the frequencies of Table 4. */
    @ParameterizedTest
    @CsvSource({"10, 13.5", "19, 13.5", "20, 7.5", "49, 7.5", "50, 4.6", "99, 4.6", "100, 2.75", "249, 2.75"})
    void methodCTakesTheFrequencyOfTable4(int ms, double hz) throws DataException {
        Sketch sketch = Sketch.of(
                """
                Bus A unKv=33
                Bus B unKv=33
                Equivalent Q bus=A rOhm=0.5 xOhm=5
                SeriesImpedance Z fromBus=A toBus=B rOhm=0.5 xOhm=5
                Equivalent R bus=B rOhm=5 xOhm=10
                """);
        DoubleUnaryOperator xr = f -> {
            double x = 10 * f / 50;
            return 50 / f * (x / (1 + x * x) + x / (25 + x * x)) / (1 / (1 + x * x) + 5 / (25 + x * x));
        };
        assertEquals(xr.applyAsDouble(hz), sketch.at("B", "xr_break", "break-time=" + ms), 1e-9);
        assertEquals(xr.applyAsDouble(20), sketch.at("B", "xr_make", "break-time=" + ms), 1e-9);
        assertEquals(xr.applyAsDouble(50), sketch.at("B", "xr_make", "xr-make=simplified"), 1e-9);
    }

    /** (20) with (21): no current at first, and the peak break current on the top envelope. */
    @Test
    void theCurvePassesThroughThePeakBreakCurrent() throws DataException {
        Table curve = Sketch.of(GRID + "Feeder Q iktMaxKa=8").run("table=curve").table();
        assertEquals(0, curve.number(0, "i_ka"), 1e-12);
        assertEquals(0.09, curve.number(180, "time_s"), 1e-12);
        assertEquals(ROOT_2 * 8.210798 + 0.836713, curve.number(180, "i_ka"), 2e-6);
    }

    /** A machine at 0.8 + j0.6 p.u. feeds its internal voltage over its reactance: |1 + jx·(0.8 − j0.6)|/x. */
    @Test
    void aLoadedGeneratorFeedsFromItsInternalVoltage() throws DataException {
        Sketch sketch = Sketch.of(
                """
                Bus A unKv=11
                SynchronousMachine G bus=A srMva=10 urKv=11 xdssPu=0.2 xdtPu=0.3 rgOhm=0 vmPu=1 slack=true
                Load D bus=A pMw=8 qMvar=6 demand=static
                """);
        double ratedKa = 10 / (Math.sqrt(3) * 11);
        assertEquals(ratedKa * Math.hypot(1.12, 0.16) / 0.2, sketch.at("A", "ikss_ka"), 1e-8);
        assertEquals(ratedKa * Math.hypot(1.18, 0.24) / 0.3, sketch.at("A", "ikt_ka"), 1e-8);
    }
}
