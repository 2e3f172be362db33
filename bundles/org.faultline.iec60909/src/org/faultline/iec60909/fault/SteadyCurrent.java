package org.faultline.iec60909.fault;

import java.util.List;
import java.util.stream.DoubleStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.fault.IecOptions.BreakingMethod;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The steady-state short-circuit current (clause 11). */
public final class SteadyCurrent {
    private static final Formula PART = new Formula("I_k", "kA", "11.2.1 to 11.2.5", "{I_k/I\"k}·{I\"k kA}");
    private static final Formula COMPOUND =
            new Formula("I_k", "kA", "11.2.1.3, (85), with X_dP by (86)", "{E kV}/|{Z_k Ω}|");

    /** Below this I_k/I"k, Annex A takes I'k as less than 0.4·I"k, where a synchronous machine has about 0.7. */
    private static final double LEAST_SHARE = 0.1;

    private SteadyCurrent() {}

    /** IEC 60909-0, 11.2, (88), (90) and (91), and 11.3, (92) to (95). */
    public static double currentKa(IecFault fault, double tminS, Trace trace) {
        if (!fault.type().isBalanced()) {
            return trace.given("I_k", fault.initialKa(), "kA", "equal to the initial current: 11.3, (92) to (95)");
        }
        IecOptions options = fault.options();
        boolean simple = options.maximum() && options.breaking() == BreakingMethod.SIMPLE;
        if (!simple && fault.feeds().isPresent()) {
            List<Feed> feeds = fault.feeds().get();
            double[] parts = partsKa(fault, feeds, tminS, trace);
            double sum =
                    trace.given("I_k", DoubleStream.of(parts).sum(), "kA", "the sum over the sources: 11.2.6, (88)");
            double riseKa = 0;
            for (int i = 0; i < parts.length; i++) {
                riseKa += Math.max(0, parts[i] - feeds.get(i).ka());
            }
            if (options.maximum() && options.wants(IecQuantity.ITH) && sum < LEAST_SHARE * fault.initialKa()) {
                List<String> machines = feeds.stream()
                        .map(Feed::source)
                        .filter(IecSource::isSynchronous)
                        .map(source -> source.element().getId())
                        .toList();
                if (!machines.isEmpty()) {
                    fault.note(IecDoubts.TRANSIENT_HEAT.about(machines, ""));
                }
            }
            return BreakingCurrent.bounded("I_k", sum, fault.initialKa() + riseKa, trace);
        }
        if (!options.maximum()) {
            return fault.sources().isAllCompound(fault.site().node())
                    ? compoundKa(fault, fault.loopOhm(NetworkVariant.SUSTAINED), trace)
                    : trace.given("I_k", fault.initialKa(), "kA", "equal to the initial current: 11.2.7, (91)");
        }
        IecFault rest = fault.withoutMotors();
        if (!rest.exists()) {
            return trace.given("I_k", 0.0, "kA", "only asynchronous machines feed the fault: 11.2.2");
        }
        trace.given("I\"kMO", rest.initialKa(), "kA", "the initial current without asynchronous machines");
        double ka = options.breaking() == BreakingMethod.DETAILED
                ? BreakingCurrent.currentKa(rest, tminS, trace)
                : rest.initialKa();
        return trace.given(
                "I_k",
                ka,
                "kA",
                "I_bMO: 11.2.7, (90)" + (options.breaking() == BreakingMethod.DETAILED ? "" : ", with I_b by (76)"));
    }

    /** The steady-state current of each independent feed, at the fault. */
    static double[] partsKa(IecFault fault, List<Feed> feeds, double tminS, Trace trace) {
        IecOptions options = fault.options();
        var data = new DataReader(fault.data().findings(), trace);
        Lazy<Complex[]> sustained = new Lazy<>(() -> fault.sources()
                .admittances(fault.site(), feeds.stream().map(Feed::source).toList(), NetworkVariant.SUSTAINED));
        double[] parts = new double[feeds.size()];
        for (int i = 0; i < parts.length; i++) {
            Feed feed = feeds.get(i);
            IecSource source = feed.source();
            if (trace.isOn()) {
                trace.remark(source.element().getId() + " feeds the fault on its own:");
            }
            if (options.maximum() || !source.isCompound()) {
                boolean atTerminals = fault.isAtTerminals(source);
                double share = source.steadyShare(BreakingCurrent.kaAtSource(fault, feed), tminS, atTerminals, data);
                parts[i] = trace.step(PART, share * feed.ka(), share, feed.ka());
            }
            // A compound exciter can sustain more than the λ curves show, so the maximum takes the higher of the two.
            if (source.isCompound()) {
                parts[i] = Math.max(parts[i], compoundKa(fault, sustained.get()[i].inverse(), trace));
            }
        }
        return parts;
    }

    /** IEC 60909-0, 11.2.1.3, (85). */
    private static double compoundKa(IecFault fault, Complex ohm, Trace trace) {
        return trace.step(COMPOUND, fault.sourceKv() / ohm.abs(), fault.sourceKv(), ohm);
    }
}
