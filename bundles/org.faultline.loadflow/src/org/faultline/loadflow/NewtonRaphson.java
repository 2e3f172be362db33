package org.faultline.loadflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.Topology;
import org.faultline.numerics.BlockFactors;
import org.faultline.numerics.Complex;
import org.faultline.numerics.FillPattern;
import org.faultline.study.Request;

/** Newton-Raphson in polar form. Each solution starts from the one before. */
final class NewtonRaphson {
    static final double TOLERANCE_MVA = 1e-8;

    private static final int MOST_ITERATIONS = 40;

    /** After a step as small as this, what is left of the mismatch may be rounding. */
    private static final double SETTLED = 1e-9;

    /** The largest relative change of a voltage in one step. */
    private static final double LONGEST_STEP = 0.25;

    final NodeVoltages voltages;

    private final SlackIslands supply;
    private final Request request;
    private FillPattern pattern;
    private double[] closestMva = new double[0];
    private int iterations;

    /** Starts at the no-load angles and at 1 p.u. */
    NewtonRaphson(Topology topology, SlackIslands supply, Request request) {
        this.supply = supply;
        this.request = request;
        pattern = topology.pattern();
        voltages = new NodeVoltages(topology.nodeCount());
        Arrays.setAll(voltages.pu, node -> supply.isLive(node) ? 1 : 0);
        Arrays.setAll(voltages.radians, supply::noLoadRadians);
    }

    /** Puts the voltages that are held at their set points. */
    void hold(List<VoltageControl> controls) {
        for (VoltageControl control : controls) {
            if (control.holds()) {
                voltages.pu[control.node] = control.vmPu;
            }
            if (control.isSlack()) {
                voltages.radians[control.node] =
                        supply.radians(control.slacks.get(0).placement());
            }
        }
    }

    /** Moves to the solution of the linear, lossless equations. It allows for ratios, shifts and unequal set points. */
    void estimate(PowerEquations equations) {
        double[] step =
                equations.noLoadJacobian(pattern).solve(equations.mismatch(equations.linearSurplusMva(voltages)));
        if (Double.isFinite(largest(step, 0, 1))) {
            for (int i = 1; i < step.length; i += 2) {
                step[i] = Math.expm1(Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step[i])));
            }
            voltages.move(step, 1);
        }
    }

    /** Returns whether it has converged. */
    boolean solve(PowerEquations equations) {
        double[] noiseMva = equations.noiseMva();
        double leastMva = Double.POSITIVE_INFINITY;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration <= MOST_ITERATIONS; iteration++) {
            request.checkCancelled();
            double[] mismatch = equations.mismatch(equations.surplusMva(voltages));
            double worstMva = largest(mismatch, 0, 1);
            if (worstMva <= TOLERANCE_MVA || lastStep <= SETTLED && isNoise(mismatch, noiseMva)) {
                return true;
            }
            // The estimate is left out where possible, since its mismatch is only the losses that it lacks.
            if (iteration <= 1 || worstMva < leastMva) {
                leastMva = worstMva;
                closestMva = mismatch;
            }
            BlockFactors jacobian = equations.jacobian(voltages, pattern);
            pattern = jacobian.pattern();
            double[] step = jacobian.solve(mismatch);
            lastStep = largest(step, 0, 1);
            if (!Double.isFinite(lastStep)) {
                return false;
            }
            voltages.move(step, Math.min(1, LONGEST_STEP / largest(step, 1, 2)));
            iterations++;
        }
        return false;
    }

    /** All iterations so far. */
    int iterations() {
        return iterations;
    }

    /** A node's mismatch where a search that failed came closest. */
    Complex closestMismatchMva(int node) {
        return new Complex(closestMva[2 * node], closestMva[2 * node + 1]);
    }

    /**
     * For each island, how many more pivots of the Jacobian are negative than at no load. Each part of the network that is
     * beyond the nose of its voltage curve adds one. An odd number is certain, since it turns the determinant's sign.
     */
    int[] turnedPivots(PowerEquations equations) {
        BlockFactors loaded = equations.jacobian(voltages, pattern);
        BlockFactors unloaded = equations.noLoadJacobian(loaded.pattern());
        int[] turned = new int[equations.nodeCount];
        for (int node = 0; node < turned.length; node++) {
            turned[supply.island(node)] += Boolean.compare(loaded.isNegative(node), unloaded.isNegative(node));
        }
        return turned;
    }

    private static boolean isNoise(double[] mismatch, double[] noiseMva) {
        return IntStream.range(0, mismatch.length)
                .allMatch(i -> Math.abs(mismatch[i]) <= TOLERANCE_MVA + noiseMva[i / 2]);
    }

    /** NaN if one of them is. */
    private static double largest(double[] values, int first, int stride) {
        double largest = 0;
        for (int i = first; i < values.length; i += stride) {
            largest = Math.max(largest, Math.abs(values[i]));
        }
        return largest;
    }
}
