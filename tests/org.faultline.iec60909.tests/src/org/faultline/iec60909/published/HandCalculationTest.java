package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.VoltageLevel;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small circuits whose results follow by hand from the standard's formulas. */
class HandCalculationTest {
    private static final double ROOT_2 = Math.sqrt(2);
    private static final double ROOT_3 = Math.sqrt(3);
    private static final double EXACT = 1e-8;
    private static final String FEEDER =
            "Feeder Q bus=A ikssMaxKa=10 ikssMinKa=8 rxMax=0 rxMin=0 x0x1Max=1 r0x0Max=0\n";
    private static final String TRANSFORMER =
            FEEDER + "Transformer T hvBus=A lvBus=B srMva=1 urHvKv=20 urLvKv=0.4 ukrPercent=5 urrPercent=3\n";
    private static final String UNIT =
            """
            SynchronousMachine G bus=B unitTransformer=T srMva=100 urKv=10 cosPhi=0.8 xdssPu=0.2 rgOhm=0 pgPercent=5
            Transformer T hvBus=A lvBus=B srMva=100 urHvKv=120 urLvKv=10 ukrPercent=10 urrPercent=0
            """;

    @ParameterizedTest
    @CsvSource({
        "0.4, max, 6, 1.05",
        "0.4, min, 6, 0.95",
        "1, max, 10, 1.1",
        "1, min, 10, 0.9",
        "20, max, 6, 1.1",
        "20, min, 10, 1"
    })
    void voltageFactorsOfTable1(double kv, String level, int tolerance, double c) throws DataException {
        Sheet.ofText("A:" + kv, "Equivalent Q bus=A rOhm=0 xOhm=1", "case=" + level + " lv-tolerance=" + tolerance)
                .assertWithin(EXACT, c * kv / ROOT_3, "A", "ikss_ka");
    }

    @Test
    void aLevelsOwnFactorReplacesTable1InTheSourceAndInKt() throws DataException {
        Network network = Sheet.example("iec-400v");
        network.setLvTolerancePercent(10);
        VoltageLevel level = NetworkFactory.eINSTANCE.createVoltageLevel();
        level.setUnKv(0.4);
        level.setCMax(1.05);
        network.getVoltageLevels().add(level);
        Sheet.of(network, "").assertWithin(0.02, 34.62, "F1", "ikss_ka");
    }

    @ParameterizedTest
    @CsvSource({
        "T.correction=standard, 1.02050781",
        "T.correction=none, 1",
        "case=min, 1",
        "T.correction=operating T.ubPu=1.05 T.ibPu=0.5 T.cosPhiB=0.8, 1.03519669"
    })
    void transformerCorrection(String settings, double factor) throws DataException {
        Sheet.ofText("A:20 B:0.4", TRANSFORMER, settings).assertWithin(1e-6, factor * 0.03 * 0.16, "B", "rk_ohm");
    }

    @Test
    void aTransformerWrittenFromItsLowSideTakesTheVoltageFactorOfThatSide() throws DataException {
        Sheet.ofText("A:20 B:0.4", TRANSFORMER, "lv-tolerance=6 T.hvBus=B T.lvBus=A T.urHvKv=0.4 T.urLvKv=20")
                .assertWithin(EXACT, 0.95 * 1.05 / 1.024 * 0.03 * 0.16, "B", "rk_ohm");
    }

    /** The unit's reactance at 120 kV is 43.2 Ω, and sin φ is 0.6. */
    @Test
    void unitCorrections() throws DataException {
        double generatorKv = 10 * 1.05 * 12;
        Sheet.ofText("A:110 B:10", UNIT, "T.ptPercent=2.5")
                .assertWithin(EXACT, 43.2 * 110 / generatorKv * 0.975 * 1.1 / 1.12, "A", "xk_ohm");
        Sheet.ofText("A:110 B:10", UNIT, "T.onLoadTapChanger=true T.uqMinPu=1.02")
                .assertWithin(EXACT, 43.2 * 110 * 112.2 / (generatorKv * generatorKv) * 1.1 / 1.06, "A", "xk_ohm");
        Sheet.ofText("A:110 B:10", UNIT, "case=min").assertWithin(EXACT, 43.2, "A", "xk_ohm");
        Sheet.ofText("A:110 B:10", UNIT, "").assertWithin(EXACT, 10 / ROOT_3 * 1.05 * 1.12 / 0.2, "B", "ikss_ka");
    }

    @Test
    void aWindUnitsTransformerHasNoCorrection() throws DataException {
        String wind = "AsynchronousGenerator G bus=B unitTransformer=T srMva=1 urKv=0.4 lockedRotorRatio=5 rx=0";
        Sheet.ofText("A:20 B:0.4", TRANSFORMER + wind, "Q.inService=false")
                .assertWithin(EXACT, 400 * (0.2 + 0.04), "A", "xk_ohm");
    }

