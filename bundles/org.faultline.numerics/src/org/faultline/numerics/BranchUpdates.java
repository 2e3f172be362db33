package org.faultline.numerics;

import java.util.ArrayList;
import java.util.List;

/**
 * How the inverse of a factorised matrix changes as branches are added one after another. Each costs one solve, by the
 * formula of Sherman and Morrison. A negative impedance takes a branch away, and one of zero joins two nodes.
 */
public final class BranchUpdates {
    /**
     * The voltages that a current of 1 through a branch's place gives before the branch is there.
     *
     * @param loop the impedance that the branch would see
     */
    public record Response(double[] x, Complex loop) {}

    private final SymmetricFactors factors;
    private final List<Response> responses = new ArrayList<>(3);
    private final List<Complex> scales = new ArrayList<>(3);

    public BranchUpdates(SymmetricFactors factors) {
        this.factors = factors;
    }

    /** For a branch across which the voltage is weightA·U_A − weightB·U_B. A shunt has a weightB of 0. */
    public Response probe(int nodeA, double weightA, int nodeB, double weightB) {
        int atA = 2 * factors.pattern.stepOf[nodeA];
        int atB = 2 * factors.pattern.stepOf[nodeB];
        double[] x = new double[2 * factors.pattern.size];
        x[atA] += weightA;
        x[atB] -= weightB;
        factors.solveInPlace(x);
        for (int earlier = 0; earlier < responses.size(); earlier++) {
            Response response = responses.get(earlier);
            Complex share = at(response, nodeA)
                    .times(weightA)
                    .minus(at(response, nodeB).times(weightB))
                    .times(scales.get(earlier));
            for (int i = 0; i < x.length; i += 2) {
                x[i] -= share.re() * response.x[i] - share.im() * response.x[i + 1];
                x[i + 1] -= share.re() * response.x[i + 1] + share.im() * response.x[i];
            }
        }
        return new Response(
                x, new Complex(weightA * x[atA] - weightB * x[atB], weightA * x[atA + 1] - weightB * x[atB + 1]));
    }

    /** Adds the branch that was probed last. */
    public void add(Response response, Complex impedance) {
        responses.add(response);
        scales.add(response.loop.plus(impedance).inverse());
    }

    /** What is to be taken from an entry of the unchanged inverse. */
    public Complex fall(int nodeA, int nodeB) {
        double re = 0;
        double im = 0;
        for (int branch = 0; branch < responses.size(); branch++) {
            Response response = responses.get(branch);
            Complex term = at(response, nodeA).times(at(response, nodeB)).times(scales.get(branch));
            re += term.re();
            im += term.im();
        }
        return new Complex(re, im);
    }

    private Complex at(Response response, int node) {
        int step = factors.pattern.stepOf[node];
        return new Complex(response.x[2 * step], response.x[2 * step + 1]);
    }
}
