package org.faultline.engine.network;

import org.faultline.numerics.Complex;

/** The symmetrical components of three currents or voltages, with line L1 as the reference. */
public record SequenceValues(Complex positive, Complex negative, Complex zero) {
    public static final SequenceValues NONE = new SequenceValues(Complex.ZERO, Complex.ZERO, Complex.ZERO);

    private static final Complex A = new Complex(-0.5, Math.sqrt(3) / 2);
    private static final Complex A_SQUARED = new Complex(-0.5, -Math.sqrt(3) / 2);

    public static final SequenceValues UNKNOWN = new SequenceValues(Complex.NAN, Complex.NAN, Complex.NAN);

    public static SequenceValues balanced(Complex positive) {
        return new SequenceValues(positive, Complex.ZERO, Complex.ZERO);
    }

    /** Those of a value in one line alone. */
    public static SequenceValues inLine(int number, Complex value) {
        Complex turn = number == 1 ? Complex.ONE : number == 2 ? A : A_SQUARED;
        return new SequenceValues(turn, turn.conjugate(), Complex.ONE).times(value.times(1.0 / 3));
    }

    /** The positive (0), negative (1) or zero sequence (2). */
    public Complex get(int sequence) {
        return sequence == 0 ? positive : sequence == 1 ? negative : zero;
    }

    /** The value in line 1, 2 or 3. IEC 60909-0, 5.3.2, (1) to (3). */
    public Complex line(int number) {
        return switch (number) {
            case 1 -> positive.plus(negative).plus(zero);
            case 2 -> A_SQUARED.times(positive).plus(A.times(negative)).plus(zero);
            case 3 -> A.times(positive).plus(A_SQUARED.times(negative)).plus(zero);
            default -> throw new IllegalArgumentException("no line " + number);
        };
    }

    public double largestLine() {
        return Math.max(line(1).abs(), Math.max(line(2).abs(), line(3).abs()));
    }

    /** The sum of the three lines: for currents, what returns through earth. */
    public Complex sum() {
        return zero.times(3);
    }

    public SequenceValues plus(SequenceValues other) {
        return new SequenceValues(positive.plus(other.positive), negative.plus(other.negative), zero.plus(other.zero));
    }

    public SequenceValues times(double factor) {
        return new SequenceValues(positive.times(factor), negative.times(factor), zero.times(factor));
    }

    /** All three multiplied by one phasor. */
    public SequenceValues times(Complex factor) {
        return new SequenceValues(positive.times(factor), negative.times(factor), zero.times(factor));
    }

    /** Leaves out what is only rounding error beside a value of this size, so that an idle branch shows zero. */
    public SequenceValues cleaned(double scale) {
        return largestLine() < 1e-11 * scale ? NONE : this;
    }

    /** The same quantities beyond transformers whose clock numbers add up to this one, with the zero sequence reversed or not. */
    public SequenceValues shifted(int clock, boolean isReversed) {
        if (clock == 0 && !isReversed) {
            return this;
        }
        Complex turn = Complex.polar(1, Math.PI / 6 * clock);
        return new SequenceValues(
                positive.times(turn.conjugate()), negative.times(turn), isReversed ? zero.negate() : zero);
    }
}
