package org.faultline.engine.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.BranchUpdates;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;
import org.faultline.numerics.Factors;

/** Takes elements out of a solved sequence network, or joins nodes, with no new factorisation. Several threads may use it. */
final class SwitchedNetwork {
    /** A pivot below this share of its branch's impedance has lost too many digits. */
    private static final double LEAST_PIVOT = 1e-6;

    /** A branch carries no current if it sees its own impedance to within this share. */
    private static final double IDLE_PIVOT = 1e-10;

    private final class State implements ChangedImpedances {
        private final BranchUpdates updates = new BranchUpdates(factors);
        private final int[] islands;
        private final boolean[] earthed;

        private State(DisjointSets joined, int skippedOwner) {
            islands = joined.groups();
            earthed = new boolean[islands.length];
            for (int link = 0; link < owners.length; link++) {
                earthed[islands[nodesA[link]]] |= nodesB[link] == Link.EARTH && owners[link] != skippedOwner;
            }
        }

        @Override
        public int islandOf(int node) {
            return islands[node];
        }

        @Override
        public boolean isEarthed(int node) {
            return earthed[islands[node]];
        }

        @Override
        public Complex fallOhm(int nodeA, int nodeB) {
            return updates.fall(nodeA, nodeB).times(topology.unKv(nodeA) * topology.unKv(nodeB));
        }

        private BranchUpdates.Response probe(Link link) {
            int other = link.isShunt() ? link.nodeA() : link.nodeB();
            return updates.probe(
                    link.nodeA(),
                    link.weightA() * topology.unKv(link.nodeA()),
                    other,
                    link.weightB() * topology.unKv(other));
        }

        private boolean remove(Link link, double share) {
            Complex ohm = link.siemens().times(-share).inverse();
            BranchUpdates.Response response = probe(link);
            updates.add(response, ohm);
            return response.loop().plus(ohm).abs() > LEAST_PIVOT * ohm.abs();
        }

        private boolean isIdle(Link link) {
            return probe(link).loop().times(link.siemens()).minus(Complex.ONE).abs() < IDLE_PIVOT;
        }
    }

    private final Topology topology;
    private final Islands base;
    private final int[] coupledNodes;
    private final Factors factors;
    private final int[] owners;
    private final int[] nodesA;
    private final int[] nodesB;
    private final Map<Integer, List<Link>> byOwner;

    SwitchedNetwork(SolvedNetwork network) {
        topology = network.circuit().topology();
        base = network.islands();
        coupledNodes = network.circuit().mutuals().stream()
                .mapToInt(mutual -> mutual.own().nodeA())
                .distinct()
                .toArray();
        factors = network.scaledFactors();
        List<Link> links = network.circuit().links();
        owners = links.stream().mapToInt(link -> link.owner().index()).toArray();
        nodesA = links.stream().mapToInt(Link::nodeA).toArray();
        nodesB = links.stream().mapToInt(Link::nodeB).toArray();
        byOwner = links.stream()
                .filter(link -> base.isEarthed(link.nodeA()) && link.siemens().abs() > 0)
                .collect(Collectors.groupingBy(link -> link.owner().index()));
    }

    /**
     * The network without an element, or without a share of its equal circuits. A part that is left with no path to the
     * reference stays attached by one branch, which carries no current, so that the matrix stays regular.
     *
     * @return empty if the update would not be exact, as for a coupled line, or where couplings drive currents in an unearthed part
     */
    Optional<ChangedImpedances> without(Placement element, double share) {
        int gone = share == 1 ? element.index() : -1;
        var state = new State(joined(gone), gone);
        if (coupledNodes.length > 0 && topology.isCoupled(element.element())
                || IntStream.of(coupledNodes).anyMatch(node -> !state.isEarthed(node))) {
            return Optional.empty();
        }
        List<Link> kept = new ArrayList<>();
        var held = new DisjointSets(topology.nodeCount() + 1);
        // The reference is 0, and is the group of everything that is earthed.
        IntUnaryOperator groupOf =
                node -> node == Link.EARTH || state.isEarthed(node) ? 0 : held.groupOf(state.islandOf(node) + 1);
        List<Link> links = byOwner.getOrDefault(element.index(), List.of());
        if (links.stream()
                .noneMatch(link -> state.isEarthed(link.nodeA()) || !link.isShunt() && state.isEarthed(link.nodeB()))) {
            return Optional.of(state);
        }
        for (Link link : links) {
            int a = groupOf.applyAsInt(link.nodeA());
            int b = groupOf.applyAsInt(link.nodeB());
            if (a != b) {
                held.join(a, b);
                kept.add(link);
            } else if (!state.remove(link, share)) {
                return Optional.empty();
            }
        }
        // Unequal ratios in a loop of the part that is cut off would draw a current through that branch.
        return kept.stream().allMatch(link -> link.isShunt() || state.isIdle(link))
                ? Optional.of(state)
                : Optional.empty();
    }

    /**
     * The network with two nodes made one; empty if that may give an island a path to the reference. A node that has none
     * here may have one in truth, since the zero sequence leaves out the sections that hold no fault.
     */
    Optional<ChangedImpedances> joining(int nodeA, int nodeB) {
        if (IntStream.of(coupledNodes).anyMatch(node -> !base.isEarthed(node))
                || base.of(nodeA) != base.of(nodeB) && !(base.isEarthed(nodeA) && base.isEarthed(nodeB))) {
            return Optional.empty();
        }
        DisjointSets joined = joined(-1);
        joined.join(nodeA, nodeB);
        var state = new State(joined, -1);
        if (base.isEarthed(nodeA) && nodeA != nodeB) {
            BranchUpdates.Response response =
                    state.updates.probe(nodeA, topology.unKv(nodeA), nodeB, topology.unKv(nodeB));
            state.updates.add(response, Complex.ZERO);
        }
        return Optional.of(state);
    }

    private DisjointSets joined(int skippedOwner) {
        var sets = new DisjointSets(topology.nodeCount());
        for (int link = 0; link < owners.length; link++) {
            if (nodesB[link] != Link.EARTH && owners[link] != skippedOwner) {
                sets.join(nodesA[link], nodesB[link]);
            }
        }
        return sets;
    }
}
