package org.faultline.numerics;

import java.util.Arrays;

/** An undirected graph as a list of edges. It may hold parallel edges and loops. */
public final class Graph {
    private int vertexCount;
    private int edgeCount;
    private int[] ends = new int[32];

    public Graph(int vertexCount) {
        this.vertexCount = vertexCount;
    }

    /** Adds a vertex and returns its number. */
    public int addVertex() {
        return vertexCount++;
    }

    /** Adds an edge and returns its number. */
    public int addEdge(int from, int to) {
        if (2 * edgeCount == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        ends[2 * edgeCount] = from;
        ends[2 * edgeCount + 1] = to;
        return edgeCount++;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int edgeCount() {
        return edgeCount;
    }

    public int from(int edge) {
        return ends[2 * edge];
    }

    public int to(int edge) {
        return ends[2 * edge + 1];
    }

    /** For each vertex its neighbours, once for each edge. Loops are left out. */
    public int[][] neighbours() {
        int[] count = new int[vertexCount];
        for (int end = 0; end < 2 * edgeCount; end++) {
            count[ends[end]] += ends[end] == ends[end ^ 1] ? 0 : 1;
        }
        int[][] neighbours = new int[vertexCount][];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            neighbours[vertex] = new int[count[vertex]];
        }
        for (int end = 2 * edgeCount - 1; end >= 0; end--) {
            if (ends[end] != ends[end ^ 1]) {
                neighbours[ends[end]][--count[ends[end]]] = ends[end ^ 1];
            }
        }
        return neighbours;
    }
}
