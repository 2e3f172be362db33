package org.faultline.format.tables;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.faultline.model.Field;
import org.faultline.model.Spelling;

/** Finds the field and the unit that a heading stands for, among the columns of one kind. */
final class HeadingMatcher {
    private static final int LONGEST = 200;
    private static final int LONGEST_UNIT = 20;
    private static final Pattern NOISE = Pattern.compile("[\\s\\p{Cf}_\\-\u2010-\u2015.,*()\\[\\]]");
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.+)[(\\[]([^()\\[\\]]*)[)\\]]");

    /**
     * A column that is understood.
     *
     * @param unit the unit that the heading gives, or empty
     * @param factor turns its numbers into the field's unit
     */
    record Column(Field field, String unit, BigDecimal factor) {
        /** The factor for a cell, whose own unit goes before the heading's unless it is empty. */
        BigDecimal factor(String ownUnit) {
            return ownUnit.isEmpty() ? factor : UnitFactors.required(ownUnit, field);
        }
    }

    private final SheetKind kind;
    private final Map<String, List<Field>> byName = new HashMap<>();
    private final Map<String, List<Field>> byLabel = new HashMap<>();
    private final Map<String, List<Field>> byStem = new HashMap<>();

    HeadingMatcher(SheetKind kind) {
        this.kind = kind;
        for (Field field : kind.fields()) {
            index(byName, kind.heading(field), field);
            index(byName, SheetKind.fullName(field), field);
            index(byLabel, field.label(), field);
            index(byLabel, field.symbol().contains("/") ? field.symbol() : "", field);
            String ending = field.feature() instanceof EReference ? "bus" : UnitFactors.key(field.unit());
            String name = key(field.name());
            index(byStem, name.endsWith(ending) ? name.substring(0, name.length() - ending.length()) : name, field);
        }
    }

    /** A name without the letter case, spaces and punctuation that people vary. */
    static String key(String name) {
        return NOISE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** A clause that offers the nearest name, or else one that holds the word or lies in it. */
    static String nearest(String word, Map<String, String> namesBySpelling) {
        String key = key(word);
        String close = Spelling.suggestion(key, namesBySpelling.keySet());
        for (Map.Entry<String, String> entry : namesBySpelling.entrySet()) {
            close = close.replace("'" + entry.getKey() + "'", "'" + entry.getValue() + "'");
        }
        return !close.isEmpty() || key.length() < 3
                ? close
                : namesBySpelling.entrySet().stream()
                        .filter(entry -> key(entry.getKey()).contains(key)
                                || entry.getKey().length() > 2 && key.contains(key(entry.getKey())))
                        .min(Comparator.comparingInt(
                                entry -> Math.abs(entry.getKey().length() - key.length())))
                        .map(entry -> "; did you mean '" + entry.getValue() + "'?")
                        .orElse("");
    }

    /** How many different texts of a row name a column. The header is the row with the most. */
    int score(Stream<String> texts) {
        return (int)
                texts.distinct().filter(text -> !split(text).fields().isEmpty()).count();
    }

    /**
     * The column with this heading, or empty if it names none.
     *
     * @throws IllegalArgumentException if it may be several, or its unit does not fit
     */
    Optional<Column> column(String heading) {
        Split split = split(heading);
        String unit = split.unit();
        List<Field> fitting = split.fields().stream()
                .filter(field ->
                        unit.isEmpty() || UnitFactors.factor(unit, field).isPresent())
                .toList();
        if (fitting.size() > 1) {
            throw new IllegalArgumentException("the heading is ambiguous; write "
                    + fitting.stream().map(kind::heading).collect(Collectors.joining(" or ")));
        }
        if (fitting.isEmpty() && !split.fields().isEmpty()) {
            throw new IllegalArgumentException(
                    UnitFactors.complaint(unit, split.fields().get(0)));
        }
        return fitting.stream()
                .findFirst()
                .map(field ->
                        new Column(field, unit, unit.isEmpty() ? BigDecimal.ONE : UnitFactors.required(unit, field)));
    }

    /** Whether a heading is an attribute's name, which carries its unit. */
    boolean isName(String heading) {
        return byName.containsKey(key(heading));
    }

    /** Whether a heading names a column that does not hold numbers. */
    boolean isText(String heading) {
        return split(heading).fields().stream().anyMatch(field -> !field.isNumber());
    }

    String suggestion(String heading) {
        Map<String, String> names = new LinkedHashMap<>();
        kind.fields().forEach(field -> names.put(kind.heading(field), kind.heading(field)));
        kind.fields().forEach(field -> names.putIfAbsent(field.label(), kind.heading(field)));
        Matcher bracketed = BRACKETED.matcher(heading.length() > LONGEST ? "" : heading);
        String found = nearest(heading, names);
        return found.isEmpty() && bracketed.matches() ? nearest(bracketed.group(1), names) : found;
    }

    private record Split(List<Field> fields, String unit) {}

    /** Tries the whole heading, then a unit in brackets, then one after a slash or as the last word. */
    private Split split(String heading) {
        String text = heading.length() > LONGEST ? "" : Numeral.plain(ApostropheGuard.trimmed(heading));
        List<Field> whole = fields(text);
        if (!whole.isEmpty()) {
            return new Split(whole, "");
        }
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches() && !fields(bracketed.group(1)).isEmpty()) {
            return new Split(fields(bracketed.group(1)), withoutIn(bracketed.group(2)));
        }
        for (int at = text.length() - 1; at > 0; at--) {
            char before = text.charAt(at - 1);
            boolean slash = text.charAt(at) == '/';
            boolean word = before == '_'
                    || before == '-'
                    || Character.isWhitespace(before)
                    || !Character.isUpperCase(before) && Character.isUpperCase(text.charAt(at))
                    || text.charAt(at) == '%';
            if ((slash || word) && text.length() - at <= LONGEST_UNIT) {
                String unit = withoutIn(text.substring(slash ? at + 1 : at));
                List<Field> fields = fields(text.substring(0, at)).stream()
                        .filter(Field::isNumber)
                        .toList();
                if (!fields.isEmpty() && (slash || UnitFactors.isKnown(unit))) {
                    return new Split(fields, unit);
                }
            }
        }
        return new Split(List.of(), "");
    }

    private static String withoutIn(String unit) {
        return unit.strip().replaceFirst("(?i)^in[ _]|^-$", "");
    }

    private List<Field> fields(String name) {
        String key = key(name);
        return byName.getOrDefault(key, byLabel.getOrDefault(key, byStem.getOrDefault(key, List.of())));
    }

    private static void index(Map<String, List<Field>> index, String name, Field field) {
        if (!key(name).isEmpty()) {
            List<Field> fields = index.computeIfAbsent(key(name), key -> new ArrayList<>());
            if (!fields.contains(field)) {
                fields.add(field);
            }
        }
    }
}
