package org.faultline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.text.Decimals;

/** A result table in aligned columns, for people. */
public final class TextTable {
    /** A longer note becomes a footnote. */
    private static final int LONGEST_NOTE = 24;

    private static final String GAP = "  ";

    /** A column as it is shown. Cells are made twice, to measure and to write, rather than kept. */
    private record Shown(Column column, boolean isNumber, IntFunction<String> cell, int width) {}

    private final Table table;
    private final List<Shown> columns = new ArrayList<>();
    private final Map<String, String> footnotes = new LinkedHashMap<>();

    private TextTable(Table table, boolean wide) {
        this.table = table;
        for (int index = 0; index < table.columns().size(); index++) {
            Column column = table.columns().get(index);
            if ((wide || !column.isDetail()) && !saysNothing(index)) {
                IntFunction<String> cell = cells(index);
                int width =
                        Math.max(Text.width(Text.printable(column.label())), Text.width(Text.printable(column.unit())));
                for (int row = 0; row < table.rowCount(); row++) {
                    width = Math.max(width, Text.width(cell.apply(row)));
                }
                columns.add(new Shown(column, table.isNumber(index), cell, width));
            }
        }
    }

    /** @param wide whether detail columns are shown */
    public static void write(List<Table> tables, Origin origin, boolean wide, Writer out) throws IOException {
        String between = "";
        for (Table table : tables) {
            out.write(between + Text.printable(table.title()) + "\n");
            for (String line : origin.stateLines()) {
                Text.writeWrapped("", line, out);
            }
            out.write('\n');
            write(table, wide, out);
            between = "\n";
        }
    }

    static void write(Table table, boolean wide, Writer out) throws IOException {
        if (table.rowCount() == 0) {
            out.write("(no rows)\n");
        } else {
            new TextTable(table, wide).writeTo(out);
        }
    }

    private void writeTo(Writer out) throws IOException {
        writeRow(shown -> Text.printable(shown.column().label()), out);
        if (columns.stream().anyMatch(shown -> !shown.column().unit().isEmpty())) {
            writeRow(shown -> Text.printable(shown.column().unit()), out);
        }
        writeRow(shown -> "-".repeat(shown.width()), out);
        for (int i = 0; i < table.rowCount(); i++) {
            int row = i;
            writeRow(shown -> shown.cell().apply(row), out);
        }
        if (!footnotes.isEmpty()) {
            out.write('\n');
        }
        for (var footnote : footnotes.entrySet()) {
            Text.writeWrapped(footnote.getValue() + " ", footnote.getKey(), out);
        }
    }

    private void writeRow(Function<Shown, String> cells, Writer out) throws IOException {
        var line = new StringBuilder(128);
        for (Shown shown : columns) {
            String cell = cells.apply(shown);
            String padding = " ".repeat(shown.width() - Text.width(cell));
            line.append(shown.isNumber() ? padding : cell)
                    .append(shown.isNumber() ? cell : padding)
                    .append(GAP);
        }
        out.write(line.toString().stripTrailing());
        out.write('\n');
    }

    private IntFunction<String> cells(int index) {
        if (table.isNumber(index)) {
            var decimals = Decimals.of(table, index);
            return row -> decimals.text(table.number(row, index));
        }
        if (index == table.indexOf("note")) {
            return row -> note(table.text(row, index));
        }
        return row -> Text.printable(table.text(row, index));
    }

    private String note(String text) {
        return text.length() <= LONGEST_NOTE
                ? Text.printable(text)
                : footnotes.computeIfAbsent(text, key -> "[" + (footnotes.size() + 1) + "]");
    }

    /** Whether a text column is empty, or is the names and repeats the ids. */
    private boolean saysNothing(int index) {
        if (table.isNumber(index)) {
            return false;
        }
        int id = table.indexOf("id");
        boolean isName = index == table.indexOf("name") && id >= 0 && !table.isNumber(id);
        return rows().allMatch(row -> table.text(row, index).isEmpty())
                || isName && rows().allMatch(row -> table.text(row, index).equals(table.text(row, id)));
    }

    private IntStream rows() {
        return IntStream.range(0, table.rowCount());
    }
}
