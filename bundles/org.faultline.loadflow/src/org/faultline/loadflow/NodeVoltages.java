package org.faultline.loadflow;

/** The voltage of every node, as the search changes it. */
final class NodeVoltages {
    final double[] pu;
    final double[] radians;

    NodeVoltages(int nodeCount) {
        pu = new double[nodeCount];
        radians = new double[nodeCount];
    }

    /** Adds a share of a step, which has the change of angle and the relative change of size for each node. */
    void move(double[] step, double share) {
        for (int node = 0; node < pu.length; node++) {
            radians[node] += share * step[2 * node];
            pu[node] *= 1 + share * step[2 * node + 1];
        }
    }
}
