package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The four methods GEF 3.2 calls on a class that JFace has since removed. Visible to GEF only. */
public final class Assert {
    private Assert() {}

    public static void isNotNull(@Nullable Object value) {
        isNotNull(value, "");
    }

    public static void isNotNull(@Nullable Object value, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(value, message);
    }

    public static boolean isTrue(boolean condition) {
        return isTrue(condition, "");
    }

    public static boolean isTrue(boolean condition, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(condition, message);
    }
}
