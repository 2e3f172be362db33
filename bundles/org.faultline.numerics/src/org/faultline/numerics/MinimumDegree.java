package org.faultline.numerics;

import java.util.Arrays;

/** Eliminates the vertices of a graph, always one with the fewest neighbours, and records the fill. */
final class MinimumDegree {
    /** The vertices in the order of their elimination. */
    final int[] order;

    /** The neighbours of each vertex when it was eliminated: those of step k start at {@code start[k]}. */
    final int[] start;

    int[] reach;

    private final int[][] neighbours;
    /** Lists keep eliminated vertices until they are next read, so a hub is not rewritten for each of its spokes. */
    private final int[] length;

    private final int[] degree;
    private final boolean[] gone;
    private final boolean[] last;
    private final int[] mark;
    private final int[] head;
    private final int[] next;
    private final int[] previous;
    private int stamp;
    private int lowest;

    /** @param last the vertices to eliminate after all others */
    MinimumDegree(Graph graph, boolean[] last) {
        int count = graph.vertexCount();
        this.last = last;
        neighbours = graph.neighbours();
        order = new int[count];
        start = new int[count + 1];
        reach = new int[2 * graph.edgeCount() + 16];
        length = new int[count];
        degree = new int[count];
        gone = new boolean[count];
        mark = new int[count];
        head = new int[count + 1];
        next = new int[count];
        previous = new int[count];
        Arrays.fill(head, -1);
        for (int vertex = count - 1; vertex >= 0; vertex--) {
            length[vertex] = neighbours[vertex].length;
            markNeighbours(vertex);
            degree[vertex] = length[vertex];
            enlist(vertex);
        }
        for (int step = 0; step < count; step++) {
            while (head[lowest] < 0) {
                lowest++;
            }
            eliminate(head[lowest], step);
        }
    }

    private void eliminate(int vertex, int step) {
        delist(vertex);
        gone[vertex] = true;
        order[step] = vertex;
        markNeighbours(vertex);
        int[] clique = neighbours[vertex];
        int size = length[vertex];
        start[step + 1] = start[step] + size;
        if (start[step + 1] > reach.length) {
            reach = Arrays.copyOf(reach, 2 * start[step + 1]);
        }
        System.arraycopy(clique, 0, reach, start[step], size);
        for (int i = 0; i < size; i++) {
            delist(clique[i]);
            degree[clique[i]]--;
            if (length[clique[i]] > length[clique[0]]) {
                int longest = clique[i];
                clique[i] = clique[0];
                clique[0] = longest;
            }
        }
        // Each pair is looked up from its later member, so the longest list is never read.
        for (int i = 1; i < size; i++) {
            markNeighbours(clique[i]);
            for (int j = 0; j < i; j++) {
                if (mark[clique[j]] != stamp) {
                    append(clique[i], clique[j]);
                    append(clique[j], clique[i]);
                }
            }
        }
        for (int i = 0; i < size; i++) {
            enlist(clique[i]);
        }
    }

    /** Marks a vertex's neighbours with a new stamp, and drops eliminated and repeated ones from its list. */
    private void markNeighbours(int vertex) {
        stamp++;
        int[] list = neighbours[vertex];
        int kept = 0;
        for (int i = 0; i < length[vertex]; i++) {
            int other = list[i];
            if (!gone[other] && mark[other] != stamp) {
                mark[other] = stamp;
                list[kept++] = other;
            }
        }
        length[vertex] = kept;
    }

    private void append(int vertex, int other) {
        if (length[vertex] == neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * length[vertex] + 2);
        }
        neighbours[vertex][length[vertex]++] = other;
        degree[vertex]++;
    }

    private int bucket(int vertex) {
        return last[vertex] ? order.length : degree[vertex];
    }

    private void enlist(int vertex) {
        int bucket = bucket(vertex);
        next[vertex] = head[bucket];
        previous[vertex] = -1;
        if (head[bucket] >= 0) {
            previous[head[bucket]] = vertex;
        }
        head[bucket] = vertex;
        lowest = Math.min(lowest, bucket);
    }

    private void delist(int vertex) {
        if (previous[vertex] < 0) {
            head[bucket(vertex)] = next[vertex];
        } else {
            next[previous[vertex]] = next[vertex];
        }
        if (next[vertex] >= 0) {
            previous[next[vertex]] = previous[vertex];
        }
    }
}
