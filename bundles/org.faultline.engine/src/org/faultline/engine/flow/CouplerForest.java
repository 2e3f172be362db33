package org.faultline.engine.flow;

import org.faultline.circuit.Topology;
import org.faultline.model.network.Switch;
import org.faultline.numerics.DepthFirstForest;
import org.faultline.numerics.Graph;

/** The buses, by their indices, as closed switches without impedance join them. */
record CouplerForest(Topology topology, DepthFirstForest forest) {
    CouplerForest(Topology topology) {
        this(topology, new DepthFirstForest(graphOf(topology), 0));
    }

    /** The end of a coupler whose subtree hangs on it alone, or −1 if it lies in a loop. */
    int busBeyond(Switch coupler) {
        int from = topology.indexOf(coupler.getFromBus());
        int to = topology.indexOf(coupler.getToBus());
        int beyond = forest.rank(to) > forest.rank(from) ? to : from;
        return forest.hangsOnBridge(beyond) && forest.parent(beyond) == from + to - beyond ? beyond : -1;
    }

    private static Graph graphOf(Topology topology) {
        var graph = new Graph(topology.network().getBuses().size());
        topology.couplers()
                .forEach(coupler ->
                        graph.addEdge(topology.indexOf(coupler.getFromBus()), topology.indexOf(coupler.getToBus())));
        return graph;
    }
}
