package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of switches, against the same network with each switch written as a tiny impedance. */
class SwitchCurrentsTest {
    private static final List<String> FAULTS = List.of("k3", "k2", "k2e", "k1");

    /** Two transformers feed the sections A and B, which a ring through C also joins. X is behind the switch under test. */
    private static final String MESH =
            """
            Bus H unKv=33
            Bus A unKv=11
            Bus B unKv=11
            Bus C unKv=11
            Bus X unKv=11
            Feeder Grid bus=H ikssMaxKa=13 rxMax=0.1 x0x1Max=1 r0x0Max=0.1 vmPu=1.02
            Transformer T1 hvBus=H lvBus=A urHvKv=33 urLvKv=11.5 srMva=15 ukrPercent=15 urrPercent=0.6 x0x1=0.9 r0r1=1 vectorGroup=Dyn11
            Transformer T2 hvBus=H lvBus=B urHvKv=33 urLvKv=11.5 srMva=10 ukrPercent=12 urrPercent=0.9 x0x1=0.9 r0r1=1 vectorGroup=Dyn11 lvNeutralROhm=2
            Line L1 fromBus=A toBus=C lengthKm=2 rOhmPerKm=0.2 xOhmPerKm=0.1 r0r1=4 x0x1=3
            Line L2 fromBus=B toBus=C lengthKm=3 rOhmPerKm=0.1 xOhmPerKm=0.3 r0r1=4 x0x1=3
            SynchronousMachine G bus=A srMva=10 urKv=11 cosPhi=0.8 xdssPu=0.15 xdtPu=0.25 xdsatPu=1.8 rgOhm=0.03 rotor=cylindrical pMw=4 qMvar=1
            Motor M bus=C prMw=2 urKv=11 cosPhi=0.86 efficiencyPercent=97 lockedRotorRatio=5 polePairs=2 pMw=2 qMvar=1
            ConverterUnit PV bus=C srMva=4 urKv=11 iskPu=1.2 isk2Pu=1 isk1Pu=0.9 pMw=2 qMvar=0
            ConverterUnit Battery bus=B srMva=3 urKv=11 iskPu=1.2 isk2Pu=1 isk1Pu=0.9 pMw=1 qMvar=0
            Load D bus=B pMw=5 qMvar=2
            Switch Coupler fromBus=A toBus=B
            """;

    private static final String TINY = "SeriesImpedance Z rOhm=0 xOhm=1e-7 r0Ohm=0 x0Ohm=1e-7 ";

    @ParameterizedTest
    @CsvSource({
        "Transformer, T1, lvBus, A", "Transformer, T2, lvBus, B", "Line, L1, fromBus, A", "Line, L2, toBus, C",
        "SynchronousMachine, G, bus, A", "Motor, M, bus, C", "ConverterUnit, Battery, bus, B", "Load, D, bus, B"
    })
    void aBaySwitchCarriesWhatATinyImpedanceWould(String kind, String id, String terminal, String bus)
            throws DataException {
        compare(
                Networks.of(MESH, "Switch S fromBus=" + bus + " toElement=" + id),
                Networks.of(MESH, kind + " " + id + " " + terminal + "=X", TINY + "fromBus=" + bus + " toBus=X"),
                "S",
                bus,
                "X");
    }

    @ParameterizedTest
    @CsvSource({"A, B", "B, A"})
    void soDoesACoupler(String from, String to) throws DataException {
        String ends = "fromBus=" + from + " toBus=" + to;
        Network tiny = Networks.of(MESH, "Switch Coupler closed=false", TINY + ends);
        compare(Networks.of(MESH, "Switch Coupler " + ends), tiny, "Coupler", from, to);
        compare(Networks.of(MESH, "Switch Coupler xOhm=1e-7 " + ends), tiny, "Coupler", from, to);
    }

    @Test
    void aGeneratorsOwnRatioAndDecayHoldInItsBreaker() throws DataException {
        Network network = Networks.of(MESH, "Feeder Grid rxMax=1", "Switch S fromBus=A toElement=G");
        Row through = row(run("iec60909", network, "table=switches").table(), "id=S", "side=from");
        Network alone = Networks.of(
                "Bus A unKv=11",
                MESH.lines().filter(line -> line.contains(" G ")).findFirst().orElseThrow());
        Row own = row(run("iec60909", alone).table(), "id=A");
        for (String column : List.of("ikss_ka", "ip_ka", "ib_ka", "idc_ka")) {
            assertEquals(own.number(column), through.number(column), 1e-9, column);
        }
        assertTrue(through.number("ith_ka") >= own.number("ith_ka"));
    }

