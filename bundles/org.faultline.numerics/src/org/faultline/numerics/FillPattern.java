package org.faultline.numerics;

import java.util.Arrays;
import java.util.List;

/**
 * A fill-reducing order of a graph's nodes, and where the factor of any matrix on that graph has entries. One pattern
 * serves every sequence and frequency. Columns and rows go by step of elimination, not by node.
 */
public final class FillPattern {
    final int size;
    final int[] nodeAt;
    final int[] stepOf;
    /** Column k has the rows {@code rows[start[k]]} to {@code rows[start[k + 1] - 1]}, ascending and all above k. */
    final int[] start;

    final int[] rows;

    private final Graph graph;
    private final boolean[] last;

    public FillPattern(Graph graph) {
        this(graph, new boolean[graph.vertexCount()]);
    }

    private FillPattern(Graph graph, boolean[] last) {
        this.graph = graph;
        this.last = last;
        var elimination = new MinimumDegree(graph, last);
        size = graph.vertexCount();
        nodeAt = elimination.order;
        start = elimination.start;
        stepOf = new int[size];
        for (int step = 0; step < size; step++) {
            stepOf[nodeAt[step]] = step;
        }
        rows = new int[start[size]];
        for (int slot = 0; slot < rows.length; slot++) {
            rows[slot] = stepOf[elimination.reach[slot]];
        }
        for (int step = 0; step < size; step++) {
            if (start[step + 1] - start[step] > 1) {
                Arrays.sort(rows, start[step], start[step + 1]);
            }
        }
    }

    /** The number of entries below the diagonal of the factor. */
    public int entryCount() {
        return rows.length;
    }

    int edgeCount() {
        return graph.edgeCount();
    }

    /** A pattern of the same graph in which these nodes come last. */
    FillPattern postponing(List<Integer> nodes) {
        boolean[] later = last.clone();
        nodes.forEach(node -> later[node] = true);
        return new FillPattern(graph, later);
    }

    /** Where the entry between two different nodes is kept, or a negative number if there is none. */
    int slot(int nodeA, int nodeB) {
        int column = Math.min(stepOf[nodeA], stepOf[nodeB]);
        return Arrays.binarySearch(rows, start[column], start[column + 1], Math.max(stepOf[nodeA], stepOf[nodeB]));
    }

    /** The parent of a column in the elimination tree, or {@code size} for a root. */
    int parent(int step) {
        return start[step] == start[step + 1] ? size : rows[start[step]];
    }
}
