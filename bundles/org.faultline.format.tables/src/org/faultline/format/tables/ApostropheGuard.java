package org.faultline.format.tables;

import org.faultline.study.text.Csv;

/** Keeps text exact. Spaces round a cell are dropped on reading, unless an apostrophe before the text guards them. */
enum ApostropheGuard {
    /** A workbook's cells have types, so only spaces need it. */
    WORKBOOK,
    /** Text that a spreadsheet would run as a formula needs it too. */
    CSV;

    String written(String text) {
        return isNeeded(text) ? "'" + text : text;
    }

    String read(String cell) {
        return cell.startsWith("'") && isNeeded(cell.substring(1)) ? cell.substring(1) : trimmed(cell);
    }

    /** Without spaces of any kind at its ends. */
    static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Text that only looks guarded needs a guard as well. */
    private boolean isNeeded(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        String rest = text.substring(start);
        return !trimmed(rest).equals(rest) || this == CSV && !Csv.inert(rest).equals(rest);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
