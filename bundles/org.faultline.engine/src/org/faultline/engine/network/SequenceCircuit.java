package org.faultline.engine.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Device;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CoupledLines;
import org.faultline.circuit.coupling.MutualLink;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/** The links of one sequence network, with the phase shifts that they leave out. Several threads may read it. */
public final class SequenceCircuit {
    private static final Complex[] UNTURNED = new Complex[0];

    private final Topology topology;
    private final Consumer<Consumer<Link>> links;
    private final Map<Placement, Complex[]> turns;
    private final List<MutualLink> mutuals;
    private final Map<Link, List<MutualLink>> mutualsOf;
    private @Nullable SequenceCircuit uncoupled;
    private final Lazy<List<Link>> kept = new Lazy<>(this::keep);
    private final Function<Placement, List<Link>> byOwner;
    private final @Nullable BiFunction<Link, IntFunction<Complex>, Complex> gaps;

    /** @param links passes on the same links whenever it is called. They are kept only once they are asked for. */
    public SequenceCircuit(Topology topology, Consumer<Consumer<Link>> links) {
        this(topology, links, List.of(), Map.of(), null);
    }

    /** A zero-sequence circuit with couplings. */
    public SequenceCircuit(Topology topology, CoupledLines lines) {
        this(topology, lines.links()::forEach, lines.mutuals(), Map.of(), null);
        uncoupled = mutuals.isEmpty() ? null : new SequenceCircuit(topology, lines.uncoupled()::forEach);
    }

    private SequenceCircuit(
            Topology topology,
            Consumer<Consumer<Link>> links,
            List<MutualLink> mutuals,
            Map<Placement, Complex[]> turns,
            @Nullable Function<Placement, List<Link>> byOwner) {
        this.topology = topology;
        this.links = links;
        this.turns = turns;
        this.mutuals = mutuals;
        gaps = null;
        mutualsOf = new IdentityHashMap<>();
        mutuals.forEach(mutual -> mutualsOf
                .computeIfAbsent(mutual.own(), link -> new ArrayList<>(1))
                .add(mutual));
        var groups = new Lazy<List<List<Link>>>(this::groupByOwner);
        this.byOwner = byOwner != null ? byOwner : owner -> groups.get().get(owner.index());
    }

    /** The same with some terminals open. Its links stay, so it cannot be factorised. */
    SequenceCircuit(SequenceCircuit closed, BiFunction<Link, IntFunction<Complex>, Complex> gaps) {
        topology = closed.topology;
        links = closed.links;
        turns = closed.turns;
        mutuals = closed.mutuals;
        mutualsOf = closed.mutualsOf;
        byOwner = closed.byOwner;
        this.gaps = gaps;
    }

    /** The same with the phase shifts of these devices: forward (1) for the positive sequence, backward (−1) for the negative. */
    public SequenceCircuit turned(List<Device> devices, int sign) {
        Map<Placement, Complex[]> found = new IdentityHashMap<>();
        for (Device device : devices) {
            int ports = device.placement().terminalCount();
            if (ports > 1 && (device.lagRadians(1) != 0 || device.lagRadians(ports - 1) != 0)) {
                found.put(
                        device.placement(),
                        IntStream.range(0, ports)
                                .mapToObj(port -> Complex.polar(1, sign * device.lagRadians(port)))
                                .toArray(Complex[]::new));
            }
        }
        return new SequenceCircuit(topology, links, mutuals, found, null);
    }

    /** The same with other links throughout. It must have no couplings. */
    public SequenceCircuit with(List<Link> others) {
        return new SequenceCircuit(topology, others::forEach, mutuals, turns, null);
    }

    /** The same with other links for a few elements. */
    SequenceCircuit replacing(List<Placement> owners, List<Link> replacement) {
        var changed = new SequenceCircuit(
                topology,
                all -> Stream.concat(
                                links().stream().filter(link -> !owners.contains(link.owner())), replacement.stream())
                        .forEach(all),
                mutuals,
                turns,
                owner -> owners.contains(owner)
                        ? replacement.stream()
                                .filter(link -> link.owner() == owner)
                                .toList()
                        : linksOf(owner));
        changed.uncoupled = mutuals.isEmpty() ? null : uncoupled().replacing(owners, replacement);
        return changed;
    }

    /** The same with each line's own impedance, as if none were coupled. */
    public SequenceCircuit uncoupled() {
        SequenceCircuit known = uncoupled;
        return known == null ? this : known;
    }

    public Topology topology() {
        return topology;
    }

    public List<Link> links() {
        return kept.get();
    }

    public List<Link> linksOf(Placement owner) {
        return byOwner.apply(owner);
    }

    /** The links with an end at a node. */
    public List<Link> linksAt(int node) {
        List<Link> found = new ArrayList<>();
        for (Placement owner : topology.placementsAt(node)) {
            for (Link link : linksOf(owner)) {
                if (link.nodeA() == node || link.nodeB() == node) {
                    found.add(link);
                }
            }
        }
        return found;
    }

