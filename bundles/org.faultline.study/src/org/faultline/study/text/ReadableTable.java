package org.faultline.study.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** A table as people read it: without the columns that say nothing, and with its long notes as footnotes. */
public final class ReadableTable {
    private static final int LONGEST_NOTE = 24;

    private final Table table;
    private final int[] indices;
    private final List<Column> columns;
    private final List<IntFunction<String>> texts = new ArrayList<>();
    private final Map<String, String> footnotes = new LinkedHashMap<>();

    private ReadableTable(Table table, boolean withDetails, IntFunction<DoubleFunction<String>> numbers) {
        this.table = table;
        indices = table.readingOrder()
                .filter(index -> (withDetails || !table.columns().get(index).isDetail()) && !saysNothing(index))
                .toArray();
        columns = IntStream.of(indices).mapToObj(table.columns()::get).toList();
        for (int index : indices) {
            if (table.isNumber(index)) {
                DoubleFunction<String> format = numbers.apply(index);
                texts.add(row -> format.apply(table.number(row, index)));
            } else if (index == table.indexOf("note")) {
                rows().mapToObj(row -> table.text(row, index))
                        .filter(note -> note.length() > LONGEST_NOTE)
                        .forEach(note -> footnotes.computeIfAbsent(note, key -> "[" + (footnotes.size() + 1) + "]"));
                texts.add(row -> footnotes.getOrDefault(table.text(row, index), table.text(row, index)));
            } else {
                texts.add(row -> table.text(row, index));
            }
        }
    }

    /** With the numbers of each column rounded alike. */
    public static ReadableTable ofResults(Table table, boolean withDetails) {
        return new ReadableTable(table, withDetails, index -> ColumnDecimals.of(table, index)::text);
    }

    /** With each number as it was given. */
    public static ReadableTable ofData(Table table) {
        return new ReadableTable(table, true, index -> value -> Double.isNaN(value) ? "" : Numbers.exact(value));
    }

    public Table table() {
        return table;
    }

    /** Those that are shown. The other methods count columns as this list does. */
    public List<Column> columns() {
        return columns;
    }

    public boolean isNumber(int column) {
        return table.isNumber(indices[column]);
    }

    public String text(int row, int column) {
        return texts.get(column).apply(row);
    }

    /** Each long note with its mark, such as [1]. */
    public Map<String, String> footnotes() {
        return Collections.unmodifiableMap(footnotes);
    }

    /** Whether a text column is empty, has the codes of what the note says, or is the names and repeats the ids. */
    private boolean saysNothing(int index) {
        if (table.isNumber(index)) {
            return false;
        }
        int id = table.indexOf("id");
        boolean isName = index == table.indexOf("name") && id >= 0 && !table.isNumber(id);
        return table.isDoubts(index)
                || rows().allMatch(row -> table.text(row, index).isEmpty())
                || isName && rows().allMatch(row -> table.text(row, index).equals(table.text(row, id)));
    }

    private IntStream rows() {
        return IntStream.range(0, table.rowCount());
    }
}
