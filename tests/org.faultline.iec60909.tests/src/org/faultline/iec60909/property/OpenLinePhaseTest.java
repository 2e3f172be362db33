package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Table 3 of IEC 60909-0 against a Dyn transformer, made of its windings, with line L1 open on its HV side. */
class OpenLinePhaseTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 7, 9, 11})
    void currentsAgreeWithTheWindings(int clock) {
        for (boolean maximum : new boolean[] {false, true}) {
            var parts = new Parts(clock);
            Bus high = parts.bus(20);
            Bus low = parts.bus(0.4);
            Bus end = parts.bus(0.4);
            Feeder feeder = parts.feeder(high);
            Transformer transformer = parts.transformer(high, low, "Dyn" + clock);
            transformer.setUrLvKv(0.42);
            transformer.setLvNeutralXOhm(0.002);
            parts.line(low, end);
            List<Row> rows = Row.run("open-line", parts.network, "case " + (maximum ? "max" : "min"));
            assertEquals(8, rows.size());
            parts.bay(high, transformer, false);
            for (Row row : rows) {
                var faulted = (Bus) Row.asset(parts.network, row.at());
                for (String lines : row.text("lines").split(" or ")) {
                    check(new PhaseModel(parts.network, maximum, faulted), feeder, transformer, lines, row);
                }
            }
        }
    }

    /** The model has the transformer's bay open. A source is joined to two of the three lines behind it. */
    private static void check(PhaseModel model, Feeder feeder, Transformer transformer, String lines, Row row) {
        PhaseCircuit circuit = model.circuit;
        int high = model.node(transformer, transformer.getHvBus());
        int faulted = model.node(model.plates.faulted());
        Complex siemens = model.plates.feeder(feeder, false).inverse();
        circuit.coils(
                "healthy lines",
                line -> line == 0 ? List.of() : List.of(new PhaseCircuit.Term(high + line, 1)),
                siemens,
                siemens,
                siemens);
        double sourceKv = model.plates.sourceKv() * transformer.getUrHvKv() / transformer.getUrLvKv();
        Phases norton = Phases.symmetrical(1, siemens.times(sourceKv));
        PhaseCircuit.State before = circuit.inject(high, new Phases(Complex.ZERO, norton.l2(), norton.l3()));
        List<Integer> shorted = IntStream.range(0, 3)
                .filter(line -> lines.contains("L" + (line + 1)))
                .boxed()
                .toList();
        PhaseCircuit.State change =
                circuit.fault(faulted, shorted, lines.endsWith("N"), Complex.ZERO, before.voltages(faulted));
        double tolerance = 1e-7 * change.faultKa().largest();
        assertTrue(change.faultKa().largest() > 1);
        for (int line = 0; line < 3; line++) {
            row.expect("ikss_l" + (line + 1) + "_ka", change.faultKa().get(line).abs(), tolerance);
        }
        row.expect("ikss_e_ka", change.faultKa().sum().abs(), tolerance);
        Phases highKa = circuit.currentKa(change, transformer, high);
        assertEquals(0, highKa.l1().abs(), tolerance);
        row.expect("ikss_hv_ka", highKa.l2().abs());
        row.expect("ikss_hv_ka", highKa.l3().abs());
    }
}
