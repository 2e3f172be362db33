package org.faultline.numerics;

import java.util.Arrays;

/**
 * A real matrix of 2×2 blocks, one block row and column for each node of a graph. It need not be symmetric. A vector has
 * two entries for each node, side by side.
 */
public final class BlockMatrix {

    private final Graph places;
    private final double[] diagonal;
    private final FillPattern pattern;
    private double[] values;

    /** Blocks may join only nodes that are neighbours in the pattern's graph. */
    public BlockMatrix(FillPattern pattern) {
        this.pattern = pattern;
        places = new Graph(pattern.size);
        diagonal = new double[4 * pattern.size];
        values = new double[4 * (pattern.entryCount() + 1)];
    }

    /** Adds a block whose rows are (a, b) and (c, d). */
    public void add(int row, int column, double a, double b, double c, double d) {
        int at = 4 * (row == column ? row : places.addEdge(row, column));
        if (row != column && at == values.length) {
            values = Arrays.copyOf(values, 2 * at);
        }
        double[] target = row == column ? diagonal : values;
        target[at] += a;
        target[at + 1] += b;
        target[at + 2] += c;
        target[at + 3] += d;
    }

    /**
     * Factorises the matrix. A node whose pivot nearly vanishes is put last, where its neighbours have changed the pivot,
     * and the factorisation is repeated.
     */
    public BlockFactors factorise() {
        return Pivots.postponingWeak(pattern, this::factorise, factors -> factors.weakNodes);
    }

    private BlockFactors factorise(FillPattern order) {
        double[] lower = new double[4 * order.rows.length];
        double[] upper = new double[lower.length];
        for (int block = 0; block < places.edgeCount(); block++) {
            int slot = order.slot(places.from(block), places.to(block));
            if (slot < 0) {
                throw new IllegalArgumentException("a block lies outside the pattern");
            }
            double[] target = order.stepOf[places.from(block)] > order.stepOf[places.to(block)] ? lower : upper;
            for (int i = 0; i < 4; i++) {
                target[4 * slot + i] += values[4 * block + i];
            }
        }
        double[] pivots = new double[diagonal.length];
        for (int step = 0; step < order.size; step++) {
            System.arraycopy(diagonal, 4 * order.nodeAt[step], pivots, 4 * step, 4);
        }
        return new BlockFactors(order, lower, pivots, upper);
    }
}
