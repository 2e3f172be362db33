package org.faultline.engine.set;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.FaultEvent.Contact;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceResponse;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DenseFactors;
import org.faultline.numerics.Phasors;
import org.faultline.study.Impedance;

/**
 * The small dense system of a set of faults. Its unknowns are, in order: the current of each conductor in a contact, the
 * voltage of each contact's common point, the voltage across each break, and the current that makes up for the shunt that
 * holds an unearthed section. Each has one equation. The network is linear, so each unknown's column is what it alone does to them.
 */
final class FaultEquations {
    /** In the scaled system, an entry below this is rounding error. */
    private static final double LEAST_PIVOT = 1e-11;

    /** Equations that are missed by more than this share of the voltage contradict each other. */
    private static final double MOST_RESIDUAL = 1e-7;

    /** Turns values between the frame of the networks and a node's own conductors. */
    @FunctionalInterface
    interface Frame {
        /** @param sign 1 towards the node's own conductors, and −1 back */
        SequenceValues turned(int node, SequenceValues values, int sign);
    }

    /**
     * @param effect what a value of 1 does to the network, in each node's own conductors
     * @param size a usual value, by which its column is scaled
     * @param miss by how much a state and the unknowns miss its equation
     * @param missSize a usual value of that, by which its row is scaled
     */
    private record Unknown(
            NetworkState effect, double size, BiFunction<NetworkState, Phasors, Complex> miss, double missSize) {}

    private final FaultSet set;
    private final List<SolvedNetwork> networks;
    private final Frame frame;
    private final Topology topology;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final Set<Integer> tied = new LinkedHashSet<>();
    private final Complex[][] matrix;
    private final DenseFactors factors;

    /** @param networks those of the three sequences; the positive one may stand in for one that carries no current */
    FaultEquations(FaultSet set, List<SolvedNetwork> networks, Frame frame) {
        this.set = set;
        this.networks = networks;
        this.frame = frame;
        topology = networks.get(0).circuit().topology();
        IntStream.range(0, set.contacts().size()).forEach(this::addConductors);
        IntStream.range(0, set.contacts().size()).forEach(this::addCommonPoint);
        set.open().forEach(this::addBreak);
        tied.forEach(this::addHold);
        int count = unknowns.size();
        matrix = new Complex[count][count];
        Complex[][] scaled = new Complex[count][count];
        for (int column = 0; column < count; column++) {
            for (int row = 0; row < count; row++) {
                matrix[row][column] =
                        unknowns.get(row).miss().apply(unknowns.get(column).effect(), Phasors.unit(count, column));
                scaled[row][column] = matrix[row][column].times(
                        unknowns.get(column).size() / unknowns.get(row).missSize());
            }
        }
        factors = new DenseFactors(scaled, LEAST_PIVOT);
    }

    int count() {
        return unknowns.size();
    }

    int ofCommonPoint(int contact) {
        return set.touching().size() + contact;
    }

    int ofBreak(int index) {
        return ofCommonPoint(set.contacts().size()) + index;
    }

    Complex coefficient(int row, int column) {
        return matrix[row][column];
    }

    /** By how much a state misses an equation while all unknowns are zero. */
    Complex miss(int row, NetworkState state) {
        return unknowns.get(row).miss().apply(state, Phasors.zeros(count()));
    }

    /** Whether a fault ties the unearthed section of this held node to earth or to another. */
    boolean isTied(int heldNode) {
        return tied.contains(heldNode);
    }

    /** The unknowns for a state with no fault. Those that are left open are zero. */
    Phasors solve(NetworkState unfaulted) {
        Phasors right = Phasors.zeros(count());
        IntStream.range(0, count())
                .forEach(row -> right.add(
                        row, miss(row, unfaulted).times(-1 / unknowns.get(row).missSize())));
        return sized(factors.solve(right));
    }

    /** What may be added to any solution, each at a usual size. */
    List<Phasors> freedoms() {
        return factors.freedoms().stream().map(this::sized).toList();
    }

    /** Whether an unknown has more than rounding error in a freedom. */
    boolean isMoved(int unknown, Phasors freedom) {
        return freedom.get(unknown).abs() > 1e-6 * unknowns.get(unknown).size();
    }

    boolean holds(NetworkState state, Phasors values) {
        return unknowns.stream()
                .allMatch(unknown -> unknown.miss().apply(state, values).abs() <= MOST_RESIDUAL * unknown.missSize());
    }

    NetworkState effect(Phasors values) {
        return IntStream.range(0, count())
                .filter(index -> unknowns.get(index).effect() != NetworkState.NONE)
                .mapToObj(index -> unknowns.get(index).effect().times(values.get(index)))
                .reduce(NetworkState.NONE, NetworkState::plus);
    }

    /** The voltage to earth of a conductor in a contact: its node's, less that across a break between them. */
    Complex conductorKv(PlacedConductor conductor, NetworkState state, Phasors values) {
        Complex kv = state.kv(conductor.node()).line(conductor.line());
        for (int index = 0; index < set.open().size(); index++) {
            PlacedConductor open = set.open().get(index);
            if (conductor.isPastPort() && conductor.isAtPortOf(open) && open.line() == conductor.line()) {
                kv = kv.minus(values.get(ofBreak(index)));
            }
        }
        return kv;
    }

