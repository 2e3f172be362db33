package org.faultline.g74.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults at the LV terminals of traction transformers (SP Energy Networks policy, 11.9.1.13 to 11.9.1.16). */
class TractionTest {
    private static final Complex Z_1 = new Complex(10.336, 651.98);
    private static final Complex Z_2 = new Complex(10.401, 656.16);
    private static final Complex Z_12 = new Complex(5.139, 329.71);

    /** 8000 MVA at 400 kV with R/X = 0.1. */
    private static final Complex GRID_OHM = new Complex(0.1, 1).times(20 / Math.sqrt(1.01));

    private final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final TractionTransformer unit = NetworkFactory.eINSTANCE.createTractionTransformer();

    @BeforeEach
    void build() {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId("A");
        bus.setUnKv(400.0);
        Feeder grid = NetworkFactory.eINSTANCE.createFeeder();
        grid.setId("Q");
        grid.setBus(bus);
        grid.setVmPu(1.0);
        grid.setSkssMaxMva(8000.0);
        grid.setRxMax(0.1);
        unit.setId("AT");
        unit.setBus(bus);
        unit.setUrHvKv(400.0);
        unit.setUrLvKv(26.25);
        unit.setPMw(0.0);
        unit.setQMvar(0.0);
        setTests(Z_1, Z_2, Z_12);
        network.setFrequencyHz(50.0);
        network.getBuses().add(bus);
        network.getElements().addAll(List.of(grid, unit));
    }

    @Test
    void findsBothPrintedSolutions() throws DataException {
        assertPrinted("Z_H", 5e-4, -0.090, 5.357, 10.368, 654.06);
        assertPrinted("Z_L1", 5e-4, 10.426, 646.62, -0.032, -2.083);
        assertPrinted("Z_L2", 5e-4, 10.491, 650.80, 0.033, 2.097);
    }

    @Test
    void givesThePrintedPerCentValuesAndBaseCurrents() throws DataException {
        Table table = table(request());
        assertEquals(0.65, table.number(0, "rt_percent"), 0.005);
        assertEquals(40.75, table.number(0, "xt_percent"), 0.005);
        assertEquals(0.65, table.number(1, "rt_percent"), 0.005);
        assertEquals(41.01, table.number(1, "xt_percent"), 0.005);
        assertEquals(2.199, steps("I_base,LV").get(0).number(), 5e-4);
        unit.setUrLvKv(25.0);
        assertEquals(2.309, steps("I_base,LV").get(0).number(), 5e-4);
    }

    @Test
    void aBoosterSupplyFollowsFormulas42And43() throws DataException {
        Stream.of("r2Ohm", "x2Ohm", "r12Ohm", "x12Ohm")
                .map(unit.eClass()::getEStructuralFeature)
                .forEach(unit::eUnset);
        Complex loop = GRID_OHM.times(2).plus(Z_1);
        double hvKa = 400 / loop.abs();
        double lvKa = hvKa * 400 / 26.25;
        double rx = loop.re() / loop.im();
        double dcKa = Math.sqrt(2) * lvKa * Math.exp(-100 * Math.PI * 0.05 * rx);
        Table table = table(request());
        assertEquals(1, table.rowCount());
        assertEquals(hvKa, table.number(0, "ikss_hv_ka"), 1e-9);
        assertEquals(lvKa, table.number(0, "rms_break_ka"), 1e-9);
        assertEquals(1 / rx, table.number(0, "xr_make"), 1e-7);
        assertEquals(Math.sqrt(2) * lvKa * (1.02 + 0.98 * Math.exp(-3 * rx)), table.number(0, "peak_make_ka"), 1e-9);
        assertEquals(dcKa, table.number(0, "dc_break_ka"), 1e-9);
        assertEquals(Math.sqrt(2) * lvKa + dcKa, table.number(0, "peak_break_ka"), 1e-9);
    }

    @Test
    void theReactorHoldsAnAutotransformerSupplyBelowSixKiloamperes() throws DataException {
        var changes = new Changes(network, new Findings());
        changes.set(unit, "reactorROhm", "0.19 %");
        changes.set(unit, "reactorXOhm", "26 %");
        double loopPu = new Complex(0.00646 + 0.0019, 0.40749 + 0.26)
                .plus(GRID_OHM.times(2 / 1600.0))
                .abs();
        assertEquals(Math.sqrt(3) * 2.1994 / loopPu, table(request()).number(0, "ikss_ka"), 1e-3);
    }

