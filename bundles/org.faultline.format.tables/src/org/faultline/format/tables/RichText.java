package org.faultline.format.tables;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the runs of a workbook's text, less its phonetic ones. ECMA-376 writes what XML cannot hold as _xHHHH_. */
final class RichText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder runs = new StringBuilder();
    private boolean phonetic;

    static SheetCell cell(CharSequence stored) {
        String text = ESCAPE.matcher(stored)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
        return SheetCell.ofText(ApostropheGuard.WORKBOOK.read(text));
    }

    void start(String element) {
        phonetic |= element.equals("rPh");
    }

    void end(String element, CharSequence text) throws IOException {
        phonetic &= !element.equals("rPh");
        if (element.equals("t") && !phonetic && runs.append(text).length() > SheetSource.LONGEST) {
            throw new IOException("a cell is longer than " + SheetSource.LONGEST + " characters, which is the limit");
        }
    }

    /** The text so far. The next starts empty. */
    SheetCell take() {
        SheetCell cell = cell(runs);
        runs.setLength(0);
        return cell;
    }
}
