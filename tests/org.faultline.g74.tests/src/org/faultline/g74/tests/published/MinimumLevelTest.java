package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.faultline.model.DataException;
import org.faultline.study.Calculator;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Minimum currents. */
class MinimumLevelTest {
    private static final String GRID =
            """
            Bus A unKv=10
            Bus B unKv=10
            Feeder Q bus=A skssMaxMva=200 sktMaxMva=160 skssMinMva=100 rxMax=0 rxMin=0 x0x1Max=1 x0x1Min=2 r0x0Max=0 r0x0Min=0
            Line P fromBus=A toBus=B lengthKm=2 rOhmPerKm=0.5 xOhmPerKm=0.25 r0r1=4 x0x1=3 endTemperatureCelsius=145
            """;
    private static final double KV = 10 / Math.sqrt(3);

    /** The line has 1.5 + j0.5 Ω when hot, and the feeder j1 Ω and then j1.25 Ω. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bus B",
                "Motor M bus=B prMw=2 urKv=10 irKa=0.15 lockedRotorRatio=6 rx=0.1",
                "Load D bus=B pMw=0 qMvar=0 peakMva=9",
                "ConverterUnit C bus=B srMva=9 urKv=10 pMw=8 vmPu=1.02",
                "DoublyFedUnit W bus=B srMva=9 urKv=10 pMw=8 xssPu=0.2",
                "Drive V bus=B srMva=9 urKv=10",
                "AsynchronousGenerator G bus=B srMva=9 urKv=10 pMw=5 lockedRotorRatio=5",
                "SynchronousMachine S bus=B role=motor srMva=9 urKv=10 xdssPu=0.2 rgOhm=0.01"
            })
    void onlyTheFeederCounts(String plant) throws DataException {
        Sketch sketch = Sketch.of(GRID + plant);
        assertEquals(KV / Math.hypot(1.5, 1.5), sketch.at("B", "ikss_ka", "case=min"), 1e-8);
        assertEquals(KV / Math.hypot(1.5, 1.75), sketch.at("B", "ikt_ka", "case=min"), 1e-8);
        assertEquals(5 / Math.hypot(1.5, 1.5), sketch.at("B", "ikss_ka", "case=min", "fault=k2"), 1e-8);
        assertEquals(3 * KV / Math.hypot(9, 6.5), sketch.at("B", "ikss_ka", "case=min", "fault=k1"), 1e-8);
    }

    /** The load draws its current through the cold line, which sets the feeder's inner voltage. That drives the hot one. */
    @ParameterizedTest
    @CsvSource({"B,1", "P@0.4,0.4"})
    void aLineIsColdBeforeTheFault(String place, double share) throws DataException {
        Sketch sketch = Sketch.of(GRID + "Load D bus=B pMw=10 qMvar=0 pImpedancePercent=100");
        double square = 11 * 11 + 0.5 * 0.5;
        double innerKv = KV * Math.hypot(1 + 0.5 / square, 11 / square);
        double ka = innerKv / Math.hypot(1.5 * share, 1 + 0.5 * share);
        assertEquals(ka, sketch.at(place, "ikss_ka", "case=min"), 1e-8);
        Table branches = sketch.run("at=" + place, "case=min", "table=branches").table();
        assertEquals(ka, branches.number(0, "ikss_ka"), 1e-8);
        assertEquals(share == 1 ? ka : 0, branches.number(1, "ikss_ka"), 1e-8);
        assertEquals(10 / Math.sqrt(square), sketch.at("B", "vm_pu", "case=min"), 1e-8);
    }

    @Test
    void plantThatIsAlwaysThereFeedsItsLowestCurrent() throws DataException {
        Sketch sketch = Sketch.of(GRID + "ConverterUnit C bus=A srMva=20 urKv=10 inMinimumCase=true");
        assertTrue(assertThrows(DataException.class, () -> sketch.run("case=min"))
                .getMessage()
                .contains("ikMinPu"));
        assertEquals(
                KV * (1 + 0.2 * 0.9), sketch.with("ConverterUnit C ikMinPu=0.9").at("A", "ikss_ka", "case=min"), 1e-8);
    }

    @Test
    void aSetOfFaultsFollows() throws DataException {
        Table table = Calculator.named("simultaneous")
                .run(Sketch.of(GRID).request("rules=g74", "case=min", "short=B:L1+E"))
                .table();
        assertEquals(3 * KV / Math.hypot(9, 6.5), table.number(0, "ikss_ka"), 1e-8);
    }

    @Test
    void aSweepFollows() throws DataException {
        Sketch sketch = Sketch.of(GRID + "Line P parallel=2");
        Table table = Calculator.named("sweep")
                .run(sketch.request("of=g74", "case=min", "at=B"))
                .table();
        assertEquals(KV / Math.hypot(1.5, 1.5), table.number(0, "lowest_ka"), 1e-8);
        assertEquals(KV / Math.hypot(0.75, 1.25), table.number(0, "highest_ka"), 1e-8);
    }

    /** The converter draws the voltage down in the maximum case alone, and the earthing resistor's current follows the voltage. */
    @Test
    void aLowerMaximumIsTakenAndSaid() throws DataException {
        Sketch sketch = Sketch.of(
                GRID
                        + "Feeder Q earthed=false\nEarthingTransformer E bus=B r0Ohm=0 x0Ohm=1 neutralROhm=100\nConverterUnit C bus=B srMva=9 urKv=10 qMvar=-8");
        Table table = sketch.run("at=B", "fault=k1", "case=min").table();
        assertEquals(sketch.at("B", "ikss_ka", "fault=k1"), table.number(0, "ikss_ka"));
        assertTrue(table.text(0, "note").contains("the maximum case gives less"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void noMinimumIsAboveItsMaximum(long seed) throws DataException {
        var random = new Random(seed);
        Sketch sketch = Sketch.of(GRID + "Bus L unKv=0.4\nFeeder Q skssMinMva=" + random.nextInt(190, 201) + " rxMax="
                        + random.nextDouble(0.5))
                .with(
                        "Transformer T hvBus=B lvBus=L urHvKv=10 urLvKv=0.4 srMva=2 ukrPercent=6 urrPercent=1 vectorGroup=Dyn11 x0x1=1 r0r1=1 lvNeutralROhm="
                                + random.nextDouble())
                .with(
                        "Transformer T tapWinding=hv tapNeutral=0 tapMin=-9 tapMax=9 tapStepPercent=1.5 controlledWinding=lv targetPu=1")
                .with("Load D bus=L qMvar=0.3 pMw=" + random.nextDouble(1.5)
                        + "\nConverterUnit C bus=L srMva=1 urKv=0.4 pMw=0.5 qMvar=" + random.nextDouble(-0.5, 0.5));
        Table lowest = sketch.run("fault=all", "case=min").table();
        Table highest = sketch.run("fault=all").table();
        for (int row = 0; row < lowest.rowCount(); row++) {
            for (String column : List.of(
                    "ikss_ka", "ikt_ka", "peak_make_ka", "rms_break_ka", "dc_break_ka", "peak_break_ka", "skss_mva")) {
                assertTrue(lowest.number(row, column) <= highest.number(row, column), row + " " + column);
            }
        }
    }
}
