package org.faultline.ui.entry;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The decimal sign of a pasted block, as far as its numbers settle it. A spreadsheet may have grouped their thousands. */
final class DecimalSign {
    /** A number, and the unit that may follow an impedance. */
    static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\h*((?:%|Ω|p\\.u\\.).*)");

    private static final Pattern EITHER = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern POINT = numbers("\\.", ",");
    private static final Pattern COMMA = numbers(",", "\\.");

    private final boolean point;
    private final boolean comma;

    /** @param cells those of the block that are in number columns */
    DecimalSign(Stream<String> cells) {
        List<String> telling = cells.map(cell -> WITH_UNIT.matcher(cell.strip()).replaceFirst("$1"))
                .filter(cell -> (cell.contains(".") || cell.contains(","))
                        && !EITHER.matcher(cell).matches())
                .toList();
        point = telling.stream().anyMatch(POINT.asMatchPredicate());
        comma = telling.stream().anyMatch(COMMA.asMatchPredicate());
    }

    /**
     * A cell as it would be typed.
     *
     * @throws IllegalArgumentException with a message for the user, if it could be either of two numbers
     */
    String typed(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell.strip());
        return parts.matches() ? number(parts.group(1)) + " " + parts.group(2) : number(cell.strip());
    }

    private String number(String text) {
        if (text.isEmpty()) {
            return text;
        }
        boolean withComma;
        if (EITHER.matcher(text).matches()) {
            if (point == comma && (point || text.contains(","))) {
                throw new IllegalArgumentException(
                        "'" + text + "' could be " + text.replace(',', '.') + " or " + text.replaceAll("[.,]", "")
                                + (point
                                        ? ", since the block has both decimal signs"
                                        : ", and no other cell shows the decimal sign"));
            }
            withComma = comma;
        } else if (POINT.matcher(text).matches() || COMMA.matcher(text).matches()) {
            withComma = !POINT.matcher(text).matches();
        } else {
            return text;
        }
        return text.replace(withComma ? "." : ",", "").replace(',', '.');
    }

    /** Whether a comma in this text may as well part thousands as decimals. */
    static boolean hasDoubtfulComma(String text) {
        return text.contains(",") && EITHER.matcher(text).matches();
    }

    private static Pattern numbers(String decimal, String thousands) {
        return Pattern.compile(
                "[+\\-−]?(\\d*|[1-9]\\d{0,2}(" + thousands + "\\d{3})+)(" + decimal + "\\d+)?([eE][+-]?\\d+)?");
    }
}
