package org.faultline.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sums over columns of a matrix's inverse. The columns are solved four at a time on several threads, and never stored. */
public final class ColumnStream {
    private static final int BLOCK = 4;
    private static final int STRIDE = 2 * BLOCK;

    /** Fixed, so that sums are added in the same order, and come out bit for bit the same, on any number of threads. */
    private static final int LANES = 8;

    private static final int BLOCKS_PER_LANE = 8;

    private final SymmetricFactors factors;
    private final FillPattern pattern;
    private final int[] steps;
    private final Runnable checkCancelled;

    /** One column of the inverse. It is valid only during the call that passes it. */
    public final class Column {
        private final double[] x = new double[STRIDE * pattern.size];
        private int offset;

        public double re(int node) {
            return x[STRIDE * pattern.stepOf[node] + offset];
        }

        public double im(int node) {
            return x[STRIDE * pattern.stepOf[node] + offset + 1];
        }
    }

    /** Adds one column's terms to the sums. Several threads call it at once, each with sums of its own. */
    @FunctionalInterface
    public interface Terms {
        void add(int index, Column column, double[] sums);
    }

    /** @param checkCancelled is run now and then, and may throw to end the work */
    public ColumnStream(SymmetricFactors factors, Runnable checkCancelled) {
        this(factors, IntStream.range(0, factors.pattern.size).toArray(), checkCancelled);
    }

    /** Solves only these steps, which must ascend and hold every ancestor of each. */
    ColumnStream(SymmetricFactors factors, int[] steps, Runnable checkCancelled) {
        this.factors = factors;
        this.pattern = factors.pattern;
        this.steps = steps;
        this.checkCancelled = checkCancelled;
    }

    /** The sums of the terms of the columns at these nodes. */
    public double[] sum(int[] nodes, int length, Terms terms) {
        int blocks = (nodes.length + BLOCK - 1) / BLOCK;
        int lanes = Math.max(1, Math.min(LANES, blocks / BLOCKS_PER_LANE));
        List<double[]> parts = IntStream.range(0, lanes)
                .parallel()
                .mapToObj(lane -> {
                    double[] sums = new double[length];
                    var column = new Column();
                    for (int block = lane; block < blocks; block += lanes) {
                        checkCancelled.run();
                        int count = Math.min(BLOCK, nodes.length - BLOCK * block);
                        solve(nodes, BLOCK * block, count, column.x);
                        for (int i = 0; i < count; i++) {
                            column.offset = 2 * i;
                            terms.add(BLOCK * block + i, column, sums);
                        }
                    }
                    return sums;
                })
                .toList();
        double[] total = parts.get(0);
        for (double[] part : parts.subList(1, lanes)) {
            for (int i = 0; i < length; i++) {
                total[i] += part[i];
            }
        }
        return total;
    }

    private void solve(int[] nodes, int first, int count, double[] x) {
        for (int step : steps) {
            Arrays.fill(x, STRIDE * step, STRIDE * (step + 1), 0);
        }
        for (int i = 0; i < count; i++) {
            int from = pattern.stepOf[nodes[first + i]];
            x[STRIDE * from + 2 * i] = 1;
            for (int step = from; step < pattern.size; step = pattern.parent(step)) {
                factors.forward(step, x, STRIDE, 2 * i);
                factors.scale(step, x, STRIDE * step + 2 * i);
            }
        }
        for (int i = steps.length - 1; i >= 0; i--) {
            backward(steps[i], x);
        }
    }

    /** Written out for the four columns, so that their sums stay in registers. */
    private void backward(int step, double[] x) {
        double[] multipliers = factors.multipliers;
        int at = STRIDE * step;
        double re0 = x[at];
        double im0 = x[at + 1];
        double re1 = x[at + 2];
        double im1 = x[at + 3];
        double re2 = x[at + 4];
        double im2 = x[at + 5];
        double re3 = x[at + 6];
        double im3 = x[at + 7];
        for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
            double re = multipliers[2 * slot];
            double im = multipliers[2 * slot + 1];
            int row = STRIDE * pattern.rows[slot];
            re0 += re * x[row] - im * x[row + 1];
            im0 += re * x[row + 1] + im * x[row];
            re1 += re * x[row + 2] - im * x[row + 3];
            im1 += re * x[row + 3] + im * x[row + 2];
            re2 += re * x[row + 4] - im * x[row + 5];
            im2 += re * x[row + 5] + im * x[row + 4];
            re3 += re * x[row + 6] - im * x[row + 7];
            im3 += re * x[row + 7] + im * x[row + 6];
        }
        x[at] = re0;
        x[at + 1] = im0;
        x[at + 2] = re1;
        x[at + 3] = im1;
        x[at + 4] = re2;
        x[at + 5] = im2;
        x[at + 6] = re3;
        x[at + 7] = im3;
    }
}
