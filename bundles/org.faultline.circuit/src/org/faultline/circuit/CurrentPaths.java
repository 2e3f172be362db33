package org.faultline.circuit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.faultline.numerics.DepthFirstForest;
import org.faultline.numerics.Graph;

/**
 * Finds the branches that carry current to a fault: those in the blocks between its node and the sources' common
 * reference. A spur with no source carries none.
 */
public final class CurrentPaths {
    private final Wiring wiring;
    private final int[] sourceNodes;
    private final DepthFirstForest forest;
    /** For each vertex, the first vertex of the block that joins it towards the reference. */
    private final int[] block;

    public CurrentPaths(Wiring wiring, int[] sourceNodes) {
        this.wiring = wiring;
        this.sourceNodes = sourceNodes.clone();
        var graph = new Graph(wiring.vertexCount());
        int reference = graph.addVertex();
        wiring.edges().forEach(edge -> graph.addEdge(edge.from(), edge.to()));
        for (int node : sourceNodes) {
            graph.addEdge(node, reference);
        }
        forest = new DepthFirstForest(graph, reference);
        block = new int[graph.vertexCount()];
        for (int rank = 0; rank < block.length; rank++) {
            int vertex = forest.vertexAt(rank);
            block[vertex] =
                    forest.parent(vertex) < 0 || forest.startsBlock(vertex) ? vertex : block[forest.parent(vertex)];
        }
    }

    /** For a fault at each node, the least value among the edges and sources that carry current. */
    public double[] least(ToDoubleFunction<Wiring.Edge> ofEdge, IntToDoubleFunction ofSource) {
        double[] ofBlock = new double[block.length];
        Arrays.fill(ofBlock, Double.POSITIVE_INFINITY);
        for (Wiring.Edge edge : wiring.edges()) {
            if (edge.from() != edge.to()) {
                int at = block[forest.rank(edge.from()) > forest.rank(edge.to()) ? edge.from() : edge.to()];
                ofBlock[at] = Math.min(ofBlock[at], ofEdge.applyAsDouble(edge));
            }
        }
        for (int source = 0; source < sourceNodes.length; source++) {
            int at = block[sourceNodes[source]];
            ofBlock[at] = Math.min(ofBlock[at], ofSource.applyAsDouble(source));
        }
        double[] least = new double[block.length];
        for (int rank = 0; rank < block.length; rank++) {
            int vertex = forest.vertexAt(rank);
            int joint = forest.parent(block[vertex]);
            least[vertex] = joint < 0 ? Double.POSITIVE_INFINITY : Math.min(ofBlock[block[vertex]], least[joint]);
        }
        return least;
    }
}
