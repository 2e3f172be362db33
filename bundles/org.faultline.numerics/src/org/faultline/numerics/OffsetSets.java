package org.faultline.numerics;

import java.util.Arrays;

/** Groups of numbers that can be joined, each member at a known offset from the others, modulo a period (union-find). */
public final class OffsetSets {
    private final int[] parent;
    private final int[] offset;
    private final int period;

    public OffsetSets(int size, int period) {
        this.period = period;
        parent = new int[size];
        offset = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    /** Whether b can lie at this offset from a: it does, or they are in different groups. */
    public boolean fits(int a, int b, int wanted) {
        return rootOf(a) != rootOf(b) || Math.floorMod(fromRoot(b) - fromRoot(a) - wanted, period) == 0;
    }

    /** Puts b at an offset from a. If it lies at another already, nothing changes and this is false. */
    public boolean join(int a, int b, int wanted) {
        int first = rootOf(a);
        int second = rootOf(b);
        int between = Math.floorMod(fromRoot(a) + wanted - fromRoot(b), period);
        if (first != second) {
            parent[Math.max(first, second)] = Math.min(first, second);
            offset[Math.max(first, second)] = first < second ? between : (period - between) % period;
        }
        return first != second || between == 0;
    }

    private int rootOf(int member) {
        int at = member;
        while (parent[at] != at) {
            offset[at] = (offset[at] + offset[parent[at]]) % period;
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private int fromRoot(int member) {
        int sum = 0;
        for (int at = member; parent[at] != at; at = parent[at]) {
            sum += offset[at];
        }
        return sum;
    }
}
