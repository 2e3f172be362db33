package org.faultline.model;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** A name without the letter case, spaces, hyphens and underscores that people vary. */
    public static String key(String name) {
        return name.replaceAll("[\\s_-]", "").toLowerCase(Locale.ROOT);
    }

    /** A clause such as {@code ; did you mean 'unKv'?}, or nothing if no candidate is close. */
    public static String suggestion(String word, Collection<String> candidates) {
        String wanted = key(word);
        String best = "";
        int bestDistance = wanted.length() < 4 ? 1 : wanted.length() < 9 ? 3 : 4;
        for (String candidate : candidates) {
            String other = key(candidate);
            if (Math.abs(other.length() - wanted.length()) < bestDistance) {
                int distance = distance(wanted, other);
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
    }

    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
