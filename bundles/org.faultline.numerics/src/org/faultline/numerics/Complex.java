package org.faultline.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** A complex number. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex NAN = new Complex(Double.NaN, Double.NaN);

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    public static Complex polar(double modulus, double radians) {
        return new Complex(modulus * Math.cos(radians), modulus * Math.sin(radians));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex over(Complex other) {
        return times(other.inverse());
    }

    public Complex inverse() {
        double square = re * re + im * im;
        return new Complex(re / square, -im / square);
    }

    /** The principal root. */
    public Complex sqrt() {
        return polar(Math.sqrt(abs()), arg() / 2);
    }

    public Complex pow(int exponent) {
        return polar(Math.pow(abs(), exponent), arg() * exponent);
    }

    /** Two impedances in parallel. */
    public Complex parallel(Complex other) {
        return times(other).over(plus(other));
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public Complex negate() {
        return new Complex(-re, -im);
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** The angle in radians. */
    public double arg() {
        return Math.atan2(im, re);
    }

    /** Six significant digits of each part, as in {@code 0.5 + j12.25}. */
    @Override
    public String toString() {
        return digits(re) + (im < 0 ? " − j" : " + j") + digits(Math.abs(im));
    }

    private String digits(double part) {
        if (!Double.isFinite(part)) {
            return Double.toString(part);
        }
        double shown = Math.abs(part) < 1e-12 * abs() ? 0 : part;
        return new BigDecimal(shown, new MathContext(6)).stripTrailingZeros().toPlainString();
    }
}
