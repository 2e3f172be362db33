package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;

/**
 * The voltages that full converters would need to drive their currents. IEC 60909-0, 6.9, takes them as ideal current sources, which
 * no voltage limits. A minimum current is cut back to what they can drive; a maximum stays, and errs high.
 */
final class ConverterVoltages {
    /** A converter may raise its terminals to c_min, or by this much. Then they stay within c_max. */
    private static final double RISE_PU = 0.1;

    /** No converter holds a voltage above this. */
    private static final double IMPOSSIBLE_PU = 1.3;

    /** Below this share of a maximum current it does not matter. */
    private static final double MATERIAL = 0.05;

    /** The converter that raises its own node most, with the impedances from there, and what all converters add there. */
    private record Highest(ConverterSource converter, Phasors column, double riseKv) {}

    private final IecCase context;
    private final SourceSet sources;
    private final ConverterSums sums;
    private final Lazy<Boolean> mayExceed = new Lazy<>(this::findMayExceed);
    private final Map<FaultType, Map<Integer, Lazy<Highest>>> highest = new EnumMap<>(FaultType.class);

    ConverterVoltages(IecCase context, SourceSet sources, ConverterSums sums) {
        this.context = context;
        this.sources = sources;
        this.sums = sums;
    }

    /** For minimum currents, the share that each converter can drive, where that is less than all. */
    Map<Placement, Double> limits(IecSite site, FaultType type, ShortCircuit fault) {
        if (!mayExceed.get()) {
            return Map.of();
        }
        List<SolvedNetwork> networks = fault.networks();
        Phasors positive = networks.get(0).column(site.node());
        Phasors negative = type.isBalanced() ? positive : networks.get(1).column(site.node());
        Phasors openKv = openKv(networks.get(0), positive, site, type);
        double[] mostKv = sums.atAllNodes(type);
        Complex addedKv = openKv.get(site.node());
        return limits(site, node -> {
            Complex drop = positive.get(node).times(fault.siemens().positive());
            double reverse =
                    negative.get(node).times(fault.siemens().negative()).abs();
            double ratio = site.unKv() / context.topology().unKv(node);
            double dip = 1 - Complex.ONE.minus(drop.times(ratio)).abs() - reverse * ratio;
            double riseKv = openKv.get(node).minus(drop.times(addedKv)).abs() + reverse * addedKv.abs();
            return Math.max(dip * sourceKv(node), RISE_PU * phaseKv(node)) / Math.min(riseKv, mostKv[node]);
        });
    }

    /** The same in an island that only they feed. */
    Map<Placement, Double> limitsAlone(IecSite site, Complex faultOhm) {
        SolvedNetwork held = context.noLoadNetwork(List.of(site.node()));
        Phasors column = held.column(site.node());
        Phasors openKv = openKv(held, column, site, FaultType.K3);
        Complex holdingOhm = column.get(site.node());
        Complex drawnKa = openKv.get(site.node()).over(holdingOhm).times(Complex.ONE.minus(faultOhm.over(holdingOhm)));
        return limits(
                site,
                node -> sourceKv(node)
                        / openKv.get(node)
                                .minus(column.get(node).times(drawnKa))
                                .abs());
    }

    /** For maximum currents, says if the converter that raises its own node most would need an impossible voltage. */
    Optional<Doubt> doubt(IecSite site, FaultType type, ShortCircuit fault, double sourceKv, double addedKv) {
        if (addedKv < MATERIAL * sourceKv) {
            return Optional.empty();
        }
        Lazy<Highest> ofIsland = highest.computeIfAbsent(type, this::findHighest)
                .get(sources.islands().of(site.node()));
        Highest worst = Objects.requireNonNull(ofIsland).get();
        int node = worst.converter().node();
        Complex drop = worst.column().get(site.node()).times(fault.siemens().positive());
        double kv = Complex.real(sourceKv(node) + worst.riseKv())
                .minus(drop.times(sourceKv + addedKv))
                .abs();
        return kv > IMPOSSIBLE_PU * phaseKv(node) ? Optional.of(IecDoubts.CONVERTER_VOLTAGE.about()) : Optional.empty();
    }

    private Map<Placement, Double> limits(IecSite site, IntToDoubleFunction shareAt) {
        Map<Placement, Double> shares = new IdentityHashMap<>();
        for (ConverterSource converter : sources.converters()) {
            double share = sources.islands().joins(site.node(), converter.node())
                    ? shareAt.applyAsDouble(converter.node())
                    : 1;
            if (share < 1) {
                shares.put(converter.placement(), share);
            }
        }
        return shares;
    }

    /** What the converters add to each node's voltage while no fault draws current. */
    private Phasors openKv(SolvedNetwork network, Phasors column, IecSite site, FaultType type) {
        Phasors fedKa = Phasors.zeros(context.topology().nodeCount());
        sums.inPhase(column, site.node(), converter -> converter.currentKa(type, context.data()), 0)
                .forEach((converter, ka) -> fedKa.add(converter.node(0), ka));
        return network.voltages(fedKa);
    }

    private boolean findMayExceed() {
        double[] mostKv = sums.atAllNodes(FaultType.K3);
        return sources.converters().stream()
                .anyMatch(converter -> mostKv[converter.node()] > RISE_PU * phaseKv(converter.node()));
    }

    private Map<Integer, Lazy<Highest>> findHighest(FaultType type) {
        SolvedNetwork network = sources.network(NetworkVariant.POSITIVE);
        double[] atNodeKa = new double[context.topology().nodeCount()];
        Map<Integer, List<ConverterSource>> byIsland = new HashMap<>();
        for (ConverterSource converter : sources.converters()) {
            atNodeKa[converter.node()] += converter.currentKa(type, context.data());
            byIsland.computeIfAbsent(sources.islands().of(converter.node()), key -> new ArrayList<>())
                    .add(converter);
        }
        ToDoubleFunction<ConverterSource> ownRise = converter ->
                network.impedance(converter.node()).abs() * atNodeKa[converter.node()] / phaseKv(converter.node());
        Map<Integer, Lazy<Highest>> found = new HashMap<>();
        byIsland.forEach((island, converters) -> found.put(island, new Lazy<>(() -> {
            ConverterSource worst = Collections.max(converters, Comparator.comparingDouble(ownRise));
            Phasors column = network.column(worst.node());
            return new Highest(worst, column, sums.voltageKv(column, type));
        })));
        return found;
    }

    private double phaseKv(int node) {
        return context.topology().unKv(node) / Math.sqrt(3);
    }

    private double sourceKv(int node) {
        return IecSite.usualSourceKv(
                context.topology().unKv(node), context.equipment().conditions());
    }
}
