package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.study.Derivation;
import org.faultline.study.Derivation.Kind;
import org.faultline.study.Derivation.Step;

/** Derivations set as text, with a style for each character. Tabs lead to the equals signs and to the clauses. */
public final class DerivationTranscript {
    static final int BOLD = 1;
    static final int HEADING = 2;
    static final int QUIET = 4;
    static final int ASSUMED = 8;
    static final int SUB = 16;
    static final int SUPER = 32;
    /** An underscore or a caret. It stays in the text, so that a copy still reads rightly. */
    static final int HIDDEN = 64;

    /** The most characters of a step that fit before its clause. */
    private static final int ONE_LINE = 58;

    private static final double TOLERANCE = 1e-9;
    private static final Pattern SUBSCRIPT = Pattern.compile(
            "(?:(?<![A-Za-z0-9_])[A-Za-z]['\"]?|\\p{IsGreek})_([A-Za-z0-9]+(?:,[A-Z]\\b|\\.\\d+|\\(\\d\\)[a-z]?)?)(?![\\w])"
                    + "|(?<![A-Za-z0-9_])[ISXxE]\"([a-zA-Z][A-Za-z0-9]*)");

    /** Where a step stands, in lines counted from 0. */
    public record Place(Step step, int firstLine, int lastLine) {}

    private final Set<String> names;
    private final StringBuilder text = new StringBuilder();
    private final List<Place> places = new ArrayList<>();
    private final BitSet clauseLines = new BitSet();
    private byte[] styles = new byte[0];
    private int line;

    /** @param names users' ids, whose underscores mark no subscripts */
    public DerivationTranscript(List<Derivation> derivations, Set<String> names) {
        this.names = names;
        for (Derivation derivation : derivations) {
            if (line > 0) {
                add("\n", 0);
            }
            add(derivation.title(), HEADING);
            add("\n", 0);
            for (Derivation.Section section : derivation.sections()) {
                add("\n", 0);
                symbols(section.title(), BOLD);
                add("\n", 0);
                section.steps().forEach(this::step);
            }
        }
    }

    public String text() {
        return text.toString();
    }

    /**
     * The step that gives a value. Several quantities often have the same number, so its symbol decides among those
     * steps; failing any, the symbol alone does.
     */
    public Optional<Place> find(double value, String symbol) {
        Predicate<Step> equal = step -> gives(step, value);
        Predicate<Step> named = step -> step.symbol().replaceAll("[_ ]", "").equals(symbol.replaceAll("[_ ]", ""));
        Predicate<Step> calculated = step -> step.kind() == Kind.CALCULATED;
        return last(calculated.and(equal).and(named))
                .or(() -> places.stream()
                        .filter(place -> equal.and(named).test(place.step()))
                        .findFirst()
                        .filter(place ->
                                !isRepeat(place) || last(calculated.and(equal)).isEmpty()))
                .or(() -> last(calculated.and(equal).and(step -> value != 0)))
                .or(() -> last(calculated.and(named)))
                .or(() -> last(named));
    }

    static boolean gives(Step step, double value) {
        return Math.abs(step.number() - value) <= TOLERANCE * Math.abs(value);
    }

    int style(int offset) {
        return styles[offset];
    }

    IntStream clauseLines() {
        return clauseLines.stream();
    }

    /** A value with no source only repeats one from further up, as in a summary. */
    private static boolean isRepeat(Place place) {
        return place.step().source().isEmpty();
    }

    private Optional<Place> last(Predicate<Step> test) {
        return places.stream().filter(place -> test.test(place.step())).reduce((earlier, later) -> later);
    }

    private void step(Step step) {
        int first = line;
        boolean assumed = step.kind() == Kind.DEFAULT;
        if (step.value().isEmpty()) {
            add(assumed ? "Default: " : "", ASSUMED | BOLD);
            symbols(step.source(), assumed ? ASSUMED : 0);
        } else {
            String result = (step.value() + " " + step.unit()).strip();
            List<String> parts = Stream.of(step.formula(), step.substituted())
                    .filter(part -> !part.isEmpty() && !part.equals(result))
                    .distinct()
                    .toList();
            boolean brief = String.join(" = ", parts).length() + result.length() <= ONE_LINE;
            symbols(step.symbol(), 0);
            add("\t= ", 0);
            for (String part : parts) {
                symbols(part, 0);
                add(brief ? " = " : "\n\t= ", 0);
            }
            add(result, assumed ? BOLD | ASSUMED : BOLD);
            if (assumed || !step.source().isEmpty()) {
                clauseLines.set(line);
                add("\t", 0);
                add(assumed ? "Default: " : "", ASSUMED | BOLD);
                symbols(step.source(), assumed ? ASSUMED : QUIET);
            }
        }
        places.add(new Place(step, first, line));
        add("\n", 0);
    }

    private void symbols(String given, int style) {
        int start = text.length();
        String part = given.replace('\n', ' ');
        add(part, style);
        Matcher match = SUBSCRIPT.matcher(part);
        while (match.find()) {
            if (!isName(part, match.start(), match.end())) {
                int group = match.start(1) < 0 ? 2 : 1;
                mark(start + match.start(group), start + match.end(group), SUB);
                if (group == 1) {
                    mark(start + match.start(1) - 1, start + match.start(1), HIDDEN);
                }
            }
        }
        for (int caret = part.indexOf("^("); caret >= 0; caret = part.indexOf("^(", caret + 1)) {
            int end = caret + 1;
            int depth = 0;
            do {
                depth += part.charAt(end) == '(' ? 1 : part.charAt(end) == ')' ? -1 : 0;
                end++;
            } while (depth > 0 && end < part.length());
            mark(start + caret, start + caret + 1, HIDDEN);
            mark(start + caret + 1, start + end, SUPER);
        }
    }

    private boolean isName(String part, int start, int end) {
        int after = part.indexOf(' ', end);
        String word = part.substring(part.lastIndexOf(' ', start) + 1, after < 0 ? part.length() : after);
        return names.contains(part)
                || names.contains(part.substring(start, end))
                || names.contains(word.replaceFirst("[.,:;]$", ""));
    }

    private void add(String given, int style) {
        // Only the layout's own parts break lines, so that lines can be counted.
        String part = style == HEADING ? given.replaceAll("\\R", " ") : given.replace('\r', ' ');
        int start = text.length();
        text.append(part);
        if (styles.length < text.length()) {
            styles = Arrays.copyOf(styles, 2 * text.length());
        }
        mark(start, text.length(), style);
        line += (int) part.chars().filter(character -> character == '\n').count();
    }

    private void mark(int start, int end, int style) {
        for (int i = start; i < end; i++) {
            styles[i] |= (byte) style;
        }
    }
}