    private void addConductors(int contact) {
        Complex eachOhm = ohm(set.contacts().get(contact).each());
        Map<Integer, List<SequenceResponse>> byNode = new HashMap<>();
        for (int index = set.firstOf(contact); index < set.firstOf(contact + 1); index++) {
            int own = index;
            PlacedConductor conductor = set.touching().get(index);
            int node = conductor.node();
            SequenceValues ka = SequenceValues.inLine(conductor.line(), Complex.ONE);
            var passing = new NetworkState(
                    NetworkState.NONE.voltages(),
                    (placement, port) ->
                            conductor.isPastPort() && placement == conductor.owner() && port == conductor.port()
                                    ? ka
                                    : SequenceValues.NONE);
            List<SequenceResponse> responses = byNode.computeIfAbsent(node, key -> networks.stream()
                    .map(network -> SequenceResponse.drawnFrom(network, node))
                    .toList());
            unknowns.add(new Unknown(
                    effect(responses, node, ka).plus(passing),
                    usualKa(node),
                    (state, values) -> conductorKv(conductor, state, values)
                            .minus(eachOhm.times(values.get(own)))
                            .minus(values.get(ofCommonPoint(contact))),
                    topology.unKv(node)));
        }
    }

    private void addCommonPoint(int index) {
        Contact contact = set.contacts().get(index);
        List<PlacedConductor> members = set.touching().subList(set.firstOf(index), set.firstOf(index + 1));
        int node = members.get(0).node();
        Function<Phasors, Complex> earthKa = values -> IntStream.range(set.firstOf(index), set.firstOf(index + 1))
                .mapToObj(values::get)
                .reduce(Complex.ZERO, Complex::plus);
        Complex earthOhm = ohm(contact.toEarth());
        unknowns.add(
                contact.isEarthed()
                        ? new Unknown(
                                NetworkState.NONE,
                                topology.unKv(node),
                                (state, values) ->
                                        values.get(ofCommonPoint(index)).minus(earthOhm.times(earthKa.apply(values))),
                                topology.unKv(node) + earthOhm.abs() * usualKa(node))
                        : new Unknown(
                                NetworkState.NONE,
                                topology.unKv(node),
                                (state, values) -> earthKa.apply(values),
                                usualKa(node)));
        SolvedNetwork zero = networks.get(2);
        if (contact.isEarthed()
                || members.stream()
                        .anyMatch(other -> zero.islands().of(other.node())
                                        != zero.islands().of(node)
                                || topology.unKv(other.node()) != topology.unKv(node))) {
            members.stream()
                    .map(member -> zero.islands().of(member.node()))
                    .filter(zero.heldNodes()::contains)
                    .forEach(tied::add);
        }
    }

    private void addBreak(PlacedConductor open) {
        Placement owner = Objects.requireNonNull(open.owner());
        List<SequenceResponse> responses = networks.stream()
                .map(network -> SequenceResponse.acrossGap(network, owner, open.port()))
                .toList();
        double siemens = networks.get(0).circuit().linksOf(owner).stream()
                .filter(link -> link.isAt(open.port()))
                .mapToDouble(link -> link.siemens().abs()
                        * Math.pow(link.portA() == open.port() ? link.weightA() : link.weightB(), 2))
                .sum();
        double kv = topology.unKv(open.node());
        unknowns.add(new Unknown(
                effect(responses, open.node(), SequenceValues.inLine(open.line(), Complex.ONE)),
                kv,
                (state, values) -> open.portKa(state),
                siemens > 0 ? kv * siemens : usualKa(open.node())));
    }

    /** The network holds the node with 1 S, and this current gives back what that draws. */
    private void addHold(int node) {
        int own = unknowns.size();
        List<SequenceResponse> responses = networks.stream()
                .map(network -> SequenceResponse.drawnFrom(networks.get(2), node))
                .toList();
        double kv = topology.unKv(node);
        unknowns.add(new Unknown(
                effect(responses, node, new SequenceValues(Complex.ZERO, Complex.ZERO, Complex.real(-1))),
                kv,
                (state, values) -> values.get(own).minus(state.kv(node).zero()),
                kv));
    }

    private NetworkState effect(List<SequenceResponse> responses, int node, SequenceValues cause) {
        return SequenceResponse.scaled(responses, frame.turned(node, cause, -1))
                .mapped((at, values) -> frame.turned(at, values, 1));
    }

    private double usualKa(int node) {
        return topology.unKv(node) / networks.get(0).impedance(node).abs();
    }

    private Phasors sized(Phasors scaled) {
        Phasors values = Phasors.zeros(count());
        IntStream.range(0, count())
                .forEach(index -> values.add(
                        index, scaled.get(index).times(unknowns.get(index).size())));
        return values;
    }

    private static Complex ohm(Impedance impedance) {
        return new Complex(impedance.rOhm(), impedance.xOhm());
    }
}
