package org.faultline.engine.update;

import org.faultline.numerics.Complex;

/** A sequence network after one outage or closure. */
public interface ChangedImpedances {
    /** The island of a node, named by its lowest node. */
    int islandOf(int node);

    boolean isEarthed(int node);

    /** What is to be taken from the unchanged network's impedance between two earthed nodes. */
    Complex fallOhm(int nodeA, int nodeB);
}
