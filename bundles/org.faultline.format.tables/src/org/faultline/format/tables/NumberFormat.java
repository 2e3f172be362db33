package org.faultline.format.tables;

import java.math.BigDecimal;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How a workbook shows a number (ECMA-376, Part 1, 18.8.31).
 *
 * @param digits the format's code without its text
 * @param unit the known unit that it shows beside the number, or empty
 * @param shift the power of ten by which the number beside that unit differs from the stored one
 */
record NumberFormat(String digits, String unit, int shift, boolean isDate) {
    static final NumberFormat GENERAL = new NumberFormat("", "", 0, false);

    private static final int LONGEST = 255;

    /** Quoted and escaped text, padding, colours, conditions and locales: what does not say how a number is shown. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|General");

    /** What follows the section for positive numbers. */
    private static final Pattern LATER_SECTIONS = Pattern.compile("(?s);(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$).*");

    static NumberFormat of(String whole) {
        String code = whole.substring(0, Math.min(whole.length(), LONGEST));
        String digits = LITERAL.matcher(code).replaceAll("");
        if (digits.matches("(?is).*[dmyhs].*")) {
            return new NumberFormat(digits, "", 0, true);
        }
        if (digits.contains("%")) {
            return new NumberFormat(digits, "%", 2, false);
        }
        String first = LATER_SECTIONS.matcher(code).replaceFirst("");
        String text = LITERAL.matcher(first)
                .results()
                .map(MatchResult::group)
                .filter(literal -> literal.startsWith("\"") || literal.startsWith("\\"))
                .collect(Collectors.joining())
                .replaceAll("[\"\\\\]", "");
        if (!UnitFactors.isKnown(text)) {
            return new NumberFormat(digits, "", 0, false);
        }
        // Each comma after the last digit divides by a thousand.
        String tail = LITERAL.matcher(first).replaceAll("").replaceFirst("(?s).*[0#?]", "");
        return new NumberFormat(
                digits,
                text.strip(),
                -3 * (int) tail.chars().filter(c -> c == ',').count(),
                false);
    }

    /** Whether the spreadsheet chose it for text that it took for a number, such as 1E3 or 5%. */
    boolean hidesText() {
        return digits.matches("(?s).*(%|[0#][Ee][+-]).*");
    }

    /** A stored number in the {@link #unit}. */
    BigDecimal shown(double stored) {
        return BigDecimal.valueOf(stored).scaleByPowerOfTen(shift);
    }
}
