package org.faultline.earth.tests;

/** A complex number, so that the expected values share no arithmetic with the product. */
record Phasor(double re, double im) {
    static final Phasor ZERO = new Phasor(0, 0);
    static final Phasor ONE = new Phasor(1, 0);

    static Phasor real(double value) {
        return new Phasor(value, 0);
    }

    static Phasor polar(double modulus, double degrees) {
        return new Phasor(modulus * Math.cos(Math.toRadians(degrees)), modulus * Math.sin(Math.toRadians(degrees)));
    }

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor over(Phasor other) {
        return times(other.inverse());
    }

    Phasor inverse() {
        return new Phasor(re, -im).times(1 / (re * re + im * im));
    }

    double abs() {
        return Math.hypot(re, im);
    }
}
