package org.faultline.script.api;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding;

/** Warns where a script orders a value that does not exist. Groovy takes it as less than any number, and so as within any limit. */
public final class Comparisons {
    private static final Set<Integer> WARNED_LINES = ConcurrentHashMap.newKeySet();
    /** Scripts run one at a time, since each has the standard streams. */
    private static volatile @Nullable Host host;

    private Comparisons() {}

    /** @param running null once its script has ended */
    public static void reportTo(@Nullable Host running) {
        host = running;
        WARNED_LINES.clear();
    }

    /** Gives the value back. */
    public static <T> T operand(T value, int line) {
        Host running = host;
        if (value == null && running != null && WARNED_LINES.add(line)) {
            running.tell(
                    List.of(
                            new Finding(
                                    Finding.Severity.WARNING,
                                    "",
                                    "",
                                    running.script() + ", line " + line
                                            + ": null is compared, and counts as less than any number; for a result that may be missing, use row.number(column)")),
                    null);
        }
        return value;
    }
}
