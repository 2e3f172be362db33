package org.faultline.numerics;

import java.util.stream.IntStream;

/**
 * Σ_j |Z_ij|·w_j for every node i, where Z is a matrix's inverse. Along a radial part the moduli factor, so weights are
 * carried up to the meshed core and sums back down; only the core is solved, once for each of its nodes with a weight.
 */
public final class ModulusSums {
    private ModulusSums() {}

    /** The weights and the sums go by node. */
    public static double[] of(SelectedInverse inverse, double[] weights, Runnable checkCancelled) {
        SymmetricFactors factors = inverse.factors();
        FillPattern pattern = factors.pattern;
        int[] nodeAt = pattern.nodeAt;
        boolean[] inCore = new boolean[pattern.size + 1];
        double[] gathered = weights.clone();
        for (int step = 0; step < pattern.size; step++) {
            inCore[step] |= pattern.start[step + 1] - pattern.start[step] != 1;
            if (inCore[step]) {
                inCore[pattern.parent(step)] = true;
            } else {
                gathered[nodeAt[pattern.parent(step)]] += gain(factors, step) * gathered[nodeAt[step]];
            }
        }
        int[] coreSteps =
                IntStream.range(0, pattern.size).filter(step -> inCore[step]).toArray();
        int[] core = IntStream.of(coreSteps).map(step -> nodeAt[step]).toArray();
        int[] weighted = IntStream.of(core).filter(node -> gathered[node] != 0).toArray();
        double[] coreSums = new ColumnStream(factors, coreSteps, checkCancelled)
                .sum(weighted, core.length, (index, column, sums) -> {
                    double weight = gathered[weighted[index]];
                    for (int i = 0; i < core.length; i++) {
                        double re = column.re(core[i]);
                        double im = column.im(core[i]);
                        sums[i] += weight * Math.sqrt(re * re + im * im);
                    }
                });
        double[] sums = new double[pattern.size];
        for (int i = 0; i < core.length; i++) {
            sums[core[i]] = coreSums[i];
        }
        for (int step = pattern.size - 1; step >= 0; step--) {
            if (!inCore[step]) {
                int node = nodeAt[step];
                int parent = nodeAt[pattern.parent(step)];
                double gain = gain(factors, step);
                double fromOutside =
                        sums[parent] - gain * inverse.entry(parent, parent).abs() * gathered[node];
                sums[node] = gain * Math.max(0, fromOutside)
                        + inverse.entry(node, node).abs() * gathered[node];
            }
        }
        return sums;
    }

    /** The modulus of the only multiplier of a radial column. */
    private static double gain(SymmetricFactors factors, int step) {
        int slot = factors.pattern.start[step];
        return new Complex(factors.multipliers[2 * slot], factors.multipliers[2 * slot + 1]).abs();
    }
}
