package org.faultline.planning;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/** Many doubts as one of each kind. That has all their elements, the text of the first, and the first few occasions. */
public final class DoubtTally {
    private static final int MOST_NAMED = 3;

    private record Entry(Doubt first, Set<String> occasions, Set<String> elements) {}

    private final Map<Doubt.Kind, Entry> entries = new LinkedHashMap<>();

    /** Whether the true current may lie above all that is known of it. */
    public static boolean isUnsafe(Doubt doubt) {
        return doubt.direction().mayBeLow() || doubt.direction() == Doubt.Direction.NOT_CALCULATED;
    }

    /** @param occasion such as {@code with L1 out} */
    public void add(String occasion, Doubt doubt, String... elements) {
        Entry entry = entries.computeIfAbsent(
                doubt.kind(), kind -> new Entry(doubt, new LinkedHashSet<>(), new LinkedHashSet<>()));
        entry.elements().addAll(List.of(elements));
        entry.elements().addAll(doubt.elements());
        if (entry.occasions().size() <= MOST_NAMED) {
            entry.occasions().add(occasion);
        }
    }

    public void addAll(DoubtTally later) {
        later.entries.values().forEach(entry -> entry.occasions()
                .forEach(occasion ->
                        add(occasion, entry.first(), entry.elements().toArray(String[]::new))));
    }

    public Notes notes() {
        Notes notes = Notes.NONE;
        for (Entry entry : entries.values()) {
            List<String> all = List.copyOf(entry.occasions());
            String others = String.join(", ", all.subList(1, Math.min(MOST_NAMED, all.size())))
                    + (all.size() > MOST_NAMED ? " and more" : "");
            String text =
                    all.get(0) + ": " + entry.first().text() + (others.isEmpty() ? "" : " (likewise " + others + ")");
            notes = notes.with(new Doubt(entry.first().kind(), List.copyOf(entry.elements()), text));
        }
        return notes;
    }
}
