package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.codes;
import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One double circuit, whose currents were found both in sequence components and with a circuit simulator, to 0.1 A. */
class DoubleCircuitTest {
    private static final double KA = 6e-5;
    private final TestNetwork net = TestNetwork.doubleCircuit();

    @ParameterizedTest
    @CsvSource({
        "B,live,5.7890,1.2773,1.2773",
        "B,out,5.0547,2.0080,0",
        "B,earthed,5.4035,2.5749,1.5183",
        "P@0.3,live,6.1846,4.4508,0.1223",
        "P@0.3,earthed,6.1862,4.5937,0.1558"
    })
    void lineToEarthFaults(String place, String other, double ka, double inP, double inQ) throws DataException {
        net.set("Q", "inService", other.equals("live"), "earthed", other.equals("earthed"));
        List<Table> tables = net.run("iec60909", "at=" + place, "fault=k1", "table=buses", "table=branches")
                .tables();
        assertEquals(ka, tables.get(0).number(0, "ikss_ka"), KA);
        assertEquals(inP, earthKa(tables.get(1), "P"), KA);
        assertEquals(inQ, earthKa(tables.get(1), "Q"), KA);
    }

    @Test
    void aFaultAtAnOpenEndIsHigherWithTheCoupling() throws DataException {
        net.add("Switch", "CB", "fromBus", net.get("B"), "toElement", net.get("P"), "closed", false);
        assertEquals(2.7213, net.table("iec60909", "at=P@1", "fault=k1").number(0, "ikss_ka"), KA);
        assertEquals(
                2.3409,
                net.set("M", "inService", false)
                        .table("iec60909", "at=P@1", "fault=k1")
                        .number(0, "ikss_ka"),
                KA);
    }

    @Test
    void aProfileGivesWhatSingleFaultsGive() throws DataException {
        Table profile = net.table("iec60909", "at=P", "steps=1000", "fault=k1", "quantities=ikss");
        assertEquals(6.1846, profile.number(300, "ikss_ka"), KA);
        assertEquals(5.7890, profile.number(1000, "ikss_ka"), KA);
    }

    @Test
    void faultsBetweenTheCircuits() throws DataException {
        Table crossCountry = net.table("simultaneous", "short=P@0.3:L1+E", "short=Q@0.3:L2+E");
        assertEquals(7.2915, crossCountry.number(row(crossCountry, "conductor", "L1"), "ikss_ka"), KA);
        assertEquals(7.0975, crossCountry.number(row(crossCountry, "conductor", "L2"), "ikss_ka"), KA);
        assertEquals(
                6.7206, net.table("simultaneous", "short=P@0.3:L1+Q@0.3:L2").number(0, "ikss_ka"), KA);
        assertEquals(
                5.0450, net.table("simultaneous", "short= P@0.3 : l2 + L3 + e").number(2, "ikss_ka"), KA);
    }

    @ParameterizedTest
    @CsvSource({
        "false,L1,0.5197,0,0.4812,0.4719,0.3135,31.723",
        "false,L2+L3,0.5197,0.3911,0,0,0.3911,29.983",
        "true,L1,0.3076,0,0.2918,0.2960,0.2484,9.030",
        "true,L2+L3,0.3076,0.2748,0,0,0.2748,8.770"
    })
    void openConductors(
            boolean both,
            String open,
            double beforeKa,
            double l1,
            double l2,
            double l3,
            double earthKa,
            double acrossKv)
            throws DataException {
        load(both);
        List<Table> tables = net.run("simultaneous", "open=P:" + open, "table=faults", "table=branches")
                .tables();
        assertEquals(beforeKa, tables.get(0).number(0, "before_ka"), KA);
        assertEquals(acrossKv, tables.get(0).number(0, "u_kv"), 6e-4);
        assertLines(tables.get(1), "P", l1, l2, l3);
        assertEquals(earthKa, earthKa(tables.get(1), "P"), KA);
    }

