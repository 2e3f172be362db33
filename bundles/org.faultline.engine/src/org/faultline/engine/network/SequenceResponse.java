package org.faultline.engine.network;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;

/** What one cause of size 1 does to one sequence network. It is for one thread. */
public record SequenceResponse(IntFunction<Complex> voltages, BiFunction<Placement, Integer, Complex> currents) {
    /** To a current that is drawn from a node. */
    public static SequenceResponse drawnFrom(SolvedNetwork network, int node) {
        IntFunction<Complex> ohm = network.response(node);
        IntFunction<Complex> kv = other -> ohm.apply(other).negate();
        return new SequenceResponse(kv, (placement, port) -> network.circuit().current(placement, port, kv));
    }

    /** To a voltage across a gap between a node and an element's port there, in the direction of the port's current. */
    public static SequenceResponse acrossGap(SolvedNetwork network, Placement owner, int port) {
        SequenceCircuit circuit = network.circuit();
        Function<Link, Complex> ofGap = link -> link.owner() == owner && link.isAt(port)
                ? circuit.weight(link, port).negate()
                : Complex.ZERO;
        Phasors kv = network.voltages(circuit.injections(owner, ofGap));
        return new SequenceResponse(
                kv::get,
                (placement, at) -> circuit.currentFor(
                        placement, at, link -> circuit.across(link, kv::get).plus(ofGap.apply(link))));
    }

    /** The state for a cause of this size, from the responses of the positive sequence and as many more as take part. */
    public static NetworkState scaled(List<SequenceResponse> responses, SequenceValues size) {
        Function<Function<SequenceResponse, Complex>, SequenceValues> each = value -> new SequenceValues(
                value.apply(responses.get(0)).times(size.positive()),
                responses.size() > 1 ? value.apply(responses.get(1)).times(size.negative()) : Complex.ZERO,
                responses.size() > 2 ? value.apply(responses.get(2)).times(size.zero()) : Complex.ZERO);
        return new NetworkState(
                node -> each.apply(response -> response.voltages.apply(node)),
                (placement, port) -> each.apply(response -> response.currents.apply(placement, port)));
    }
}
