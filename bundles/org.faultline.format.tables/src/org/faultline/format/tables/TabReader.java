package org.faultline.format.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.jdt.annotation.Nullable;

/** Turns the XML of one worksheet into rows of cells. */
final class TabReader implements XlsxPartParser.Visitor {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,9}):([A-Z]{1,3})(\\d{1,9})");

    private final XlsxWorkbook book;
    private final String place;
    private final SheetSource.Rows rows;
    private final RichText inline = new RichText();
    private List<SheetCell> cells = new ArrayList<>();
    private int row;
    private int column;
    private String type = "";
    private int style;
    private boolean formula;
    private @Nullable String stored;

    TabReader(XlsxWorkbook book, String place, SheetSource.Rows rows) {
        this.book = book;
        this.place = place;
        this.rows = rows;
    }

    @Override
    public void start(String name, UnaryOperator<String> attributes) throws IOException {
        switch (name) {
            case "row" -> {
                row = attributes.apply("r").isEmpty() ? row + 1 : index(attributes.apply("r"));
                column = -1;
                cells = new ArrayList<>();
            }
            case "c" -> {
                int next = attributes.apply("r").isEmpty() ? column + 1 : columnOf(attributes.apply("r"));
                if (next <= column || next >= Worksheet.MAX_COLS) {
                    throw new IOException(place + " is damaged in row " + row);
                }
                column = next;
                type = attributes.apply("t");
                style = attributes.apply("s").isEmpty() ? 0 : index(attributes.apply("s"));
                formula = false;
                stored = null;
            }
            case "f" -> formula = true;
            case "mergeCell" -> {
                Matcher range = RANGE.matcher(attributes.apply("ref"));
                if (range.matches()) {
                    rows.merged(
                            index(range.group(2)),
                            columnOf(range.group(1)),
                            index(range.group(4)),
                            columnOf(range.group(3)));
                }
            }
            default -> inline.start(name);
        }
    }

    @Override
    public void end(String name, CharSequence text) throws IOException {
        switch (name) {
            case "v" -> stored = text.toString();
            case "c" -> {
                SheetCell cell = cell();
                if (!cell.isEmpty()) {
                    cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), SheetCell.EMPTY));
                    cells.add(cell);
                }
            }
            case "row" -> {
                if (!cells.isEmpty()) {
                    rows.row(row, cells);
                }
                cells = new ArrayList<>();
            }
            default -> inline.end(name, text);
        }
    }

    private SheetCell cell() {
        SheetCell written = inline.take();
        String raw = stored;
        String value = raw == null ? "" : raw.strip();
        if (type.equals("inlineStr") && !(formula && written.isEmpty())) {
            return written;
        }
        boolean isText = type.equals("str") && raw != null;
        if (formula
                && (value.isEmpty() && !isText || book.isUncalculated() && (value.isEmpty() || value.equals("0")))) {
            return SheetCell.ofFault(
                    "the formula has no stored value; open the file in a spreadsheet, recalculate and save it");
        }
        if (raw == null || value.isEmpty()) {
            return SheetCell.EMPTY;
        }
        return switch (type) {
            case "s" -> book.text(index(value));
            case "str" -> RichText.cell(raw);
            case "b" -> SheetCell.ofText(value.equals("1") ? "true" : value.equals("0") ? "false" : value);
            case "e" -> SheetCell.ofFault("the cell holds the error " + SheetCell.quoted(value));
            case "d" -> XlsxWorkbook.date();
            case "", "n" -> book.number(value, style);
            default -> SheetCell.ofFault("the cell has the unknown type " + SheetCell.quoted(type));
        };
    }

    /** A whole number from 0, or -1 if the text is none. */
    private static int index(String text) {
        try {
            return Math.max(-1, Integer.parseInt(text));
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private static int columnOf(String reference) {
        int column = 0;
        for (int i = 0;
                i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A' && reference.charAt(i) <= 'Z';
                i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }
}
