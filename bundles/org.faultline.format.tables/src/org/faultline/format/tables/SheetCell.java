package org.faultline.format.tables;

import java.math.BigDecimal;
import org.faultline.model.Numbers;

/**
 * What one cell of a sheet holds.
 *
 * @param text the text, the stored number, or for a fault its cause
 * @param format how a number is shown
 */
record SheetCell(Type type, String text, NumberFormat format) {
    static final SheetCell EMPTY = new SheetCell(Type.TEXT, "", NumberFormat.GENERAL);

    /** How a cell's text is meant. */
    enum Type {
        TEXT,
        NUMBER,
        /** It has no value that can be used. */
        FAULT
    }

    static SheetCell ofText(String text) {
        return text.isEmpty() ? EMPTY : new SheetCell(Type.TEXT, text, NumberFormat.GENERAL);
    }

    static SheetCell ofFault(String cause) {
        return new SheetCell(Type.FAULT, cause, NumberFormat.GENERAL);
    }

    /** The letters of a column, from A for 0. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** A text in quotes, cut short for a message. */
    static String quoted(String text) {
        return "'" + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + "'";
    }

    /**
     * The cell as an id or other text. A number is taken as it is shown, so 7 in the format 000 is 007.
     *
     * @throws IllegalArgumentException if what was typed is lost
     */
    String asText() {
        if (type == Type.TEXT) {
            return text;
        }
        if (type == Type.FAULT) {
            throw new IllegalArgumentException(text);
        }
        double value = Numbers.parse(text);
        if (format.hidesText() || Math.abs(value) >= 1e15) {
            throw new IllegalArgumentException("the spreadsheet has turned this text into the number "
                    + Numbers.exact(value) + "; format the column as text and type it again");
        }
        String plain = Numbers.exact(value);
        String digits = format.digits();
        if (value < 0 || !digits.matches("0{1,20}(\\.0{1,20})?")) {
            return plain;
        }
        int point = (digits + ".").indexOf('.');
        var number = new BigDecimal(plain);
        String shown = number.setScale(Math.max(number.scale(), Math.max(0, digits.length() - point - 1)))
                .toPlainString();
        return "0".repeat(Math.max(0, point - (shown + ".").indexOf('.'))) + shown;
    }
}
