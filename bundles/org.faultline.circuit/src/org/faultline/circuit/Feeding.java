package org.faultline.circuit;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.numerics.DepthFirstForest;

/**
 * Tells how each node is fed. A short circuit cuts the network at its node; if no part that remains holds more than one
 * source, the sources feed it independently. All nodes are answered from one depth-first search.
 */
public final class Feeding {
    private final DepthFirstForest forest;
    private final int[] root;
    /** Sources are sorted by the rank of their node: those before rank r are the first {@code before[r]}. */
    private final int[] before;

    private final int[] sorted;

    /** @param sourceNodes the node of each source */
    public Feeding(Wiring wiring, int[] sourceNodes) {
        forest = wiring.forest();
        int count = forest.vertexCount();
        root = new int[count];
        for (int rank = 0; rank < count; rank++) {
            int vertex = forest.vertexAt(rank);
            root[vertex] = forest.parent(vertex) < 0 ? vertex : root[forest.parent(vertex)];
        }
        before = new int[count + 1];
        for (int node : sourceNodes) {
            before[forest.rank(node) + 1]++;
        }
        for (int rank = 0; rank < count; rank++) {
            before[rank + 1] += before[rank];
        }
        sorted = new int[sourceNodes.length];
        int[] next = before.clone();
        for (int source = 0; source < sourceNodes.length; source++) {
            sorted[next[forest.rank(sourceNodes[source])]++] = source;
        }
    }

    /** The sources of a node's island if each feeds it independently, else null. */
    public int @Nullable [] independentSources(int node) {
        int rank = forest.rank(node);
        int first = before[forest.rank(root[node])];
        int end = before[forest.endRank(root[node])];
        int above = end - first - (before[rank + 1] - before[rank]);
        for (int next = rank + 1; next < forest.endRank(node); next = forest.endRank(forest.vertexAt(next))) {
            int child = forest.vertexAt(next);
            if (forest.startsBlock(child)) {
                int below = before[forest.endRank(child)] - before[next];
                if (below > 1) {
                    return null;
                }
                above -= below;
            }
        }
        return above > 1 ? null : Arrays.copyOfRange(sorted, first, end);
    }

    /** Gives the same number to other nodes that lie in the same part once this node is cut out. */
    public IntUnaryOperator partsAround(int node) {
        int[] childRanks = IntStream.iterate(
                        forest.rank(node) + 1,
                        next -> next < forest.endRank(node),
                        next -> forest.endRank(forest.vertexAt(next)))
                .toArray();
        return other -> {
            int found = Arrays.binarySearch(childRanks, forest.rank(other));
            int index = found >= 0 ? found : -found - 2;
            if (index < 0 || forest.rank(other) >= forest.endRank(node)) {
                return -1;
            }
            return forest.startsBlock(forest.vertexAt(childRanks[index])) ? index : -1;
        };
    }
}
