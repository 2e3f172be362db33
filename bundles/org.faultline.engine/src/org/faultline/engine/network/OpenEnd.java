package org.faultline.engine.network;

import org.faultline.circuit.Placement;

/** A terminal that is open, of an element that has two or more. */
public record OpenEnd(Placement owner, int port) {
    public int node() {
        return owner.node(port);
    }
}
