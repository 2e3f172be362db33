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
import org.faultline.numerics.SymmetricFactors;

/** Takes elements out of a solved sequence network, or joins nodes, with no new factorisation. Several threads may use it. */
final class SwitchedNetwork {
    private final Topology topology;
    private final Islands base;
    private final int[] coupledNodes;
    private final SymmetricFactors factors;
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
        ChangedImpedances state = changed(joined(gone), gone);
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
        ChangedImpedances state = changed(joined, -1);
        if (base.isEarthed(nodeA) && nodeA != nodeB) {
            BranchUpdates.Response response =
                    state.updates().probe(nodeA, topology.unKv(nodeA), nodeB, topology.unKv(nodeB));
            state.updates().add(response, Complex.ZERO);
        }
        return Optional.of(state);
    }

    private ChangedImpedances changed(DisjointSets joined, int skippedOwner) {
        int[] islands = joined.groups();
        boolean[] earthed = new boolean[islands.length];
        for (int link = 0; link < owners.length; link++) {
            earthed[islands[nodesA[link]]] |= nodesB[link] == Link.EARTH && owners[link] != skippedOwner;
        }
        return new ChangedImpedances(topology, new BranchUpdates(factors), islands, earthed);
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
