package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.codes;
import static org.faultline.engine.tests.TestNetwork.earthKa;
import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.faultline.model.DataException;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Open and fallen conductors, with currents found both in sequence components and with a circuit simulator. */
class OpenConductorTest {
    private static final double KA = 6e-5;
    private final TestNetwork net = TestNetwork.doubleCircuit();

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

    @ParameterizedTest
    @CsvSource({"0,L,ferroresonance", "0.4,L,", "0.4,Out,loads-without-neutral"})
    void anIdleTransformerAndALowVoltageLoadBeyondABreakAreInDoubt(double loadMw, String open, String code)
            throws DataException {
        var radial = new TestNetwork();
        radial.feeder("Q", radial.bus("A", 11), new Complex(0.1, 1), new Complex(0.1, 1), 1);
        radial.add(
                "Transformer",
                "T",
                "hvBus",
                radial.bus("B", 11),
                "lvBus",
                radial.bus("C", 0.4),
                "srMva",
                0.63,
                "urHvKv",
                11.0,
                "urLvKv",
                0.4,
                "ukrPercent",
                4.0,
                "urrPercent",
                1.0,
                "vectorGroup",
                "Dyn11");
        radial.set("T", "x0x1", 1.0, "r0r1", 1.0);
        radial.add("Load", "Houses", "bus", radial.bus("D", 0.4), "pMw", loadMw, "qMvar", 0.0);
        radial.set("Houses", "pImpedancePercent", 100.0);
        radial.line("L", "A", "B", 1, new Complex(0.2, 0.1), new Complex(0.8, 0.3));
        radial.line("Out", "C", "D", 0.02, new Complex(0.1, 0.08), new Complex(0.4, 0.3));
        radial.set("L", "cNfPerKm", 300.0, "c0NfPerKm", 300.0);
        assertEquals(
                code == null ? List.of() : List.of(code),
                codes(radial.table("simultaneous", "open=" + open + "@0:L1"), 0));
    }

    @Test
    void aCoupledCircuitThatIsOpenAtItsFarEndIsInDoubt() throws DataException {
        net.set("P", "cNfPerKm", 9.0, "c0NfPerKm", 5.0);
        assertEquals(List.of(), codes(net.table("simultaneous", "open=P:L1"), 0));
        net.add("Switch", "CB", "fromBus", net.get("B"), "toElement", net.get("P"), "closed", false);
        assertEquals(List.of("circuit-capacitance-left-out"), codes(net.table("simultaneous", "open=P:L1"), 0));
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

    private static void assertLines(Table branches, String id, double... ka) {
        for (int line = 1; line <= 3; line++) {
            assertEquals(
                    ka[line - 1],
                    branches.number(row(branches, "id", id, "terminal", "from"), "ikss_l" + line + "_ka"),
                    KA);
        }
    }
}
