package org.faultline.engine.fault;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceResponse;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.numerics.Complex;

/** One short circuit in a set of sequence networks, for a driving voltage of 1. It is for one thread at a time. */
public final class ShortCircuit {
    private final SequenceNetworks networks;
    private final int node;
    private final FaultType type;
    private final Complex positiveOhm;
    private final Complex negativeOhm;
    private final @Nullable Complex zeroOhm;
    private final SequenceValues siemens;
    private @Nullable NetworkState response;

    /** @param faultOhm in each faulted conductor, so it adds to every sequence; at the frequency of these networks */
    public ShortCircuit(SequenceNetworks networks, int node, FaultType type, Complex faultOhm) {
        this.networks = networks;
        this.node = node;
        this.type = type;
        positiveOhm = networks.positive().impedance(node);
        negativeOhm = type.isBalanced() || !hasPath()
                ? Complex.NAN
                : networks.negative().impedance(node);
        Complex zero = type.involvesEarth() && networks.zero().islands().isEarthed(node)
                ? networks.zero().impedance(node)
                : null;
        zeroOhm = zero;
        siemens = type.currents(
                positiveOhm.plus(faultOhm), negativeOhm.plus(faultOhm), zero == null ? null : zero.plus(faultOhm));
    }

    public int node() {
        return node;
    }

    /** The impedance at the fault in the positive (0), negative (1) or zero sequence (2); NaN if it takes no part. */
    public Complex ohm(int sequence) {
        Complex zero = zeroOhm;
        return sequence == 0 ? positiveOhm : sequence == 1 ? negativeOhm : zero == null ? Complex.NAN : zero;
    }

    /** False for an unbalanced fault where nothing passes negative-sequence current. Z(2) is then NaN. */
    public boolean hasPath() {
        return type.isBalanced() || networks.negative().islands().isEarthed(node);
    }

    /** Whether current flows in the zero sequence. */
    public boolean isEarthed() {
        return zeroOhm != null;
    }

    /** The currents into the fault. */
    public SequenceValues siemens() {
        return siemens;
    }

    /** The networks that carry its current. */
    public List<SolvedNetwork> networks() {
        return type.involved(networks).subList(0, type.isBalanced() ? 1 : isEarthed() ? 3 : 2);
    }

    /** What it changes in the network. */
    public NetworkState response() {
        NetworkState known = response;
        if (known == null) {
            known = SequenceResponse.scaled(
                    networks().stream()
                            .map(network -> SequenceResponse.drawnFrom(network, node))
                            .toList(),
                    siemens);
            response = known;
        }
        return known;
    }

    /** A state during this fault, with the shift of the star points if the fault alone ties their section to earth. */
    public NetworkState withNeutralShift(NetworkState state, Supplier<ZeroSequence> zero) {
        if (!type.involvesEarth() || isEarthed()) {
            return isEarthed() ? state.centred(networks.zero(), held -> false) : state;
        }
        SequenceValues atFault = state.kv(node);
        Complex shiftKv = type == FaultType.K1
                ? atFault.positive().negate()
                : atFault.line(2).plus(atFault.line(3)).times(-0.5);
        Map<Integer, Double> levels = zero.get().unearthedLevels(node);
        return state.withZeroKv(other -> shiftKv.times(levels.getOrDefault(other, 0.0)));
    }
}
