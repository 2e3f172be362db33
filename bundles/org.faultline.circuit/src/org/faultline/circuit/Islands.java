package org.faultline.circuit;

import java.util.List;
import org.faultline.numerics.DisjointSets;

/** The connected parts of a sequence network, and which of them have a path to the reference. */
public final class Islands {
    private final int[] island;
    private final boolean[] earthed;

    public Islands(int nodeCount, List<Link> links) {
        var sets = new DisjointSets(nodeCount);
        for (Link link : links) {
            if (!link.isShunt()) {
                sets.join(link.nodeA(), link.nodeB());
            }
        }
        island = sets.groups();
        earthed = new boolean[nodeCount];
        for (Link link : links) {
            earthed[island[link.nodeA()]] |= link.isShunt();
        }
    }

    /** The island of a node, named by its lowest node. */
    public int of(int node) {
        return island[node];
    }

    public boolean isEarthed(int node) {
        return earthed[island[node]];
    }
}
