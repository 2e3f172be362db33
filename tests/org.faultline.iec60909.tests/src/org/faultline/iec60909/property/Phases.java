package org.faultline.iec60909.property;

import java.util.function.IntFunction;
import org.faultline.numerics.Complex;

/** A phasor for each of the three line conductors. */
record Phases(Complex l1, Complex l2, Complex l3) {
    static final Phases ZERO = of(line -> Complex.ZERO);

    static Phases of(IntFunction<Complex> line) {
        return new Phases(line.apply(0), line.apply(1), line.apply(2));
    }

    /** A symmetrical set: sequence 1, 2 or 0. */
    static Phases symmetrical(int sequence, Complex first) {
        return of(line -> first.times(turn(-sequence * line)));
    }

    /** The operator a to a power. */
    static Complex turn(int power) {
        return Complex.polar(1, Math.floorMod(power, 3) * 2 * Math.PI / 3);
    }

    Complex get(int line) {
        return line == 0 ? l1 : line == 1 ? l2 : l3;
    }

    Complex component(int sequence) {
        return of(line -> get(line).times(turn(sequence * line))).sum().times(1.0 / 3);
    }

    Complex sum() {
        return l1.plus(l2).plus(l3);
    }

    double largest() {
        return Math.max(l1.abs(), Math.max(l2.abs(), l3.abs()));
    }

    Phases plus(Phases other) {
        return of(line -> get(line).plus(other.get(line)));
    }

    Phases times(double factor) {
        return of(line -> get(line).times(factor));
    }
}
