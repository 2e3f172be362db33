package org.faultline.study;

import java.util.Locale;

/** How an asset stands against a rating or limit, from the best to the worst. See {@link Table.Loadings}. */
public enum Verdict {
    /** No current can reach it. */
    IDLE,
    OK,
    /** Within the limit, but close to it. */
    WARNING,
    /** A rating or a value is missing, so it has not passed. */
    UNASSESSED,
    /** A violation. */
    EXCEEDED;

    /** The text that stands for it in a table. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @throws IllegalArgumentException if no verdict has this word */
    public static Verdict of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }
}
