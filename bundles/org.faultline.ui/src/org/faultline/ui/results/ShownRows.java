package org.faultline.ui.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.diagram.results.Plot;
import org.faultline.model.Numbers;
import org.faultline.study.Table;
import org.faultline.study.text.ColumnDecimals;
import org.faultline.study.text.Csv;

/** A table as it is shown: some of its columns, and its rows filtered and in order. */
public final class ShownRows {
    /**
     * How to show a table.
     *
     * @param filter words that must all occur in a row's texts
     * @param sortBy a column's id, or empty for the table's own order
     */
    public record Look(boolean details, String filter, String sortBy, boolean descending) {}

    private final Table table;
    private final int[] columns;
    private final int[] order;
    private final Map<Integer, ColumnDecimals> decimals = new HashMap<>();

    public ShownRows(Table table, Look look) {
        this.table = table;
        columns = table.readingOrder()
                .filter(column -> !table.isDoubts(column))
                .filter(column -> look.details() || !table.columns().get(column).isDetail() && !isBlank(column))
                .toArray();
        List<String> words =
                List.of(look.filter().strip().toLowerCase(Locale.ROOT).split("\\s+"));
        IntStream rows =
                IntStream.range(0, table.rowCount()).filter(row -> look.filter().isBlank() || matches(row, words));
        int sorted = table.indexOf(look.sortBy());
        order = sorted < 0
                ? rows.toArray()
                : rows.boxed()
                        .sorted(comparator(sorted, look.descending()))
                        .mapToInt(Integer::intValue)
                        .toArray();
    }

    /** Compares texts with runs of digits as numbers, so that B2 comes before B10, and L1@0.25 before L1@0.3. */
    public static int natural(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = digitsEnd(a, i);
            int endB = digitsEnd(b, j);
            boolean numbers = endA > i && endB > j;
            int difference = numbers
                    ? compareDigits(a.substring(i, endA), b.substring(j, endB), a.startsWith("@0.", i - 3))
                    : Character.toLowerCase(a.charAt(i)) - Character.toLowerCase(b.charAt(j));
            if (difference != 0) {
                return difference;
            }
            i = numbers ? endA : i + 1;
            j = numbers ? endB : j + 1;
        }
        return a.length() - i - (b.length() - j);
    }

    public Table table() {
        return table;
    }

    public int count() {
        return order.length;
    }

    /** The table's row at a position on the screen. */
    public int row(int position) {
        return order[position];
    }

    /** The positions in the table of the columns that are shown. */
    public IntStream columns() {
        return IntStream.of(columns);
    }

    public String text(int row, int column) {
        return table.isNumber(column)
                ? decimals.computeIfAbsent(column, key -> ColumnDecimals.of(table, column))
                        .text(table.number(row, column))
                : table.text(row, column).replace('\n', ' ');
    }

    /** Rows with their headings, for a spreadsheet. Numbers are in full precision. */
    public String tabbed(IntStream rows) {
        var text = new StringJoiner(System.lineSeparator(), "", System.lineSeparator());
        text.add(line(column -> inert(Plot.heading(table.columns().get(column)))));
        rows.forEach(row -> text.add(line(column -> {
            if (!table.isNumber(column)) {
                return inert(table.text(row, column));
            }
            return Double.isNaN(table.number(row, column)) ? "" : Numbers.exact(table.number(row, column));
        })));
        return text.toString();
    }

    private String line(IntFunction<String> cell) {
        return columns().mapToObj(cell).collect(Collectors.joining("\t"));
    }

    private static String inert(String text) {
        String cell = Csv.inert(text).replaceAll("[\\t\\r\\n]", " ");
        return cell.startsWith("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static int compareDigits(String a, String b, boolean fraction) {
        int longer = fraction ? 0 : a.length() - b.length();
        return longer == 0
                ? a.compareTo(b)
                : ("0".repeat(Math.max(0, -longer)) + a).compareTo("0".repeat(Math.max(0, longer)) + b);
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** Whether a column of text says nothing: it is empty, or its names only repeat the ids. */
    private boolean isBlank(int column) {
        int id = table.indexOf(ResultRowKeys.ID);
        boolean names = column == table.indexOf(ResultRowKeys.NAME) && id >= 0 && !table.isNumber(id);
        return !table.isNumber(column)
                && table.rowCount() > 0
                && IntStream.range(0, table.rowCount())
                        .allMatch(row -> isMissing(row, column)
                                || names && table.text(row, column).equals(table.text(row, id)));
    }

    private boolean isMissing(int row, int column) {
        return table.isNumber(column)
                ? Double.isNaN(table.number(row, column))
                : table.text(row, column).isEmpty();
    }

    private boolean matches(int row, List<String> words) {
        var texts = new StringBuilder();
        for (int column : columns) {
            if (!table.isNumber(column)) {
                texts.append(table.text(row, column)).append('\n');
            }
        }
        return words.stream().allMatch(texts.toString().toLowerCase(Locale.ROOT)::contains);
    }

    private Comparator<Integer> comparator(int column, boolean descending) {
        Comparator<Integer> rising = table.isNumber(column)
                ? Comparator.comparingDouble(row -> table.number(row, column))
                : (a, b) -> natural(table.text(a, column), table.text(b, column));
        Comparator<Integer> missingLast = Comparator.comparing(row -> isMissing(row, column));
        return missingLast.thenComparing(descending ? rising.reversed() : rising);
    }
}
