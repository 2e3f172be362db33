package org.faultline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntFunction;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.text.ReadableTable;

/** A result table in aligned columns, for people. */
public final class TextTable {
    private static final String GAP = "  ";

    private final ReadableTable cells;
    private final int[] widths;

    /** Cells are made twice, to measure and to write, rather than kept. */
    private TextTable(Table table, boolean wide) {
        cells = ReadableTable.ofResults(table, wide);
        widths = new int[cells.columns().size()];
        for (int index = 0; index < widths.length; index++) {
            Column column = cells.columns().get(index);
            widths[index] = Math.max(
                    TerminalText.width(TerminalText.printable(column.label())),
                    TerminalText.width(TerminalText.printable(column.unit())));
            for (int row = 0; row < table.rowCount(); row++) {
                widths[index] =
                        Math.max(widths[index], TerminalText.width(TerminalText.printable(cells.text(row, index))));
            }
        }
    }

    /** @param wide whether detail columns are shown */
    public static void write(List<Table> tables, ResultOrigin origin, boolean wide, Writer out) throws IOException {
        String between = "";
        for (Table table : tables) {
            out.write(between + TerminalText.printable(table.title()) + "\n");
            for (String line : origin.stateLines()) {
                TerminalText.writeWrapped("", line, out);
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
        List<Column> columns = cells.columns();
        writeRow(column -> columns.get(column).label(), out);
        if (columns.stream().anyMatch(column -> !column.unit().isEmpty())) {
            writeRow(column -> columns.get(column).unit(), out);
        }
        writeRow(column -> "-".repeat(widths[column]), out);
        for (int i = 0; i < cells.table().rowCount(); i++) {
            int row = i;
            writeRow(column -> cells.text(row, column), out);
        }
        if (!cells.footnotes().isEmpty()) {
            out.write('\n');
        }
        for (var footnote : cells.footnotes().entrySet()) {
            TerminalText.writeWrapped(footnote.getValue() + " ", footnote.getKey(), out);
        }
    }

    private void writeRow(IntFunction<String> texts, Writer out) throws IOException {
        var line = new StringBuilder(128);
        for (int column = 0; column < widths.length; column++) {
            String cell = TerminalText.printable(texts.apply(column));
            String padding = " ".repeat(widths[column] - TerminalText.width(cell));
            line.append(cells.isNumber(column) ? padding + cell : cell + padding)
                    .append(GAP);
        }
        out.write(line.toString().stripTrailing());
        out.write('\n');
    }
}