    /** The voltage across a link's admittance, from the voltages at the nodes. */
    public Complex across(Link link, IntFunction<Complex> voltage) {
        Complex atA = weightA(link).times(voltage.apply(link.nodeA()));
        Complex closed = link.isShunt() ? atA : atA.minus(weightB(link).times(voltage.apply(link.nodeB())));
        BiFunction<Link, IntFunction<Complex>, Complex> open = gaps;
        return open == null ? closed : closed.plus(open.apply(link, voltage));
    }

    /** The current through a link's admittance, with what other lines induce. */
    public Complex through(Link link, IntFunction<Complex> voltage) {
        return throughFor(link, each -> across(each, voltage));
    }

    /** The current from a node into a port of an element; at a cut of a line, that which goes on towards its to bus. */
    public Complex current(Placement owner, int port, IntFunction<Complex> voltage) {
        return currentFor(owner, port, link -> across(link, voltage));
    }

    /** The same for any voltages across the links. */
    public Complex currentFor(Placement owner, int port, Function<Link, Complex> across) {
        Complex sum = Complex.ZERO;
        for (Link link : linksOf(owner)) {
            if (link.isAt(port)) {
                sum = sum.plus(throughFor(link, across).times(weight(link, port).conjugate()));
            }
        }
        return sum;
    }

    /** The currents into the nodes that stand for some voltages in series with an element's links. */
    Phasors injections(Placement owner, Function<Link, Complex> across) {
        Phasors injected = Phasors.zeros(topology.nodeCount());
        for (Link link : withCoupled(linksOf(owner))) {
            addAtEnds(link, throughFor(link, across).negate(), injected);
        }
        return injected;
    }

    /** Some links and those that are coupled to them, each once. */
    List<Link> withCoupled(List<Link> own) {
        Set<Link> found = Collections.newSetFromMap(new IdentityHashMap<>());
        return own.stream()
                .flatMap(link -> Stream.concat(
                        Stream.of(link),
                        mutualsOf.getOrDefault(link, List.of()).stream().map(MutualLink::other)))
                .filter(found::add)
                .toList();
    }

    /** Adds what a current through a link's admittance draws from each of its nodes. */
    void addAtEnds(Link link, Complex ka, Phasors sums) {
        sums.add(link.nodeA(), ka.times(weightA(link).conjugate()));
        if (!link.isShunt()) {
            sums.add(link.nodeB(), ka.times(weightB(link).conjugate()).negate());
        }
    }

    /** The voltages in an island that no current flows in, over that at one of its nodes. */
    public Map<Integer, Double> levels(int start) {
        Map<Integer, Double> levels = new HashMap<>(Map.of(start, 1.0));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (Link link : linksAt(node)) {
                boolean fromA = link.nodeA() == node;
                int other = fromA ? link.nodeB() : link.nodeA();
                if (!levels.containsKey(other)) {
                    double ratio = link.weightA() / link.weightB();
                    levels.put(other, levels.get(node) * (fromA ? ratio : 1 / ratio));
                    waiting.add(other);
                }
            }
        }
        return levels;
    }

    /** The voltage across a link for a volt at one of its ports. */
    Complex weight(Link link, int port) {
        return link.portA() == port ? weightA(link) : weightB(link).negate();
    }

    public List<MutualLink> mutuals() {
        return mutuals;
    }

    Complex throughFor(Link link, Function<Link, Complex> across) {
        Complex sum = link.siemens().times(across.apply(link));
        for (MutualLink mutual : mutuals.isEmpty() ? mutuals : mutualsOf.getOrDefault(link, List.of())) {
            sum = sum.plus(mutual.siemens().times(across.apply(mutual.other())));
        }
        return sum;
    }

    void forEachLink(Consumer<Link> action) {
        links.accept(action);
    }

    boolean isSymmetric() {
        return turns.isEmpty();
    }

    /** What multiplies the voltage at a link's first port. */
    Complex weightA(Link link) {
        return turned(link.owner(), link.portA(), link.weightA());
    }

    Complex weightB(Link link) {
        return link.isShunt() ? Complex.ZERO : turned(link.owner(), link.portB(), link.weightB());
    }

    private Complex turned(Placement owner, int port, double weight) {
        Complex[] own = turns.isEmpty() || !(owner.element() instanceof PowerTransformer)
                ? UNTURNED
                : turns.getOrDefault(owner, UNTURNED);
        return own.length == 0 ? Complex.real(weight) : own[port].times(weight);
    }

    private List<Link> keep() {
        List<Link> all = new ArrayList<>();
        links.accept(all::add);
        return all;
    }

    private List<List<Link>> groupByOwner() {
        List<List<Link>> groups = Stream.<List<Link>>generate(() -> new ArrayList<>(1))
                .limit(topology.placements().size())
                .toList();
        links().forEach(link -> groups.get(link.owner().index()).add(link));
        return groups;
    }
}
