package org.faultline.circuit;

import java.util.List;
import java.util.Set;
import org.faultline.numerics.DisjointSets;

/** The connected parts of a sequence network, and which of them have a path to the reference. */
public final class Islands {
    private final int[] island;
    private final boolean[] earthed;
    private final Set<Integer> floating;

    /** Takes links one by one, so that they need not be kept. */
    public static final class Finder {
        private final DisjointSets sets;
        private final boolean[] hasShunt;

        public Finder(int nodeCount) {
            sets = new DisjointSets(nodeCount);
            hasShunt = new boolean[nodeCount];
        }

        public void add(Link link) {
            if (link.isShunt()) {
                hasShunt[link.nodeA()] = true;
            } else {
                sets.join(link.nodeA(), link.nodeB());
            }
        }
    }

    public Islands(int nodeCount, List<Link> links) {
        this(finderOf(nodeCount, links));
    }

    public Islands(Finder finder) {
        floating = Set.of();
        island = finder.sets.groups();
        earthed = new boolean[island.length];
        for (int node = 0; node < island.length; node++) {
            earthed[island[node]] |= finder.hasShunt[node];
        }
    }

    private Islands(Islands whole, Set<Integer> floating) {
        island = whole.island;
        earthed = whole.earthed;
        this.floating = floating;
    }

    /** The same with some nodes cut off from the reference. They keep their island's name. */
    public Islands unearthing(Set<Integer> nodes) {
        return nodes.isEmpty() ? this : new Islands(this, nodes);
    }

    private static Finder finderOf(int nodeCount, List<Link> links) {
        var finder = new Finder(nodeCount);
        links.forEach(finder::add);
        return finder;
    }

    /** The island of a node, named by its lowest node. */
    public int of(int node) {
        return island[node];
    }

    /** Whether another node, which may be {@link Topology#NONE}, lies in the island of one. */
    public boolean joins(int node, int other) {
        return other != Topology.NONE && island[other] == island[node];
    }

    public boolean isEarthed(int node) {
        return earthed[island[node]] && (floating.isEmpty() || !floating.contains(node));
    }
}
