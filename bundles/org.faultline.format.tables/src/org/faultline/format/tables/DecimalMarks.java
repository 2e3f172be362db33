package org.faultline.format.tables;

/** What the numbers of one file show its decimal mark to be. It settles those such as 1,234 that do not show it. */
final class DecimalMarks {
    private boolean points;
    private boolean commas;
    private String delimiter = "";

    void separatedBy(String text) {
        delimiter = text;
    }

    /** That of a CSV file, or empty for a workbook. */
    String delimiter() {
        return delimiter;
    }

    void saw(char decimalMark) {
        points |= decimalMark == '.';
        commas |= decimalMark == ',';
    }

    /**
     * Whether the mark of a number in doubt is a decimal one, once all of the file has been seen.
     *
     * @throws IllegalArgumentException if the file does not settle it
     */
    boolean isDecimal(Numeral numeral) {
        char mark = numeral.mark();
        boolean commaSeparated = delimiter.equals(",");
        if (commaSeparated && mark == '.' && !commas) {
            return true;
        }
        if (points == commas || commaSeparated && mark == '.') {
            String decimal = numeral.value().toPlainString();
            String whole = numeral.value().movePointRight(3).toPlainString();
            throw new IllegalArgumentException("'" + decimal.replace('.', mark) + "' is ambiguous: it may be " + decimal
                    + " or " + whole + ", and the rest of the file does not settle which; write "
                    + decimal.replace('.', mark) + "0 or " + whole);
        }
        return points == (mark == '.');
    }
}
