package org.faultline.engine.fault;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/**
 * The sources that feed a current of fixed size, each in phase with that of the first fault in its island, as
 * IEC 60909-0, 7.2.1, (34), assumes. It is for one thread.
 */
public final class FixedCurrents {
    /** From this many faults in one network on, the voltages at all its nodes are summed at once. */
    private static final int MANY_FAULTS = 16;

    /** A driving voltage that would rise by less has no doubt. The value is ours. */
    private static final double MATERIAL_PU = 0.01;

    private static final Doubt.Kind OUT_OF_PHASE = new Doubt.Kind(
            "converters-follow-first-fault",
            Doubt.Direction.MAY_BE_LOW,
            "converters are in phase with the first fault, and could feed more into {elements}; name that first as well");

    private final Map<Placement, Double> sizesKa;
    private final Map<SolvedNetwork, Integer> faultCounts = new WeakHashMap<>();
    private final Map<SolvedNetwork, double[]> sumsKv = new WeakHashMap<>();

    public FixedCurrents(Map<Placement, Double> sizesKa) {
        this.sizesKa = sizesKa;
    }

    /** The same with other sizes, or this if none differs. */
    public FixedCurrents resized(BiFunction<Placement, Double, Double> sizeKa) {
        Map<Placement, Double> others = new LinkedHashMap<>(sizesKa);
        others.replaceAll(sizeKa);
        return others.equals(sizesKa) ? this : new FixedCurrents(others);
    }

    /** What they do to the network with no fault. Among many faults, only values away from each take a solve. */
    public NetworkState effect(SolvedNetwork positive, List<FaultSite> sites) {
        if (sizesKa.isEmpty()) {
            return NetworkState.NONE;
        }
        var whole = new Lazy<NetworkState>(() -> NetworkState.fed(positive, phased(positive, sites)));
        if (sites.size() > 1 || faultCounts.merge(positive, 1, Integer::sum) < MANY_FAULTS) {
            return whole.get();
        }
        int faulted = sites.get(0).node();
        var atFault = SequenceValues.balanced(Complex.real(sumsKv.computeIfAbsent(positive, this::sums)[faulted]));
        return new NetworkState(
                node -> node == faulted ? atFault : whole.get().kv(node),
                (placement, port) -> whole.get().ka(placement, port));
    }

    /** The doubt about each further fault that they would feed materially more if they were in phase with it. */
    public Notes doubts(SolvedNetwork positive, List<FaultSite> sites) {
        if (sizesKa.isEmpty() || sites.size() == 1) {
            return Notes.NONE;
        }
        NetworkState taken = effect(positive, sites);
        List<String> ids = sites.stream()
                .skip(1)
                .filter(site -> {
                    Complex bestKv = NetworkState.fed(positive, phased(positive, List.of(site)))
                            .kv(site.node())
                            .positive();
                    return bestKv.re() - taken.kv(site.node()).positive().re()
                            > MATERIAL_PU * site.unKv() / Math.sqrt(3);
                })
                .map(site -> site.location().asset().getId())
                .distinct()
                .toList();
        return ids.isEmpty() ? Notes.NONE : Notes.of(OUT_OF_PHASE.about(ids, ""));
    }

    private Map<Placement, Complex> phased(SolvedNetwork positive, List<FaultSite> sites) {
        Map<Placement, Complex> fedKa = new LinkedHashMap<>();
        Islands islands = positive.islands();
        for (FaultSite site : sites) {
            Phasors column = positive.column(site.node());
            sizesKa.forEach((source, ka) -> {
                if (islands.of(source.node(0)) == islands.of(site.node())) {
                    fedKa.putIfAbsent(
                            source,
                            Complex.polar(ka, -column.get(source.node(0)).arg()));
                }
            });
        }
        return fedKa;
    }

    private double[] sums(SolvedNetwork positive) {
        double[] currentsKa = new double[positive.circuit().topology().nodeCount()];
        sizesKa.forEach((source, ka) -> currentsKa[source.node(0)] += ka);
        return (positive.replaced().isEmpty() ? positive : new SolvedNetwork(positive.circuit()))
                .modulusSums(currentsKa, () -> {});
    }
}
