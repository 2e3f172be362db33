package org.faultline.numerics;

import java.util.Arrays;

/** Groups of numbers that can be joined (union-find). Each group is named by its lowest member. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    public int groupOf(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int first = groupOf(a);
        int second = groupOf(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    /** The group of every member. */
    public int[] groups() {
        int[] groups = new int[parent.length];
        Arrays.setAll(groups, this::groupOf);
        return groups;
    }
}
