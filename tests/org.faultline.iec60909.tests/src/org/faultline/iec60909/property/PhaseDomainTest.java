package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Currents and voltages of every kind of fault against a three-phase nodal solution. */
class PhaseDomainTest {
    private static final double TOLERANCE = 1e-7;

    static IntStream seeds() {
        return RandomNetwork.seeds(40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void currentsAgreeWithOffNominalRatios(int seed) {
        check(seed, RandomNetwork.of(seed, RandomNetwork.Feature.OFF_NOMINAL, RandomNetwork.Feature.MULTIPLES), false);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void currentsAndVoltagesAgreeWithNominalRatios(int seed) {
        check(seed, RandomNetwork.of(1000 + seed), true);
    }

    private static void check(int seed, Network network, boolean nominal) {
        boolean maximum = seed % 3 > 0;
        for (int i = seed % 2; i < network.getBuses().size(); i += 2) {
            Bus bus = network.getBuses().get(i);
            Complex faultOhm = i % 3 == 0 ? new Complex(0.03, 0.01).times(bus.getUnKv()) : Complex.ZERO;
            List<Row> rows = Row.run(
                    network,
                    "at " + bus.getId(),
                    "fault all",
                    "case " + (maximum ? "max" : "min"),
                    "rf " + faultOhm.re(),
                    "xf " + faultOhm.im(),
                    "table buses branches sources voltages");
            var model = new PhaseModel(network, maximum, bus);
            if (!model.nodes.isFed(bus, maximum)) {
                for (Row row : rows) {
                    assertFalse(row.number("ikss_ka") > 0 || row.text("note").isEmpty(), row.key());
                }
                continue;
            }
            for (String kind : PhaseModel.FAULTS) {
                PhaseCircuit.State state = model.fault(kind, faultOhm);
                List<Row> own = rows.stream()
                        .filter(row -> row.text("fault").equals(kind))
                        .toList();
                checkCurrents(model, state, own);
                checkVoltages(model, state, own, nominal);
            }
        }
    }

    private static void checkCurrents(PhaseModel model, PhaseCircuit.State state, List<Row> rows) {
        Phases total = state.faultKa();
        double faultKv = model.plates.faulted().getUnKv();
        double tolerance = TOLERANCE * Math.max(total.largest(), 0.1);
        if (total.largest() < tolerance) {
            assertFalse(rows.get(0).number("ikss_ka") > tolerance
                    || rows.get(0).text("note").isEmpty());
            return;
        }
        rows.get(0).expect("ikss_ka", total.largest(), tolerance);
        rows.get(0).expect("ikss_l2_ka", total.l2().abs(), tolerance);
        rows.get(0).expect("ikss_l3_ka", total.l3().abs(), tolerance);
        rows.get(0).expect("ikss_e_ka", total.sum().abs(), tolerance);
        assertTrue(rows.stream().anyMatch(row -> row.isIn("branches")));
        for (Row row : rows) {
            if (row.isIn("branches") || row.isIn("sources")) {
                var element = (Element) asset(model, row.text("id"));
                var bus = (Bus) asset(model, row.text("bus"));
                if (element instanceof Switch device && device.isClosed() && Nodes.isIdeal(device)) {
                    if (device.getToElement() == null) {
                        continue;
                    }
                    element = device.getToElement();
                }
                Phases expected = model.currentKa(state, element, bus).times(row.isIn("sources") ? -1 : 1);
                row.expect(expected, tolerance * faultKv / bus.getUnKv());
                row.expect("ikss_e_ka", expected.sum().abs(), tolerance * faultKv / bus.getUnKv());
            }
        }
    }

    /** With off-nominal ratios no state before the fault is free of current, so U(1) is left out there. */
    private static void checkVoltages(PhaseModel model, PhaseCircuit.State state, List<Row> rows, boolean nominal) {
        Bus faulted = model.plates.faulted();
        Map<Object, Integer> lags = model.nodes.island(faulted);
        for (Row row : rows) {
            if (row.isIn("voltages")) {
                var bus = (Bus) asset(model, row.text("id"));
                Integer lag = lags.get(model.nodes.point(bus));
                if (lag == null) {
                    row.expect("u_l1_kv", Double.NaN);
                    continue;
                }
                Complex before =
                        Complex.polar(model.plates.sourceKv() * bus.getUnKv() / faulted.getUnKv(), -lag * Math.PI / 6);
                Phases expected = state.voltages(model.node(bus)).plus(Phases.symmetrical(1, before));
                if (!nominal && model.nodes.point(bus) != model.nodes.point(faulted)) {
                    expected = expected.plus(
                            Phases.symmetrical(1, row.phases().component(1).minus(expected.component(1))));
                }
                row.expect(expected, TOLERANCE * bus.getUnKv());
            }
        }
    }

    private static Asset asset(PhaseModel model, String id) {
        return Row.asset(model.plates.network(), id);
    }
}
