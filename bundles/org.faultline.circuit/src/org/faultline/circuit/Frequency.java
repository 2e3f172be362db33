package org.faultline.circuit;

import org.faultline.numerics.Complex;

/**
 * The frequency at which an equivalent circuit is wanted. It may be complex, for the Laplace transform of a transient.
 *
 * @param ratio s/(jω), which for a steady current is the share of the rated frequency
 */
public record Frequency(Complex ratio, Capacitance capacitance) {
    public static final Frequency RATED = equivalent(1);

    /** What becomes of capacitances. */
    public enum Capacitance {
        /** Those to earth stay, and a series capacitor is scaled like any reactance, as in the standards' method c. */
        AS_IN_METHOD_C,
        /** Those to earth are left out, and a negative reactance in series is part of an inductance. */
        NONE,
        /** Those to earth are left out, and a negative reactance in series is a capacitor. */
        IN_SERIES
    }

    /** An equivalent frequency f_c/f of method c. */
    public static Frequency equivalent(double ratio) {
        return new Frequency(Complex.real(ratio), Capacitance.AS_IN_METHOD_C);
    }

    /** The same with no capacitance to earth. */
    public static Frequency inductive(double ratio) {
        return new Frequency(Complex.real(ratio), Capacitance.NONE);
    }

    /** Whether reactances are as they are given. */
    public boolean isRated() {
        return ratio.re() == 1 && ratio.im() == 0;
    }

    public boolean hasShuntCapacitance() {
        return capacitance == Capacitance.AS_IN_METHOD_C;
    }

    /** A resistance with an inductance, which may be a negative leg of a star. Likewise a conductance with a capacitance. */
    public Complex scaled(Complex value) {
        return new Complex(value.re() - value.im() * ratio.im(), value.im() * ratio.re());
    }

    /** The admittance of a resistance with an inductance. */
    public Complex admittance(Complex ohm) {
        return scaled(ohm).inverse();
    }

    /** The admittance of a series branch, whose negative reactance may be a capacitor. */
    public Complex seriesAdmittance(Complex ohm) {
        return ohm.im() < 0 && capacitance == Capacitance.IN_SERIES
                ? new Complex(0, ohm.im())
                        .over(ratio)
                        .plus(Complex.real(ohm.re()))
                        .inverse()
                : admittance(ohm);
    }
}
