package org.faultline.g74.fault;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DirectedFactors;
import org.faultline.numerics.DirectedInverse;
import org.faultline.numerics.DirectedMatrix;

/**
 * A solved sequence network with its phase shifts, so that it need not be symmetric. Impedances are in ohms, each node at its
 * own voltage level. Several threads may read it.
 */
final class Grid {
    private final Topology topology;
    private final Circuit circuit;
    private final Islands islands;
    private final DirectedFactors factors;
    private final DirectedInverse inverse;
    private final BitSet singularIslands = new BitSet();

    Grid(Topology topology, Circuit circuit) {
        this.topology = topology;
        this.circuit = circuit;
        islands = new Islands(topology.nodeCount(), circuit.links());
        var matrix = new DirectedMatrix(topology.pattern());
        for (Link link : circuit.links()) {
            if (islands.isEarthed(link.nodeA())) {
                stamp(link, matrix);
            }
        }
        IntStream.range(0, topology.nodeCount())
                .filter(node -> !islands.isEarthed(node))
                .forEach(node -> matrix.addShunt(node, Complex.ONE));
        factors = matrix.factorise();
        inverse = new DirectedInverse(factors);
        factors.doubtfulNodes().forEach(node -> singularIslands.set(islands.of(node)));
    }

    Circuit circuit() {
        return circuit;
    }

    Islands islands() {
        return islands;
    }

    int nodeCount() {
        return topology.nodeCount();
    }

    /** Whether {@link #ohm} knows the impedance between two nodes. It does for neighbours. */
    boolean isNear(int nodeA, int nodeB) {
        return inverse.has(nodeA, nodeB);
    }

    /** The voltage at a node for a unit current into one that is near, or NaN if reactances cancel in its island. */
    Complex ohm(int node, int fedNode) {
        return singularIslands.get(islands.of(node))
                ? Complex.NAN
                : inverse.entry(node, fedNode).times(topology.unKv(node) * topology.unKv(fedNode));
    }

    /** The voltages at all nodes for currents into them. */
    Phasors voltages(Phasors currents) {
        return solve(currents, false);
    }

    /** The voltage at every node for a unit current into one. */
    Phasors column(int node) {
        return solve(Phasors.unit(nodeCount(), node), false);
    }

    /** The voltage at one node for a unit current into each. */
    Phasors row(int node) {
        return solve(Phasors.unit(nodeCount(), node), true);
    }

    private Phasors solve(Phasors currents, boolean transposed) {
        double[] values = currents.parts().clone();
        scale(values);
        factors.solve(values, transposed);
        scale(values);
        return new Phasors(values);
    }

    /** The matrix is scaled by the nominal voltages, so that ratios lie near 1. */
    private void scale(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= topology.unKv(i / 2);
        }
    }

    private void stamp(Link link, DirectedMatrix matrix) {
        Complex a = circuit.weightA(link).times(topology.unKv(link.nodeA()));
        Complex intoA = link.siemens().times(a.conjugate());
        if (link.isShunt()) {
            matrix.addShunt(link.nodeA(), intoA.times(a));
            return;
        }
        Complex b = circuit.weightB(link).times(topology.unKv(link.nodeB()));
        Complex intoB = link.siemens().times(b.conjugate());
        matrix.addShunt(link.nodeA(), intoA.times(a.minus(b)));
        matrix.addShunt(link.nodeB(), intoB.times(b.minus(a)));
        matrix.addBranch(link.nodeA(), link.nodeB(), intoA.times(b), intoB.times(a));
    }
}
