package org.faultline.format.pandapower.json;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;
import org.faultline.model.file.XmiWriter;

/** Converts the values found in a file. */
public final class JsonValues {
    private static final int LONGEST_SHOWN = 40;
    private static final double LARGEST_EXACT = 0x1p53;

    private JsonValues() {}

    /** The value as a whole number, which may be written as 3 or 3.0; null if it is not one. */
    public static @Nullable Long whole(@Nullable Object cell) {
        if (cell instanceof Long whole) {
            return whole;
        }
        if (cell instanceof BigInteger big && big.bitLength() < Long.SIZE) {
            return big.longValue();
        }
        if (cell instanceof Double number && number == Math.rint(number) && Math.abs(number) <= LARGEST_EXACT) {
            return number.longValue();
        }
        return null;
    }

    /** A string, number or flag as text; null for anything else. */
    public static @Nullable String text(@Nullable Object cell) {
        if (cell instanceof Double number) {
            return Numbers.exact(number);
        }
        return cell == null || cell instanceof List || cell instanceof Map ? null : cell.toString();
    }

    /** The value as a message shows it. */
    public static String shown(@Nullable Object cell) {
        String text = text(cell);
        if (text == null) {
            return cell == null ? "null" : cell instanceof List ? "a list" : "an object";
        }
        String start = printable(text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text);
        return cell instanceof String ? "'" + start + "'" : start;
    }

    /** The text with U+FFFD for each character that XML 1.0 cannot store. */
    public static String storable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!XmiWriter.canStore(text.charAt(i))) {
                int[] points = text.codePoints()
                        .map(c -> XmiWriter.canStore(c) ? c : 0xFFFD)
                        .toArray();
                return new String(points, 0, points.length);
            }
        }
        return text;
    }

    /** The text made fit for a message of one line. */
    static String printable(String text) {
        return storable(text).replaceAll("\\p{Cc}", " ");
    }
}
