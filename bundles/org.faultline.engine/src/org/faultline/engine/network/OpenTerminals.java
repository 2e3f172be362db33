package org.faultline.engine.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.network.Branch;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * Terminals of branches that a fault finds open, although the topology has them closed. Every network that the fault uses comes
 * through {@link #in}, whatever its sequence or frequency. It keeps them, and is for one thread.
 */
public final class OpenTerminals {
    public static final OpenTerminals NONE = new OpenTerminals(List.of(), 1);

    /** An update's rounding error grows with the square of a link's admittance times the impedance at its node. */
    private static final double MOST_STIFFNESS = 1e5;

    private final List<OpenEnd> ends;
    private final double share;
    private final Map<Object, Object> kept = new IdentityHashMap<>();

    /** @param share of each element's equal circuits, those that are open */
    public OpenTerminals(List<OpenEnd> ends, double share) {
        this.ends = ends;
        this.share = share;
    }

    public boolean isEmpty() {
        return ends.isEmpty();
    }

    /** Whether nothing passes a terminal any more. */
    public boolean isOpen(Placement owner, int port) {
        for (OpenEnd end : ends) {
            if (end.owner() == owner && end.port() == port) {
                return share == 1;
            }
        }
        return false;
    }

    /** A network with these terminals open, by a low-rank update. */
    public SolvedNetwork in(SolvedNetwork closed) {
        return ends.isEmpty() ? closed : once(closed, () -> opened(closed));
    }

    public SequenceNetworks in(SequenceNetworks closed) {
        return ends.isEmpty()
                ? closed
                : SequenceNetworks.of(
                        () -> in(closed.positive()), () -> in(closed.negative()), () -> in(closed.zero()));
    }

    /** Keeps what stands for something of the closed network in this state. Each such thing has one counterpart. */
    @SuppressWarnings("unchecked")
    public <T> T once(Object ofClosed, Supplier<T> counterpart) {
        if (!kept.containsKey(ofClosed)) {
            kept.put(ofClosed, counterpart.get());
        }
        return (T) kept.get(ofClosed);
    }

    /**
     * What becomes of a state of a positive-sequence network at the instant that they open, by the compensation theorem.
     *
     * @param distant nodes far from the terminals whose voltages will be asked for
     */
    public NetworkState after(NetworkState before, SolvedNetwork closed, int[] distant) {
        SolvedNetwork open = in(closed);
        IntFunction<Complex> kv = node -> before.kv(node).positive();
        List<Placement> owners = ends.stream().map(OpenEnd::owner).distinct().toList();
        BiFunction<Placement, Integer, Complex> stepKa = (owner, port) -> owners.contains(owner)
                ? open.circuit().current(owner, port, kv).minus(closed.circuit().current(owner, port, kv))
                : Complex.ZERO;
        Map<Integer, Complex> fedKa = new LinkedHashMap<>();
        for (Placement owner : owners) {
            for (int port = 0; port < owner.terminalCount(); port++) {
                fedKa.merge(owner.node(port), stepKa.apply(owner, port).negate(), Complex::plus);
            }
        }
        Map<Integer, Complex> known = new HashMap<>();
        List<Phasors> columns =
                fedKa.keySet().stream().map(node -> open.column(node, distant)).toList();
        List<Complex> currentsKa = List.copyOf(fedKa.values());
        for (int i = 0; i < distant.length; i++) {
            Complex sum = Complex.ZERO;
            for (int fed = 0; fed < columns.size(); fed++) {
                sum = sum.plus(columns.get(fed).get(i).times(currentsKa.get(fed)));
            }
            known.put(distant[i], sum);
        }
        IntFunction<Complex> changeKv = node -> known.computeIfAbsent(node, key -> fedKa.entrySet().stream()
                .map(fed -> open.impedance(node, fed.getKey()).times(fed.getValue()))
                .reduce(Complex.ZERO, Complex::plus));
        return before.plus(NetworkState.driven(open.circuit(), changeKv, stepKa));
    }

    /**
     * Spreads out from a node along the elements, but through no open terminal.
     *
     * @param seen the nodes that it does not enter; it adds those that it does
     * @return whether it met a goal, which ends it
     */
    public boolean search(Topology topology, int start, Set<Integer> seen, IntPredicate isGoal) {
        Deque<Integer> waiting = new ArrayDeque<>(seen.add(start) ? List.of(start) : List.of());
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            if (isGoal.test(node)) {
                return true;
            }
            for (Placement owner : topology.placementsAt(node)) {
                int[] joined = nodesJoinedBy(owner);
                if (joined.length > 1 && IntStream.of(joined).anyMatch(other -> other == node)) {
                    IntStream.of(joined).filter(seen::add).forEach(waiting::add);
                }
            }
        }
        return false;
    }

    /** The nodes of an element's ports that are not open. */
    public int[] nodesJoinedBy(Placement owner) {
        return ends.stream().noneMatch(end -> end.owner() == owner)
                ? owner.nodes()
                : IntStream.range(0, owner.nodes().length)
                        .filter(port -> !isOpen(owner, port))
                        .map(owner::node)
                        .toArray();
    }

    /** The nodes beyond the terminals that are left with no way to a source, or to a node that is known to be fed. */
    public Set<Integer> cutOff(Topology topology, int fedNode, IntPredicate hasSource) {
        Set<Integer> found = new HashSet<>();
        for (OpenEnd end : ends) {
            Set<Integer> seen = new HashSet<>();
            if (!search(topology, end.node(), seen, node -> node == fedNode || hasSource.test(node))) {
                found.addAll(seen);
            }
        }
        return found;
    }

    private SolvedNetwork opened(SolvedNetwork closed) {
        List<OpenEnd> solved = new ArrayList<>(ends.size());
        for (OpenEnd end : ends) {
            boolean hasLink = false;
            for (Link link : closed.circuit().linksOf(end.owner())) {
                hasLink |= link.isAt(end.port());
            }
            if (hasLink && closed.isSolved(end.node()) && !closed.isSingular(end.node())) {
                solved.add(end);
            }
        }
        if (solved.isEmpty()) {
            return closed;
        }
        SolvedNetwork start = share == 1 ? softened(closed, solved) : closed;
        return start.with(new TerminalGaps(start.circuit(), solved, share));
    }

    /** A link of next to no impedance carries next to no current once it is open, so it may have a greater one. */
    private static SolvedNetwork softened(SolvedNetwork network, List<OpenEnd> ends) {
        SequenceCircuit circuit = network.circuit();
        Map<Link, Link> softer = new IdentityHashMap<>(1);
        for (OpenEnd end : ends) {
            boolean isPlain = end.owner().element() instanceof Branch
                    && !circuit.topology().isCoupled(end.owner().element());
            for (Link link : isPlain ? circuit.linksOf(end.owner()) : List.<Link>of()) {
                double stiffness =
                        link.siemens().abs() * network.impedance(end.node()).abs();
                if (!link.isShunt() && stiffness > MOST_STIFFNESS) {
                    softer.put(
                            link,
                            Link.series(
                                    link.owner(),
                                    link.portA(),
                                    link.portB(),
                                    link.siemens().times(100 / stiffness)));
                }
            }
        }
        return softer.isEmpty()
                ? network
                : new SolvedNetwork(
                        circuit.with(circuit.links().stream()
                                .map(link -> softer.getOrDefault(link, link))
                                .toList()),
                        network.heldNodes());
    }
}