    @Test
    void theGridsPartDoesNotDecayWithTheMotors() throws DataException {
        Network network = Networks.of(
                "Bus A unKv=11",
                Networks.GRID,
                "Switch S fromBus=A toElement=Grid",
                "Motor M bus=A prMw=5 urKv=11 cosPhi=0.86 efficiencyPercent=97 lockedRotorRatio=5 polePairs=2",
                "Switch SM fromBus=A toElement=M");
        Table table = run("iec60909", network, "table=switches").table();
        assertEquals(10, row(table, "id=S", "side=from").number("ib_ka"), 1e-9);
        assertEquals(10, row(table, "id=SM", "side=to").number("ib_ka"), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void loopsOpenSwitchesAndTheOptionTakeWholeLevels(String method) throws DataException {
        Network loop = Networks.of(MESH, "Switch S fromBus=B toBus=A");
        assertSame(method, loop, "A", "from", "loop");
        assertSame(
                method, Networks.of(MESH, "Switch S fromBus=A toElement=T1"), "A", "from", "", "switch-current=busbar");
        Network open = Networks.of(MESH, "Switch S fromBus=A toElement=T1 closed=false");
        assertSame(method, open, "A", "to", "open");
        Table behind = run(method, Networks.of(MESH, "Transformer T1 lvBus=X"), "fault=all")
                .table();
        Table switches = run(method, open, "table=switches", "fault=all").table();
        for (String fault : FAULTS) {
            assertEquals(
                    row(behind, "id=X", "fault=" + fault).number("ikss_ka"),
                    row(switches, "id=S", "side=from", "fault=" + fault).number("ikss_ka"),
                    1e-6);
        }
    }

    @ParameterizedTest
    @CsvSource({"iec60909, tmin=0.04", "g74, break-time=40"})
    void aSpurCarriesTheBusbarLevelAtItsOwnTime(String method, String time) throws DataException {
        Network network = Networks.of(MESH, "Switch S fromBus=A toBus=X breakTimeMs=40");
        Row bus = row(run(method, network, time).table(), "id=A");
        Table table = run(method, network, "table=switches").table();
        for (String column : columns(method)) {
            assertEquals(bus.number(column), row(table, "id=S", "side=to").number(column), 1e-7, column);
            assertEquals(0, row(table, "id=S", "side=from").number(column), 1e-9, column);
        }
    }

    private static List<String> columns(String method) {
        return method.equals("g74")
                ? List.of("ikss_ka", "peak_make_ka", "rms_break_ka", "dc_break_ka")
                : List.of("ikss_ka", "ip_ka", "ib_ka", "idc_ka", "ith_ka");
    }

    private static void assertSame(String method, Network network, String bus, String side, String note, String... more)
            throws DataException {
        Row level = row(run(method, network).table(), "id=" + bus);
        String[] settings =
                Stream.concat(Stream.of("table=switches"), Stream.of(more)).toArray(String[]::new);
        Row through = row(run(method, network, settings).table(), "id=S", "side=" + side);
        for (String column : columns(method)) {
            assertEquals(level.number(column), through.number(column), 1e-7, column);
        }
        assertTrue(through.text("note").contains(note));
    }

    private static void compare(Network switched, Network tiny, String id, String from, String to)
            throws DataException {
        for (String method : List.of("iec60909", "g74")) {
            Table switches =
                    run(method, switched, "table=switches", "fault=all").table();
            for (String side : List.of("from", "to")) {
                Table branches = run(
                                method, tiny, "table=branches", "fault=all", "at=" + (side.equals("from") ? from : to))
                        .table();
                for (String fault : FAULTS) {
                    Row expected = row(branches, "id=Z", "fault=" + fault);
                    Row found = row(switches, "id=" + id, "side=" + side, "fault=" + fault);
                    String where = method + " " + side + " " + fault + " ";
                    for (String column : method.equals("g74") ? columns(method) : List.of("ikss_ka")) {
                        assertEquals(expected.number(column), found.number(column), 1e-4, where + column);
                    }
                    if (method.equals("iec60909")) {
                        assertTrue(found.number("ip_ka") > expected.number("ip_ka") - 1e-4, where + "ip_ka");
                    }
                }
            }
        }
    }
}
