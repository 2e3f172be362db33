package org.faultline.engine.offset;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Frequency;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;

/** One short circuit at the complex frequencies that give its offset. It is for one thread. */
public final class FaultOffset {
    private static final Set<Quantity> BOTH = Set.of(Quantity.PEAK, Quantity.DC);
    private static final Doubt FAST_SWING = new Doubt.Kind(
                    "fast-swing-left-out",
                    Doubt.Direction.MAY_BE_LOW,
                    BOTH,
                    "a series capacitor rings at more than six times the rated frequency, which is left out, so the peak may be too low")
            .about();
    private static final Doubt NONE = new Doubt.Kind(
                    "no-exact-offset",
                    Doubt.Direction.MAY_BE_LOW_OR_HIGH,
                    BOTH,
                    "no passive circuit has this impedance, so there is no exact offset and the method's own values are given")
            .about();
    private static final Frequency FASTEST =
            new Frequency(Complex.real(LaplaceContour.HIGHEST_SWING), Frequency.Capacitance.IN_SERIES);

    /** A method's circuits with machines as constant impedances, and with no loads, converters or phase shifts. */
    @FunctionalInterface
    public interface Circuits {
        /** @param forCrest whether machines have the resistances that the method takes for the peak current */
        SequenceNetworks at(Frequency frequency, boolean forCrest);
    }

    private final OffsetRules rules;
    private final Circuits circuits;
    private final int node;
    private final FaultType type;
    private final Complex faultOhm;
    private final ShortCircuit steady;
    private @Nullable ShortCircuit steadyForCrest;
    private final Map<LaplaceContour, List<ShortCircuit>> spans = new IdentityHashMap<>(2);
    private final boolean exists;
    private final Notes notes;

    /** @param faultOhm in each faulted conductor */
    public FaultOffset(OffsetRules rules, Circuits circuits, int node, FaultType type, Complex faultOhm) {
        this.rules = rules;
        this.circuits = circuits;
        this.node = node;
        this.type = type;
        this.faultOhm = faultOhm;
        steady = connect(OffsetRules.STEADY, false);
        SequenceNetworks networks = circuits.at(OffsetRules.STEADY, false);
        Notes unsolved = rules.capacitors().doubtsAt(node, networks::positive);
        // With no path but through capacitance, the current is zero here, and so is its offset.
        Complex drawn = steady.siemens().positive().conjugate();
        boolean isPassive = networks.positive().islands().isEarthed(node)
                && steady.hasPath()
                && Double.isFinite(drawn.abs())
                && SolvedNetwork.isResistiveAndInductive(
                        rules.capacitors().swing() ? new Complex(drawn.re(), Math.abs(drawn.im())) : drawn);
        exists = isPassive && unsolved.isEmpty();
        boolean isFast = exists
                && rules.capacitors().swing()
                && connect(FASTEST, false).siemens().positive().im() > 0;
        notes = isFast
                ? Notes.of(FAST_SWING)
                : !isPassive && unsolved.isEmpty() && rules.isExact() ? Notes.of(NONE) : unsolved;
    }

    /** Whether it has exact values. */
    public boolean exists() {
        return exists;
    }

    OffsetRules rules() {
        return rules;
    }

    FaultType type() {
        return type;
    }

    Notes notes() {
        return notes;
    }

    ShortCircuit steady(boolean forCrest) {
        ShortCircuit known = forCrest ? steadyForCrest : steady;
        if (known == null) {
            known = connect(OffsetRules.STEADY, true);
            steadyForCrest = known;
        }
        return known;
    }

    /** A contour serves either the crest or the DC component, never both. */
    List<ShortCircuit> along(LaplaceContour contour, boolean forCrest) {
        return spans.computeIfAbsent(contour, key -> {
            List<ShortCircuit> faults = new ArrayList<>();
            contour.frequencies().forEach(frequency -> faults.add(connect(frequency, forCrest)));
            return faults;
        });
    }

    private ShortCircuit connect(Frequency frequency, boolean forCrest) {
        return new ShortCircuit(circuits.at(frequency, forCrest), node, type, frequency.scaled(faultOhm));
    }
}
