package org.faultline.ui.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.study.text.Csv;

/** Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes round awkward ones. */
final class Tsv {
    private Tsv() {}

    /** One row, with its line end. No cell of it will be run as a formula. */
    static String line(Stream<String> cells) {
        return cells.map(Csv::inert)
                .map(cell -> cell.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r' || c == '"')
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
                .collect(Collectors.joining("\t", "", System.lineSeparator()));
    }

    static List<List<String>> parse(String given) {
        String text = given.replace("\r\n", "\n").replace('\r', '\n');
        List<List<String>> rows = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            List<String> row = new ArrayList<>();
            int end;
            do {
                int quote = closingQuote(text, at);
                end = quote < 0 ? endOfCell(text, at) : quote + 1;
                row.add(active(
                        quote < 0
                                ? text.substring(at, end)
                                : text.substring(at + 1, quote).replace("\"\"", "\"")));
                at = end + 1;
            } while (end < text.length() && text.charAt(end) == '\t');
            rows.add(row);
        }
        return rows;
    }

    /** Takes off the apostrophe that {@link #line} put on. */
    private static String active(String cell) {
        return cell.startsWith("'") && Csv.inert(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }

    private static int endOfCell(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\t' && text.charAt(end) != '\n') {
            end++;
        }
        return end;
    }

    /** Where a quoted cell's last quote is, or -1 if the cell is not wholly in quotes. */
    private static int closingQuote(String text, int start) {
        if (!text.startsWith("\"", start)) {
            return -1;
        }
        int quote = text.indexOf('"', start + 1);
        while (quote >= 0 && text.startsWith("\"", quote + 1)) {
            quote = text.indexOf('"', quote + 2);
        }
        return quote >= 0 && endOfCell(text, quote + 1) == quote + 1 ? quote : -1;
    }
}
