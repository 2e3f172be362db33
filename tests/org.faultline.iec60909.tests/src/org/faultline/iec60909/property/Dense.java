package org.faultline.iec60909.property;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.numerics.Complex;

/** Solves dense complex equations by complete pivoting, and tells which unknowns they leave open. */
final class Dense {
    private static final double SMALLEST_PIVOT = 1e-8;

    private final int size;
    private final double[][] re;
    private final double[][] im;
    private final int[] unknowns;

    /** The values that solve the equations, with zero for each free choice. */
    record Solution(Complex[] values, boolean[] isOpen) {}

    Dense(int size) {
        this.size = size;
        re = new double[size][size + 1];
        im = new double[size][size + 1];
        unknowns = IntStream.range(0, size).toArray();
    }

    void add(int row, int column, Complex value) {
        re[row][column] += value.re();
        im[row][column] += value.im();
    }

    void addRight(int row, Complex value) {
        add(row, size, value);
    }

    /** Uses the equations up. */
    Solution solve() {
        int rank = 0;
        while (rank < size && pivot(rank)) {
            eliminate(rank++);
        }
        Complex[] homogeneous = substitute(rank, true);
        boolean[] isOpen = new boolean[size];
        for (int i = 0; i < size; i++) {
            isOpen[i] = homogeneous[i].abs() > 1e-4;
        }
        return new Solution(substitute(rank, false), isOpen);
    }

    private boolean pivot(int step) {
        double best = 0;
        int row = step;
        int column = step;
        for (int i = step; i < size; i++) {
            for (int j = step; j < size; j++) {
                double square = re[i][j] * re[i][j] + im[i][j] * im[i][j];
                if (square > best) {
                    best = square;
                    row = i;
                    column = j;
                }
            }
        }
        for (double[][] part : List.of(re, im)) {
            Collections.swap(Arrays.asList(part), step, row);
            for (double[] line : part) {
                double kept = line[step];
                line[step] = line[column];
                line[column] = kept;
            }
        }
        int kept = unknowns[step];
        unknowns[step] = unknowns[column];
        unknowns[column] = kept;
        return Math.sqrt(best) > SMALLEST_PIVOT;
    }

    private void eliminate(int step) {
        for (int i = step + 1; i < size; i++) {
            if (re[i][step] != 0 || im[i][step] != 0) {
                Complex factor = at(i, step).over(at(step, step));
                for (int j = step; j <= size; j++) {
                    re[i][j] -= factor.re() * re[step][j] - factor.im() * im[step][j];
                    im[i][j] -= factor.re() * im[step][j] + factor.im() * re[step][j];
                }
            }
        }
    }

    private Complex[] substitute(int rank, boolean homogeneous) {
        Complex[] values = new Complex[size];
        for (int i = size - 1; i >= 0; i--) {
            Complex value = homogeneous ? Complex.polar(1, i) : Complex.ZERO;
            if (i < rank) {
                value = homogeneous ? Complex.ZERO : at(i, size);
                for (int j = i + 1; j < size; j++) {
                    value = value.minus(at(i, j).times(values[unknowns[j]]));
                }
                value = value.over(at(i, i));
            }
            values[unknowns[i]] = value;
        }
        return values;
    }

    private Complex at(int row, int column) {
        return new Complex(re[row][column], im[row][column]);
    }
}
