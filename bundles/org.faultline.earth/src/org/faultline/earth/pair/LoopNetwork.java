package org.faultline.earth.pair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.earth.potential.UnitFlow;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.IecCurrents;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Trace;

/** The zero-sequence network with no path to earth, in which the current of a double earth fault runs from one place to the other. */
final class LoopNetwork {
    private final int[] islands;
    private final Lazy<SolvedNetwork> network;

    /** Adds what the lines around these nodes lack to the findings. */
    LoopNetwork(IecCurrents equipment, IntStream nodes, Findings findings) {
        Topology topology = equipment.topology();
        islands = islands(topology);
        var wanted = new BitSet();
        nodes.filter(node -> node != Topology.NONE).forEach(node -> wanted.set(islands[node]));
        List<Link> links = new ArrayList<>();
        for (Device device : equipment.devices()) {
            if (device.placement().element() instanceof Branch
                    && wanted.get(islandOf(device.placement().node(0)))) {
                device.addZero(1, new Data(findings, Trace.NONE), links);
            }
        }
        links.removeIf(Link::isShunt);
        // Any one node of an island may be earthed, since as much current enters it as leaves.

        network = new Lazy<>(() -> new SolvedNetwork(
                new SequenceCircuit(topology, links::forEach),
                wanted.stream().boxed().toList()));
    }

    /** By node, the lowest node of its part of the network that no transformer divides. */
    static int[] islands(Topology topology) {
        var joined = new DisjointSets(topology.nodeCount());
        topology.placements().stream()
                .filter(placement -> placement.element() instanceof Branch)
                .forEach(branch -> IntStream.of(branch.nodes()).forEach(node -> joined.join(branch.node(0), node)));
        return joined.groups();
    }

    int islandOf(int node) {
        return islands[node];
    }

    SolvedNetwork network() {
        return network.get();
    }

    /** The flow if a current of 1 leaves the conductors at one node and enters them at another. */
    UnitFlow flow(int leaving, int entering) {
        Map<Integer, Complex> drawn =
                leaving == entering ? Map.of() : Map.of(leaving, Complex.ONE, entering, Complex.ONE.negate());
        return new UnitFlow(network(), drawn, null, node -> islandOf(node) == islandOf(leaving) ? 1 : 0);
    }
}
