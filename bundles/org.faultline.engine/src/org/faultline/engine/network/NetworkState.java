package org.faultline.engine.network;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/**
 * The voltages and currents all over a network, or a change of them. The network is linear, so states add up.
 *
 * @param voltages by node, from line to earth
 * @param currents by element and port, from the node into the element
 */
public record NetworkState(
        IntFunction<SequenceValues> voltages, BiFunction<Placement, Integer, SequenceValues> currents) {
    public static final NetworkState NONE =
            new NetworkState(node -> SequenceValues.NONE, (placement, port) -> SequenceValues.NONE);

    /** A state with a positive sequence alone. */
    public static NetworkState balanced(IntFunction<Complex> kv, BiFunction<Placement, Integer, Complex> ka) {
        return new NetworkState(
                node -> SequenceValues.balanced(kv.apply(node)),
                (placement, port) -> SequenceValues.balanced(ka.apply(placement, port)));
    }

    /**
     * What current sources do to a positive-sequence network.
     *
     * @param kv the voltages that they bring about
     * @param drawnKa what each element draws at a port besides the currents of its links
     */
    public static NetworkState driven(
            SequenceCircuit circuit, IntFunction<Complex> kv, BiFunction<Placement, Integer, Complex> drawnKa) {
        return balanced(
                kv, (placement, port) -> circuit.current(placement, port, kv).plus(drawnKa.apply(placement, port)));
    }

    /** The same for the currents that some elements feed into their first port's node. */
    public static NetworkState fed(SolvedNetwork positive, Map<Placement, Complex> fedKa) {
        Phasors injected = Phasors.zeros(positive.circuit().topology().nodeCount());
        fedKa.forEach((source, ka) -> injected.add(source.node(0), ka));
        return driven(positive.circuit(), positive.voltages(injected)::get, (placement, port) -> fedKa.getOrDefault(
                        placement, Complex.ZERO)
                .negate());
    }

    public SequenceValues kv(int node) {
        return voltages.apply(node);
    }

    public SequenceValues ka(Placement placement, int port) {
        return currents.apply(placement, port);
    }

    public NetworkState plus(NetworkState other) {
        return other == NONE
                ? this
                : new NetworkState(node -> kv(node).plus(other.kv(node)), (placement, port) -> ka(placement, port)
                        .plus(other.ka(placement, port)));
    }

    public NetworkState times(Complex factor) {
        return mapped((node, values) -> values.times(factor));
    }

    /** With more zero-sequence voltage, and the same currents. */
    public NetworkState withZeroKv(IntFunction<Complex> added) {
        return new NetworkState(
                node -> kv(node).plus(new SequenceValues(Complex.ZERO, Complex.ZERO, added.apply(node))), currents);
    }

    /** With a mean zero-sequence voltage of 0 in each held island that no fault ties to earth, as equal capacitances would give. */
    public NetworkState centred(SolvedNetwork zero, IntPredicate isTied) {
        var shiftsKv = new Lazy<Map<Integer, Complex>>(() -> {
            Map<Integer, Complex> found = new HashMap<>();
            for (int held : zero.heldNodes()) {
                Map<Integer, Double> levels =
                        isTied.test(held) ? Map.of() : zero.circuit().levels(held);
                Complex sum = levels.entrySet().stream()
                        .map(level -> kv(level.getKey()).zero().times(1 / level.getValue()))
                        .reduce(Complex.ZERO, Complex::plus);
                levels.forEach((node, level) -> found.put(node, sum.times(-level / levels.size())));
            }
            return found;
        });
        return withZeroKv(node -> shiftsKv.get().getOrDefault(node, Complex.ZERO));
    }

    /** With each value changed as its node asks. */
    public NetworkState mapped(BiFunction<Integer, SequenceValues, SequenceValues> change) {
        return new NetworkState(
                node -> change.apply(node, kv(node)),
                (placement, port) -> change.apply(placement.node(port), ka(placement, port)));
    }
}
