package org.faultline.circuit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.faultline.numerics.DepthFirstForest;
import org.faultline.numerics.Graph;

/**
 * The graph along which balanced currents flow. Its first vertices are the nodes; each three-winding transformer adds its
 * star point. Parallel circuits are two edges, however they are written, so they never count as a single path.
 */
public final class Wiring {
    private final Graph graph;
    private final List<Edge> edges = new ArrayList<>();
    private final DepthFirstForest forest;
    private final int[] seriesGroup;

    /**
     * What an edge stands for.
     *
     * @param port for a leg of a three-winding transformer its port; else 0
     */
    public record Edge(Device device, int port, int from, int to) {}

    public Wiring(Topology topology, List<Device> devices) {
        graph = new Graph(topology.nodeCount());
        for (Device device : devices) {
            Placement placement = device.placement();
            if (placement.nodes().length - placement.cuts().length == 2) {
                Topology.forEachSection(
                        placement, (from, to, share) -> add(device, 0, placement.node(from), placement.node(to)));
            } else if (placement.nodes().length > 2) {
                int star = graph.addVertex();
                for (int port = 0; port < placement.nodes().length; port++) {
                    add(device, port, placement.node(port), star);
                }
            }
        }
        forest = new DepthFirstForest(graph, 0);
        seriesGroup = new int[graph.vertexCount()];
        for (int rank = 0; rank < seriesGroup.length; rank++) {
            int vertex = forest.vertexAt(rank);
            seriesGroup[vertex] = forest.hangsOnBridge(vertex) ? seriesGroup[forest.parent(vertex)] : vertex;
        }
    }

    public int vertexCount() {
        return graph.vertexCount();
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** Whether there is one path between two nodes, with nothing in parallel to any part of it. */
    public boolean isSeriesPath(int nodeA, int nodeB) {
        return seriesGroup[nodeA] == seriesGroup[nodeB];
    }

    DepthFirstForest forest() {
        return forest;
    }

    private void add(Device device, int port, int from, int to) {
        edges.add(new Edge(device, port, from, to));
        for (int i = 0; i < Math.min(2, device.parallel()); i++) {
            graph.addEdge(from, to);
        }
    }
}
