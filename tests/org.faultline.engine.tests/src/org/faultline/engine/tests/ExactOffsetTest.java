package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.codes;
import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact peak and DC component agree with an integration in time, within 0.2 % of the AC crest. */
class ExactOffsetTest {
    private static final int BUSES = 5;
    private static final double SHARE = 0.002;

    static IntStream seeds() {
        return IntStream.range(0, 48);
    }

    /** The seed chooses the fault, the method and whether a line has a series capacitor. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomMeshes(int seed) throws DataException {
        var random = new Random(new Random(seed).nextLong());
        String fault = List.of("k3", "k2", "k2e", "k1").get(seed % 4);
        boolean isIec = seed / 4 % 2 == 0;
        double factor = isIec ? 1.1 : 1;
        var net = new TestNetwork();
        List<TimeStepModel.Branch> branches = mesh(net, random, factor, seed / 8 % 3 == 2);
        int bus = random.nextInt(BUSES);
        int breakMs = List.of(40, 50, 70, 90, 100, 110).get(random.nextInt(6));
        List<TimeStepModel.Outcome> expected =
                new TimeStepModel(BUSES, branches, factor * 132 / Math.sqrt(3)).run(bus, fault, breakMs / 1000.0);
        String time = isIec ? "tmin=" + breakMs / 1000.0 : "break-time=" + breakMs;
        List<Table> tables = net.run(
                        isIec ? "iec60909" : "g74",
                        "at=B" + bus,
                        "fault=" + fault,
                        "offset=exact",
                        time,
                        "table=buses",
                        "table=branches",
                        "table=curve",
                        "table=switches")
                .tables();
        String peak = isIec ? "ip_ka" : "peak_make_ka";
        String dc = isIec ? "idc_ka" : "dc_break_ka";
        double toleranceKa = SHARE * Math.sqrt(2) * tables.get(0).number(0, "ikss_ka");
        TimeStepModel.Outcome whole = expected.get(branches.size());
        assertEquals(whole.peakKa(), tables.get(0).number(0, peak), toleranceKa);
        assertEquals(whole.dcKa(), tables.get(0).number(0, dc), toleranceKa);
        assertEquals(whole.dcKa(), tables.get(2).number(2 * breakMs, "idc_ka"), toleranceKa);
        for (int index = 2; index < branches.size(); index++) {
            int row = row(tables.get(1), "id", "L" + index, "terminal", "from");
            assertEquals(expected.get(index).peakKa(), tables.get(1).number(row, peak), toleranceKa, "L" + index);
            if (!isIec) {
                assertEquals(expected.get(index).dcKa(), tables.get(1).number(row, dc), toleranceKa, "L" + index);
            }
        }
        double highestKa = IntStream.range(0, 80)
                .mapToDouble(row -> Math.abs(tables.get(2).number(row, "i_ka")))
                .max()
                .orElseThrow();
        assertEquals(whole.peakKa(), highestKa, 0.01 * whole.peakKa(), "the curve has 40 points in a cycle");
    }

    /** A slow source beside a resistive one. Their currents are two known curves. */
    @ParameterizedTest
    @CsvSource({"iec60909, kappa=c", "iec60909, 'kappa=c;quantities=ikss,ip'", "g74, fault=k3"})
    void aThreePhasePeakIsCheckedToo(String method, String settings) throws DataException {
        double factor = method.equals("g74") ? 1 : 1.1;
        List<Complex> ohms = List.of(new Complex(0.2, 20), new Complex(5, 1));
        var net = new TestNetwork();
        Bus bus = net.bus("A", 132);
        ohms.forEach(ohm -> net.feeder("Q" + ohm.re(), bus, ohm.times(factor), ohm, factor));
        double exactKa = IntStream.range(0, 2000)
                        .mapToDouble(step -> ohms.stream()
                                .map(ohm -> Complex.polar(1, step * 0.002)
                                        .minus(Complex.real(Math.exp(-step * 0.002 * ohm.re() / ohm.im())))
                                        .over(ohm))
                                .reduce(Complex.ZERO, Complex::plus)
                                .abs())
                        .max()
                        .orElseThrow()
                * Math.sqrt(2.0 / 3)
                * 132;
        Table table = net.table(method, settings.split(";"));
        assertEquals(exactKa, table.number(0, method.equals("g74") ? "exact_peak_make_ka" : "exact_ip_ka"), 0.01);
        assertTrue(codes(table, 0).contains("peak-below-exact"));
    }

