package org.faultline.iec60909.fault;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.Components;
import org.faultline.circuit.Placement;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.InductionSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.fault.Fault.Feed;
import org.faultline.study.Trace;

/**
 * What one source gives to a fault, at its own terminals. For a motor with the fault at its terminals these are the values
 * of clause 13, Table 4. A value that the standard does not define for a source of a multiple-fed fault is NaN.
 */
public record SourceCurrents(
        Source source, Components initialKa, double peakKa, double breakingKa, double steadyKa, double shareKa) {
    /** The sources of the faulted island. */
    public static List<SourceCurrents> of(Flows flows, double kappa) {
        Fault fault = flows.fault();
        Map<Placement, Double> ownKappa = new IdentityHashMap<>();
        Map<Placement, Double> steadyShare = new IdentityHashMap<>();
        var asymmetry = new Asymmetry(fault);
        if (!fault.isFedByConvertersOnly()) {
            asymmetry.seriesFeeds().ifPresent(feeds -> {
                double[] ratios = asymmetry.ratios(feeds, Variant.PEAK);
                for (int i = 0; i < ratios.length; i++) {
                    ownKappa.put(feeds.get(i).source().placement(), Asymmetry.kappa(ratios[i], Trace.NONE));
                }
            });
        }
        if (fault.type().isBalanced() && fault.feeds().isPresent()) {
            List<Feed> feeds = fault.feeds().get();
            double[] parts =
                    Steady.partsKa(fault, feeds, fault.solver().options().tminS(), Trace.NONE);
            for (int i = 0; i < parts.length; i++) {
                steadyShare.put(
                        feeds.get(i).source().placement(),
                        parts[i] / feeds.get(i).ka());
            }
        }
        return fault.supply().sources().stream()
                .filter(source -> flows.isInFaultedIsland(source.node()))
                .map(source -> of(
                        fault.supply().at(fault.site(), source),
                        flows,
                        ownKappa.getOrDefault(source.placement(), kappa),
                        steadyShare.getOrDefault(source.placement(), Double.NaN)))
                .toList();
    }

    private static SourceCurrents of(Source source, Flows flows, double pathKappa, double feedSteadyShare) {
        Fault fault = flows.fault();
        Options options = fault.solver().options();
        Components initial = flows.currentKa(source.placement(), 0).times(-1);
        double ka = initial.largestLine();
        boolean atTerminals = source.node() == fault.site().node() && !options.hasFaultImpedance();
        double kappa =
                source instanceof ConverterSource ? 1 : atTerminals ? Asymmetry.kappaAtTerminals(source) : pathKappa;
        double breakingShare = 1;
        double steadyShare = 1;
        if (fault.type().isBalanced()) {
            if (options.breaking() != Options.BreakingMethod.SIMPLE) {
                breakingShare = source.breakingShare(ka, options.tminS(), Trace.NONE);
            }
            boolean isOwnAffair = source instanceof InductionSource || atTerminals && !source.isCompound();
            steadyShare = Double.isNaN(feedSteadyShare) && isOwnAffair
                    ? source.steadyShare(
                            ka, options.tminS(), atTerminals, fault.solver().data())
                    : feedSteadyShare;
        }
        return new SourceCurrents(
                source,
                initial,
                kappa * Math.sqrt(2) * ka,
                breakingShare * ka,
                steadyShare * ka,
                flows.converterShareKa(source.placement()));
    }
}
