package org.faultline.numerics;

import static org.faultline.numerics.DirectedFactors.addProduct;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The entries of a {@link DirectedMatrix}'s inverse on the diagonal and wherever its factors have one, by the recurrence of
 * Erisman and Tinney.
 */
public final class DirectedInverse implements MatrixInverse {
    private final DirectedFactors factors;
    private final FillPattern pattern;
    private final double[] diagonal;
    private final double[] below;
    private final double[] above;
    private double[] walks = new double[0];
    private final Map<int[], InverseBlock> blocks = new ConcurrentHashMap<>();

    public DirectedInverse(DirectedFactors factors) {
        this.factors = factors;
        pattern = factors.pattern;
        diagonal = factors.inversePivots.clone();
        below = new double[factors.lower.length];
        above = new double[below.length];
        for (int step = pattern.size - 1; step >= 0; step--) {
            invert(step);
        }
    }

    @Override
    public boolean has(int row, int column) {
        return row == column || pattern.slot(row, column) >= 0;
    }

    @Override
    public void solve(Phasors values, boolean transposed) {
        factors.solve(values.parts(), transposed);
    }

    @Override
    public InverseBlock block(int[] nodes) {
        return blocks.computeIfAbsent(
                nodes, key -> new PrunedFactors(pattern, factors.lower, factors.upper, factors.inversePivots, nodes));
    }

    @Override
    public List<Integer> doubtfulNodes() {
        return Collections.unmodifiableList(factors.doubtfulNodes);
    }

    /** One that is not kept costs two walks up the elimination tree. */
    @Override
    public Complex entry(int row, int column) {
        if (!has(row, column)) {
            return distantEntry(pattern.stepOf[row], pattern.stepOf[column]);
        }
        int at = 2 * (row == column ? pattern.stepOf[row] : pattern.slot(row, column));
        double[] values = row == column ? diagonal : pattern.stepOf[row] > pattern.stepOf[column] ? below : above;
        return new Complex(values[at], values[at + 1]);
    }

    /** (U⁻ᵀ·e_row)ᵀ·D⁻¹·(L⁻¹·e_column). Each vector is zero off the path from its step to the root. */
    private synchronized Complex distantEntry(int rowStep, int columnStep) {
        if (walks.length == 0) {
            walks = new double[4 * pattern.size];
        }
        double[] x = walks;
        x[4 * rowStep] = 1;
        x[4 * columnStep + 2] = 1;
        Complex sum = Complex.ZERO;
        for (int a = rowStep, b = columnStep; a < pattern.size || b < pattern.size; ) {
            int step = Math.min(a, b);
            int at = 4 * step;
            for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
                addProduct(x, 2 * pattern.rows[slot], factors.upper, slot, x[at], x[at + 1]);
                addProduct(x, 2 * pattern.rows[slot] + 1, factors.lower, slot, x[at + 2], x[at + 3]);
            }
            sum = sum.plus(new Complex(x[at], x[at + 1])
                    .times(new Complex(x[at + 2], x[at + 3]))
                    .times(new Complex(factors.inversePivots[2 * step], factors.inversePivots[2 * step + 1])));
            Arrays.fill(x, at, at + 4, 0);
            a = step == a ? pattern.parent(step) : a;
            b = step == b ? pattern.parent(step) : b;
        }
        return sum;
    }

    private void invert(int step) {
        int[] rows = pattern.rows;
        double[] l = factors.lower;
        double[] u = factors.upper;
        int end = pattern.start[step + 1];
        for (int slot = pattern.start[step]; slot < end; slot++) {
            int row = rows[slot];
            addProduct(below, slot, l, slot, diagonal[2 * row], diagonal[2 * row + 1]);
            addProduct(above, slot, u, slot, diagonal[2 * row], diagonal[2 * row + 1]);
            int known = pattern.start[row];
            for (int other = slot + 1; other < end; other++) {
                while (rows[known] != rows[other]) {
                    known++;
                }
                addProduct(below, slot, l, other, above[2 * known], above[2 * known + 1]);
                addProduct(below, other, l, slot, below[2 * known], below[2 * known + 1]);
                addProduct(above, slot, u, other, below[2 * known], below[2 * known + 1]);
                addProduct(above, other, u, slot, above[2 * known], above[2 * known + 1]);
            }
            addProduct(diagonal, step, u, slot, below[2 * slot], below[2 * slot + 1]);
        }
    }
}
