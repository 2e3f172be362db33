package org.faultline.study.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultline.study.Table;

/** Writes the numbers of one column with the same count of decimals. One that would lose too much gets an exponent. */
public final class ColumnDecimals {
    private static final int TYPICAL_DIGITS = 5;
    private static final int LEAST_DIGITS = 3;

    /** How many decimals a column may gain for the sake of its small values. */
    private static final int EXTRA = 2;

    private static final int MOST = 8;

    /** Smaller values, such as a current that has died away, set the layout only if there are no others. */
    private static final double SMALL = 1e-3;

    private final int count;
    private final long scale;

    /** The layout for a number column of a table. */
    public static ColumnDecimals of(Table table, int column) {
        return new ColumnDecimals(IntStream.range(0, table.rowCount())
                .mapToDouble(row -> table.number(row, column))
                .toArray());
    }

    public ColumnDecimals(double[] values) {
        double[] sizes = DoubleStream.of(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        int small = (int) DoubleStream.of(sizes).filter(size -> size < SMALL).count();
        int typical = small == sizes.length ? small / 2 : (small + sizes.length) / 2;
        int decimals = sizes.length == 0 ? 0 : Math.min(MOST, needed(sizes[typical], TYPICAL_DIGITS));
        int limit = Math.min(MOST, decimals + EXTRA);
        for (double size : sizes) {
            if (needed(size, LEAST_DIGITS) <= limit) {
                decimals = Math.max(decimals, needed(size, LEAST_DIGITS));
                break;
            }
        }
        while (decimals > 0 && areWhole(sizes, Math.pow(10, decimals - 1))) {
            decimals--;
        }
        count = decimals;
        scale = Math.round(Math.pow(10, decimals));
    }

    public String text(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        double scaled = Math.abs(value) * scale;
        if (scaled >= 1e15 || scaled < Math.pow(10, LEAST_DIGITS - 1) - 0.5 && !isWhole(scaled)) {
            return withExponent(value);
        }
        long digits = Math.round(scaled);
        var text = new StringBuilder(value < 0 ? "-" : "").append(digits / scale);
        if (count > 0) {
            // Adding the scale keeps the fraction's leading zeros; its 1 becomes the point.
            int point = text.length();
            text.append(scale + digits % scale).setCharAt(point, '.');
        }
        return text.toString();
    }

    private static String withExponent(double value) {
        var rounded = new BigDecimal(value, new MathContext(Math.abs(value) < 1 ? LEAST_DIGITS : TYPICAL_DIGITS));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static int needed(double size, int digits) {
        return Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    }

    private static boolean areWhole(double[] sizes, double factor) {
        return DoubleStream.of(sizes).allMatch(size -> isWhole(size * factor));
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-14 * value;
    }
}
