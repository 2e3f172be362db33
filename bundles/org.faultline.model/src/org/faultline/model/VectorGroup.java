package org.faultline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The connections of a transformer's windings, from high to low voltage, as IEC 60076-1 writes them.
 *
 * @param auto whether the first two windings are an autotransformer's, with one common star point
 */
public record VectorGroup(List<Coil> windings, boolean auto) {
    /** Stands for a clock number that was not given. */
    public static final int NO_CLOCK = -1;

    private static final Pattern WINDING =
            Pattern.compile("\\G[\\s,/]*(yn|zn|y|z|d|auto|a)\\s*(\\d{1,2})?", Pattern.CASE_INSENSITIVE);

    /** How a winding's three phases are joined. */
    public enum Connection {
        STAR,
        DELTA,
        ZIGZAG
    }

    /**
     * One winding.
     *
     * @param clock its lag behind the HV winding in steps of 30°, or {@link #NO_CLOCK}
     */
    public record Coil(Connection connection, boolean earthed, int clock) {}

    /**
     * Reads a group such as {@code Dyn5}, {@code YNyn0d11} or {@code YNa0d5}, in any letter case.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static VectorGroup parse(String text, int windingCount) {
        String group = text.strip();
        List<Coil> windings = new ArrayList<>();
        boolean auto = false;
        int end = 0;
        for (Matcher match = WINDING.matcher(group); match.find(); end = match.end()) {
            String letters = match.group(1).toLowerCase(Locale.ROOT);
            int clock = match.group(2) == null ? NO_CLOCK : Integer.parseInt(match.group(2));
            if (clock > 11 || windings.isEmpty() && clock > 0) {
                throw refused(text, "has an impossible clock number");
            }
            if (letters.startsWith("a")) {
                if (windings.size() != 1 || windings.get(0).connection() != Connection.STAR || clock > 0) {
                    throw refused(text, "is not an autotransformer's group, such as YNa0 or YNa0d11");
                }
                auto = true;
                windings.add(windings.get(0));
            } else {
                Connection connection = letters.startsWith("y")
                        ? Connection.STAR
                        : letters.startsWith("z") ? Connection.ZIGZAG : Connection.DELTA;
                windings.add(new Coil(connection, letters.endsWith("n"), windings.isEmpty() ? 0 : clock));
            }
        }
        if (end != group.length() || windings.size() != windingCount) {
            throw refused(
                    text,
                    "is not a vector group of " + windingCount + " windings, such as "
                            + (windingCount == 2 ? "Dyn5" : "YNyn0d5"));
        }
        var parsed = new VectorGroup(List.copyOf(windings), auto);
        for (int i = 1; i < windingCount; i++) {
            int clock = windings.get(i).clock();
            if (clock != NO_CLOCK && (clock % 2 == 1) != parsed.hasOddClock(i)) {
                throw refused(text, "needs an " + (parsed.hasOddClock(i) ? "odd" : "even") + " clock number");
            }
        }
        return parsed;
    }

    /** Whether the connections put a winding an odd multiple of 30° behind the HV winding. */
    public boolean hasOddClock(int winding) {
        return (windings.get(0).connection() == Connection.STAR)
                != (windings.get(winding).connection() == Connection.STAR);
    }

    private static IllegalArgumentException refused(String text, String why) {
        return new IllegalArgumentException("'" + text + "' " + why);
    }
}