    /** Two conductors of 240 mm² per bundle, 400 mm apart, and 5, 5 and 10 m between the bundles. */
    @Test
    void lineFromItsGeometry() throws DataException {
        String line =
                "Line L fromBus=A toBus=B lengthKm=10 conductor=aluminium crossSectionMm2=240 radiusMm=10 bundleCount=2"
                        + " bundleRadiusMm=200 distance12M=5 distance23M=5 distance31M=10 endTemperatureCelsius=80";
        Sheet sheet = Sheet.ofText("A:20 B:20", FEEDER + line, "case=min");
        sheet.assertWithin(EXACT, 1.24 * 10_000 / (34.0 * 480), "B", "rk_ohm");
        double perKm = 2 * Math.PI * 50 * 2e-4 * (0.125 + Math.log(Math.cbrt(250) / Math.sqrt(0.01 * 0.4)));
        sheet.assertWithin(EXACT, 20 / (ROOT_3 * 8) + 10 * perKm, "B", "xk_ohm");
    }

    @Test
    void reactorFromItsRating() throws DataException {
        Sheet.ofText("A:20 B:20", FEEDER + "Reactor R fromBus=A toBus=B ukrPercent=6 irKa=0.6", "fault=k1")
                .assertWithin(EXACT, (22 / 10.0 + 1.2 / 0.6) / ROOT_3, "B", "xk0_ohm");
    }

    /** 33 kV and 120 MVA give 2.0995 kA and 27.225 Ω. */
    @Test
    void earthingTransformerFromItsRating() throws DataException {
        Sheet.ofText(
                        "A:33",
                        FEEDER + "EarthingTransformer E bus=A earthCurrentKa=2.0995 rx=0",
                        "fault=k1 Q.earthed=false")
                .assertWithin(0.005, 27.225, "A", "xk0_ohm");
    }

    @Test
    void aDriveFeedsOnlyTheStartOfAThreePhaseFault() throws DataException {
        String elements = FEEDER + "Drive D bus=A srMva=10 urKv=20";
        Sheet sheet = Sheet.ofText("A:20", elements, "Q.rxMax=0.1");
        sheet.assertWithin(EXACT, 10 + 1.1 * 3 * 10 / (ROOT_3 * 20), "A", "ikss_ka");
        sheet.assertWithin(EXACT, 10, "A", "ib_ka");
        sheet.assertWithin(EXACT, 10, "A", "ik_ka");
        Sheet.ofText("A:20", elements, "fault=k2").assertWithin(EXACT, 5 * ROOT_3, "A", "ikss_ka");
    }

    @Test
    void aMotorGroupTakesTheStandardsValuesAndSaysSo() throws DataException {
        Sheet sheet = Sheet.ofText("A:0.4", FEEDER + "Motor M bus=A group=true urKv=0.4 irKa=1", "at=A table=sources");
        sheet.assertWithin(EXACT, 5.5, "M", "ikss_ka");
        sheet.assertWithin(0.2, 1.3 * ROOT_2 * 5.5, "M", "ip_ka");
        sheet.assertWithin(
                EXACT, 5.5 * (0.62 + 0.72 * Math.exp(-0.32 * 5.5)) * (0.57 + 0.12 * Math.log(0.05)), "M", "ib_ka");
        assertTrue(sheet.says("M.lockedRotorRatio: is not given, so 5")
                && sheet.says("M.rx: is not given, so 0.42")
                && sheet.says("M.polePairs"));
    }

    /** Each unit has a rated current of 1 kA. */
    @Test
    void windUnitsFallToTheirMakersCurrents() throws DataException {
        String rating = " bus=A urKv=20 ikMinPu=0.5 srMva=" + 20 * ROOT_3;
        String elements = FEEDER + "ConverterUnit F iskPu=1.3 ikMaxPu=1.1" + rating
                + "\nDoublyFedUnit D peakCurrentKa=8 rx=0 ikMaxPu=1.2" + rating;
        Sheet sheet = Sheet.ofText("A:20", elements, "");
        double doublyFedKa = 1.1 * 8 / (ROOT_2 * 1.7);
        sheet.assertWithin(EXACT, 11.3 + doublyFedKa, "A", "ikss_ka");
        sheet.assertWithin(EXACT, ROOT_2 * (2 * (10 + doublyFedKa) + 1.3), "A", "ip_ka");
        sheet.assertWithin(EXACT, ROOT_2 * (10 + doublyFedKa), "A", "idc_ka");
        sheet.assertWithin(EXACT, 12.3, "A", "ib_ka");
        sheet.assertWithin(EXACT, 12.3, "A", "ik_ka");
        Sheet.ofText("A:20", elements, "case=min").assertWithin(EXACT, 8, "A", "ik_ka");
        Sheet.ofText("A:20", elements, "case=min F.inMinimumCase=true D.inMinimumCase=true")
                .assertWithin(EXACT, 9, "A", "ik_ka");
    }

