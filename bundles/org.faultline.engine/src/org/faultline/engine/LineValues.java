package org.faultline.engine;

import org.faultline.engine.network.SequenceValues;
import org.faultline.numerics.Complex;

/** The currents in three line conductors, in kA, or their voltages to earth, in kV. */
public final class LineValues {
    private final SequenceValues values;

    LineValues(SequenceValues values) {
        this.values = values;
    }

    /** @param number 1, 2 or 3 */
    public Phasor line(int number) {
        return of(values.line(number));
    }

    /** With line L1 as the reference. The current through earth is three times the zero sequence. */
    public Phasor sequence(Sequence sequence) {
        return of(values.get(sequence.ordinal()));
    }

    /** The size of the largest of the three lines. */
    public double largest() {
        return values.largestLine();
    }

    static Phasor of(Complex value) {
        return new Phasor(value.re(), value.im());
    }
}
