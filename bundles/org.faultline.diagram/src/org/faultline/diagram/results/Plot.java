package org.faultline.diagram.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** What a chart of a table shows, with nothing about where it is drawn. */
public record Plot(Column x, String yLabel, List<PlotSeries> series) {
    /** The charts of a table, by name. Several quantities of several faults would be a tangle, so those get a chart for each fault. */
    public static Map<String, Plot> all(Table table) {
        Map<String, Plot> plots = new LinkedHashMap<>();
        table.curves().ifPresent(curves -> {
            Map<String, List<Integer>> groups = groups(table);
            if (curves.y().size() > 1) {
                groups.forEach((name, rows) -> plots.put(name, of(table, Map.of(name, rows))));
            } else {
                plots.put("", of(table, groups));
            }
        });
        plots.values().removeIf(Plot::isEmpty);
        return plots;
    }

    /** The rows of each curve of a table, by a name made of what tells it from the others. */
    public static Map<String, List<Integer>> groups(Table table) {
        Table.Curves curves = table.curves().orElseThrow();
        int x = table.indexOf(curves.x());
        Map<List<String>, List<Integer>> byKey = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            if (!Double.isNaN(table.number(row, x))) {
                byKey.computeIfAbsent(keyOf(table, row), key -> new ArrayList<>())
                        .add(row);
            }
        }
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        byKey.forEach((key, rows) -> {
            rows.sort(Comparator.comparingDouble(row -> table.number(row, x)));
            groups.put(String.join(", ", key), rows);
        });
        return groups;
    }

    /** The curves of a table that declares some, for all or some of its {@link #groups}. */
    public static Plot of(Table table, Map<String, List<Integer>> groups) {
        Table.Curves curves = table.curves().orElseThrow();
        int x = table.indexOf(curves.x());
        List<Column> ys = curves.y().stream()
                .map(id -> table.columns().get(table.indexOf(id)))
                .toList();
        List<String> units = ys.stream().map(Column::unit).distinct().toList();
        List<PlotSeries> series = new ArrayList<>();
        groups.forEach((group, rows) -> {
            double[] across = values(table, rows, x);
            for (Column y : ys) {
                String name = units.size() > 1 ? heading(y) : y.label();
                String label =
                        ys.size() == 1 && !group.isEmpty() ? group : groups.size() == 1 ? name : group + ", " + name;
                series.add(new PlotSeries(label, series.size(), across, values(table, rows, table.indexOf(y.id()))));
            }
        });
        return new Plot(
                table.columns().get(x),
                ys.size() == 1 ? heading(ys.get(0)) : String.join(", ", units),
                List.copyOf(series));
    }

    /** A column's label with its unit. */
    public static String heading(Column column) {
        return column.unit().isEmpty() ? column.label() : column.label() + " (" + column.unit() + ")";
    }

    public boolean isEmpty() {
        return series.stream()
                .allMatch(each -> IntStream.range(0, each.size()).allMatch(point -> Double.isNaN(each.y(point))));
    }

    /** The whole range of x. */
    public PlotAxis across() {
        return PlotAxis.between(
                series.stream().mapToDouble(each -> each.x(0)).min().orElse(0),
                series.stream()
                        .mapToDouble(each -> each.x(each.size() - 1))
                        .max()
                        .orElse(0));
    }

    /** The range of y over a range of x. It includes zero, so that heights can be compared. */
    public PlotAxis up(PlotAxis range) {
        DoubleSummaryStatistics values = series.stream()
                .flatMapToDouble(each -> each.points(range).mapToDouble(each::y))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        return PlotAxis.between(Math.min(0, values.getMin()), Math.max(0, values.getMax()));
    }

    private static List<String> keyOf(Table table, int row) {
        return table.curves().orElseThrow().seriesBy().stream()
                .mapToInt(table::indexOf)
                .filter(column -> column >= 0)
                .mapToObj(column ->
                        table.isNumber(column) ? Numbers.exact(table.number(row, column)) : table.text(row, column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static double[] values(Table table, List<Integer> rows, int column) {
        return rows.stream().mapToDouble(row -> table.number(row, column)).toArray();
    }
}