    @Test
    void dcComponentTakesTheRealResistanceAndThePeakTheFictitiousOne() throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:10", "SynchronousMachine G bus=A srMva=50 urKv=10 cosPhi=1 xdssPu=0.1 taS=0.3", "tmin=0.06");
        double ikss = 10 / ROOT_3 / Math.hypot(0.2, 0.2 / (100 * Math.PI * 0.3));
        double dc = ROOT_2 * ikss * Math.exp(-0.06 / 0.3);
        sheet.assertWithin(EXACT, (1.02 + 0.98 * Math.exp(-0.21)) * ROOT_2 * ikss, "A", "ip_ka");
        sheet.assertWithin(EXACT, dc, "A", "idc_ka");
        sheet.assertWithin(EXACT, Math.hypot(sheet.number("A", "ib_ka"), dc), "A", "ibasyn_ka");
    }

    /** Two branches in parallel, of 0.1 + j2 and 1 + j1 Ω, behind j1 Ω. */
    @ParameterizedTest
    @CsvSource({"0.01, 0.27", "0.02, 0.15", "0.06, 0.092", "0.1, 0.055", "0.3, 0.055"})
    void dcComponentTakesTheEquivalentFrequencyOfItsTime(double timeS, double ratio) throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:20 B:20",
                """
                Equivalent Q bus=A rOhm=0 xOhm=1
                SeriesImpedance X fromBus=A toBus=B rOhm=0.1 xOhm=2
                SeriesImpedance Y fromBus=A toBus=B rOhm=1 xOhm=1
                """,
                "tmin=" + timeS);
        Complex ohm = new Complex(0.1, 2 * ratio)
                .inverse()
                .plus(new Complex(1, ratio).inverse())
                .inverse()
                .plus(new Complex(0, ratio));
        double decay = Math.exp(-100 * Math.PI * timeS * ohm.re() / ohm.im() * ratio);
        sheet.assertWithin(EXACT, ROOT_2 * sheet.number("B", "ikss_ka") * decay, "B", "idc_ka");
    }

    @Test
    void aGeneratorsOwnBreakerSeesItsOwnPeakInAMeshedNetwork() throws DataException {
        Sheet sheet = Sheet.ofText(
                "A:20 B:20",
                FEEDER
                        + """
                Line L fromBus=A toBus=B parallel=2 lengthKm=10 rOhmPerKm=0.3 xOhmPerKm=0.1
                SynchronousMachine G bus=B srMva=40 urKv=20 cosPhi=1 xdssPu=0.1 rgOhm=0
                Switch S fromBus=B toElement=G
                """,
                "at=B table=branches");
        sheet.assertWithin(EXACT, (1.02 + 0.98 * Math.exp(-0.21)) * ROOT_2 * 20 / ROOT_3, "S", "ip_own_ka");
        Complex grid = new Complex(1.5, 0.4 * (0.5 + 2.2 / ROOT_3));
        Complex ohm = grid.inverse().plus(new Complex(0.077, 0.44).inverse()).inverse();
        sheet.assertWithin(
                EXACT, (1.02 + 0.98 * Math.exp(-1.2 * ohm.re() / ohm.im())) * ROOT_2 * 20 / ROOT_3, "S", "ip_ka");
    }

    /** With no resistance m is 2 for every duration. */
    @Test
    void reclosuresAddTheirJouleIntegrals() throws DataException {
        Sheet sheet = Sheet.ofText("A:20", FEEDER, "tk=0.2 reclose=0.3;0.5");
        sheet.assertWithin(EXACT, 300, "A", "joule_ka2s");
        double kappa = 1.02 + 0.98 * Math.exp(-0.3);
        double dcS = -1 / (100 * Math.log(kappa - 1));
        Sheet.ofText("A:20", FEEDER, "tk=0.4 reclose=0.6 Q.rxMax=0.1")
                .assertWithin(1e-6, 10 * Math.sqrt(1 + 2 * dcS), "A", "ith_ka");
    }

    /** An RL circuit switched on at voltage zero, to within the angle that Figure 1 leaves out. */
    @Test
    void theCurveRunsThroughTheCharacteristicValues() throws DataException {
        String generator = "SynchronousMachine G bus=A srMva=50 urKv=10 cosPhi=1 xdssPu=0.1 taS=0.3 xdsatPu=2";
        Sheet values = Sheet.ofText("A:10", generator, "tmin=0.07");
        Table curve = Sheet.ofText("A:10", generator, "table=curve tk=20").table();
        assertEquals(0, curve.number(0, "i_ka"), 1e-9);
        assertEquals(2 * ROOT_2 * values.number("A", "ikss_ka"), curve.number(0, "upper_ka"), 1e-9);
        assertEquals(0.07, curve.number(140, "time_s"), 1e-12);
        assertEquals(
                ROOT_2 * values.number("A", "ib_ka") + values.number("A", "idc_ka"), curve.number(140, "i_ka"), 1e-9);
        assertEquals(values.number("A", "ik_ka"), curve.number(curve.rowCount() - 1, "iac_ka"), 1e-5);
    }
}
