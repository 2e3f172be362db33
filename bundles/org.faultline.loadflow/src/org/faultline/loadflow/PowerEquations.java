package org.faultline.loadflow;

import java.util.Arrays;
import java.util.List;
import org.faultline.numerics.BlockFactors;
import org.faultline.numerics.BlockMatrix;
import org.faultline.numerics.Complex;
import org.faultline.numerics.FillPattern;

/**
 * The power balance of every node, and its derivatives. Vectors have a pair for each node: P and Q in MVA, or the angle
 * and the logarithm of the voltage.
 */
final class PowerEquations {
    /** The relative error of a sum of a few products. */
    private static final double ROUNDING = 1e-14;

    final int nodeCount;

    /** Which unknowns are given. Their equations are left out. */
    final boolean[] fixed;

    private final LinkAdmittances links;
    private final double[] constantMva;
    private final double[] linearMva;
    private final double[] squareMva;

    PowerEquations(
            LinkAdmittances links, List<PowerInjection> infeeds, List<VoltageControl> controls, SlackIslands supply) {
        this.links = links;
        nodeCount = links.shuntMva.length / 2;
        fixed = new boolean[2 * nodeCount];
        constantMva = new double[fixed.length];
        linearMva = new double[fixed.length];
        squareMva = new double[fixed.length];
        for (int i = 0; i < fixed.length; i++) {
            fixed[i] = !supply.isLive(i / 2);
            squareMva[i] = -links.shuntMva[i];
        }
        for (PowerInjection infeed : infeeds) {
            add(constantMva, infeed.node(), infeed.constantMva());
            add(linearMva, infeed.node(), infeed.linearMva());
            add(squareMva, infeed.node(), infeed.squareMva());
        }
        for (VoltageControl control : controls) {
            fixed[2 * control.node] = control.isSlack();
            fixed[2 * control.node + 1] = control.holds();
            constantMva[2 * control.node + 1] += control.limitMvar();
        }
    }

    /** What is fed into each node, less what flows away from it. */
    double[] surplusMva(NodeVoltages voltages) {
        double[] surplus = new double[fixed.length];
        for (int i = 0; i < surplus.length; i++) {
            double pu = voltages.pu[i / 2];
            surplus[i] = constantMva[i] + pu * (linearMva[i] + pu * squareMva[i]);
        }
        double[] kv = endKv(voltages);
        for (int end = 0; end < links.endCount; end++) {
            double acrossRe = kv[2 * end] - kv[2 * (end ^ 1)];
            double acrossIm = kv[2 * end + 1] - kv[2 * (end ^ 1) + 1];
            double currentRe = links.g(end) * acrossRe - links.b(end) * acrossIm;
            double currentIm = links.g(end) * acrossIm + links.b(end) * acrossRe;
            surplus[2 * links.nodes[end]] -= kv[2 * end] * currentRe + kv[2 * end + 1] * currentIm;
            surplus[2 * links.nodes[end] + 1] -= kv[2 * end + 1] * currentRe - kv[2 * end] * currentIm;
        }
        return surplus;
    }

    /** For each node, the surplus that rounding alone can leave. */
    double[] noiseMva() {
        double[] noise = new double[nodeCount];
        for (int end = 0; end < links.endCount; end++) {
            double kv = links.weight(end).abs();
            noise[links.nodes[end]] += ROUNDING * kv * kv * (Math.abs(links.g(end)) + Math.abs(links.b(end)));
        }
        return noise;
    }

    /** How the surplus falls as the unknowns rise. */
    BlockFactors jacobian(NodeVoltages voltages, FillPattern pattern) {
        BlockMatrix matrix = withFixedRows(pattern);
        for (int node = 0; node < nodeCount; node++) {
            double pu = voltages.pu[node];
            add(
                    matrix,
                    node,
                    node,
                    0,
                    -pu * (linearMva[2 * node] + 2 * pu * squareMva[2 * node]),
                    0,
                    -pu * (linearMva[2 * node + 1] + 2 * pu * squareMva[2 * node + 1]));
        }
        double[] kv = endKv(voltages);
        for (int end = 0; end < links.endCount; end++) {
            int far = end ^ 1;
            addEnd(
                    matrix,
                    end,
                    kv[2 * end] * kv[2 * end] + kv[2 * end + 1] * kv[2 * end + 1],
                    kv[2 * end] * kv[2 * far] + kv[2 * end + 1] * kv[2 * far + 1],
                    kv[2 * end + 1] * kv[2 * far] - kv[2 * end] * kv[2 * far + 1]);
        }
        return matrix.factorise();
    }

