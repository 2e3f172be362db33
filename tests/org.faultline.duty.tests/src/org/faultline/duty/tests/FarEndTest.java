package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Switches with the other ends of their circuits open, by hand and against the same network with those really open. */
class FarEndTest {
    private static final String CABLE = " lengthKm=1 rOhmPerKm=0.08 xOhmPerKm=0.11 r0r1=5 x0x1=1.5";
    /** Two cables from A to B, with breakers at B. */
    private static final String PAIR = String.join(
            "\n",
            "Bus A unKv=33",
            "Bus B unKv=33",
            "Bus J unKv=33",
            "Bus T unKv=33",
            "Feeder Grid bus=A ikssMaxKa=17 rxMax=0.07 x0x1Max=3 r0x0Max=1 vmPu=1",
            "Line C1 fromBus=A toBus=B" + CABLE,
            "Line C2 fromBus=A toBus=B" + CABLE,
            "Switch B1 fromBus=B toElement=C1 breakKa=13.1");

    private static final String A1 = "Switch A1 fromBus=A toElement=C1 breakKa=25";

    /** The level at B through one cable. IEC 60909-0 has c in both the source and the feeder's impedance. */
    private static double throughOneCableKa(double c) {
        double x = c * 33 / Math.sqrt(3) / 17 / Math.hypot(1, 0.07);
        return c * 33 / Math.sqrt(3) / Math.hypot(0.07 * x + 0.08, x + 0.11);
    }