    /** The current of a resistive fault rises in half a millisecond, and the line of low inductance takes most of it at first. */
    @Test
    void aBranchMayHaveItsCrestEarly() throws DataException {
        var net = new TestNetwork();
        List<Complex> ohms =
                List.of(new Complex(0.1, 0.1), new Complex(2, 0.5), new Complex(0.5, 4), new Complex(20, 0.1));
        net.feeder("Q", net.bus("A", 132), ohms.get(0), ohms.get(0), 1.1);
        net.bus("B", 132);
        net.bus("C", 132);
        List<TimeStepModel.Branch> branches =
                new ArrayList<>(List.of(new TimeStepModel.Branch(-1, 0, ohms.get(0), ohms.get(0), 0)));
        for (int index = 1; index < 4; index++) {
            int from = index / 3;
            net.line("L" + index, from == 0 ? "A" : "B", from == 0 ? "B" : "C", 1, ohms.get(index), ohms.get(index));
            branches.add(new TimeStepModel.Branch(from, from + 1, ohms.get(index), ohms.get(index), 0));
        }
        double expectedKa = new TimeStepModel(3, branches, 1.1 * 132 / Math.sqrt(3))
                .run(2, "k3", 0.04)
                .get(1)
                .peakKa();
        Table table = net.table("iec60909", "at=C", "table=branches", "offset=exact");
        assertEquals(expectedKa, table.number(row(table, "id", "L1", "terminal", "from"), "ip_ka"), SHARE * expectedKa);
        IntStream.range(0, 500).forEach(index -> net.bus("Idle" + index, 132));
        Table large = net.table("iec60909", "at=C", "table=branches");
        assertEquals(
                expectedKa,
                large.number(row(large, "id", "L1", "terminal", "from"), "exact_ip_ka"),
                SHARE * expectedKa);
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void aCurveSaysAtWhichInstantsItIsLow(String method) throws DataException {
        Table table = twoFeeders(method).table(method, "table=curve");
        double crestKa = Math.sqrt(2) * table.number(0, "iac_ka");
        int lowCount = 0;
        for (int row = 80; row < table.rowCount(); row++) {
            double exactKa = dcKa(new Complex(0.2, 20), table.number(row, "time_s"))
                    + dcKa(new Complex(2, 8), table.number(row, "time_s"));
            double lackKa = exactKa - table.number(row, "idc_ka");
            if (lackKa > Math.max(0.06 * exactKa, 0.011 * crestKa)) {
                assertEquals(List.of("dc-below-exact"), codes(table, row));
                lowCount++;
            } else if (lackKa < 0.04 * exactKa) {
                assertEquals(List.of(), codes(table, row));
            }
        }
        assertEquals(method.equals("g74"), lowCount > 0, "IEC 60909-0 adds the two feeds' own offsets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void aSwitchHasTheOffsetOfItsOwnCurrent(String method) throws DataException {
        var net = twoFeeders(method);
        net.add("Switch", "CB", "fromBus", net.get("A"), "toElement", net.get("Slow"), "breakTimeMs", 60.0);
        Table table = net.table(method, "offset=exact", "table=switches");
        assertEquals(
                dcKa(new Complex(0.2, 20), 0.06), table.number(row(table, "side", "from"), dcColumn(method)), 1e-3);
        assertEquals(dcKa(new Complex(2, 8), 0.06), table.number(row(table, "side", "to"), dcColumn(method)), 1e-3);
    }

    @Test
    void theDefaultSaysWhereItIsLowAndGivesBoth() throws DataException {
        Table table = twoFeeders("g74").table("g74", "break-time=90");
        // The two offsets are 13° apart, and the second is so small that they add within 0.001 kA.
        double exactKa = dcKa(new Complex(0.2, 20), 0.09) + dcKa(new Complex(2, 8), 0.09);
        assertTrue(table.number(0, "dc_break_ka") < 0.9 * exactKa);
        assertEquals(exactKa, table.number(0, "exact_dc_break_ka"), 0.002);
        assertEquals(List.of("dc-below-exact"), codes(table, 0));
        assertEquals(List.of(), codes(twoFeeders("g74").table("g74", "offset=exact"), 0));
        assertEquals(List.of(), codes(twoFeeders("iec60909").table("iec60909"), 0));
    }

    @Test
    void aWeakParallelBranchThatLiftsTheDcComponentIsSaid() throws DataException {
        var net = new TestNetwork();
        net.feeder("Slow", net.bus("A", 132), new Complex(0.2, 20), new Complex(1, 10), 1.1);
        net.feeder("Fast", net.bus("B", 132), new Complex(1, 5), new Complex(1, 10), 1.1);
        net.line("L", "A", "B", 1, new Complex(2, 1), new Complex(6, 3));
        assertEquals(List.of(), codes(net.table("iec60909", "at=A"), 0));
        net.add("SeriesImpedance", "Leak", "fromBus", net.get("A"), "toBus", net.get("B"), "rOhm", 1e4, "xOhm", 1e4);
        Table table = net.table("iec60909", "at=A");
        assertEquals(1.1 * dcKa(new Complex(0.2, 20), 0.1), table.number(0, "exact_idc_ka"), 0.005);
        assertEquals(List.of("dc-above-exact"), codes(table, 0));
    }

    /** The loop of the earth fault is one circuit, 2·Z(1) + Z(0), so (57) holds for its R/X. */
    @Test
    void anEarthFaultMayTakeAllItsSequences() throws DataException {
        var net = new TestNetwork();
        net.feeder("Q", net.bus("A", 132), new Complex(10, 10), new Complex(1, 200), 1.1);
        assertEquals(List.of("peak-below-exact", "dc-below-exact"), codes(net.table("iec60909", "fault=k1"), 0));
        Table table = net.table("iec60909", "fault=k1", "kappa=c012");
        assertEquals(1.02 + 0.98 * Math.exp(-3 * 21.0 / 220), table.number(0, "kappa"), 1e-9);
        assertEquals(List.of(), codes(table, 0));
    }

    /** A neutral resistor damps the loop at once, whatever capacitance lies beside it; with a coil, its own current is offset. */
    @Test
    void capacitanceToEarthHoldsNoOffset() throws DataException {
        var net = new TestNetwork();
        net.feeder("Q", net.bus("A", 11), new Complex(0.05, 1), new Complex(19, 1), 1);
        net.bus("B", 11);
        net.line("L", "A", "B", 1, new Complex(0.01, 0.01), new Complex(0.01, 0.01));
        net.set("L", "c0NfPerKm", 40_000.0);
        Table table = net.table("g74", "at=A", "fault=k1");
        assertEquals(0, table.number(0, "dc_break_ka"), 1e-9);
        assertEquals(List.of(), codes(table, 0));
        net.set("Q", "x0x1Max", 80.0, "r0x0Max", 0.02);
        var loop = new Complex(1.7, 82);
        assertEquals(
                3
                        * Math.sqrt(2)
                        * 11
                        / Math.sqrt(3)
                        / loop.abs()
                        * Math.exp(-100 * Math.PI * 0.09 * loop.re() / loop.im()),
                net.table("g74", "at=A", "fault=k1", "offset=exact").number(0, "dc_break_ka"),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"3,-12", "-3,5"})
    void aNegativeRatioGivesNoPeakByItsFormula(double rOhm, double xOhm) throws DataException {
        var net = new TestNetwork();
        net.feeder("Q", net.bus("A", 132), new Complex(1, 10), new Complex(1, 10), 1.1);
        net.add(
                "SeriesImpedance",
                "X",
                "fromBus",
                net.get("A"),
                "toBus",
                net.bus("B", 132),
                "rOhm",
                rOhm,
                "xOhm",
                xOhm);
        for (String kappa : List.of("auto", "a", "b", "c")) {
            Table table = net.table("iec60909", "at=B", "quantities=ikss,ip", "kappa=" + kappa);
            assertTrue(table.number(0, "ip_ka") <= 2.000001 * Math.sqrt(2) * table.number(0, "ikss_ka"));
            assertTrue(codes(table, 0).contains("capacitive-impedance"));
        }
    }

    @Test
    void aLargeNetworkSaysWhereItsCapacitorsAreLeftOut() throws DataException {
        var net = twoFeeders("iec60909");
        net.add("SeriesImpedance", "X", "fromBus", net.get("A"), "toBus", net.bus("B", 132), "rOhm", 0.1, "xOhm", -2.0);
        IntStream.range(0, 500).forEach(index -> net.bus("Idle" + index, 132));
        Table table = net.table("iec60909");
        assertEquals(List.of(List.of(), List.of("series-capacitor")), List.of(codes(table, 0), codes(table, 1)));
        assertEquals(List.of(), codes(net.table("iec60909", "at=B", "offset=exact"), 0));
        assertTrue(net.run("iec60909", "quantities=ikss,ip").findings().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.id().equals("X")));
    }

    /** With the voltage factor of IEC 60909-0 in their impedances, both methods have the same currents. */
    private static TestNetwork twoFeeders(String method) {
        double factor = method.equals("g74") ? 1 : 1.1;
        var net = new TestNetwork();
        Bus bus = net.bus("A", 132);
        net.feeder("Slow", bus, new Complex(0.2, 20).times(factor), new Complex(1, 10), factor);
        net.feeder("Fast", bus, new Complex(2, 8).times(factor), new Complex(1, 10), factor);
        return net;
    }

    private static double dcKa(Complex ohm, double timeS) {
        return Math.sqrt(2.0 / 3) * 132 / ohm.abs() * Math.exp(-100 * Math.PI * timeS * ohm.re() / ohm.im());
    }

    private static String dcColumn(String method) {
        return method.equals("g74") ? "dc_break_ka" : "idc_ka";
    }

    private static List<TimeStepModel.Branch> mesh(
            TestNetwork net, Random random, double factor, boolean withCapacitor) {
        DoubleFunction<Complex> ohm = highestXr ->
                new Complex(Math.pow(highestXr, -random.nextDouble()), 1).times(5 + 30 * random.nextDouble());
        List<TimeStepModel.Branch> branches = new ArrayList<>();
        IntStream.range(0, BUSES).forEach(bus -> net.bus("B" + bus, 132));
        for (int bus : new int[] {0, BUSES - 1}) {
            var source = new TimeStepModel.Branch(-1, bus, ohm.apply(150), ohm.apply(150), 0);
            net.feeder("Q" + bus, (Bus) net.get("B" + bus), source.z1(), source.z0(), factor);
            branches.add(source);
        }
        for (int index = 1; index < BUSES + 2; index++) {
            int to = index < BUSES ? index : 1 + random.nextInt(BUSES - 1);
            String id = "L" + branches.size();
            int from = random.nextInt(to);
            if (withCapacitor && index == 2) {
                double xOhm = 2 + 8 * random.nextDouble();
                var resistance = Complex.real(0.05);
                net.add(
                        "SeriesImpedance",
                        id,
                        "fromBus",
                        net.get("B" + from),
                        "toBus",
                        net.get("B" + to),
                        "rOhm",
                        0.05,
                        "xOhm",
                        -xOhm,
                        "r0Ohm",
                        0.05,
                        "x0Ohm",
                        -xOhm);
                branches.add(new TimeStepModel.Branch(from, to, resistance, resistance, xOhm));
            } else {
                var line = new TimeStepModel.Branch(
                        from, to, ohm.apply(20), ohm.apply(8).times(3), 0);
                net.line(id, "B" + from, "B" + to, 1, line.z1(), line.z0());
                branches.add(line);
            }
        }
        return branches;
    }
}
