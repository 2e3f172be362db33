package org.faultline.iec60909.fault;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SequenceValues;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.study.Trace;

/**
 * What one source gives to a fault, at its own terminals. For a motor with the fault at its terminals these are the values
 * of clause 13, Table 4. A value that the standard does not define for a source of a multiple-fed fault is NaN.
 */
public record SourceCurrents(
        Element element,
        double ratedKa,
        SequenceValues initialKa,
        double peakKa,
        double breakingKa,
        double steadyKa,
        double shareKa) {
    /** From this nearness on, nothing else has a say in a source's steady-state current. */
    private static final double AT_TERMINALS = 0.9;

    /** The sources of the faulted island, and then its earthing transformers and other shunts. */
    public static List<SourceCurrents> of(PartialCurrents flows) {
        IecFault fault = flows.fault();
        Map<Placement, Double> steadyShare = new IdentityHashMap<>();
        var asymmetry = new PeakAndDc(fault);
        double kappa = asymmetry.kappa(Trace.NONE);
        Map<Placement, Double> ownKappa = asymmetry.kappaBySource();
        if (fault.type().isBalanced() && !fault.feeds().orElse(List.of()).isEmpty()) {
            List<Feed> feeds = fault.feeds().get();
            double[] parts = fault.division()
                    .leftKa(SteadyCurrent.shares(fault, fault.options().tminS(), Trace.NONE));
            for (int i = 0; i < parts.length; i++) {
                steadyShare.put(
                        feeds.get(i).source().placement(),
                        parts[i] / feeds.get(i).ka());
            }
        }
        Stream<SourceCurrents> shunts = fault.topology().placements().stream()
                .filter(shunt ->
                        shunt.element() instanceof Injection && !shunt.isInjection() && flows.isReached(shunt.node(0)))
                .map(shunt -> {
                    SequenceValues ka = flows.currentKa(shunt, 0).times(-1);
                    double line = ka.largestLine();
                    return new SourceCurrents(
                            shunt.element(), Double.NaN, ka, kappa * Math.sqrt(2) * line, line, line, Double.NaN);
                });
        return Stream.concat(
                        fault.sources().all().stream()
                                .filter(source -> flows.isReached(source.node()))
                                .map(source -> of(
                                        fault.sources().at(fault.site(), source),
                                        flows,
                                        ownKappa.getOrDefault(source.placement(), kappa),
                                        steadyShare.getOrDefault(source.placement(), Double.NaN))),
                        shunts)
                .toList();
    }

    private static SourceCurrents of(
            IecSource source, PartialCurrents flows, double pathKappa, double feedSteadyShare) {
        IecFault fault = flows.fault();
        IecOptions options = fault.options();
        SequenceValues initial = flows.currentKa(source.placement(), 0).times(-1);
        double ka = initial.largestLine();
        boolean isConverter = source instanceof ConverterSource;
        double kappa = isConverter ? 1 : new PeakAndDc(fault).kappaAt(source, pathKappa);
        double breakingShare = 1;
        double steadyShare = 1;
        if (fault.type().isBalanced()) {
            if (options.breaking() != IecOptions.BreakingMethod.SIMPLE) {
                breakingShare = source.breakingShare(ka, options.tminS(), Trace.NONE);
            }
            boolean isOwnAffair = isConverter
                    || source.isAsynchronous()
                    || !source.isCompound() && fault.nearnessTo(source) > AT_TERMINALS;
            steadyShare = Double.isNaN(feedSteadyShare) && isOwnAffair
                    ? SteadyCurrent.share(fault, source, ka, options.tminS(), fault.data())
                    : feedSteadyShare;
        }
        return new SourceCurrents(
                source.element(),
                source.ratedKa(),
                initial,
                kappa * Math.sqrt(2) * ka,
                breakingShare * ka,
                steadyShare * ka,
                flows.converterShareKa(source.placement()));
    }
}
