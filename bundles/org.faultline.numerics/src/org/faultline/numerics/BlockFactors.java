package org.faultline.numerics;

import java.util.ArrayList;
import java.util.List;

/** The factors L·U of a {@link BlockMatrix}. L has unit blocks on its diagonal. */
public final class BlockFactors {
    /** A multiplier above this would cost half the digits. */
    private static final double LARGEST_MULTIPLIER = 1e7;

    final List<Integer> weakNodes = new ArrayList<>();

    private final FillPattern pattern;
    private final double[] lower;
    private final double[] inversePivots;
    private final double[] upper;

    /** Factorises in place. A slot holds a block of a column in {@code lower}, and its mirror image in {@code upper}. */
    BlockFactors(FillPattern pattern, double[] lower, double[] diagonal, double[] upper) {
        this.pattern = pattern;
        this.lower = lower;
        this.inversePivots = diagonal;
        this.upper = upper;
        for (int step = 0; step < pattern.size; step++) {
            double multiplier = divideColumn(step);
            if (!(multiplier <= LARGEST_MULTIPLIER)) {
                weakNodes.add(pattern.nodeAt[step]);
            }
            // Without its update, a pivot of zero spoils no other, so all weak nodes are found in one pass.
            if (Double.isFinite(multiplier)) {
                updateLaterColumns(step);
            }
        }
    }

    /** The pattern that was used. It differs from the matrix's if pivots were put off, and suits similar matrices. */
    public FillPattern pattern() {
        return pattern;
    }

    /** Whether a node's pivot has a negative determinant. The determinant of the matrix is the product of them all. */
    public boolean isNegative(int node) {
        return determinant(4 * pattern.stepOf[node]) < 0;
    }

    /** The solution for a right-hand side. Some of its entries are not finite if the matrix is singular. */
    public double[] solve(double[] rightSide) {
        double[] x = new double[rightSide.length];
        for (int step = 0; step < pattern.size; step++) {
            x[2 * step] = rightSide[2 * pattern.nodeAt[step]];
            x[2 * step + 1] = rightSide[2 * pattern.nodeAt[step] + 1];
        }
        for (int step = 0; step < pattern.size; step++) {
            for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
                subtract(x, pattern.rows[slot], lower, slot, step);
            }
        }
        double[] solution = new double[x.length];
        for (int step = pattern.size - 1; step >= 0; step--) {
            for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
                subtract(x, step, upper, slot, pattern.rows[slot]);
            }
            double first = x[2 * step];
            double second = x[2 * step + 1];
            x[2 * step] = inversePivots[4 * step] * first + inversePivots[4 * step + 1] * second;
            x[2 * step + 1] = inversePivots[4 * step + 2] * first + inversePivots[4 * step + 3] * second;
            solution[2 * pattern.nodeAt[step]] = x[2 * step];
            solution[2 * pattern.nodeAt[step] + 1] = x[2 * step + 1];
        }
        return solution;
    }

    private double determinant(int at) {
        return inversePivots[at] * inversePivots[at + 3] - inversePivots[at + 1] * inversePivots[at + 2];
    }

    /** Inverts a pivot, multiplies its column by the inverse, and returns the largest multiplier. */
    private double divideColumn(int step) {
        int at = 4 * step;
        double scale = 1 / determinant(at);
        double a = inversePivots[at + 3] * scale;
        double b = -inversePivots[at + 1] * scale;
        double c = -inversePivots[at + 2] * scale;
        double d = inversePivots[at] * scale;
        inversePivots[at] = a;
        inversePivots[at + 1] = b;
        inversePivots[at + 2] = c;
        inversePivots[at + 3] = d;
        double largest = 0;
        for (int i = 4 * pattern.start[step]; i < 4 * pattern.start[step + 1]; i += 2) {
            double left = lower[i];
            lower[i] = left * a + lower[i + 1] * c;
            lower[i + 1] = left * b + lower[i + 1] * d;
            largest = Math.max(largest, Math.abs(lower[i]) + Math.abs(lower[i + 1]));
        }
        return largest;
    }

    private void updateLaterColumns(int step) {
        int[] rows = pattern.rows;
        int end = pattern.start[step + 1];
        for (int near = pattern.start[step]; near < end; near++) {
            subtractProduct(inversePivots, rows[near], near, near);
            int slot = pattern.start[rows[near]];
            for (int far = near + 1; far < end; far++) {
                while (rows[slot] != rows[far]) {
                    slot++;
                }
                subtractProduct(lower, slot, far, near);
                subtractProduct(upper, slot, near, far);
            }
        }
    }

    /** Takes the product of a block of L and a block of U from a block of the target. */
    private void subtractProduct(double[] target, int block, int lowerSlot, int upperSlot) {
        int t = 4 * block;
        int l = 4 * lowerSlot;
        int u = 4 * upperSlot;
        target[t] -= lower[l] * upper[u] + lower[l + 1] * upper[u + 2];
        target[t + 1] -= lower[l] * upper[u + 1] + lower[l + 1] * upper[u + 3];
        target[t + 2] -= lower[l + 2] * upper[u] + lower[l + 3] * upper[u + 2];
        target[t + 3] -= lower[l + 2] * upper[u + 1] + lower[l + 3] * upper[u + 3];
    }

    /** Takes a block times one pair of x from another pair. */
    private static void subtract(double[] x, int target, double[] blocks, int slot, int source) {
        x[2 * target] -= blocks[4 * slot] * x[2 * source] + blocks[4 * slot + 1] * x[2 * source + 1];
        x[2 * target + 1] -= blocks[4 * slot + 2] * x[2 * source] + blocks[4 * slot + 3] * x[2 * source + 1];
    }
}
