package org.faultline.model.base;

import java.util.Objects;

/** Puts what another bundle's code has thrown into a few words. */
public final class FailureText {
    private static final int MOST_CAUSES = 20;

    private FailureText() {}

    /** The class and the first line of the deepest cause. */
    public static String cause(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; depth < MOST_CAUSES && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        String message = Objects.requireNonNullElse(root.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("");
        return root.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
    }
}
