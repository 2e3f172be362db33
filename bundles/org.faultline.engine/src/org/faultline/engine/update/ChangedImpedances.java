package org.faultline.engine.update;

import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.numerics.BranchUpdates;
import org.faultline.numerics.Complex;

/** A sequence network after one outage or closure. */
public record ChangedImpedances(Topology topology, BranchUpdates updates, int[] islands, boolean[] earthed) {
    /** A pivot below this share of its branch's impedance has lost too many digits. */
    private static final double LEAST_PIVOT = 1e-6;

    /** A branch carries no current if it sees its own impedance to within this share. */
    private static final double IDLE_PIVOT = 1e-10;

    /** The island of a node, named by its lowest node. */
    public int islandOf(int node) {
        return islands[node];
    }

    public boolean isEarthed(int node) {
        return earthed[islands[node]];
    }

    /** What is to be taken from the unchanged network's impedance between two earthed nodes. */
    Complex fallOhm(int nodeA, int nodeB) {
        return updates.fall(nodeA, nodeB).times(topology.unKv(nodeA) * topology.unKv(nodeB));
    }

    private BranchUpdates.Response probe(Link link) {
        int other = link.isShunt() ? link.nodeA() : link.nodeB();
        return updates.probe(
                link.nodeA(),
                link.weightA() * topology.unKv(link.nodeA()),
                other,
                link.weightB() * topology.unKv(other));
    }

    boolean remove(Link link, double share) {
        Complex ohm = link.siemens().times(-share).inverse();
        BranchUpdates.Response response = probe(link);
        updates.add(response, ohm);
        return response.loop().plus(ohm).abs() > LEAST_PIVOT * ohm.abs();
    }

    boolean isIdle(Link link) {
        return probe(link).loop().times(link.siemens()).minus(Complex.ONE).abs() < IDLE_PIVOT;
    }
}
