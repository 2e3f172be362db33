package org.faultline.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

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

    /** All the remarks, and those doubts that pass a test. */
    public Notes keeping(Predicate<Doubt> test) {
        if (doubts.stream().allMatch(test)) {
            return this;
        }
        List<Doubt> kept = doubts.stream().filter(test).toList();
        List<String> left = new ArrayList<>(texts);
        doubts.stream()
                .map(Doubt::text)
                .filter(text -> kept.stream().noneMatch(doubt -> doubt.text().equals(text)))
                .forEach(left::remove);
        return new Notes(left, kept);
    }

    /** The same after some words that say where it comes from, such as {@code "in the base state: "}. */
    public Notes after(String lead) {
        return isEmpty()
                ? this
                : new Notes(
                        List.of(lead + text()),
                        doubts.stream()
                                .map(doubt -> new Doubt(doubt.kind(), doubt.elements(), lead + doubt.text()))
                                .toList());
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Notes same && texts.equals(same.texts) && doubts.equals(same.doubts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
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
