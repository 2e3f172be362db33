package org.faultline.study.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Tells findings that differ only in their figures and ids from those that say something else. */
public final class FindingKinds {
    private static final Pattern PARTICULARS = Pattern.compile("'[^' ]*'|[^ ]*\\d[^ ]*");

    private FindingKinds() {}

    /**
     * The same items, with the first of each kind before all others. A list that is cut short then loses only what it has said
     * already of other assets.
     */
    public static <T> List<T> variedFirst(List<T> items, Function<T, String> message) {
        Set<String> kinds = new HashSet<>();
        List<T> first = new ArrayList<>();
        List<T> rest = new ArrayList<>();
        for (T item : items) {
            (kinds.add(PARTICULARS.matcher(message.apply(item)).replaceAll("#")) ? first : rest).add(item);
        }
        first.addAll(rest);
        return first;
    }
}
