package org.faultline.earth.conductor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import org.faultline.model.Numbers;
import java.util.regex.Pattern;

/** Reads the footing resistances of single towers, as in {@code 0=4; 7-9=25}. */
final class Footings {
    private static final Pattern ENTRY = Pattern.compile("(\\d{1,6})(?:\\s*[-–]\\s*(\\d{1,6}))?\\s*=(.*)");

    private Footings() {}

    /**
     * Replaces the resistances of the towers that a text names.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    static void read(String text, double[] footingsOhm) {
        var named = new BitSet();
        for (String entry : text.split(";")) {
            if (entry.isBlank()) {
                continue;
            }
            Matcher parts = ENTRY.matcher(entry.strip());
            if (!parts.matches()) {
                throw new IllegalArgumentException("'" + entry.strip() + "' is not a tower and its resistance, as in 0=4; 7-9=25");
            }
            int first = Integer.parseInt(parts.group(1));
            int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
            double ohm = Numbers.parse(parts.group(3));
            String fault = first > last ? "runs backwards"
                    : last >= footingsOhm.length ? "is beyond the line's " + footingsOhm.length + " towers, which count from 0"
                    : ohm <= 0 ? "needs a resistance above 0"
                    : named.get(first, last + 1).isEmpty() ? "" : "names a tower a second time";
            if (!fault.isEmpty()) {
                throw new IllegalArgumentException("'" + entry.strip() + "' " + fault);
            }
            named.set(first, last + 1);
            Arrays.fill(footingsOhm, first, last + 1, ohm);
        }
    }
}
