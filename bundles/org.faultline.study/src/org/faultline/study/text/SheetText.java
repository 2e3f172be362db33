package org.faultline.study.text;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Text as a workbook stores it (ECMA-376, part 1, 22.9.2.19). */
public final class SheetText {
    private static final Pattern SPECIAL =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\x{D800}-\\x{DFFF}\\uFFFE\\uFFFF]");

    private SheetText() {}

    /** With a code for each character that XML cannot hold, and for an underscore that would start one. */
    public static String stored(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(match -> "_x"
                        + HexFormat.of()
                                .withUpperCase()
                                .toHexDigits(match.group().charAt(0)) + "_");
    }
}
