package org.faultline.iec60909.fault;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is worked out when it is first needed. Not for use by several threads. */
final class Lazy<T> {
    private final Supplier<T> supplier;
    private @Nullable T value;

    Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    T get() {
        @Nullable T known = value;
        if (known != null) {
            return known;
        }
        T made = supplier.get();
        value = made;
        return made;
    }
}
