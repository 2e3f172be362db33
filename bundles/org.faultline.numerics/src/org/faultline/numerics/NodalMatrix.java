package org.faultline.numerics;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A complex symmetric matrix, given as branches between nodes and shunts at nodes. The diagonal is never summed up: the
 * factorisation works on the shunts, so a small shunt is not lost beside a huge branch.
 */
public final class NodalMatrix {

    private final FillPattern pattern;
    private final Graph branches;
    private final double[] shunts;
    private double[] values;

    /** Branches may join only nodes that are neighbours in the pattern's graph. */
    public NodalMatrix(FillPattern pattern) {
        this.pattern = pattern;
        branches = new Graph(pattern.size, pattern.edgeCount());
        values = new double[2 * pattern.edgeCount() + 32];
        shunts = new double[2 * pattern.size];
    }

    public void addShunt(int node, double re, double im) {
        shunts[2 * node] += re;
        shunts[2 * node + 1] += im;
    }

    public void addBranch(int from, int to, double re, double im) {
        if (from == to) {
            return;
        }
        int at = 2 * branches.addEdge(from, to);
        if (at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
        }
        values[at] = re;
        values[at + 1] = im;
    }

    /** Takes away all that was added at some nodes, and leaves each a shunt of 1. No branch may join them to the others. */
    public void isolate(IntPredicate nodes) {
        for (int branch = 0; branch < branches.edgeCount(); branch++) {
            if (nodes.test(branches.from(branch))) {
                values[2 * branch] = 0;
                values[2 * branch + 1] = 0;
            }
        }
        for (int node = 0; node < pattern.size; node++) {
            if (nodes.test(node)) {
                shunts[2 * node] = 1;
                shunts[2 * node + 1] = 0;
            }
        }
    }

    /**
     * Factorises the matrix. Capacitors and negative star legs can make a pivot nearly vanish; such nodes are put last,
     * where their neighbours have changed the pivot, and the factorisation is repeated.
     */
    public SymmetricFactors factorise() {
        return Pivots.postponingWeak(pattern, this::factorise, factors -> factors.weakNodes);
    }

    private SymmetricFactors factorise(FillPattern order) {
        double[] entries = new double[2 * order.rows.length];
        for (int branch = 0; branch < branches.edgeCount(); branch++) {
            int slot = order.slot(branches.from(branch), branches.to(branch));
            if (slot < 0) {
                throw new IllegalArgumentException("a branch lies outside the pattern");
            }
            entries[2 * slot] += values[2 * branch];
            entries[2 * slot + 1] += values[2 * branch + 1];
        }
        double[] diagonal = new double[shunts.length];
        for (int step = 0; step < order.size; step++) {
            diagonal[2 * step] = shunts[2 * order.nodeAt[step]];
            diagonal[2 * step + 1] = shunts[2 * order.nodeAt[step] + 1];
        }
        return new SymmetricFactors(order, entries, diagonal);
    }
}
