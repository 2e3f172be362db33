package org.faultline.format.tables;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the runs of a workbook's text, less its phonetic ones. ECMA-376 writes what XML cannot hold as _xHHHH_. */
final class RichText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder runs = new StringBuilder();
    private boolean phonetic;

    static Cell cell(CharSequence stored) {
        String text = ESCAPE.matcher(stored)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
        return Cell.ofText(Guard.WORKBOOK.read(text));
    }

    void start(String element) {
        phonetic |= element.equals("rPh");
    }

    void end(String element, CharSequence text) throws IOException {
        phonetic &= !element.equals("rPh");
        if (element.equals("t") && !phonetic && runs.append(text).length() > Sheet.LONGEST) {
            throw new IOException("a cell is longer than " + Sheet.LONGEST + " characters, which is the limit");
        }
    }

    /** The text so far. The next starts empty. */
    Cell take() {
        Cell cell = cell(runs);
        runs.setLength(0);
        return cell;
    }
}
