package org.faultline.planning.accuracy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** A complex number of 100 digits. */
record Wide(BigDecimal re, BigDecimal im) {
    static final Wide ZERO = of(0, 0);
    static final Wide ONE = of(1, 0);
    private static final MathContext DIGITS = new MathContext(100);

    static Wide of(double re, double im) {
        return new Wide(new BigDecimal(re), new BigDecimal(im));
    }

    Wide plus(Wide other) {
        return new Wide(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
    }

    Wide minus(Wide other) {
        return plus(new Wide(other.re.negate(), other.im.negate()));
    }

    Wide times(double factor) {
        return times(of(factor, 0));
    }

    Wide times(Wide other) {
        return new Wide(
                re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
                re.multiply(other.im).add(im.multiply(other.re), DIGITS));
    }

    Wide over(Wide other) {
        BigDecimal scale = BigDecimal.ONE.divide(other.re.pow(2).add(other.im.pow(2), DIGITS), DIGITS);
        return times(new Wide(other.re.multiply(scale), other.im.multiply(scale).negate()));
    }

    /** An impedance at a share of the rated frequency. */
    Wide at(double frequencyRatio) {
        return new Wide(re, im.multiply(BigDecimal.valueOf(frequencyRatio)));
    }

    double abs() {
        return Math.hypot(re.doubleValue(), im.doubleValue());
    }

    /** The inverse of a matrix, by Gauss and Jordan. The digits make up for the lack of pivoting. */
    static Wide[][] invert(Wide[][] matrix) {
        for (int step = 0; step < matrix.length; step++) {
            Wide[] top = matrix[step];
            Wide scale = ONE.over(top[step]);
            top[step] = ONE;
            Arrays.setAll(top, column -> top[column].times(scale));
            for (Wide[] row : matrix) {
                Wide factor = row[step];
                if (row != top && !factor.equals(ZERO)) {
                    row[step] = ZERO;
                    Arrays.setAll(row, column -> row[column].minus(factor.times(top[column])));
                }
            }
        }
        return matrix;
    }
}
