package org.faultline.numerics;

import java.util.Arrays;

/** Eliminates the vertices of a graph, always one with the fewest neighbours, and records the fill. */
final class MinimumDegree {
    /** The vertices in the order of their elimination. */
    final int[] order;

    /** The neighbours of each vertex when it was eliminated: those of step k start at {@code start[k]}. */
    final int[] start;

    int[] reach;

    /** The list of each vertex's neighbours starts at its {@code first} and may grow to its {@code limit}. */
    private int[] lists;

    private int used;
    private final int[] first;
    private final int[] limit;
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
        Graph.Neighbours neighbours = graph.neighbours();
        lists = neighbours.vertices();
        used = lists.length;
        first = neighbours.start();
        limit = Arrays.copyOfRange(first, 1, count + 1);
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
            length[vertex] = limit[vertex] - first[vertex];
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
        int size = length[vertex];
        start[step + 1] = start[step] + size;
        if (start[step + 1] > reach.length) {
            reach = Arrays.copyOf(reach, 2 * start[step + 1]);
        }
        System.arraycopy(lists, first[vertex], reach, start[step], size);
        int[] clique = reach;
        int from = start[step];
        int end = from + size;
        for (int i = from; i < end; i++) {
            delist(clique[i]);
            degree[clique[i]]--;
            if (length[clique[i]] > length[clique[from]]) {
                int longest = clique[i];
                clique[i] = clique[from];
                clique[from] = longest;
            }
        }
        // Each pair is looked up from its later member, so the longest list is never read.
        for (int i = from + 1; i < end; i++) {
            markNeighbours(clique[i]);
            for (int j = from; j < i; j++) {
                if (mark[clique[j]] != stamp) {
                    append(clique[i], clique[j]);
                    append(clique[j], clique[i]);
                }
            }
        }
        for (int i = from; i < end; i++) {
            enlist(clique[i]);
        }
    }

    /** Marks a vertex's neighbours with a new stamp, and drops eliminated and repeated ones from its list. */
    private void markNeighbours(int vertex) {
        stamp++;
        int[] list = lists;
        int kept = first[vertex];
        int end = kept + length[vertex];
        for (int i = kept; i < end; i++) {
            int other = list[i];
            if (!gone[other] && mark[other] != stamp) {
                mark[other] = stamp;
                list[kept++] = other;
            }
        }
        length[vertex] = kept - first[vertex];
    }

    private void append(int vertex, int other) {
        if (first[vertex] + length[vertex] == limit[vertex]) {
            int end = used + 2 * length[vertex] + 2;
            if (end > lists.length) {
                lists = Arrays.copyOf(lists, end + end / 2);
            }
            System.arraycopy(lists, first[vertex], lists, used, length[vertex]);
            first[vertex] = used;
            limit[vertex] = end;
            used = end;
        }
        lists[first[vertex] + length[vertex]++] = other;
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
