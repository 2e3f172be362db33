package org.faultline.engine.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.kind.ContributedKind;

/** A solved sequence network with other links for some elements, which may take paths away or add them. It is for one thread. */
public final class ChangedNetwork {
    /** With more changed elements, a new factorisation is quicker than an update. */
    public static final int MOST_UPDATED = 8;

    /** An update's rounding error grows with the square of a link's admittance times the impedance at its node. */
    private static final double MOST_STIFFNESS = 1e4;

    private final SolvedNetwork usual;
    private final Set<Placement> owners;
    private final SolvedNetwork network;
    private final Map<Integer, Boolean> fedIslands = new HashMap<>();

    private ChangedNetwork(SolvedNetwork usual, Set<Placement> owners, SolvedNetwork network) {
        this.usual = usual;
        this.owners = owners;
        this.network = network;
    }

    /**
     * @param others the new links of each changed element, with no coupling
     * @param anew solves all the links, where a low-rank update would not do
     */
    public static ChangedNetwork of(
            SolvedNetwork usual, Map<Placement, List<Link>> others, Function<List<Link>, SolvedNetwork> anew) {
        return new ChangedNetwork(usual, others.keySet(), exchanged(usual, others, anew));
    }

    /** The same change to an update of its usual network, given the new links of the elements in which those two differ. */
    public ChangedNetwork forUpdate(
            SolvedNetwork updated, Map<Placement, List<Link>> others, Function<List<Link>, SolvedNetwork> anew) {
        Set<Placement> all = new LinkedHashSet<>(owners);
        all.addAll(others.keySet());
        return new ChangedNetwork(updated, all, exchanged(network, others, anew));
    }

    public SolvedNetwork network() {
        return network;
    }

    /** Whether the change leaves a source of any kind in a node's island. */
    public boolean isFed(int node) {
        return owners.isEmpty()
                || fedIslands.computeIfAbsent(
                        network.islands().of(node),
                        island -> leadsTo(
                                network.circuit(), node, at -> network.circuit().topology().placementsAt(at).stream()
                                        .anyMatch(this::isSource)));
    }

    /**
     * What becomes of a state of the usual positive-sequence network at the instant of the change, by the compensation theorem.
     * A source or load keeps its current unless it is removed. A part that is left with no path is dead.
     */
    public NetworkState after(NetworkState before) {
        IntFunction<Complex> kv = node -> before.kv(node).positive();
        BiFunction<Placement, Integer, Complex> stepKa = (owner, port) -> !owners.contains(owner)
                ? Complex.ZERO
                : owner.isInjection()
                        ? isRemoved(owner) ? before.ka(owner, port).positive().negate() : Complex.ZERO
                        : network.circuit()
                                .current(owner, port, kv)
                                .minus(usual.circuit().current(owner, port, kv));
        Phasors injectedKa = Phasors.zeros(network.circuit().topology().nodeCount());
        for (Placement owner : owners) {
            if (owner.isInjection()) {
                injectedKa.add(owner.node(0), stepKa.apply(owner, 0).negate());
            } else {
                addDrawn(usual.circuit(), owner, kv, 1, injectedKa);
                addDrawn(network.circuit(), owner, kv, -1, injectedKa);
            }
        }
        return owners.isEmpty()
                ? before
                : before.plus(NetworkState.driven(network.circuit(), network.voltages(injectedKa)::get, stepKa))
                        .mapped((node, values) -> network.islands().isEarthed(node) ? values : SequenceValues.NONE);
    }

    /** A full converter feeds with no link, and so may another bundle's source. */
    private boolean isSource(Placement owner) {
        Element element = owner.element();
        return owner.isInjection()
                && !Topology.isLoad(element)
                && (!network.circuit().linksOf(owner).isEmpty()
                        || !isRemoved(owner)
                                && (element instanceof ControlledUnit
                                        || ContributedKind.of(element).isPresent()));
    }

    private boolean isRemoved(Placement owner) {
        return network.circuit().linksOf(owner).isEmpty()
                && !usual.circuit().linksOf(owner).isEmpty();
    }

    private static void addDrawn(
            SequenceCircuit circuit, Placement owner, IntFunction<Complex> kv, int sign, Phasors sums) {
        for (Link link : circuit.linksOf(owner)) {
            circuit.addAtEnds(link, circuit.through(link, kv).times(sign), sums);
        }
    }

    private static SolvedNetwork exchanged(
            SolvedNetwork usual, Map<Placement, List<Link>> others, Function<List<Link>, SolvedNetwork> anew) {
        if (others.isEmpty()) {
            return usual;
        }
        List<Link> replacement = others.values().stream().flatMap(List::stream).toList();
        if (others.size() + usual.replaced().size() <= MOST_UPDATED
                && (usual.circuit().mutuals().isEmpty()
                        || others.keySet().stream()
                                .noneMatch(owner -> usual.circuit().topology().isCoupled(owner.element())))) {
            SolvedNetwork updated = usual.replacing(List.copyOf(others.keySet()), replacement);
            if (updated.replaced().stream().allMatch(owner -> isExact(updated, owner))) {
                return updated;
            }
        }
        return anew.apply(Stream.concat(
                        usual.circuit().uncoupled().links().stream().filter(link -> !others.containsKey(link.owner())),
                        replacement.stream())
                .toList());
    }

    /** Whether an update for an element keeps its digits, and leaves each island whole and earthed. */
    private static boolean isExact(SolvedNetwork updated, Placement owner) {
        SolvedNetwork origin = updated.origin();
        SequenceCircuit circuit = updated.circuit();
        List<Link> old = origin.circuit().linksOf(owner);
        List<Link> links = circuit.linksOf(owner);
        return Stream.concat(old.stream(), links.stream())
                        .allMatch(link -> origin.islands().isEarthed(link.nodeA())
                                && Stream.of(origin, updated)
                                        .allMatch(network ->
                                                network.impedance(link.nodeA()).abs()
                                                                * link.siemens().abs()
                                                                * Math.pow(link.weightA(), 2)
                                                        < MOST_STIFFNESS))
                && (!old.isEmpty() || links.stream().allMatch(Link::isShunt))
                && (!links.isEmpty()
                        || old.stream()
                                .allMatch(link -> leadsTo(
                                        circuit,
                                        link.nodeA(),
                                        node -> link.isShunt()
                                                ? circuit.linksAt(node).stream().anyMatch(Link::isShunt)
                                                : node == link.nodeB())));
    }

    /** Whether links lead from a node to a goal. The search spreads outwards, so a near goal costs little. */
    private static boolean leadsTo(SequenceCircuit circuit, int start, IntPredicate isGoal) {
        Set<Integer> seen = new HashSet<>(List.of(start, Link.EARTH));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (isGoal.test(node)) {
                return true;
            }
            for (Link link : circuit.linksAt(node)) {
                int other = link.nodeA() == node ? link.nodeB() : link.nodeA();
                if (seen.add(other)) {
                    waiting.add(other);
                }
            }
        }
        return false;
    }
}
