package org.faultline.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.faultline.numerics.DepthFirstForest;
import org.faultline.numerics.Graph;

/**
 * The graph along which balanced currents flow. Its first vertices are the nodes; each three-winding transformer adds its
 * star point. Parallel circuits are two edges, however they are written, so they never count as a single path.
 */
public final class Wiring {
    private final List<Device> devices;
    private final int nodeCount;
    private final BiPredicate<Placement, Integer> isOpen;
    private final DepthFirstForest forest;
    private final int[] seriesGroup;

    /**
     * What an edge stands for.
     *
     * @param port for a leg of a three-winding transformer its port; else 0
     */
    public record Edge(Device device, int port, int from, int to) {}

    /** Takes the parts of an {@link Edge}. */
    @FunctionalInterface
    private interface Edges {
        void accept(Device device, int port, int from, int to);
    }

    public Wiring(Topology topology, List<Device> devices) {
        this(topology, devices, (placement, port) -> false);
    }

    /** @param isOpen whether an element is parted from the node at a port */
    public Wiring(Topology topology, List<Device> devices, BiPredicate<Placement, Integer> isOpen) {
        this.isOpen = isOpen;
        this.devices = devices;
        nodeCount = topology.nodeCount();
        var graph = new Graph(nodeCount, devices.size());
        forEachEdge((device, port, from, to) -> {
            while (to >= graph.vertexCount()) {
                graph.addVertex();
            }
            for (int i = Math.min(2, device.parallel()); i > 0; i--) {
                graph.addEdge(from, to);
            }
        });
        forest = new DepthFirstForest(graph, 0);
        seriesGroup = new int[graph.vertexCount()];
        for (int rank = 0; rank < seriesGroup.length; rank++) {
            int vertex = forest.vertexAt(rank);
            seriesGroup[vertex] = forest.hangsOnBridge(vertex) ? seriesGroup[forest.parent(vertex)] : vertex;
        }
    }

    public int vertexCount() {
        return forest.vertexCount();
    }

    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>(devices.size());
        forEachEdge((device, port, from, to) -> edges.add(new Edge(device, port, from, to)));
        return edges;
    }

    /** Whether there is one path between two nodes, with nothing in parallel to any part of it. */
    public boolean isSeriesPath(int nodeA, int nodeB) {
        return seriesGroup[nodeA] == seriesGroup[nodeB];
    }

    DepthFirstForest forest() {
        return forest;
    }

    private void section(Device device, int fromPort, int toPort, Edges edges) {
        Placement placement = device.placement();
        if (!isOpen.test(placement, fromPort) && !isOpen.test(placement, toPort)) {
            edges.accept(device, 0, placement.node(fromPort), placement.node(toPort));
        }
    }

    private void forEachEdge(Edges edges) {
        int star = nodeCount;
        for (Device device : devices) {
            Placement placement = device.placement();
            if (placement.cuts().length > 0) {
                Topology.forEachSection(placement, (from, to, share) -> section(device, from, to, edges));
            } else if (placement.nodes().length == 2) {
                section(device, 0, 1, edges);
            } else if (placement.nodes().length > 2) {
                for (int port = 0; port < placement.nodes().length; port++) {
                    if (!isOpen.test(placement, port)) {
                        edges.accept(device, port, placement.node(port), star);
                    }
                }
                star++;
            }
        }
    }
}
