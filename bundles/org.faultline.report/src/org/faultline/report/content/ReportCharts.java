package org.faultline.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.diagram.results.Plot;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.text.ColumnDecimals;

/** The charts of result tables: their curves if they have some, else bars of the highest values of their main quantity. */
final class ReportCharts {
    private static final int MOST_CHARTS = 12;
    private static final int MOST_BARS = 25;

    private ReportCharts() {}

    static List<ReportBlock> of(List<Table> tables) {
        List<ReportBlock> blocks = new ArrayList<>();
        for (Table table : tables) {
            Map<String, Plot> plots = Plot.all(table);
            plots.values().removeIf(plot -> plot.series().stream().allMatch(series -> series.size() < 3));
            plots.entrySet().stream().limit(MOST_CHARTS).forEach(plot -> {
                String caption = table.title() + (plot.getKey().isEmpty() ? "" : ": " + plot.getKey());
                blocks.add(new ReportBlock.Figure(ChartDrawing.curves(caption, plot.getValue()), caption));
            });
            if (plots.size() > MOST_CHARTS) {
                blocks.add(new ReportBlock.Paragraph(
                        (plots.size() - MOST_CHARTS) + " more charts are left out; their values are in the results.",
                        ReportBlock.Tone.QUIET));
            }
            if (plots.isEmpty()) {
                table.loadings()
                        .map(columns -> table.indexOf(columns.percent()))
                        .or(() -> ResultBoxes.quantities(table).stream().findFirst())
                        .ifPresent(column -> addBars(table, column, blocks));
            }
        }
        return blocks;
    }

    private static void addBars(Table table, int index, List<ReportBlock> blocks) {
        List<Integer> rows = IntStream.range(0, table.rowCount())
                .filter(row -> !Double.isNaN(table.number(row, index)))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -table.number(row, index)))
                .toList();
        if (rows.size() < 2) {
            return;
        }
        Column column = table.columns().get(index);
        var names = new RowNames(table);
        var decimals = ColumnDecimals.of(table, index);
        List<ChartDrawing.Bar> bars = rows.stream()
                .limit(MOST_BARS)
                .map(row -> new ChartDrawing.Bar(
                        names.of(row),
                        table.number(row, index),
                        decimals.text(table.number(row, index)),
                        ReportBlock.Tone.of(table, row)))
                .toList();
        String caption = table.title() + ". " + column.label()
                + (rows.size() > bars.size() ? ", the highest " + bars.size() + " of " + rows.size() : "");
        blocks.add(new ReportBlock.Figure(
                ChartDrawing.bars(caption, column, bars, table.loadings().isPresent()), caption));
    }
}
