package org.faultline.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What there is to say of one row of results: its doubts, and remarks that cast none. Immutable; each thing is said once. */
public final class Notes {
    public static final Notes NONE = new Notes(List.of(), List.of());

    private final List<String> texts;
    private final List<Doubt> doubts;

    private Notes(List<String> texts, List<Doubt> doubts) {
        this.texts = texts;
        this.doubts = doubts;
    }

    /** A remark, or nothing if it is empty. */
    public static Notes of(String remark) {
        return remark.isEmpty() ? NONE : new Notes(List.of(remark), List.of());
    }

    public static Notes of(Doubt doubt) {
        return new Notes(List.of(doubt.text()), List.of(doubt));
    }

    public Notes with(String remark) {
        return with(of(remark));
    }

    public Notes with(Doubt doubt) {
        return with(of(doubt));
    }

    public Notes with(Notes more) {
        if (isEmpty() || more.isEmpty()) {
            return isEmpty() ? more : this;
        }
        return new Notes(
                Stream.concat(texts.stream(), more.texts.stream()).distinct().toList(),
                Stream.concat(doubts.stream(), more.doubts.stream()).distinct().toList());
    }

    public boolean isEmpty() {
        return texts.isEmpty();
    }

    public List<Doubt> doubts() {
        return doubts;
    }

    /** All of it in words, as the column {@code note} has it. */
    public String text() {
        return isEmpty() ? "" : String.join("; ", texts);
    }

    /** The doubts as the column {@code doubts} has them: {@code code:direction:id,id}, parted by semicolons. */
    String codes() {
        return doubts.isEmpty()
                ? ""
                : doubts.stream()
                        .map(doubt -> doubt.code() + ":" + doubt.direction().word()
                                + (doubt.elements().isEmpty()
                                        ? ""
                                        : doubt.elements().stream()
                                                .map(Notes::escaped)
                                                .collect(Collectors.joining(",", ":", ""))))
                        .distinct()
                        .collect(Collectors.joining(";"));
    }

    /** An id may hold any character, so those that part the entries are written as in a URL. */
    private static String escaped(String id) {
        return id.replace("%", "%25").replace(",", "%2C").replace(":", "%3A").replace(";", "%3B");
    }
}