    @Test
    void aFallenConductor() throws DataException {
        load(true);
        List<Table> tables = net.run("simultaneous", "fallen=P@0.3:L1", "table=faults", "table=branches")
                .tables();
        assertEquals(4.7181, tables.get(0).number(0, "ikss_ka"), KA);
        assertEquals(39.829, tables.get(0).number(row(tables.get(0), "event", "open"), "u_kv"), 6e-4);
        assertLines(tables.get(1), "P", 4.7181, 0.2165, 0.4044);
        assertLines(tables.get(1), "Q", 1.0038, 0.3648, 0.2363);
        Derivation derivation = Calculator.named("simultaneous")
                .explain(net.request("fallen=P@0.3:L1"))
                .derivations()
                .get(0);
        assertTrue(derivation.sections().stream()
                .map(Derivation.Section::title)
                .toList()
                .containsAll(List.of("Line Q", "Coupling M", "The equations")));
        assertEquals(
                4.7181,
                derivation
                        .sections()
                        .get(derivation.sections().size() - 1)
                        .steps()
                        .get(0)
                        .number(),
                KA);
    }

    @Test
    void aPoleOfABaySwitchIsTheTerminalBehindIt() throws DataException {
        load(true);
        net.add("Switch", "CB", "fromBus", net.get("B"), "toElement", net.get("P"));
        assertLines(net.table("simultaneous", "open=CB:L1", "table=branches"), "P", 0, 0.2918, 0.2960);
    }

    /** At 50 Hz, 100 Ω·m and 8 m, Carson's formula gives 0.148 + j0.897 Ω/km. */
    @Test
    void theGeometryGivesCarsonsValue() throws DataException {
        net.set("M", "r0OhmPerKm", 0.148, "x0OhmPerKm", 0.897);
        double byValue = k1("B");
        net.set("M", "r0OhmPerKm", null, "x0OhmPerKm", null, "distanceM", 8.0, "soilOhmM", 100.0);
        assertEquals(byValue, k1("B"), 2e-4 * byValue);
    }

    /** The wire as a further conductor, earthed at both ends, is eliminated from the three by three matrix. */
    @Test
    void anEarthWireLowersTheCoupling() throws DataException {
        DoubleFunction<Complex> carson = metres -> new Complex(0.049348, 0.0628319 * Math.log(931.6 / metres));
        Complex wire = carson.apply(0.008).plus(new Complex(0.3, 0.0628319 / 4));
        Complex mutual = carson.apply(8)
                .minus(carson.apply(6).times(carson.apply(7)).over(wire))
                .times(3);
        net.set("M", "r0OhmPerKm", mutual.re(), "x0OhmPerKm", mutual.im());
        double byValue = k1("B");
        net.set(
                "M",
                "r0OhmPerKm",
                null,
                "x0OhmPerKm",
                null,
                "distanceM",
                8.0,
                "soilOhmM",
                100.0,
                "wireOhmPerKm",
                0.3,
                "wireRadiusMm",
                8.0,
                "wirePermeability",
                1.0,
                "firstWireDistanceM",
                6.0,
                "secondWireDistanceM",
                7.0);
        assertEquals(byValue, k1("B"), 1e-5 * byValue);
    }

    /** Equal circuits between the same buses are one of Z(0) + Z(0)m each, at any frequency and temperature. */
    @Test
    void offsetsAndMinimumCurrentsSeeTheCouplingToo() throws DataException {
        TestNetwork folded = TestNetwork.doubleCircuit().set("M", "inService", false);
        List.of("P", "Q").forEach(line -> folded.set(line, "r0OhmPerKm", 0.43, "x0OhmPerKm", 1.9));
        for (String column : List.of("ikss_ka", "peak_make_ka", "dc_break_ka")) {
            assertEquals(
                    folded.table("g74", "at=B", "fault=k1").number(0, column),
                    net.table("g74", "at=B", "fault=k1").number(0, column),
                    1e-9);
        }
        for (TestNetwork each : List.of(net, folded)) {
            List.of("P", "Q").forEach(line -> each.set(line, "endTemperatureCelsius", 80.0));
            List.of("QA", "QB").forEach(feeder -> each.set(feeder, "ikssMinKa", 3.0, "x0x1Min", 1.0, "r0x0Min", 0.1));
        }
        List.of("P", "Q").forEach(line -> folded.set(line, "r0OhmPerKm", 0.25 + 0.18 / 1.24));
        assertEquals(
                folded.table("iec60909", "at=B", "fault=k1", "case=min").number(0, "ikss_ka"),
                net.table("iec60909", "at=B", "fault=k1", "case=min").number(0, "ikss_ka"),
                1e-9);
    }

