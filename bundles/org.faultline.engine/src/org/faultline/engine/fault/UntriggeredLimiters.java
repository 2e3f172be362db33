package org.faultline.engine.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.ContributedDevice;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/**
 * Finds the faults that a limiter lowers although it may not trigger. It goes by the positive sequence, and takes each limiter by
 * itself as a rank-one update. Several threads may use it.
 */
public final class UntriggeredLimiters {
    private static final Doubt.Kind UNTRIGGERED = new Doubt.Kind(
            "limiter-may-not-trigger",
            Doubt.Direction.MAY_BE_LOW,
            "{elements} is taken to limit the current, but {detail}");
    /** A current that would rise by less than this share has no doubt. The value is ours. */
    private static final double MATERIAL = 0.01;

    /** @param share of a fault's current, that which passes the limiter */
    private record Effect(String id, double triggerKa, double share) {}

    private final List<ContributedDevice> limiters = new ArrayList<>();
    private final Map<SolvedNetwork, Map<Integer, List<Effect>>> effects = new IdentityHashMap<>();

    public UntriggeredLimiters(List<? extends Device> devices) {
        for (Device device : devices) {
            if (device instanceof ContributedDevice own && own.limitedSiemens().abs() > 0) {
                limiters.add(own);
            }
        }
    }

    public boolean isEmpty() {
        return limiters.isEmpty();
    }

    /** @param positive has the limiters' fault impedances */
    public Notes doubtsAt(int node, SolvedNetwork positive, SequenceValues faultKa) {
        if (limiters.isEmpty()) {
            return Notes.NONE;
        }
        // The zero sequence may take another way, so it is not counted on.
        double ka = new SequenceValues(faultKa.positive(), faultKa.negative(), Complex.ZERO).largestLine();
        Notes notes = Notes.NONE;
        for (Effect effect : effectsIn(positive).getOrDefault(node, List.of())) {
            if (ka > 0 && !(effect.share() * ka >= effect.triggerKa())) {
                notes = notes.with(UNTRIGGERED.about(
                        List.of(effect.id()),
                        Double.isNaN(effect.triggerKa())
                                ? "its trigger current is not known"
                                : "may carry less than its trigger current of " + Numbers.exact(effect.triggerKa())
                                        + " kA"));
            }
        }
        return notes;
    }

    private synchronized Map<Integer, List<Effect>> effectsIn(SolvedNetwork positive) {
        return effects.computeIfAbsent(positive, key -> {
            Map<Integer, List<Effect>> byNode = new HashMap<>();
            limiters.stream()
                    .filter(limiter ->
                            positive.islands().isEarthed(limiter.placement().node(0)))
                    .forEach(limiter -> addEffects(limiter, positive, byNode));
            return byNode;
        });
    }

    private static void addEffects(
            ContributedDevice limiter, SolvedNetwork positive, Map<Integer, List<Effect>> byNode) {
        Placement placement = limiter.placement();
        int from = placement.node(0);
        int to = placement.node(1);
        IntFunction<Complex> driven = difference(positive.column(from), positive.column(to));
        IntFunction<Complex> across = difference(positive.row(from), positive.row(to));
        Complex loopOhm = driven.apply(from)
                .minus(driven.apply(to))
                .plus(limiter.limitedSiemens().inverse());
        double siemens = 1 / limiter.seriesImpedances(0).get(0).abs();
        double triggerKa = limiter.triggerKa();
        for (int node = 0; node < positive.circuit().topology().nodeCount(); node++) {
            if (positive.islands().joins(from, node)) {
                Complex ohm = positive.impedance(node);
                if (ohm.abs()
                        > (1 + MATERIAL)
                                * ohm.minus(driven.apply(node)
                                                .times(across.apply(node))
                                                .over(loopOhm))
                                        .abs()) {
                    byNode.computeIfAbsent(node, key -> new ArrayList<>())
                            .add(new Effect(
                                    placement.element().getId(),
                                    triggerKa,
                                    across.apply(node).abs() * siemens));
                }
            }
        }
    }

    private static IntFunction<Complex> difference(Phasors first, Phasors second) {
        return node -> first.get(node).minus(second.get(node));
    }
}