    @ParameterizedTest
    @CsvSource({"iec60909, 1.1", "g74, 1"})
    void theSecondOfTwoCablesFeedsTheFirstOnesFaultAlone(String method, double c) throws DataException {
        Network network = Networks.of(PAIR, A1);
        Result result = run("duty", network, "currents=" + method, "table=checks");
        Row check = row(result.table(), "id=B1", "check=break");
        assertEquals(throughOneCableKa(c), check.number("duty_ka"), 1e-6);
        assertEquals("exceeded A1 open", check.text("verdict") + " " + check.text("state"));
        assertTrue(Networks.warns(result, "with A1 open"));
        Request request = new Request(network).with("currents", method).with("at", "B1");
        assertTrue(Calculator.named("duty")
                .explain(request)
                .derivations()
                .toString()
                .contains("with A1 open"));
        assertEquals(
                "ok",
                row(run("duty", network, "currents=" + method, "far-ends=given").table(), "id=B1")
                        .text("verdict"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "|C1 open at A",
                "Switch D fromBus=A toElement=C1 kind=disconnector|C1 open at A",
                "Line C1 fromBus=J;Switch A1 fromBus=A toBus=J|A1 open",
                "Line C1 fromBus=J;Switch D fromBus=T toBus=J kind=disconnector;Switch A1 fromBus=A toBus=T|A1 open",
                "Line C1 fromBus=J;Line C0 fromBus=A toBus=J" + CABLE + ";Switch A1 fromBus=A toElement=C0|A1 open",
                "Line C1 fromBus=J;Line C0 fromBus=A toBus=J" + CABLE + ";Line Spur fromBus=J toBus=T" + CABLE
                        + "|C1 open at J",
                "Line C1 lengthKm=0.0000001|C1 open at A"
            })
    void theFarEndIsFoundHoweverItIsWritten(String lines, String state) throws DataException {
        Network network = Networks.of(PAIR, lines == null ? "" : lines.replace(';', '\n'));
        Table switches =
                run("iec60909", network, "table=switches", "far-ends=also-open").table();
        assertEquals(
                throughOneCableKa(1.1), row(switches, "id=B1", "state=" + state).number("ikss_ka"), 1e-6);
    }

    @Test
    void aBreakerBetweenBusesHasTheSameDutyAsABays() throws DataException {
        Network network = Networks.of(
                PAIR,
                A1,
                "Switch S fromBus=B toBus=J breakKa=13.1",
                "Line C1 toBus=J",
                "Switch B1 fromBus=J kind=disconnector");
        Table checks = run("duty", network, "table=checks").table();
        assertEquals(throughOneCableKa(1.1), row(checks, "id=S", "check=break").number("duty_ka"), 1e-6);
    }

    @Test
    void aCouplerEnergisesAFaultedSectionAlone() throws DataException {
        Network network = Networks.of(
                PAIR,
                "Line C2 toBus=J",
                "Switch S fromBus=B toBus=J breakKa=13.1",
                "Load D1 bus=B pMw=1 qMvar=0",
                "Load D2 bus=J pMw=1 qMvar=0",
                "Line Spur fromBus=J toBus=T" + CABLE);
        Table checks = run("duty", network, "table=checks").table();
        assertEquals(throughOneCableKa(1.1), row(checks, "id=S", "check=break").number("duty_ka"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"15.3, warning", "15.5, ok"})
    void aBreakerThatCouldNotFeedABusbarFaultAloneIsNotOk(double ka, String verdict) throws DataException {
        Network network = Networks.of(PAIR, "Line C2 lengthKm=4", "Switch B1 breakKa=" + ka);
        Row check = row(run("duty", network, "currents=g74", "table=checks").table(), "id=B1", "check=break");
        assertEquals(verdict, check.text("verdict"));
        assertEquals(ka < throughOneCableKa(1), check.text("doubts").contains("only-infeed-of-busbar:may-be-low"));
    }

    @Test
    void g74SaysIfTheOpeningLowersTheVoltage() throws DataException {
        Network network =
                Networks.of(PAIR, A1, "Line C1 lengthKm=30", "Line C2 lengthKm=30", "Load D bus=B pMw=40 qMvar=20");
        Table switches = run("g74", network, "table=switches", "far-ends=also-open", "general-load=off")
                .table();
        assertTrue(row(switches, "id=B1", "state=A1 open").text("doubts").contains("voltage-not-restored:may-be-low"));
        assertTrue(!row(switches, "id=A1", "state=B1 open").text("note").contains("voltage falls"));
    }

    @Test
    void headroomIsBoundByTheStateWithTheFarEndOpen() throws DataException {
        Network network = Networks.of(PAIR, A1, "Switch B1 breakKa=16 makeKa=100 dcPercent=100");
        Row found = row(
                run("headroom", network, "at=B", "fault=k3", "type=converter").table(), "id=B");
        assertEquals("B1 A1 open", found.text("binding") + " " + found.text("state"));
        assertEquals((16 - throughOneCableKa(1.1)) / 1.2 * Math.sqrt(3) * 33, found.number("headroom_mva"), 0.01);
    }

    @Test
    void anEarthedTransformerAtTheEndOfASpurHidesEarthFaultCurrent() throws DataException {
        Network network = Networks.of(
                "Bus A unKv=132",
                "Bus B unKv=132",
                "Bus L unKv=33",
                "Feeder Grid bus=A ikssMaxKa=10 rxMax=0.1 x0x1Max=0.5 r0x0Max=0.1",
                "Line C fromBus=A toBus=B" + CABLE,
                "Transformer T hvBus=B lvBus=L urHvKv=132 urLvKv=33 srMva=240 ukrPercent=12 urrPercent=0.3 x0x1=0.9 r0r1=1 vectorGroup=YNd1",
                "Switch S fromBus=A toElement=C breakKa=20",
                "Switch F fromBus=B toElement=C");
        Row check = row(run("duty", network, "table=checks", "fault=k1").table(), "id=S", "check=break");
        assertEquals(3 * 10 / 2.5, check.number("duty_ka"), 1e-9);
        assertEquals("F open", check.text("state"));
    }

    /** The far end is the transformer's HV side, however little the model shows of it, so the earthing transformer stays on. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Switch F fromBus=H toElement=T",
                "",
                "Bus K unKv=132 peakWithstandKa=100;Transformer T hvBus=K;Switch F fromBus=H toBus=K"
            })
    void aCircuitKeepsTheStarPointAtItsTee(String lines) throws DataException {
        Network network = Networks.of(
                "Bus H unKv=132",
                "Bus J unKv=33",
                "Bus B unKv=33",
                "Bus X unKv=0.4",
                "Feeder Grid bus=H ikssMaxKa=20 rxMax=0.1 x0x1Max=1 r0x0Max=0.1",
                "Feeder Other bus=B ikssMaxKa=10 rxMax=0.1 x0x1Max=3 r0x0Max=0.1",
                "Transformer T hvBus=H lvBus=J urHvKv=132 urLvKv=33 srMva=90 ukrPercent=12 urrPercent=0.3 x0x1=0.9 r0r1=1 vectorGroup=YNd1",
                "Transformer Aux hvBus=J lvBus=X urHvKv=33 urLvKv=0.4 srMva=0.2 ukrPercent=4 urrPercent=1 x0x1=0.9 r0r1=1 vectorGroup=Dyn11",
                "EarthingTransformer E bus=J r0Ohm=1 x0Ohm=10",
                "Line C fromBus=J toBus=B" + CABLE,
                "Switch S fromBus=B toElement=C breakKa=20",
                lines.replace(';', '\n'));
        // The other feeder and E then share the zero sequence, and the switch carries all but E's part.
        double kv = 1.1 * 33 / Math.sqrt(3);
        Complex feeder = new Complex(0.1, 1).times(kv / 10 / Math.hypot(0.1, 1));
        var earthing = new Complex(1 + 0.4, 10 + 0.165);
        Complex share = earthing.over(earthing.plus(feeder.times(3)));
        double ka = kv
                * share.plus(Complex.real(2)).abs()
                / feeder.times(share.times(3).plus(Complex.real(2))).abs();
        Table switches = run("iec60909", network, "table=switches", "fault=k1", "far-ends=also-open")
                .table();
        String state = lines.isEmpty() ? "T open at H" : "F open";
        assertEquals(ka, row(switches, "id=S", "side=to", "state=" + state).number("ikss_ka"), 1e-6);
    }

    /** Two legs share the only infeed of a tee. With one open, the other carries it all to a fault on its own busbar. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Switch S fromBus=B toElement=C2",
                "Line C2 toBus=K;Switch S fromBus=B toBus=K",
                "Line C2 toBus=K;Switch S fromBus=B toBus=K rOhm=0 xOhm=0.0000001"
            })
    void oneLegOfATeeFeedsItsBusbarAlone(String lines) throws DataException {

        Network network = Networks.of(
                PAIR,
                "Bus K unKv=33",
                "Line C0 fromBus=A toBus=J" + CABLE,
                "Line C0 lengthKm=0.5",
                "Switch A0 fromBus=A toElement=C0",
                "Line C1 fromBus=J lengthKm=0.5",
                "Line C2 fromBus=J lengthKm=0.5",
                "Load D bus=B pMw=1 qMvar=0",
                lines.replace(';', '\n'));
        Table switches =
                run("iec60909", network, "table=switches", "far-ends=also-open").table();
        assertEquals(
                throughOneCableKa(1.1),
                row(switches, "id=S", "side=from", "state=B1 open").number("ikss_ka"),
                1e-5);
    }

    @Test
    void theTableOfSwitchesHasOtherStatesOnlyOnRequest() throws DataException {
        Network network = Networks.of(PAIR, A1);
        assertEquals(4, run("iec60909", network, "table=switches").table().rowCount());
        assertEquals(
                6,
                run("iec60909", network, "table=switches", "far-ends=also-open")
                        .table()
                        .rowCount());
    }

    @ParameterizedTest
    @CsvSource({"25, warning", "27, ok"})
    void aBreakerOnParallelCircuitsIsNotOkIfOneToEachWouldBeExceeded(double ka, String verdict) throws DataException {
        Network network = Networks.of(
                PAIR,
                "Line C2 inService=false",
                "Line C1 parallel=2",
                "Feeder Other bus=B ikssMaxKa=10 rxMax=0.129 x0x1Max=3 r0x0Max=1 vmPu=1",
                "Switch B1 breakKa=" + ka);
        Row check = row(run("duty", network, "currents=g74", "table=checks").table(), "id=B1", "check=break");
        assertEquals(verdict, check.text("verdict"));
        assertTrue(check.text("note").contains("all 2 circuits"));
        Table switches =
                run("g74", network, "table=switches", "far-ends=also-open").table();
        assertEquals(
                throughOneCableKa(1) + 10,
                row(switches, "state=C1 open at A in one circuit").number("ikss_ka"),
                1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void oneOfACountCarriesWhatItWouldIfWrittenAlone(String method) throws DataException {
        String machine =
                " bus=A srMva=5 urKv=11 cosPhi=0.8 xdssPu=0.12 xdtPu=0.2 xdsatPu=1.8 rotor=cylindrical taS=0.04 pMw=4 qMvar=1";
        String common = String.join(
                "\n",
                "Bus A unKv=11",
                Networks.GRID,
                "SynchronousMachine G" + machine,
                "Switch S fromBus=A toElement=G breakKa=12 makeKa=32");
        Network group = Networks.of(common, "SynchronousMachine G count=4");
        Table found = run(method, group, "table=switches", "far-ends=also-open").table();
        Row apart = row(
                run(method, Networks.of(common, "SynchronousMachine Others count=3" + machine), "table=switches")
                        .table(),
                "side=to");
        assertEquals(4, found.number(2, "one_of"));
        for (String column : columns(method)) {
            assertEquals(apart.number(column), found.number(2, column), 1e-6, column);
        }
        Row duty = row(run("duty", group, "currents=" + method, "fault=k3").table(), "id=S");
        assertEquals("warning", duty.text("verdict"));
        assertTrue(duty.text("doubts").contains("switch-of-one-unit:may-be-low"));
    }

    /** G74's networks carry no load here, so that the load flow is the same with a switch really open. */
    @ParameterizedTest
    @CsvSource({"iec60909, standard, 6", "g74, standard, 3", "iec60909, exact, 2", "g74, exact, 2"})
    void updatesAgreeWithRecalculation(String method, String offset, int seeds) throws DataException {
        int compared = 0;
        for (int seed = 0; seed < seeds * Integer.getInteger("faultline.seedFactor", 1); seed++) {
            String text = SwitchedNetworks.of(seed, method.equals("g74"));
            Table updated = run(
                            method,
                            Networks.of(text),
                            "offset=" + offset,
                            "table=switches",
                            "fault=all",
                            "far-ends=also-open")
                    .table();
            Map<String, Table> recalculated = new HashMap<>();
            for (int index = 0; index < updated.rowCount(); index++) {
                Row found = new Row(updated, index);
                String state = found.text("state");
                if (state.isEmpty() || state.contains(" at ")) {
                    continue;
                }
                if (!recalculated.containsKey(state)) {
                    String opened = state.replaceAll("(\\S+) open,? ?", "Switch $1 closed=false\n");
                    recalculated.put(
                            state,
                            run(method, Networks.of(text, opened), "offset=" + offset, "table=switches", "fault=all")
                                    .table());
                }
                Row expected = row(
                        recalculated.get(state),
                        "id=" + found.text("id"),
                        "side=" + found.text("side"),
                        "fault=" + found.text("fault"));
                for (String column : columns(method)) {
                    double ka = expected.number(column);
                    assertEquals(
                            ka,
                            found.number(column),
                            1e-5 * (Double.isNaN(ka) ? 1 : 1 + ka),
                            "seed " + seed + ", " + found.text("id") + ", " + found.text("side") + ", "
                                    + found.text("fault") + ", " + state + ", " + column);
                }
                compared++;
            }
        }
        assertTrue(compared > 50 * seeds, "only " + compared);
    }

    private static List<String> columns(String method) {
        return method.equals("g74")
                ? List.of("ikss_ka", "peak_make_ka", "rms_break_ka", "dc_break_ka")
                : List.of("ikss_ka", "ip_ka", "ib_ka", "idc_ka", "ith_ka");
    }
}
