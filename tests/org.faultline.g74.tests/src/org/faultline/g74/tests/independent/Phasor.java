package org.faultline.g74.tests.independent;

/** A complex number, so that these tests share no arithmetic with the product. */
record Phasor(double re, double im) {
    static final Phasor ZERO = new Phasor(0, 0);
    static final Phasor ONE = new Phasor(1, 0);

    static Phasor polar(double modulus, double degrees) {
        return new Phasor(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))).times(modulus);
    }

    /** The impedance with this modulus and ratio R/X. */
    static Phasor impedance(double modulus, double rx) {
        return new Phasor(rx, 1).times(modulus / Math.hypot(rx, 1));
    }

    /** The three line values of a positive-sequence system. */
    Phasor[] balanced() {
        return new Phasor[] {this, times(polar(1, -120)), times(polar(1, 120))};
    }

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    Phasor inverse() {
        return conjugate().times(1 / (re * re + im * im));
    }

    Phasor conjugate() {
        return new Phasor(re, -im);
    }

    double abs() {
        return Math.sqrt(re * re + im * im);
    }
}
