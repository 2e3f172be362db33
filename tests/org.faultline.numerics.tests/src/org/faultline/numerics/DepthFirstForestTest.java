package org.faultline.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Bridges and cut vertices against taking each edge or vertex out. */
class DepthFirstForestTest {
    @ParameterizedTest
    @MethodSource("org.faultline.numerics.SparseKernelTest#seeds")
    void findsEveryBridgeAndCutVertex(int seed) {
        Graph graph = Case.random(seed, 0).graph;
        var forest = new DepthFirstForest(graph, 0);
        for (int vertex = 1; vertex < graph.vertexCount(); vertex++) {
            int child = vertex;
            int parent = forest.parent(vertex);
            int treeEdge = IntStream.range(0, graph.edgeCount())
                    .filter(edge -> graph.from(edge) + graph.to(edge) == child + parent
                            && (graph.from(edge) == child || graph.to(edge) == child))
                    .findFirst()
                    .orElseThrow();
            assertEquals(!joins(graph, edge -> edge != treeEdge, child, parent), forest.hangsOnBridge(child));
            boolean cutOff = parent == 0
                    || !joins(graph, edge -> graph.from(edge) != parent && graph.to(edge) != parent, child, 0);
            assertEquals(cutOff, forest.startsBlock(child));
        }
    }

    private static boolean joins(Graph graph, IntPredicate kept, int a, int b) {
        var sets = new DisjointSets(graph.vertexCount());
        IntStream.range(0, graph.edgeCount()).filter(kept).forEach(edge -> sets.join(graph.from(edge), graph.to(edge)));
        return sets.groupOf(a) == sets.groupOf(b);
    }
}
