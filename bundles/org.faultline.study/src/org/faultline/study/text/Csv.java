package org.faultline.study.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** Tables as RFC 4180 text. */
public final class Csv {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    private Csv() {}

    public static void write(Table table, Writer out) throws IOException {
        writeRecord(table.columns().stream().map(Column::id).toList(), out);
        int columns = table.columns().size();
        var line = new StringBuilder();
        for (int row = 0; row < table.rowCount(); row++) {
            line.setLength(0);
            for (int column = 0; column < columns; column++) {
                if (!table.isNumber(column)) {
                    FORMAT.print(inert(table.text(row, column)), line, column == 0);
                } else if (Double.isNaN(table.number(row, column))) {
                    FORMAT.print("", line, column == 0);
                } else {
                    // A number never needs quotes.
                    line.append(column == 0 ? "" : ",").append(Numbers.exact(table.number(row, column)));
                }
            }
            out.append(line.append(FORMAT.getRecordSeparator()));
        }
    }

    public static void writeRecord(List<String> texts, Writer out) throws IOException {
        FORMAT.printRecord(out, texts.stream().map(Csv::inert).toArray());
    }

    /** The text, with an apostrophe before it if a spreadsheet would run it as a formula. */
    public static String inert(String text) {
        boolean formula = !text.isEmpty()
                && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                && !PLAIN_NUMBER.matcher(text).matches();
        return formula ? "'" + text : text;
    }
}