    @Test
    void aSweepDropsTheCouplingWithItsLine() throws DataException {
        Table sweep = net.table("sweep", "at=B", "fault=k1", "only=Q");
        assertEquals(5.7890, sweep.number(0, "highest_ka"), KA);
        assertEquals(5.0547, sweep.number(0, "lowest_ka"), KA);
        assertEquals(5.7890, net.table("sweep", "at=B", "fault=k1").number(0, "highest_ka"), KA);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
    void sweepsByUpdateEqualRecalculation(int seed) throws DataException {
        TestNetwork random = new RandomCorridor(3000 + seed, false).net;
        for (String bus : List.of("B", "F")) {
            Table updated = random.table("sweep", "over=all", "fault=k1", "at=" + bus, "table=cases");
            Table anew =
                    random.table("sweep", "over=all", "fault=k1", "at=" + bus, "table=cases", "solution=recalculate");
            for (int row = 0; row < anew.rowCount(); row++) {
                for (String column : List.of("rise_percent", "fall_percent", "lost_rows")) {
                    assertEquals(anew.number(row, column), updated.number(row, column), 1e-6, anew.text(row, "case"));
                }
            }
        }
    }

    @Test
    void linesOnTheSameTowersWithNoCouplingAreInDoubtWhereItMatters() throws DataException {
        net.bus("Far", 132);
        net.line("Spur", "B", "Far", 900, new Complex(0.07, 0.39), new Complex(0.25, 1.2));
        net.set("Q", "towersOf", net.get("P"));
        assertEquals(List.of(), codes(net.table("iec60909", "at=B", "fault=k1"), 0));
        net.network.getElements().remove(net.get("M"));
        for (String method : List.of("iec60909", "g74")) {
            Result result = net.run(method, "at=B", "at=Far", "at=P@0.5", "fault=k1");
            assertEquals(
                    List.of(List.of("coupling-left-out"), List.of(), List.of("coupling-left-out")),
                    IntStream.range(0, 3)
                            .mapToObj(row -> codes(result.table(), row))
                            .toList());
            assertTrue(result.findings().stream()
                    .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                            && finding.id().equals("Q")));
            assertTrue(net.run(method, "fault=k2").findings().stream()
                    .noneMatch(finding -> finding.id().equals("Q")));
        }
    }

    /** Over the whole lines the matrix would be positive definite; over the stretch it is not. */
    @Test
    void anImpossibleCouplingIsAnErrorByName() {
        net.set("M", "x0OhmPerKm", 1.3, "firstEndKm", 5.0, "secondEndKm", 5.0);
        assertTrue(error("iec60909").matches("M.x0OhmPerKm: .*P, Q.*not positive definite.*"));
    }

    @Test
    void threeLinesThatArePossibleInPairsMayNotBeTogether() {
        Element third = net.line("R", "A", "B", 40, new Complex(0.07, 0.39), new Complex(0.25, 1.2));
        net.set("M", "x0OhmPerKm", 1.0)
                .add(
                        "Coupling",
                        "N",
                        "firstLine",
                        net.get("Q"),
                        "secondLine",
                        third,
                        "r0OhmPerKm",
                        0.1,
                        "x0OhmPerKm",
                        1.0);
        assertTrue(error("g74").matches("M.x0OhmPerKm: with N .*P, Q, R.*"));
    }

