package org.faultline.numerics;

import static org.faultline.numerics.DirectedFactors.addProduct;

import java.util.Collections;
import java.util.List;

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
    public List<Integer> doubtfulNodes() {
        return Collections.unmodifiableList(factors.doubtfulNodes);
    }

    /** One that is not kept costs a solve. */
    @Override
    public Complex entry(int row, int column) {
        if (!has(row, column)) {
            Phasors all = Phasors.unit(pattern.size, column);
            solve(all, false);
            return all.get(row);
        }
        int at = 2 * (row == column ? pattern.stepOf[row] : pattern.slot(row, column));
        double[] values = row == column ? diagonal : pattern.stepOf[row] > pattern.stepOf[column] ? below : above;
        return new Complex(values[at], values[at + 1]);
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
