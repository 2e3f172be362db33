package org.faultline.ui.results;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.faultline.ui.document.Document;

/** What views remember about each open network. Their controls do not last, since they are made anew for each. */
final class ViewMemory {
    private static final Map<Document, Map<Class<?>, Object>> ALL = new WeakHashMap<>();

    private ViewMemory() {}

    /** The document's one object of a class. It must not refer to the document, which would then never be freed. */
    static <T> T of(Document document, Class<T> type, Supplier<T> initial) {
        return type.cast(ALL.computeIfAbsent(document, key -> new HashMap<>())
                .computeIfAbsent(type, key -> Objects.requireNonNull(initial.get())));
    }
}
