package org.faultline.study;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A reason why a result may be wrong or is missing. Whatever is built on that result passes it on. Programs read the code
 * and the direction, which stay the same from release to release; the text is for people.
 *
 * @param elements the ids of the buses and elements that it concerns, besides the place of its own row
 */
public record Doubt(Kind kind, List<String> elements, String text) {
    /** Which way a current may be wrong, or a loading or a voltage. A margin that is built on it errs the other way. */
    public enum Direction {
        MAY_BE_LOW,
        MAY_BE_HIGH,
        MAY_BE_LOW_OR_HIGH,
        /** There is no value, although a current may flow. */
        NOT_CALCULATED,
        /** There is no value because no current can flow. */
        NO_CURRENT;

        /** The text that stands for it in CSV and JSON, such as {@code may-be-low}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Whether the true value may lie above the one given. */
        public boolean mayBeLow() {
            return this == MAY_BE_LOW || this == MAY_BE_LOW_OR_HIGH;
        }
    }

    /**
     * What all doubts with one code have in common. A method keeps its kinds as constants.
     *
     * @param code lower-case words joined by hyphens, such as {@code not-supplied}
     * @param quantities the currents that it affects; empty if it affects the whole row
     * @param wording the text, in which {@code {elements}} stands for the ids and {@code {detail}} for a figure or a phrase
     */
    public record Kind(String code, Direction direction, Set<Quantity> quantities, String wording) {
        public Kind {
            if (!code.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
                throw new IllegalArgumentException("the code '" + code + "' is not lower-case words joined by hyphens");
            }
            quantities = Collections.unmodifiableSet(new TreeSet<>(quantities));
        }

        /** A kind that affects the whole row. */
        public Kind(String code, Direction direction, String wording) {
            this(code, direction, Set.of(), wording);
        }

        /** A doubt of this kind about some elements, or about none but its own row's. */
        public Doubt about(String... elements) {
            return about(List.of(elements), "");
        }

        /** The same with a figure or a phrase for its text. */
        public Doubt about(List<String> elements, String detail) {
            String ids = String.join(", ", elements);
            return new Doubt(
                    this,
                    elements,
                    Stream.of(wording.split("\\{elements}", -1))
                            .map(part -> part.replace("{detail}", detail))
                            .collect(Collectors.joining(ids)));
        }
    }

    public Doubt {
        elements = List.copyOf(elements);
    }

    public String code() {
        return kind.code();
    }

    public Direction direction() {
        return kind.direction();
    }

    public boolean affects(Quantity quantity) {
        return kind.quantities().isEmpty() || kind.quantities().contains(quantity);
    }
}
