package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Design limits and cable ratings against the figures of the SP Energy Networks policy. */
class PolicyTest {
    private static final double MM2_PER_IN2 = 645.16;
    private static final String CABLE = "Bus A unKv=11\nBus B unKv=11\n" + Networks.GRID
            + "\nLine L fromBus=A toBus=B lengthKm=1 rOhmPerKm=0.2 xOhmPerKm=0.1 r0r1=4 x0x1=3";

    /** Table 3's copper rows, which follow its formula within 1.2 %. Its 17.05 kA is a misprint for 27.05. */
    @ParameterizedTest
    @CsvSource({
        "0.0225, 5.45, 3.44, 2.44, 1.72", "0.04, 9.68, 6.12, 4.33, 3.06", "0.06, 14.53, 9.18, 6.49, 4.59",
        "0.10, 24.20, 15.30, 10.82, 7.65", "0.15, 36.30, 23.00, 16.23, 11.50", "0.2, 48.40, 30.60, 21.60, 15.30",
        "0.25, 60.50, 38.25, 27.05, 19.13", "0.30, 72.60, 45.90, 32.46, 23.00"
    })
    void conductorRatingsAreThoseOfTable3(double in2, double tenth, double quarter, double half, double second)
            throws DataException {
        Network network = Networks.of(CABLE + " conductorK=119 crossSectionMm2=" + in2 * MM2_PER_IN2);
        for (var cell :
                Map.of(0.1, tenth, 0.25, quarter, 0.5, half, 1.0, second).entrySet()) {
            double ka = run("duty", network, "tk=" + cell.getKey()).table().number(0, "rating_ka");
            assertEquals(cell.getValue(), ka, 0.012 * cell.getValue());
        }
    }

    @Test
    void theSheathTakesLessWhereTheArmourConductsBetter() throws DataException {
        String cable = CABLE + " sheathK=29.6 sheathMm2=200 faultDurationS=0.25 nonBurstingKa=9";
        Table bare = run("duty", Networks.of(cable), "table=checks").table();
        assertEquals(11.84, row(bare, "check=sheath").number("rating_ka"), 1e-9);
        assertEquals(1000.0 / 9, row(bare, "check=bursting").number("loading_percent"), 1e-9);
        Table armoured = run("duty", Networks.of(cable + " sheathOhmPerKm=3 armourOhmPerKm=1"), "table=checks")
                .table();
        assertEquals(4 * 11.84, row(armoured, "check=sheath").number("rating_ka"), 1e-9);
    }

    @Test
    void aDoubleLineFaultMayGovernTheSheath() throws DataException {
        Network network =
                Networks.of(CABLE + " sheathK=29.6 sheathMm2=200 faultDurationS=60", "Feeder Grid x0x1Max=0.5");
        Row row = row(run("duty", network).table(), "check=sheath");
        assertEquals("k2e", row.text("fault"));
        assertEquals(3 * 10 / (1 + 2 * 0.5), row.number("duty_ka"), 0.01);
    }

    /** The square of (20), summed in steps of 10 µs, for 10 kA that decay to 6 kA at X/R = 10. */
    @Test
    void theThermalCurrentOfG74IsTheHeatOfItsCurve() throws DataException {
        double heat = 0;
        for (int step = 0; step < 20_000; step++) {
            double t = (step + 0.5) * 1e-5;
            heat += (Math.pow(6 + 4 * Math.exp(-t / 0.04), 2) + 2 * Math.pow(10 * Math.exp(-10 * Math.PI * t), 2))
                    / 20_000;
        }
        Network network = Networks.of(
                "Bus A unKv=11 shortTimeWithstandKa=20\nFeeder Grid bus=A ikssMaxKa=10 iktMaxKa=6 rxMax=0.1");
        Table checks = run("duty", network, "currents=g74", "fault=k3", "tk=0.2", "table=checks")
                .table();
        assertEquals(Math.sqrt(heat), row(checks, "check=short-time").number("duty_ka"), 1e-6);
    }

    /** The note to Table 2: each transformer's earthing passes its rated current. */
    @ParameterizedTest
    @CsvSource({"2, 120", "4, 60"})
    void earthingAtOnePerUnitFillsTheLimitOf4200Amperes(int units, double mva) throws DataException {
        var text = new StringBuilder("Bus A unKv=33\nFeeder Grid bus=A ikssMaxKa=17.5 rxMax=0.05 earthed=false vmPu=1");
        for (int i = 0; i < units; i++) {
            text.append("\nEarthingTransformer E" + i + " bus=A rx=1000 earthCurrentKa=" + mva / (Math.sqrt(3) * 33));
        }
        Network network = Networks.of(text.toString(), "Feeder Grid ikssMaxKa=1000");
        Row row = row(
                run("duty", network, "currents=g74", "limits=spen-scotland", "table=checks")
                        .table(),
                "check=limit-k1");
        assertEquals(4.2, row.number("duty_ka"), 0.005);
        assertEquals(4.2, row.number("rating_ka"));
        assertEquals("warning", row.text("verdict"));
    }

    @ParameterizedTest
    @CsvSource({
        "spen-scotland, 400, 34500, 38000", "spen-manweb, 275, 15000, 19000", "spen-scotland, 132, 4570, 5700",
        "spen-scotland, 33, 1000, 240", "spen-manweb, 33, 1000, 240", "spen-manweb-legacy, 33, 750, 750",
        "spen-manweb-legacy, 11, 250, 250", "spen-manweb, 6.6, 150, 150", "spen-scotland, 6.3, 143, 143"
    })
    void theSetsGiveThePowersOfTable2(String set, double kv, double threePhaseMva, double earthMva)
            throws DataException {
        Table table = run("duty", Networks.of("Bus A unKv=" + kv, Networks.GRID), "limits=" + set, "table=checks")
                .table();
        assertEquals(
                threePhaseMva,
                Math.sqrt(3) * kv * row(table, "check=limit-k3").number("rating_ka"),
                0.005 * threePhaseMva);
        assertEquals(earthMva, Math.sqrt(3) * kv * row(table, "check=limit-k1").number("rating_ka"), 0.005 * earthMva);
    }

    @Test
    void aBusReplacesItsLevelAndALevelTheSet() throws DataException {
        Network network =
                Networks.of(CABLE, "VoltageLevel V unKv=11 limitK3Ka=16", "Bus B limitK3Ka=20", "Bus C unKv=20");
        Result result = run("duty", network, "limits=spen-manweb", "table=checks");
        assertEquals(16, row(result.table(), "id=A", "check=limit-k3").number("rating_ka"));
        assertEquals(20, row(result.table(), "id=B", "check=limit-k3").number("rating_ka"));
        assertEquals(13.1, row(result.table(), "id=B", "check=limit-k1").number("rating_ka"));
        assertTrue(Networks.warns(result, "no design limit for 20 kV"));
    }
}
