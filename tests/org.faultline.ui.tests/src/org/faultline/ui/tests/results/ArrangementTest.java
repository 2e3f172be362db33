package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.diagram.results.Plot;
import org.faultline.diagram.results.PlotAxis;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.ui.results.ShownRows;
import org.faultline.ui.results.TableComparison;
import org.junit.jupiter.api.Test;

/** Sorting, copying, matching and scaling, which need no widgets. */
class ArrangementTest {
    private record Row(String id, String fault, double ka) {}

    @Test
    void idsSortNaturally() {
        List<String> ids =
                List.of("2", "10", "b1", "B2", "B007", "B10", "L1", "L1@0", "L1@0.05", "L1@0.25", "L1@0.3", "L1@1");
        List<String> sorted = new ArrayList<>(ids);
        Collections.reverse(sorted);
        sorted.sort(ShownRows::natural);
        assertEquals(ids, sorted);
    }

    @Test
    void missingValuesComeLastAndCopiesAreInert() {
        Table table = table(true, new Row("a", "k3", Double.NaN), new Row("=b", "k3", 9.5), new Row("c", "k3", 10));
        var rows = new ShownRows(table, new ShownRows.Look(false, "", "ka", true));
        assertEquals(
                List.of("Id\tFault\tI (kA)", "c\tk3\t10", "'=b\tk3\t9.5", "a\tk3\t"),
                rows.tabbed(IntStream.range(0, 3).map(rows::row)).lines().toList());
        assertEquals(0, new ShownRows(table, new ShownRows.Look(false, "", "ka", false)).row(2));
    }

    @Test
    void theFaultIsMatchedOnlyWhereItTellsRowsApart() {
        Table all = table(true, new Row("a", "k3", 10), new Row("a", "k1", 8));
        Table k1 = table(true, new Row("a", "k1", 6));
        assertEquals(List.of(Double.NaN, -25.0), percents(all, k1));
        assertEquals(List.of(100.0), percents(table(true, new Row("a", "k3", 3)), k1));
        assertEquals(List.of(-50.0, -37.5), percents(all, table(false, new Row("a", "", 5))));
    }

    @Test
    void ticksAreRound() {
        assertEquals(
                List.of("0.00", "0.02", "0.04", "0.06"),
                new PlotAxis(0, 0.07)
                        .ticks(5).stream().map(PlotAxis.Tick::label).toList());
        assertEquals(new PlotAxis(-50, 100), new PlotAxis(-48, 97).rounded(4));
        assertEquals(new PlotAxis(0, 0.5), new PlotAxis(0, 1).part(-0.25, 0.25, new PlotAxis(0, 1)));
    }

    @Test
    void aDenseCurveKeepsItsPeak() {
        Table table = Table.of(
                        new TableType("t", ""),
                        "",
                        IntStream.range(0, 10_000).boxed().toList())
                .number(Column.of("x", "x", ""), i -> i)
                .number(Column.of("y", "y", ""), i -> i == 4321 ? 5 : 1)
                .curves(new Table.Curves("x", List.of("y"), List.of()))
                .build();
        Plot plot = Plot.of(table, Plot.groups(table));
        double[] line = plot.series()
                .get(0)
                .lines(plot.across(), plot.up(plot.across()), 100, 50)
                .get(0);
        assertTrue(line.length <= 404);
        assertEquals(
                0,
                IntStream.range(0, line.length / 2)
                        .mapToDouble(i -> line[2 * i + 1])
                        .min()
                        .orElseThrow());
    }

    private static List<Double> percents(Table a, Table b) {
        Table compared = new TableComparison(a, b).table("ka", "ka");
        return IntStream.range(0, compared.rowCount())
                .mapToObj(row -> compared.number(row, "percent"))
                .toList();
    }

    private static Table table(boolean withFault, Row... rows) {
        var table = Table.of(new TableType("t", ""), "", List.of(rows)).text(Column.of("id", "Id", ""), Row::id);
        if (withFault) {
            table.text(Column.of("fault", "Fault", ""), Row::fault);
        }
        return table.number(Column.of("ka", "I", "kA"), Row::ka).build();
    }
}
