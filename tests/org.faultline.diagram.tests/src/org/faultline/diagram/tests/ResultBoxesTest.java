package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which values of a table a bus's box shows. */
class ResultBoxesTest {
    private record Row(String id, String fault, double... lines) {}

    private final Bench bench = new Bench();
    private final Bus bus = bench.bus("A", 20);

    @BeforeEach
    void draw() {
        bench.draw(bus, 0, 0, 100);
    }

    @Test
    void aFaultOfSeveralShowsItsHighestCurrent() {
        assertEquals(
                List.of("k1: I L1 7.000 kA", "k2: I L3 6.000 kA"),
                box("I", "kA", new Row("A", "k1", 7, 0, 0), new Row("A", "k2", 0, 5, 6)));
    }

    @Test
    void aFaultOfSeveralShowsItsLowestVoltage() {
        assertEquals(
                List.of("k3: U L1 3.000 kV", "k2: U L2 5.000 kV"),
                box("U", "kV", new Row("A", "k3", 3, 3, 3 - 1e-15), new Row("A", "k2", 11, 5, 6)));
    }

    @Test
    void oneFaultShowsAllConductors() {
        assertEquals(
                List.of("U L1 11.00 kV", "U L2 6.000 kV", "U L3 5.000 kV"),
                box("U", "kV", new Row("A", "k2", 11, 6, 5)));
    }

    @Test
    void aShareHasNoBoxEvenIfTheOtherSharesAreNotDrawn() {
        bench.add(Line.class, "L", bus, bench.bus("B", 20));
        assertEquals(List.of(), box("I", "kA", new Row("L", "k1", 9, 0, 0), new Row("A", "k1", 1, 0, 0)));
    }

    @Test
    void aLongNameLeavesTheValueWhole() {
        var decorations = new Decorations().result("A", List.of("N".repeat(36) + ": I 12.34 kA"));
        SceneItem item = Scene.of(bench.diagram, decorations, TextMeasure.ESTIMATE)
                .item(bus)
                .orElseThrow();
        List<Primitive> box = item.note(Role.RESULT).orElseThrow().primitives();
        String text = ((Primitive.Text) box.get(box.size() - 1)).text();
        assertTrue(text.endsWith(": I 12.34 kA"), text);
        assertEquals(40, text.length());
    }

    private List<String> box(String symbol, String unit, Row... rows) {
        var table = Table.of(new TableType("test", ""), "", List.of(rows))
                .text(Column.of("at", "At", ""), row -> "A")
                .text(Column.of("id", "Id", ""), Row::id)
                .text(Column.of("fault", "Fault", ""), Row::fault);
        for (int line = 1; line <= 3; line++) {
            int index = line - 1;
            table.number(Column.of("x_l" + line + "_" + unit, symbol + " L" + line, unit), row -> row.lines()[index])
                    .number(Column.of("x_l" + line + "_pu", symbol + " L" + line, "p.u."), row -> 1);
        }
        return ResultBoxes.of(table.build(), bench.diagram, false, new Decorations())
                .getOrDefault("A", List.of());
    }
}
