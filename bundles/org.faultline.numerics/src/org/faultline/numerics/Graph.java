package org.faultline.numerics;

import java.util.Arrays;

/** An undirected graph as a list of edges. It may hold parallel edges and loops. */
public final class Graph {
    private int vertexCount;
    private int edgeCount;
    private int[] ends;

    public Graph(int vertexCount) {
        this(vertexCount, 0);
    }

    public Graph(int vertexCount, int likelyEdgeCount) {
        this.vertexCount = vertexCount;
        ends = new int[2 * likelyEdgeCount + 32];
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

    /** The neighbours of vertex v, once for each edge, are {@code vertices[start[v]]} to {@code vertices[start[v + 1] - 1]}. */
    record Neighbours(int[] start, int[] vertices) {}

    /** Loops are left out. */
    Neighbours neighbours() {
        int[] start = new int[vertexCount + 1];
        for (int end = 0; end < 2 * edgeCount; end++) {
            start[ends[end]] += ends[end] == ends[end ^ 1] ? 0 : 1;
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            start[vertex + 1] += start[vertex];
        }
        int[] vertices = new int[start[vertexCount]];
        for (int end = 2 * edgeCount - 1; end >= 0; end--) {
            if (ends[end] != ends[end ^ 1]) {
                vertices[--start[ends[end]]] = ends[end ^ 1];
            }
        }
        return new Neighbours(start, vertices);
    }
}
