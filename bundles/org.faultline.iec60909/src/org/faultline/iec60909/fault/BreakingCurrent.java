package org.faultline.iec60909.fault;

import org.faultline.circuit.DataReader;
import org.faultline.iec60909.equipment.NetworkSource;
import org.faultline.iec60909.fault.IecOptions.BreakingMethod;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The symmetrical breaking current (clause 9), and whether a fault is near to a generator (3.17). */
public final class BreakingCurrent {
    private static final Formula PART = new Formula("I_b", "kA", "9.1.1 to 9.1.5", "{I_b/I\"k}·{I\"k kA}");
    private static final Formula MESHED =
            new Formula("I_b", "kA", "9.1.7, (77)", "|{I\"kPFO kA} − {ΣΔI kA}| + {I\"kPF kA}");
    private static final Formula ASYMMETRICAL = new Formula("I_basyn", "kA", "10, (82)", "√({I_b kA}² + {i_DC kA}²)");

    /** The share of the current above which motors make a fault near (3.17). */
    private static final double MOTOR_SHARE = 0.05;

    private static final double ROUNDING = 1e-12;

    private BreakingCurrent() {}

    /** IEC 60909-0, 9.1, (74), (76) and (77), and 9.2, (78) to (80). */
    public static double currentKa(IecFault fault, double tminS, Trace trace) {
        if (!fault.type().isBalanced()) {
            return trace.given("I_b", fault.initialKa(), "kA", "equal to the initial current: 9.2, (78) to (80)");
        }
        if (fault.options().breaking() == BreakingMethod.SIMPLE) {
            return trace.given("I_b", fault.initialKa(), "kA", "equal to the initial current: 9.1.7, (76)");
        }
        if (fault.feeds().isPresent()) {
            double sum = 0;
            double riseKa = 0;
            for (Feed feed : fault.feeds().get()) {
                if (trace.isOn()) {
                    trace.remark(feed.source().element().getId() + " feeds the fault on its own:");
                    feed.source().announceDecay(new DataReader(fault.data().findings(), trace));
                }
                double share = feed.source().breakingShare(kaAtSource(fault, feed), tminS, trace);
                sum += trace.step(PART, share * feed.ka(), share, feed.ka());
                riseKa += Math.max(0, share - 1) * feed.ka();
            }
            trace.given("I_b", sum, "kA", "the sum over the sources: 9.1.6, (74)");
            return bounded("I_b", sum, fault.initialKa() + riseKa, trace);
        }
        trace.remark(
                fault.options().breaking() == BreakingMethod.REACTANCE
                        ? "The fault is multiple-fed. Z is each machine's reactance alone, as in the tables of IEC TR 60909-4."
                        : "The fault is multiple-fed. Z is the impedance of each machine, with its transformer if the fault is outside its unit.");
        Complex ka = fault.division().balancedKa();
        Complex lost = fault.decay(tminS, trace).ka();
        double leftKa = trace.step(MESHED, ka.minus(lost).abs() + fault.convertersKa(), ka, lost, fault.convertersKa());
        return bounded("I_b", leftKa, fault.initialKa(), trace);
    }

    /**
     * Parts of unlike angles make (74), (77) and (88) exceed I"k, which IEC 60909-0, 9.1.7, (76), sets as the upper bound.
     *
     * @param mostKa I"k, plus the rise of any source whose maker says that its current grows
     */
    static double bounded(String symbol, double ka, double mostKa, Trace trace) {
        return ka > mostKa * (1 + ROUNDING)
                ? trace.given(
                        symbol, mostKa, "kA", "the parts differ in angle, and decay cannot raise I\"k: 9.1.7, (76)")
                : ka;
    }

    /** IEC 60909-0, 10, (82). */
    public static double asymmetricalKa(double breakingKa, double dcKa, Trace trace) {
        return trace.step(ASYMMETRICAL, Math.hypot(breakingKa, dcKa), breakingKa, dcKa);
    }

    /** IEC 60909-0, 3.17, judged by the three-phase fault at the same place. */
    public static boolean isNear(IecFault fault) {
        IecFault balanced = fault.balanced();
        if (balanced.isFedByConvertersOnly()) {
            return false;
        }
        IecFault rest = balanced.withoutMotors();
        if (!rest.exists()
                || balanced.withoutConvertersKa() - rest.withoutConvertersKa() > MOTOR_SHARE * rest.initialKa()) {
            return true;
        }
        if (balanced.feeds().isPresent()) {
            return balanced.feeds().get().stream()
                    .map(Feed::source)
                    .anyMatch(source -> source.isSynchronous() && source.isNear(balanced.kaAt(source)));
        }
        return balanced.decay(fault.options().tminS(), Trace.NONE).nearMachine();
    }

    /** The current at a source, which a network does not need. */
    static double kaAtSource(IecFault fault, Feed feed) {
        return feed.source() instanceof NetworkSource ? Double.NaN : fault.kaAt(feed.source());
    }
}
