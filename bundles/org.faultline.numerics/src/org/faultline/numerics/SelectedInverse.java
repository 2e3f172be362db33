package org.faultline.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The entries of a matrix's inverse on the diagonal and wherever its factor has one, by Takahashi's recurrence, for about
 * the price of the factorisation. Any other entry costs two walks up the elimination tree.
 */
public final class SelectedInverse implements MatrixInverse {
    private final SymmetricFactors factors;
    private final FillPattern pattern;
    /** By node, since that is the order in which callers go through it. */
    private final double[] diagonal;

    private final double[] entries;
    private double[] walks = new double[0];
    private final Map<int[], InverseBlock> blocks = new ConcurrentHashMap<>();

    public SelectedInverse(SymmetricFactors factors) {
        this.factors = factors;
        pattern = factors.pattern;
        double[] byStep = factors.inversePivots.clone();
        entries = new double[factors.multipliers.length];
        for (int step = pattern.size - 1; step >= 0; step--) {
            invertColumn(step, byStep);
        }
        diagonal = new double[byStep.length];
        for (int node = 0; node < pattern.size; node++) {
            diagonal[2 * node] = byStep[2 * pattern.stepOf[node]];
            diagonal[2 * node + 1] = byStep[2 * pattern.stepOf[node] + 1];
        }
    }

    public SymmetricFactors factors() {
        return factors;
    }

    @Override
    public boolean has(int row, int column) {
        return row == column || pattern.slot(row, column) >= 0;
    }

    @Override
    public void solve(Phasors values, boolean transposed) {
        factors.solve(values);
    }

    @Override
    public InverseBlock block(int[] nodes) {
        return blocks.computeIfAbsent(
                nodes,
                key -> new PrunedFactors(
                        pattern, factors.multipliers, factors.multipliers, factors.inversePivots, nodes));
    }

    @Override
    public List<Integer> doubtfulNodes() {
        return Collections.unmodifiableList(factors.doubtfulNodes);
    }

    @Override
    public Complex entry(int nodeA, int nodeB) {
        if (nodeA == nodeB) {
            return new Complex(diagonal[2 * nodeA], diagonal[2 * nodeA + 1]);
        }
        int slot = pattern.slot(nodeA, nodeB);
        return slot >= 0
                ? new Complex(entries[2 * slot], entries[2 * slot + 1])
                : distantEntry(pattern.stepOf[nodeA], pattern.stepOf[nodeB]);
    }

    private void invertColumn(int step, double[] byStep) {
        int[] rows = pattern.rows;
        double[] g = factors.multipliers;
        int end = pattern.start[step + 1];
        for (int slot = pattern.start[step]; slot < end; slot++) {
            int row = rows[slot];
            double gRe = g[2 * slot];
            double gIm = g[2 * slot + 1];
            double re = entries[2 * slot] + gRe * byStep[2 * row] - gIm * byStep[2 * row + 1];
            double im = entries[2 * slot + 1] + gRe * byStep[2 * row + 1] + gIm * byStep[2 * row];
            int known = pattern.start[row];
            for (int other = slot + 1; other < end; other++) {
                while (rows[known] != rows[other]) {
                    known++;
                }
                double zRe = entries[2 * known];
                double zIm = entries[2 * known + 1];
                re += g[2 * other] * zRe - g[2 * other + 1] * zIm;
                im += g[2 * other] * zIm + g[2 * other + 1] * zRe;
                entries[2 * other] += gRe * zRe - gIm * zIm;
                entries[2 * other + 1] += gRe * zIm + gIm * zRe;
            }
            entries[2 * slot] = re;
            entries[2 * slot + 1] = im;
            byStep[2 * step] += gRe * re - gIm * im;
            byStep[2 * step + 1] += gRe * im + gIm * re;
        }
    }

    /** (L⁻¹·e_a)ᵀ·D⁻¹·(L⁻¹·e_b). Each vector is zero off the path from its column to the root. */
    private synchronized Complex distantEntry(int stepA, int stepB) {
        if (walks.length == 0) {
            walks = new double[4 * pattern.size];
        }
        double[] x = walks;
        x[4 * stepA] = 1;
        x[4 * stepB + 2] = 1;
        double re = 0;
        double im = 0;
        for (int a = stepA, b = stepB; a < pattern.size || b < pattern.size; ) {
            int step = Math.min(a, b);
            int at = 4 * step;
            if (step == a) {
                factors.forward(step, x, 4, 0);
                a = pattern.parent(step);
            }
            if (step == b) {
                factors.forward(step, x, 4, 2);
                b = pattern.parent(step);
            }
            factors.scale(step, x, at);
            re += x[at] * x[at + 2] - x[at + 1] * x[at + 3];
            im += x[at] * x[at + 3] + x[at + 1] * x[at + 2];
            Arrays.fill(x, at, at + 4, 0);
        }
        return new Complex(re, im);
    }
}
