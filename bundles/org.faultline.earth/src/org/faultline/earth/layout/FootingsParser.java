package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultline.model.Numbers;

/** Reads the footing resistances of single towers, as in {@code 0=4; 7-9=25}. */
final class FootingsParser {
    private static final Pattern ENTRY =
            Pattern.compile("(\\d{1,6})(?: ?[-–] ?(\\d{1,6}))? ?= ?([^=]*?)(?: ?(?:[\u03A9\u2126]|(?i:ohms?)))?");

    private FootingsParser() {}

    /** Replaces the resistances of the towers that a text names, and returns a message for each entry that is wrong. */
    static List<String> read(String text, double[] footingsOhm) {
        var named = new BitSet();
        List<String> faults = new ArrayList<>();
        for (String typed : text.split(";|\\R")) {
            String entry = typed.replaceAll("\\h+", " ").strip();
            try {
                if (!entry.isEmpty()) {
                    readEntry(entry, footingsOhm, named);
                }
            } catch (IllegalArgumentException e) {
                faults.add("in '" + entry + "', " + e.getMessage());
            }
        }
        return faults;
    }

    private static void readEntry(String entry, double[] footingsOhm, BitSet named) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "give towers and resistances with semicolons between, as in 0=4; 7-9=25");
        }
        int first = Integer.parseInt(parts.group(1));
        int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
        double ohm = Numbers.parse(parts.group(3));
        String fault = first > last
                ? "the towers run backwards"
                : last >= footingsOhm.length
                        ? "the line has only " + footingsOhm.length + " towers, which count from 0"
                        : ohm <= 0
                                ? "the resistance must be above 0"
                                : named.get(first, last + 1).isEmpty() ? "" : "a tower is named a second time";
        if (!fault.isEmpty()) {
            throw new IllegalArgumentException(fault);
        }
        named.set(first, last + 1);
        Arrays.fill(footingsOhm, first, last + 1, ohm);
    }
}
