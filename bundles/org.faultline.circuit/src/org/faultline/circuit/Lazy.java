package org.faultline.circuit;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is made once, when it is first asked for by any thread. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> supplier;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    @Override
    public T get() {
        @Nullable T known = value;
        return known != null ? known : make();
    }

    private synchronized T make() {
        @Nullable T known = value;
        if (known != null) {
            return known;
        }
        T made = supplier.get();
        value = made;
        return made;
    }
}
