package org.faultline.script.api;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Numbers;
import org.faultline.model.Spelling;

/** A script's values as the text that the command line would get. */
final class Words {
    private static final int LISTED = 30;

    private Words() {}

    /** Text, a number, a truth value, or the id of a bus or an element. */
    static String of(@Nullable Object value) {
        if (value instanceof Item item) {
            return item.id();
        }
        if (value instanceof DoubtList doubts) {
            return doubts.codes();
        }
        if (value instanceof Double || value instanceof Float || value instanceof BigDecimal) {
            double number = Double.parseDouble(String.valueOf(value));
            return Double.isFinite(number) ? Numbers.exact(number) : String.valueOf(value);
        }
        if (value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof File
                || value instanceof Path) {
            return String.valueOf(value);
        }
        throw new FaultlineException(
                "needs a text, a number, true, false, a bus or an element, not " + (value == null ? "null" : value));
    }

    /** The items of a list or an array, the entries of a map as {@code key=value}, or else the one value. */
    static List<String> all(@Nullable Object value) {
        List<String> words = new ArrayList<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, one) -> words.add(of(key) + "=" + (one == null ? "" : of(one))));
        } else if (value instanceof Iterable<?> items) {
            items.forEach(item -> words.addAll(all(item)));
        } else if (value instanceof Object[] items) {
            words.addAll(all(Arrays.asList(items)));
        } else {
            words.add(of(value));
        }
        return words;
    }

    static Path path(@Nullable Object file) {
        if (!(file instanceof CharSequence || file instanceof File || file instanceof Path)
                || String.valueOf(file).isEmpty()) {
            throw new FaultlineException("a file name is needed, not " + ("".equals(file) ? "an empty text" : file));
        }
        try {
            return Path.of(String.valueOf(file));
        } catch (InvalidPathException e) {
            throw new FaultlineException("'" + file + "' is not a file name: " + e.getReason());
        }
    }

    /** The clause that follows an unknown name: the nearest known one, or else those that there are. */
    static String hint(String name, Collection<String> known) {
        String nearest = Spelling.suggestion(name, known);
        if (!nearest.isEmpty() || known.isEmpty()) {
            return nearest;
        }
        return "; there are " + known.stream().limit(LISTED).collect(Collectors.joining(", "))
                + (known.size() > LISTED ? " and more" : "");
    }
}