    @Test
    void onlyEarthFaultsNeedTheCouplingsValues() throws DataException {
        net.set("M", "x0OhmPerKm", null);
        assertTrue(net.table("iec60909", "fault=k2").number(0, "ikss_ka") > 0);
        assertTrue(error("iec60909", "fault=k1").startsWith("M.x0OhmPerKm: is missing"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "short=B|a colon",
                "short=B:L4|a colon",
                "short=B:L1|two conductors",
                "short=B:L1+L1|named twice",
                "short=X:L1+E|'X'",
                "short=P:L1+E|say where",
                "short=P@2:L1+E|from 0 to 1",
                "short=B:L1+L2,re=5|no E",
                "short=B:L1+E,rf=-1|rf",
                "short=B:L1+E,end=to|no meaning",
                "short=B:L1+E+|a colon",
                "open=B:L1|'B'",
                "open=P:E|only L1",
                "open=QA@hv:L1|terminals bus",
                "open=M:L1|no conductors",
                "fallen=P@0:L1|within a line",
                "fallen=P@0.5:L1,end=up|from, to, both",
                "rf=1|no fault is named"
            })
    void aBadEventIsNamed(String setting, String words) {
        String message = error("simultaneous", setting);
        assertTrue(message.contains(words), message);
    }

    @Test
    void aSetWithNoSolutionIsAnError() {
        assertTrue(error("simultaneous", "open=P:L1", "rules=iec60909").contains("load flow"));
        net.set("Q", "inService", false);
        assertTrue(error("simultaneous", "short=P@0.5:L1+Q@0.5:L2").contains("at Q: out of service"));
    }

    @Test
    void aFloatingConductorHasNoVoltage() throws DataException {
        load(true);
        Table table = net.table("simultaneous", "open=P:L1", "open=P@to:L1");
        assertTrue(Double.isNaN(table.number(0, "u_kv")));
        assertEquals(List.of("not-determined"), codes(table, 0));
        assertLines(net.table("simultaneous", "open=P:L1", "open=P@to:L1", "table=branches"), "P", 0, 0.2918, 0.2960);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fallen=%s:L1,end=to", "open=%s:L2+L3"})
    void eachSideOfABreakKeepsItsOwnCapacitance(String event) throws DataException {
        List<Table> tables = new ArrayList<>();
        for (boolean isSplit : List.of(false, true)) {
            var radial = new TestNetwork();
            radial.feeder("Q", radial.bus("A", 132), new Complex(1, 10), new Complex(1.5, 12), 1);
            radial.bus("B", 132);
            if (isSplit) {
                radial.bus("Joint", 132);
                radial.line("Near", "A", "Joint", 10, new Complex(0.07, 0.39), new Complex(0.25, 1.2));
                radial.set("Near", "cNfPerKm", 9.0, "c0NfPerKm", 5.0);
            }
            radial.line(
                    "P",
                    isSplit ? "Joint" : "A",
                    "B",
                    isSplit ? 90 : 100,
                    new Complex(0.07, 0.39),
                    new Complex(0.25, 1.2));
            radial.set("P", "cNfPerKm", 9.0, "c0NfPerKm", 5.0);
            tables.add(
                    !isSplit
                            ? radial.table("simultaneous", event.formatted("P@0.1"))
                            : event.startsWith("open")
                                    ? radial.table("simultaneous", event.formatted("P@0"))
                                    : radial.table("simultaneous", "short=P@0:L1+E", "open=P@0:L1"));
        }
        for (int row = 0; row < tables.get(0).rowCount(); row++) {
            for (String column : List.of("ikss_ka", "u_kv", "before_ka")) {
                assertEquals(tables.get(1).number(row, column), tables.get(0).number(row, column), 1e-7);
            }
        }
    }

    /** An open-ended line, earthed at its start, has at its far end the mutual impedance times the other line's current. */
    @Test
    void aNetworkThatIsOnlyCoupledGivesItsInducedVoltage() throws DataException {
        net.feeder("QC", net.bus("C", 33), new Complex(1, 10), new Complex(1, 10), 1.1);
        net.set("Q", "fromBus", net.get("C"), "toBus", net.bus("D", 33));
        Table voltages = net.table("iec60909", "at=B", "fault=k1", "table=voltages");
        int row = row(voltages, "id", "D");
        assertEquals(
                new Complex(0.18, 0.7).abs() * 40 * 2.0080 / 3,
                voltages.number(row, "u0_pu") * 33 / Math.sqrt(3),
                1e-3);
        assertEquals(List.of("induced-voltage"), codes(voltages, row));
    }

    @Test
    void anImpossibleMutualResistanceIsWarnedOf() throws DataException {
        Predicate<Finding> warns = finding ->
                finding.severity() == Finding.Severity.WARNING && finding.id().equals("M");
        assertTrue(net.run("iec60909").findings().stream().noneMatch(warns));
        assertTrue(net.set("M", "r0OhmPerKm", 0.3).run("iec60909").findings().stream()
                .anyMatch(warns));
    }

    @Test
    void aConverterBehindABreakAndFaultsOnBothSidesOfAUnitAreInDoubt() throws DataException {
        TestNetwork grid = TestNetwork.example("gb-132-33-11kv");
        assertEquals(List.of("converter-overvoltage"), codes(grid.table("simultaneous", "open=L-Wind@0.5:L1"), 0));
        TestNetwork station = TestNetwork.example("iec-power-station");
        assertEquals(
                List.of("partly-inside-unit"),
                codes(station.table("simultaneous", "short=A:L1+L2+L3", "short=Q:L1+E"), 0));
        assertEquals(List.of(), codes(station.table("simultaneous", "short=A:L1+L2+L3"), 0));
    }

    /** At a strong bus the lines are little of Z(0), and yet their own currents depend on the coupling. */
    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void aCouplingOutOfServicePutsPartialCurrentsInDoubt(String method) throws DataException {
        net.set("M", "inService", false)
                .set("QA", "x0x1Max", 0.3)
                .add("Switch", "CB", "fromBus", net.get("A"), "toElement", net.get("P"));
        Result result =
                net.run(method, "at=A", "fault=k1", "table=buses", "table=branches", "table=curve", "table=switches");
        List<String> doubt = List.of("coupling-left-out");
        assertEquals(
                List.of(List.of(), doubt, doubt, doubt),
                result.tables().stream().map(table -> codes(table, 0)).toList());
        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.id().equals("M")));
        assertTrue(net.set("Q", "inService", false).run(method, "fault=k1").findings().stream()
                .noneMatch(finding -> finding.id().equals("M")));
    }

