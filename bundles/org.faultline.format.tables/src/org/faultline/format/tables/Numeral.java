package org.faultline.format.tables;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as someone typed it.
 *
 * @param value its value; if it is in doubt, with the mark taken as a decimal one
 * @param mark the decimal mark that it shows, or a space
 * @param inDoubt whether its mark may as well separate thousands, as in 1,234
 * @param unit what follows it
 */
record Numeral(BigDecimal value, char mark, boolean inDoubt, String unit) {
    private static final int LONGEST = 100;
    private static final Pattern PARTS =
            Pattern.compile("([+-]?) ?([\\d.,](?:[\\d.,' ]*[\\d.,])?)([eE][+-]?\\d{1,4})? *([\\p{L}%°].*)?");
    private static final Pattern PLAIN = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([.,' ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)([.,])(\\d*))?");

    /** @throws IllegalArgumentException with a message for the user */
    static Numeral of(String text) {
        Matcher parts = PARTS.matcher(text.length() > LONGEST ? "" : plain(text));
        if (!parts.matches()) {
            throw refused(text);
        }
        String digits = parts.group(2);
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        String unit = Objects.requireNonNullElse(parts.group(4), "");
        if (PLAIN.matcher(digits).matches()) {
            return new Numeral(
                    new BigDecimal(parts.group(1) + digits.replace(',', '.') + exponent),
                    digits.contains(",") ? ',' : digits.contains(".") ? '.' : ' ',
                    exponent.isEmpty() && DOUBTFUL.matcher(digits).matches(),
                    unit);
        }
        Matcher groups = GROUPED.matcher(digits);
        if (!groups.matches()) {
            throw refused(text);
        }
        String whole = groups.group(1).replace(groups.group(2), "");
        String fraction = Objects.requireNonNullElse(groups.group(4), "");
        char mark = groups.group(3) == null ? ' ' : groups.group(3).charAt(0);
        return new Numeral(new BigDecimal(parts.group(1) + whole + "." + fraction + exponent), mark, false, unit);
    }

    /** Whether a text looks like what a spreadsheet makes of 1-2 or 3/4. */
    static boolean looksLikeDate(String text) {
        return text.length() > 4 && Dates.PATTERN.matcher(text).matches();
    }

    /** The ways in which spreadsheets write dates. */
    private static final class Dates {
        static final String MONTH = "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mrz|Mai|Okt|Dez)";
        static final Pattern PATTERN = Pattern.compile("\\d\\d?(-|\\. )" + MONTH + "(-\\d+)?|" + MONTH
                + "[- ]\\d\\d|\\d\\d?[./]\\d\\d?[./](19|20)\\d\\d|(19|20)\\d\\d-\\d\\d-\\d\\d([ T][\\d:]+)?");
    }

    /** With dashes, apostrophes, spaces and full-width characters as those of ASCII. */
    static String plain(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '\uFF01' && letters[i] <= '\uFF5E') {
                letters[i] -= '\uFF01' - '!';
            }
            letters[i] = switch (letters[i]) {
                case '\u2212', '\u2013', '\u2010', '\u2011' -> '-';
                case '\u2019' -> '\'';
                default -> Character.isSpaceChar(letters[i]) ? ' ' : letters[i];
            };
        }
        return new String(letters).strip();
    }

    private static IllegalArgumentException refused(String text) {
        String hint = text.chars().anyMatch(Character::isDigit) ? "" : "; leave the cell empty if there is no value";
        return new IllegalArgumentException(SheetCell.quoted(text)
                + (looksLikeDate(text) ? " is a date, not a number" : " is not a number" + hint));
    }
}
