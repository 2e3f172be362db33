package org.faultline.g74.tests.independent;

import java.util.function.IntFunction;

/** Arithmetic on the values of three conductors. */
final class Phases {
    private Phases() {}

    static Phasor[] of(IntFunction<Phasor> value) {
        return new Phasor[] {value.apply(0), value.apply(1), value.apply(2)};
    }

    /** The matrix of a cyclic device that multiplies the three sequence systems by these factors. */
    static Phasor[][] cyclic(Phasor positive, Phasor negative, Phasor zero) {
        var matrix = new Phasor[3][3];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                Phasor turn = Phasor.polar(1, 120 * (column - row));
                matrix[row][column] = zero.plus(positive.times(turn))
                        .plus(negative.times(turn.conjugate()))
                        .times(1.0 / 3);
            }
        }
        return matrix;
    }

    static Phasor[] times(Phasor[][] matrix, Phasor[] values) {
        return of(row -> matrix[row][0]
                .times(values[0])
                .plus(matrix[row][1].times(values[1]))
                .plus(matrix[row][2].times(values[2])));
    }

    static Phasor[] turned(Phasor[] values, Phasor factor) {
        return of(line -> values[line].times(factor));
    }

    static Phasor positive(Phasor[] values) {
        return times(cyclic(Phasor.ONE, Phasor.ZERO, Phasor.ZERO), values)[0];
    }

    static double largest(Phasor[] values) {
        return Math.max(values[0].abs(), Math.max(values[1].abs(), values[2].abs()));
    }
}