    /** Unequal windings on an off-nominal tap, solved in their own volts and amperes. */
    @ParameterizedTest
    @CsvSource({"0, lv1", "1, lv2", "2, both", "3, series"})
    void agreesWithTheCoupledWindings(int row, String windings) throws DataException {
        var hv = new Complex(2, 40);
        var first = new Complex(9, 500);
        var second = new Complex(15, 700);
        setTests(hv.plus(first), hv.plus(second), hv.plus(first.times(second).over(first.plus(second))));
        unit.setTapPercent(-7.5);
        unit.setReactorROhm(0.02);
        unit.setReactorXOhm(1.8);
        double hvTurns = 400 * 0.925;
        double lvTurns = 26.25;
        var outside = new Complex(0.02 + 0.3, 1.8);
        Complex source = GRID_OHM.times(2).plus(hv.times(0.925 * 0.925));
        Complex a = first.times(Math.pow(lvTurns / 400, 2)).plus(outside).negate();
        Complex b = second.times(Math.pow(lvTurns / 400, 2)).plus(outside).negate();

        // The unknowns are the three currents and the voltage of one turn.
        Object[] firstShorted = {0, a, 0, lvTurns, 0};
        Object[] secondShorted = {0, 0, b, lvTurns, 0};
        Object[][][] terminals = {
            {firstShorted, {0, 0, 1, 0, 0}},
            {secondShorted, {0, 1, 0, 0, 0}},
            {firstShorted, secondShorted},
            {{0, a, b, 2 * lvTurns, 0}, {0, 1, -1, 0, 0}}
        };
        Object[] supply = {source, 0, 0, hvTurns, 400};
        Object[] ampereTurns = {hvTurns, -lvTurns, -lvTurns, 0, 0};
        Complex[] ka = solve(supply, ampereTurns, terminals[row][0], terminals[row][1]);

        Table table = table(request().with("rf", "0.3"));
        assertEquals(windings, table.text(row, "windings"));
        assertEquals(ka[0].abs(), table.number(row, "ikss_hv_ka"), 1e-9);
        assertEquals(ka[1].abs(), table.number(row, "ikss_lv1_ka"), 1e-9);
        assertEquals(ka[2].abs(), table.number(row, "ikss_lv2_ka"), 1e-9);
        assertEquals(Math.max(ka[1].abs(), ka[2].abs()), table.number(row, "ikss_ka"), 1e-9);
        assertEquals(-ka[0].im() / ka[0].re(), table.number(row, "xr_break"), 1e-7);
    }

    @Test
    void needsItsDataOnlyForItsOwnFaults() throws DataException {
        unit.setUrLvKv(null);
        unit.setR1Ohm(null);
        assertEquals(
                1, Calculator.named("g74").run(new Request(network)).table().rowCount());
        DataException refusal = assertThrows(DataException.class, () -> table(request()));
        assertEquals(
                Set.of("urLvKv", "r1Ohm"),
                refusal.findings().stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                        .map(Finding::attribute)
                        .collect(Collectors.toSet()));
    }

    @Test
    void hasNoCurrentWhenOutOfService() throws DataException {
        unit.setInService(false);
        Table table = table(request().with("at", "AT"));
        assertTrue(Double.isNaN(table.number(0, "ikss_ka")));
        assertEquals("out of service", table.text(0, "note"));
    }

    private void setTests(Complex first, Complex second, Complex both) {
        unit.setR1Ohm(first.re());
        unit.setX1Ohm(first.im());
        unit.setR2Ohm(second.re());
        unit.setX2Ohm(second.im());
        unit.setR12Ohm(both.re());
        unit.setX12Ohm(both.im());
    }

    private Request request() {
        return new Request(network).with(Request.TABLE, "traction");
    }

    private static Table table(Request request) throws DataException {
        return Calculator.named("g74").run(request).table();
    }

    private List<Derivation.Step> steps(String symbol) throws DataException {
        return Calculator.named("g74")
                .explain(new Request(network).with("at", "AT"))
                .derivations()
                .get(2)
                .sections()
                .stream()
                .flatMap(section -> section.steps().stream())
                .filter(step -> step.symbol().equals(symbol))
                .toList();
    }

    /** R and X of solution 1, then of solution 2. A value above 100 is printed with one decimal less. */
    private void assertPrinted(String symbol, double tolerance, double... printed) throws DataException {
        double[] found = steps(symbol).stream()
                .flatMap(step -> Stream.of(
                        step.value().replace(" − j", " -").replace(" + j", " ").split(" ")))
                .mapToDouble(Numbers::parse)
                .toArray();
        assertEquals(printed.length, found.length);
        for (int i = 0; i < printed.length; i++) {
            assertEquals(printed[i], found[i], printed[i] > 100 ? 10 * tolerance : tolerance, symbol);
        }
    }

    /** Gauss-Jordan elimination of equations that end in their right-hand side. */
    private static Complex[] solve(Object[]... equations) {
        Complex[][] rows = Stream.of(equations)
                .map(row -> Stream.of(row)
                        .map(cell -> cell instanceof Number real ? new Complex(real.doubleValue(), 0) : (Complex) cell)
                        .toArray(Complex[]::new))
                .toArray(Complex[][]::new);
        int size = rows.length;
        for (int pivot = 0; pivot < size; pivot++) {
            int column = pivot;
            Arrays.sort(rows, pivot, size, Comparator.comparingDouble(row -> -row[column].abs()));
            for (int row = 0; row < size; row++) {
                Complex factor = row == pivot ? Complex.ZERO : rows[row][pivot].over(rows[pivot][pivot]);
                for (int cell = 0; cell <= size; cell++) {
                    rows[row][cell] = rows[row][cell].minus(factor.times(rows[pivot][cell]));
                }
            }
        }
        return IntStream.range(0, size)
                .mapToObj(row -> rows[row][size].over(rows[row][row]))
                .toArray(Complex[]::new);
    }
}
