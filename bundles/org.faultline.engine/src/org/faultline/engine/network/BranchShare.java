package org.faultline.engine.network;

import java.util.stream.IntStream;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * What one branch has of a fault at each node. The matrix is symmetric, so one solve gives the voltage along the branch in them all.
 *
 * @param ohm by node, the size of its part of the fault's impedance; infinite for a fault within it
 * @param carried by node, its share of the fault's current, at equal voltages
 */
public record BranchShare(double[] ohm, double[] carried) {
    public static BranchShare of(SolvedNetwork network, Placement branch) {
        Topology topology = network.circuit().topology();
        int count = topology.nodeCount();
        Phasors dipole = Phasors.unit(count, branch.node(0));
        dipole.add(branch.node(1), Complex.real(-1));
        Phasors along = network.voltages(dipole);
        double ownOhm = network.circuit().linksOf(branch).stream()
                .filter(link -> !link.isShunt())
                .mapToDouble(link -> 1 / link.siemens().abs())
                .sum();
        var share = new BranchShare(new double[count], new double[count]);
        for (int node = 0; node < count && ownOhm > 0; node++) {
            double kv = along.get(node).abs();
            share.ohm[node] = kv * kv / ownOhm;
            share.carried[node] = kv / ownOhm * topology.unKv(branch.node(0)) / topology.unKv(node);
        }
        IntStream.range(2, branch.nodes().length)
                .forEach(cut -> share.ohm[branch.node(cut)] = Double.POSITIVE_INFINITY);
        return share;
    }
}
