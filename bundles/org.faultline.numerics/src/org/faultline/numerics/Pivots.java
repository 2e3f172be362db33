package org.faultline.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** How the factorisations find a pivot, and when they distrust it. */
final class Pivots {
    /** A multiplier above this costs six of sixteen digits in the inverse. */
    private static final double WEAK_MULTIPLIER = 1e3;
    /** Above this, the inverse may be wrong in its sixth digit. */
    private static final double DOUBTFUL_MULTIPLIER = 1e5;

    private static final int ATTEMPTS = 4;

    private Pivots() {}

    /** Factorises in the order of a pattern and, a few times over, with the nodes whose pivots nearly vanish put last. */
    static <F> F postponingWeak(
            FillPattern pattern, Function<FillPattern, F> factorise, Function<F, List<Integer>> weakNodes) {
        FillPattern order = pattern;
        F factors = factorise.apply(order);
        for (int attempt = 1; attempt < ATTEMPTS && !weakNodes.apply(factors).isEmpty(); attempt++) {
            order = order.postponing(weakNodes.apply(factors));
            factors = factorise.apply(order);
        }
        return factors;
    }

    /**
     * Replaces a node's shunt by the inverse of its pivot, which is the shunt plus the node's branches.
     *
     * @return false if the pivot vanishes. The node is then cut off, so that nothing infinite reaches other islands through
     *     entries that are zero.
     */
    static boolean invert(double[] shunts, int step, double[] branches, FillPattern pattern, List<Integer> weakNodes) {
        double re = shunts[2 * step];
        double im = shunts[2 * step + 1];
        double largest = 0;
        for (int slot = pattern.start[step]; slot < pattern.start[step + 1]; slot++) {
            re += branches[2 * slot];
            im += branches[2 * slot + 1];
            largest = Math.max(largest, Math.abs(branches[2 * slot]) + Math.abs(branches[2 * slot + 1]));
        }
        double pivot = Math.abs(re) + Math.abs(im);
        double square = re * re + im * im;
        if (largest > WEAK_MULTIPLIER * pivot) {
            weakNodes.add(pattern.nodeAt[step]);
        }
        boolean sound = square > 0 && square < Double.POSITIVE_INFINITY && largest <= DOUBTFUL_MULTIPLIER * pivot;
        shunts[2 * step] = sound ? re / square : 0;
        shunts[2 * step + 1] = sound ? -im / square : 0;
        if (!sound) {
            Arrays.fill(branches, 2 * pattern.start[step], 2 * pattern.start[step + 1], 0);
        }
        return sound;
    }
}
