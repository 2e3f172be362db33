package org.faultline.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d.]*\\d,[\\d,.]+");

    private Numbers() {}

    /**
     * Reads a finite number with a decimal point.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static double parse(String text) {
        String number = text.strip().replace('\u2212', '-');
        if (!DECIMAL.matcher(number).matches()) {
            String hint = WITH_COMMA.matcher(number).matches() ? "; use a decimal point and no separators" : "";
            throw new IllegalArgumentException("'" + text + "' is not a number" + hint);
        }
        double value = Double.parseDouble(number);
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException("'" + text + "' is too large");
        }
        return value;
    }

    /** Text that reads back as the same number. */
    public static String exact(double value) {
        if (value == (long) value && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        return text.indexOf('E') < 0 ? text : plain(new BigDecimal(text));
    }

    /** The value rounded to significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? plain(new BigDecimal(value, new MathContext(digits))) : Double.toString(value);
    }

    private static String plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale();
        return exponent < -8 || exponent > 15 ? stripped.toString() : stripped.toPlainString();
    }
}
