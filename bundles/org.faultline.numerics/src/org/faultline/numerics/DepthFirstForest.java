package org.faultline.numerics;

import java.util.Arrays;

/**
 * Depth-first trees of a graph with Tarjan's low points. They show its cut vertices, bridges and blocks in linear time.
 * A vertex's rank is its place in the search; a subtree is a run of ranks.
 */
public final class DepthFirstForest {
    private final int[] vertexAt;
    private final int[] rank;
    private final int[] parent;
    private final int[] size;
    private final int[] low;

    /** Searches from {@code firstRoot}, then from each vertex not yet reached. */
    public DepthFirstForest(Graph graph, int firstRoot) {
        int count = graph.vertexCount();
        Graph.Neighbours neighbours = graph.neighbours();
        vertexAt = new int[count];
        rank = new int[count];
        parent = new int[count];
        size = new int[count];
        low = new int[count];
        Arrays.fill(rank, -1);
        int[] next = neighbours.start().clone();
        boolean[] passedParent = new boolean[count];
        int ranked = 0;
        for (int i = -1; i < count && ranked < count; i++) {
            int at = i < 0 ? firstRoot : i;
            if (rank[at] >= 0) {
                continue;
            }
            enter(at, -1, ranked++);
            while (at >= 0) {
                if (next[at] == neighbours.start()[at + 1]) {
                    size[at] = ranked - rank[at];
                    if (parent[at] >= 0) {
                        low[parent[at]] = Math.min(low[parent[at]], low[at]);
                    }
                    at = parent[at];
                    continue;
                }
                int other = neighbours.vertices()[next[at]++];
                if (rank[other] < 0) {
                    enter(other, at, ranked++);
                    at = other;
                } else if (other == parent[at] && !passedParent[at]) {
                    passedParent[at] = true;
                } else {
                    low[at] = Math.min(low[at], rank[other]);
                }
            }
        }
    }

    public int vertexCount() {
        return rank.length;
    }

    public int vertexAt(int place) {
        return vertexAt[place];
    }

    public int rank(int vertex) {
        return rank[vertex];
    }

    /** The rank just past a vertex's subtree. */
    public int endRank(int vertex) {
        return rank[vertex] + size[vertex];
    }

    /** The parent, or -1 for a root. */
    public int parent(int vertex) {
        return parent[vertex];
    }

    /** Whether the subtree of a vertex hangs on the rest by its parent alone, and so starts a block. */
    public boolean startsBlock(int vertex) {
        return parent[vertex] >= 0 && low[vertex] >= rank[parent[vertex]];
    }

    /** Whether the edge from a vertex to its parent lies on no cycle. */
    public boolean hangsOnBridge(int vertex) {
        return parent[vertex] >= 0 && low[vertex] > rank[parent[vertex]];
    }

    private void enter(int vertex, int from, int place) {
        vertexAt[place] = vertex;
        rank[vertex] = place;
        low[vertex] = place;
        parent[vertex] = from;
    }
}
