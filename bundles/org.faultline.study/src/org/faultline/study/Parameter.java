package org.faultline.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Numbers;
import org.faultline.model.Range;

/**
 * A typed setting of a method. Its id is its command-line flag, without the dashes, and its key in a saved study.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** What a user enters. */
    public enum Kind {
        NUMBER,
        /** One of the choices. */
        CHOICE,
        /** Some of the choices, separated by commas. */
        SELECTION,
        /** A bus or a place on a line; see {@link Location}. */
        LOCATION,
        /** Any text, such as a name. */
        TEXT
    }

    /** Where to calculate. An empty list means at every bus. */
    public static final Parameter<List<String>> AT = locations(
            "at",
            "Location",
            "A bus, by id or else by unique name. LINE@0.3 is 30 % along a line; LINE alone is its profile."
                    + " Every bus if not given.");

    private record Description(
            String id, String label, String unit, Kind kind, List<String> choices, String defaultText, String help) {}

    private final Description description;
    private final boolean repeatable;
    private final Function<List<String>, T> parser;

    private Parameter(Description description, boolean repeatable, Function<List<String>, T> parser) {
        this.description = description;
        this.repeatable = repeatable;
        this.parser = parser;
    }

    /** A number with a default. The range is as {@link Range#of} reads it. */
    public static Parameter<Double> number(
            String id, String label, String unit, String range, double defaultValue, String help) {
        var description = new Description(id, label, unit, Kind.NUMBER, List.of(), Numbers.exact(defaultValue), help);
        return new Parameter<>(description, false, texts -> numberIn(texts.get(0), range));
    }

    /** A number that may be left out. */
    public static Parameter<OptionalDouble> optionalNumber(
            String id, String label, String unit, String range, String help) {
        return new Parameter<>(
                new Description(id, label, unit, Kind.NUMBER, List.of(), "", help),
                false,
                texts -> texts.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(numberIn(texts.get(0), range)));
    }

    /** A number that may be given any number of times. */
    public static Parameter<List<Double>> numbers(String id, String label, String unit, String range, String help) {
        return new Parameter<>(
                new Description(id, label, unit, Kind.NUMBER, List.of(), "", help),
                true,
                texts -> texts.stream().map(text -> numberIn(text, range)).toList());
    }

    /** Places, named as for {@link #AT}. */
    public static Parameter<List<String>> locations(String id, String label, String help) {
        return new Parameter<>(new Description(id, label, "", Kind.LOCATION, List.of(), "", help), true, List::copyOf);
    }

    /** A text, which is the default if it is not given. */
    public static Parameter<String> text(String id, String label, String defaultText, String help) {
        return new Parameter<>(
                new Description(id, label, "", Kind.TEXT, List.of(), defaultText, help),
                false,
                texts -> texts.isEmpty() ? "" : texts.get(0));
    }

    /** A text that may be given any number of times. */
    public static Parameter<List<String>> texts(String id, String label, String help) {
        return new Parameter<>(new Description(id, label, "", Kind.TEXT, List.of(), "", help), true, List::copyOf);
    }

    /** One of several words. The first is the default. */
    public static Parameter<String> choice(String id, String label, List<String> choices, String help) {
        var description = new Description(id, label, "", Kind.CHOICE, List.copyOf(choices), choices.get(0), help);
        return new Parameter<>(description, false, texts -> oneOf(texts.get(0), choices));
    }

    /** Some of several words, or {@code all}, which is the default. */
    public static Parameter<Set<String>> selection(String id, String label, List<String> choices, String help) {
        var description = new Description(id, label, "", Kind.SELECTION, List.copyOf(choices), "all", help);
        return new Parameter<>(description, false, texts -> Stream.of(
                        texts.get(0).split(",", -1))
                .flatMap(word ->
                        word.strip().equalsIgnoreCase("all") ? choices.stream() : Stream.of(oneOf(word, choices)))
                .collect(Collectors.toUnmodifiableSet()));
    }

    /** The name of its option, without the dashes, and of its setting in a saved study. */
    public String id() {
        return description.id();
    }

    public String label() {
        return description.label();
    }

    public String unit() {
        return description.unit();
    }

    public Kind kind() {
        return description.kind();
    }

    /** The values of a choice or a selection; otherwise empty. */
    public List<String> choices() {
        return description.choices();
    }

    /** The value taken when none is given, or empty if there is none. */
    public String defaultText() {
        return description.defaultText();
    }

    public String help() {
        return description.help();
    }

    /** Whether it may be given several times. */
    public boolean isRepeatable() {
        return repeatable;
    }

    /**
     * The value for what a user entered; for no entry, the default.
     *
     * @throws SettingException if it is not allowed
     */
    public T parse(List<String> texts) {
        if (texts.size() > 1 && !repeatable) {
            throw new SettingException(id() + ": is given more than once");
        }
        try {
            return parser.apply(texts.isEmpty() && !defaultText().isEmpty() ? List.of(defaultText()) : texts);
        } catch (IllegalArgumentException e) {
            throw new SettingException(id() + ": " + e.getMessage());
        }
    }

    private static double numberIn(String text, String range) {
        double value = Numbers.parse(text);
        Range allowed = Range.of(range);
        if (!allowed.contains(value)) {
            throw new IllegalArgumentException(allowed.complaint(value));
        }
        return value;
    }

    private static String oneOf(String text, List<String> choices) {
        return choices.stream()
                .filter(text.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", choices)));
    }
}
