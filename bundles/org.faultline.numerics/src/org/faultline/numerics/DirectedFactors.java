package org.faultline.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The factors L·D·U of a {@link DirectedMatrix}, with pivots found as in {@link SymmetricFactors}. Several threads may solve. */
public final class DirectedFactors {
    final FillPattern pattern;
    /** The negated entries of L by column, and of U by row. */
    final double[] lower;

    final double[] upper;
    final double[] inversePivots;
    final List<Integer> weakNodes = new ArrayList<>();
    final List<Integer> doubtfulNodes = new ArrayList<>();

    /** Takes over the arrays of branches and row sums, and factorises in place. */
    DirectedFactors(FillPattern pattern, double[] lower, double[] upper, double[] rowSums) {
        this.pattern = pattern;
        this.lower = lower;
        this.upper = upper;
        inversePivots = rowSums;
        for (int step = 0; step < pattern.size; step++) {
            eliminate(step);
        }
    }

    /**
     * Solves the system, or its transpose, in place.
     *
     * @param values by node, in pairs with the real part first
     */
    public void solve(double[] values, boolean transposed) {
        double[] first = transposed ? upper : lower;
        double[] second = transposed ? lower : upper;
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        double[] x = new double[values.length];
        for (int step = 0; step < pattern.size; step++) {
            double re = x[2 * step] + values[2 * pattern.nodeAt[step]];
            double im = x[2 * step + 1] + values[2 * pattern.nodeAt[step] + 1];
            x[2 * step] = 0;
            x[2 * step + 1] = 0;
            if (re != 0 || im != 0) {
                for (int slot = start[step]; slot < start[step + 1]; slot++) {
                    addProduct(x, rows[slot], first, slot, re, im);
                }
                addProduct(x, step, inversePivots, step, re, im);
            }
        }
        for (int step = pattern.size - 1; step >= 0; step--) {
            for (int slot = start[step]; slot < start[step + 1]; slot++) {
                addProduct(x, step, second, slot, x[2 * rows[slot]], x[2 * rows[slot] + 1]);
            }
            values[2 * pattern.nodeAt[step]] = x[2 * step];
            values[2 * pattern.nodeAt[step] + 1] = x[2 * step + 1];
        }
    }

    /** {@code sums[target] += factors[source]·(re + j·im)}, with complex indices. */
    static void addProduct(double[] sums, int target, double[] factors, int source, double re, double im) {
        sums[2 * target] += factors[2 * source] * re - factors[2 * source + 1] * im;
        sums[2 * target + 1] += factors[2 * source] * im + factors[2 * source + 1] * re;
    }

    private void eliminate(int step) {
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        int end = start[step + 1];
        double sumRe = inversePivots[2 * step];
        double sumIm = inversePivots[2 * step + 1];
        if (!Pivots.invert(inversePivots, step, upper, pattern, weakNodes)) {
            doubtfulNodes.add(pattern.nodeAt[step]);
            Arrays.fill(lower, 2 * start[step], 2 * end, 0);
        }
        for (int slot = start[step]; slot < end; slot++) {
            divideByPivot(lower, slot, step);
            divideByPivot(upper, slot, step);
            int row = rows[slot];
            addProduct(inversePivots, row, lower, slot, sumRe, sumIm);
            int target = start[row];
            for (int other = slot + 1; other < end; other++) {
                while (rows[target] != rows[other]) {
                    target++;
                }
                addProduct(upper, target, upper, other, lower[2 * slot], lower[2 * slot + 1]);
                addProduct(lower, target, lower, other, upper[2 * slot], upper[2 * slot + 1]);
            }
        }
    }

    private void divideByPivot(double[] values, int slot, int step) {
        double re = values[2 * slot];
        double im = values[2 * slot + 1];
        Arrays.fill(values, 2 * slot, 2 * slot + 2, 0);
        addProduct(values, slot, inversePivots, step, re, im);
    }
}
