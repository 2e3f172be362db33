package org.faultline.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * The factors L·D·Lᵀ of a {@link NodalMatrix}. Complex values lie in pairs, the real part first.
 *
 * <p>Each pivot is the node's shunt plus its branches, as in the method of Grassmann, Taksar and Heyman. With passive
 * branches nothing cancels, so accuracy does not depend on the spread of the impedances.
 */
public final class SymmetricFactors {
    final FillPattern pattern;
    /** The negated entries of L. */
    final double[] multipliers;

    final double[] inversePivots;
    final List<Integer> weakNodes = new ArrayList<>();

    final List<Integer> doubtfulNodes = new ArrayList<>();

    /** Takes over the arrays of branches and shunts, and factorises in place. */
    SymmetricFactors(FillPattern pattern, double[] branches, double[] shunts) {
        this.pattern = pattern;
        multipliers = branches;
        inversePivots = shunts;
        for (int step = 0; step < pattern.size; step++) {
            eliminate(step);
        }
    }

    /** Solves the system in place, for values that go by node. */
    public void solve(Phasors right) {
        double[] values = right.parts();
        double[] x = new double[values.length];
        for (int step = 0; step < pattern.size; step++) {
            x[2 * step] = values[2 * pattern.nodeAt[step]];
            x[2 * step + 1] = values[2 * pattern.nodeAt[step] + 1];
        }
        solveInPlace(x);
        for (int step = 0; step < pattern.size; step++) {
            values[2 * pattern.nodeAt[step]] = x[2 * step];
            values[2 * pattern.nodeAt[step] + 1] = x[2 * step + 1];
        }
    }

    /** The same for a vector that goes by step. */
    void solveInPlace(double[] x) {
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        for (int step = 0; step < pattern.size; step++) {
            if (x[2 * step] != 0 || x[2 * step + 1] != 0) {
                forward(step, x, 2, 0);
                scale(step, x, 2 * step);
            }
        }
        for (int step = pattern.size - 1; step >= 0; step--) {
            for (int slot = start[step]; slot < start[step + 1]; slot++) {
                int row = 2 * rows[slot];
                x[2 * step] += multipliers[2 * slot] * x[row] - multipliers[2 * slot + 1] * x[row + 1];
                x[2 * step + 1] += multipliers[2 * slot] * x[row + 1] + multipliers[2 * slot + 1] * x[row];
            }
        }
    }

    /** One column's part of the forward substitution, on the vector that lies at {@code stride·row + offset}. */
    void forward(int step, double[] x, int stride, int offset) {
        double re = x[stride * step + offset];
        double im = x[stride * step + offset + 1];
        for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
            int row = stride * pattern.rows[slot] + offset;
            x[row] += multipliers[2 * slot] * re - multipliers[2 * slot + 1] * im;
            x[row + 1] += multipliers[2 * slot] * im + multipliers[2 * slot + 1] * re;
        }
    }

    /** Divides the value at an index by a column's pivot. */
    void scale(int step, double[] x, int index) {
        double re = x[index];
        x[index] = re * inversePivots[2 * step] - x[index + 1] * inversePivots[2 * step + 1];
        x[index + 1] = re * inversePivots[2 * step + 1] + x[index + 1] * inversePivots[2 * step];
    }

    private void eliminate(int step) {
        int[] start = pattern.start;
        int[] rows = pattern.rows;
        double[] values = multipliers;
        double[] shunts = inversePivots;
        int end = start[step + 1];
        double shuntRe = shunts[2 * step];
        double shuntIm = shunts[2 * step + 1];
        if (!Pivots.invert(shunts, step, values, pattern, weakNodes)) {
            doubtfulNodes.add(pattern.nodeAt[step]);
        }
        for (int slot = start[step]; slot < end; slot++) {
            scale(step, values, 2 * slot);
            double re = values[2 * slot];
            double im = values[2 * slot + 1];
            int row = rows[slot];
            shunts[2 * row] += re * shuntRe - im * shuntIm;
            shunts[2 * row + 1] += re * shuntIm + im * shuntRe;
            int target = start[row];
            for (int other = slot + 1; other < end; other++) {
                while (rows[target] != rows[other]) {
                    target++;
                }
                values[2 * target] += re * values[2 * other] - im * values[2 * other + 1];
                values[2 * target + 1] += re * values[2 * other + 1] + im * values[2 * other];
            }
        }
    }
}