    /** Both source voltages are 132/√3 kV, and B's lags A's by 20°. */
    private void load(boolean both) {
        net.set("Q", "inService", both);
        Complex a = Complex.real(132 / Math.sqrt(3));
        Complex b = Complex.polar(a.re(), Math.toRadians(-20));
        Complex ka = a.minus(b).over(new Complex(3, 35).plus(new Complex(0.07, 0.39).times(both ? 20 : 40)));
        net.hold("QA", new Complex(1, 10), a.minus(ka.times(new Complex(1, 10))));
        net.hold("QB", new Complex(2, 25), b.plus(ka.times(new Complex(2, 25))));
    }

    private double k1(String place) throws DataException {
        return net.table("iec60909", "at=" + place, "fault=k1").number(0, "ikss_ka");
    }

    private String error(String method, String... settings) {
        return assertThrows(DataException.class, () -> net.run(method, settings)).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .findFirst()
                .orElseThrow()
                .text();
    }

    private static double earthKa(Table branches, String id) {
        return branches.number(row(branches, "id", id, "terminal", "from"), "ikss_e_ka");
    }

    private static void assertLines(Table branches, String id, double... ka) {
        for (int line = 1; line <= 3; line++) {
            assertEquals(
                    ka[line - 1],
                    branches.number(row(branches, "id", id, "terminal", "from"), "ikss_l" + line + "_ka"),
                    KA);
        }
    }
}