    /** The Jacobian of the series admittances alone, while no current flows. */
    BlockFactors noLoadJacobian(FillPattern pattern) {
        BlockMatrix matrix = withFixedRows(pattern);
        for (int end = 0; end < links.endCount; end++) {
            double square = links.weight(end).abs() * links.weight(end ^ 1).abs();
            addEnd(matrix, end, square, square, 0);
        }
        return matrix.factorise();
    }

    /** The surplus with the flows linear in the unknowns, as {@link #noLoadJacobian} has them, and loads at 1 p.u. */
    double[] linearSurplusMva(NodeVoltages voltages) {
        double[] surplus = new double[fixed.length];
        Arrays.setAll(surplus, i -> constantMva[i] + linearMva[i] + squareMva[i]);
        double[] kv = endKv(voltages);
        for (int end = 0; end < links.endCount; end += 2) {
            Complex ratio =
                    new Complex(kv[2 * end], kv[2 * end + 1]).over(new Complex(kv[2 * end + 2], kv[2 * end + 3]));
            Complex mva = new Complex(Math.log(ratio.abs()), -ratio.arg())
                    .times(new Complex(links.g(end), -links.b(end)))
                    .times(links.weight(end).abs() * links.weight(end + 1).abs());
            add(surplus, links.nodes[end], mva.negate());
            add(surplus, links.nodes[end + 1], mva);
        }
        return surplus;
    }

    /** A surplus without the entries that slacks and voltage controls make up. */
    double[] mismatch(double[] surplus) {
        double[] mismatch = new double[surplus.length];
        Arrays.setAll(mismatch, i -> fixed[i] ? 0 : surplus[i]);
        return mismatch;
    }

    private double[] endKv(NodeVoltages voltages) {
        double[] phasors = new double[fixed.length];
        for (int node = 0; node < nodeCount; node++) {
            phasors[2 * node] = voltages.pu[node] * Math.cos(voltages.radians[node]);
            phasors[2 * node + 1] = voltages.pu[node] * Math.sin(voltages.radians[node]);
        }
        double[] kv = new double[2 * links.endCount];
        for (int end = 0; end < links.endCount; end++) {
            int at = 2 * links.nodes[end];
            kv[2 * end] = links.weights[2 * end] * phasors[at] - links.weights[2 * end + 1] * phasors[at + 1];
            kv[2 * end + 1] = links.weights[2 * end] * phasors[at + 1] + links.weights[2 * end + 1] * phasors[at];
        }
        return kv;
    }

    private BlockMatrix withFixedRows(FillPattern pattern) {
        var matrix = new BlockMatrix(pattern);
        for (int node = 0; node < nodeCount; node++) {
            matrix.add(node, node, fixed[2 * node] ? 1 : 0, 0, 0, fixed[2 * node + 1] ? 1 : 0);
        }
        return matrix;
    }

    /** Adds the derivatives of S = y*·(|U|² − U·U_far*), from |U|² and the parts of U·U_far*. */
    private void addEnd(BlockMatrix matrix, int end, double square, double productRe, double productIm) {
        double g = links.g(end);
        double b = links.b(end);
        double mutualRe = g * productRe + b * productIm;
        double mutualIm = g * productIm - b * productRe;
        int node = links.nodes[end];
        add(matrix, node, node, mutualIm, 2 * g * square - mutualRe, -mutualRe, -2 * b * square - mutualIm);
        add(matrix, node, links.nodes[end ^ 1], -mutualIm, -mutualRe, mutualRe, -mutualIm);
    }

    private void add(
            BlockMatrix matrix, int row, int column, double pByAngle, double pBySize, double qByAngle, double qBySize) {
        matrix.add(
                row,
                column,
                fixed[2 * row] || fixed[2 * column] ? 0 : pByAngle,
                fixed[2 * row] || fixed[2 * column + 1] ? 0 : pBySize,
                fixed[2 * row + 1] || fixed[2 * column] ? 0 : qByAngle,
                fixed[2 * row + 1] || fixed[2 * column + 1] ? 0 : qBySize);
    }

    private static void add(double[] pairs, int node, Complex mva) {
        pairs[2 * node] += mva.re();
        pairs[2 * node + 1] += mva.im();
    }
}
