package org.faultline.numerics;

import java.util.Arrays;

/**
 * A complex matrix like {@link NodalMatrix}, but a branch may have another value in each direction, as a phase shifter has.
 * A node's shunt is the sum of its row.
 */
public final class DirectedMatrix {

    private final FillPattern pattern;
    private final Graph branches;
    private final double[] rowSums;
    private double[] values = new double[64];

    /** Branches may join only nodes that are neighbours in the pattern's graph. */
    public DirectedMatrix(FillPattern pattern) {
        this.pattern = pattern;
        branches = new Graph(pattern.size);
        rowSums = new double[2 * pattern.size];
    }

    public void addShunt(int node, Complex value) {
        rowSums[2 * node] += value.re();
        rowSums[2 * node + 1] += value.im();
    }

    /** Adds {@code forward·(x_from − x_to)} to the row of one node, and {@code back·(x_to − x_from)} to the other's. */
    public void addBranch(int from, int to, Complex forward, Complex back) {
        if (from == to) {
            return;
        }
        int at = 4 * branches.addEdge(from, to);
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
        }
        values[at] = forward.re();
        values[at + 1] = forward.im();
        values[at + 2] = back.re();
        values[at + 3] = back.im();
    }

    /** Factorises the matrix. Nodes whose pivots nearly vanish are put last, as in {@link NodalMatrix#factorise}. */
    public DirectedFactors factorise() {
        return Pivots.postponingWeak(pattern, this::factorise, factors -> factors.weakNodes);
    }

    private DirectedFactors factorise(FillPattern order) {
        double[] upper = new double[2 * order.rows.length];
        double[] lower = new double[upper.length];
        for (int branch = 0; branch < branches.edgeCount(); branch++) {
            int at = 2 * order.slot(branches.from(branch), branches.to(branch));
            if (at < 0) {
                throw new IllegalArgumentException("a branch lies outside the pattern");
            }
            boolean ascends = order.stepOf[branches.from(branch)] < order.stepOf[branches.to(branch)];
            for (int part = 0; part < 2; part++) {
                (ascends ? upper : lower)[at + part] += values[4 * branch + part];
                (ascends ? lower : upper)[at + part] += values[4 * branch + 2 + part];
            }
        }
        double[] sums = new double[rowSums.length];
        for (int node = 0; node < order.size; node++) {
            System.arraycopy(rowSums, 2 * node, sums, 2 * order.stepOf[node], 2);
        }
        return new DirectedFactors(order, lower, upper, sums);
    }
}
