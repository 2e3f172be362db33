package org.faultline.iec60909.fault;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.iec60909.equipment.NetworkSource;
import org.faultline.iec60909.fault.IecOptions.BreakingMethod;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** The symmetrical breaking current (clause 9), and whether a fault is near to a generator (3.17). */
public final class BreakingCurrent {
    private static final Formula MESHED = new Formula("I_b", "kA", "9.1.7, (77)", "|{I\"kPFO kA} − {ΣΔI kA}|");
    private static final Formula ASYMMETRICAL = new Formula("I_basyn", "kA", "10, (82)", "√({I_b kA}² + {i_DC kA}²)");

    /** The share of the current above which motors make a fault near (3.17). */
    private static final double MOTOR_SHARE = 0.05;

    private BreakingCurrent() {}

    /** IEC 60909-0, 9.1, (74), (76) and (77), and 9.2, (78) to (80). */
    public static double currentKa(IecFault fault, double tminS, Trace trace) {
        if (!fault.type().isBalanced()) {
            return trace.given("I_b", fault.initialKa(), "kA", "equal to the initial current: 9.2, (78) to (80)");
        }
        if (fault.options().breaking() == BreakingMethod.SIMPLE) {
            return trace.given("I_b", fault.initialKa(), "kA", "equal to the initial current: 9.1.7, (76)");
        }
        IecFault rest = fault.withoutDrives();
        if (!rest.exists()) {
            return trace.given("I_b", 0.0, "kA", "only drives feed the fault: 6.11");
        }
        if (rest.initialKa() != fault.initialKa()) {
            trace.given("I\"k without drives", rest.initialKa(), "kA", "they add nothing to I_b: 6.11");
        }
        return DecayedSum.BREAKING.belowBolted(
                rest, decayedKa(rest, tminS, trace), bolted -> decayedKa(bolted, tminS, Trace.NONE), trace);
    }

    /** IEC 60909-0, 10, (82). */
    public static double asymmetricalKa(double breakingKa, double dcKa, Trace trace) {
        return trace.step(ASYMMETRICAL, Math.hypot(breakingKa, dcKa), breakingKa, dcKa);
    }

    /** IEC 60909-0, note in 9.1.1: a remark if the current has no zeros when the contacts part. */
    static Notes zeros(double breakingKa, double dcKa) {
        return dcKa > 1.001 * Math.sqrt(2) * breakingKa
                ? Notes.of("delayed current zeros: at tmin iDC is above the crest of Ib, so a breaker may not interrupt"
                        + " until later (IEC 60909-0, 9.1.1)")
                : Notes.NONE;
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
            for (Feed feed : balanced.feeds().get()) {
                if (feed.source().isSynchronous() && feed.source().isNear(balanced.kaAt(feed.source()))) {
                    return true;
                }
            }
            return false;
        }
        return balanced.decay(fault.options().tminS(), Trace.NONE).nearMachine();
    }

    /** The current at a source, which a network does not need. */
    static double kaAtSource(IecFault fault, Feed feed) {
        return feed.source() instanceof NetworkSource ? Double.NaN : fault.kaAt(feed.source());
    }

    /** With no regard to the bolted fault. */
    static double decayedKa(IecFault fault, double tminS, Trace trace) {
        double convertersKa = DecayedSum.convertersKa(fault, tminS, trace);
        if (fault.isFedByConvertersOnly()) {
            return trace.given("I_b", convertersKa, "kA", "the sum over the sources: 9.1.6, (74)");
        }
        return SourceCoupling.blend(
                "I_b",
                fault.division().decayWeight(),
                () -> DecayedSum.BREAKING.of(fault, shares(fault, tminS, trace), convertersKa, trace),
                () -> meshedKa(fault, convertersKa, tminS, trace),
                trace);
    }

    private static double[] shares(IecFault fault, double tminS, Trace trace) {
        List<Feed> feeds = fault.division().feeds();
        double[] shares = new double[feeds.size()];
        for (int i = 0; i < shares.length; i++) {
            Feed feed = feeds.get(i);
            if (trace.isOn()) {
                trace.remark(feed.source().element().getId() + " feeds the fault on its own:");
                feed.source().announceDecay(new DataReader(fault.data().findings(), trace));
            }
            shares[i] = feed.source().breakingShare(kaAtSource(fault, feed), tminS, trace);
            DecayedSum.BREAKING.showPart(shares[i], feed, trace);
        }
        return shares;
    }

    /** (77) has no term for full converters, so their currents do not fall. Those that their makers say grow, do. */
    private static double meshedKa(IecFault fault, double convertersKa, double tminS, Trace trace) {
        trace.remark(
                fault.options().breaking() == BreakingMethod.REACTANCE
                        ? "The fault is multiple-fed. Z is each machine's reactance alone, as in the tables of IEC TR 60909-4."
                        : "The fault is multiple-fed. Z is the impedance of each machine, with its transformer if the fault is outside its unit.");
        Complex ka = fault.division().balancedKa();
        Complex lost = fault.decay(tminS, trace).ka();
        double leftKa = trace.step(MESHED, ka.minus(lost).abs(), ka, lost);
        return DecayedSum.BREAKING.withConverters(
                DecayedSum.BREAKING.bounded(leftKa, fault.withoutConvertersKa(), trace),
                Math.max(convertersKa, fault.convertersKa()),
                trace);
    }
}
