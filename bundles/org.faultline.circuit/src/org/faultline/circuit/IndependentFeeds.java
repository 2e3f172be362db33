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
public final class IndependentFeeds {
    private final DepthFirstForest forest;
    private final int[] root;
    /** Sources are sorted by the rank of their node: those before rank r are the first {@code before[r]}. */
    private final int[] before;

    private final int[] sorted;

    /** By node: whether a part that is left without it holds several sources. */
    private final boolean[] coupled;

    /** @param sourceNodes the node of each source */
    public IndependentFeeds(Wiring wiring, int[] sourceNodes) {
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
        coupled = new boolean[count];
        // The sources at each vertex, and in the parts that hang on it alone. The others lie in one further part.
        int[] apart = new int[count];
        for (int vertex = 0; vertex < count; vertex++) {
            int rank = forest.rank(vertex);
            apart[vertex] += before[rank + 1] - before[rank];
            if (forest.startsBlock(vertex)) {
                int below = countBelow(vertex);
                coupled[forest.parent(vertex)] |= below > 1;
                apart[forest.parent(vertex)] += below;
            }
        }
        for (int vertex = 0; vertex < count; vertex++) {
            coupled[vertex] |= countBelow(root[vertex]) - apart[vertex] > 1;
        }
    }

    /** The sources in a vertex's subtree. */
    private int countBelow(int vertex) {
        return before[forest.endRank(vertex)] - before[forest.rank(vertex)];
    }

    /** The sources of a node's island if each feeds it independently, else null. */
    public int @Nullable [] independentSources(int node) {
        return coupled[node]
                ? null
                : Arrays.copyOfRange(sorted, before[forest.rank(root[node])], before[forest.endRank(root[node])]);
    }

    /** The sources that share their path to a node with no other: those at it, and those alone in their part. */
    public int[] sourcesApart(int node) {
        IntStream.Builder apart = IntStream.builder();
        int first = before[forest.rank(root[node])];
        int own = before[forest.rank(node)];
        int next = before[forest.rank(node) + 1];
        IntStream.range(own, next).forEach(apart);
        // The sources that lie in no part that hangs on the node alone are all in one further part.
        int others = own - first;
        int other = first;
        for (int rank = forest.rank(node) + 1;
                rank < forest.endRank(node);
                rank = forest.endRank(forest.vertexAt(rank))) {
            int child = forest.vertexAt(rank);
            if (!forest.startsBlock(child)) {
                others += countBelow(child);
                other = countBelow(child) > 0 ? before[rank] : other;
            } else if (countBelow(child) == 1) {
                apart.add(before[rank]);
            }
        }
        int after = before[forest.endRank(root[node])] - before[forest.endRank(node)];
        if (others + after == 1) {
            apart.add(after == 1 ? before[forest.endRank(node)] : other);
        }
        return apart.build().map(index -> sorted[index]).sorted().toArray();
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
