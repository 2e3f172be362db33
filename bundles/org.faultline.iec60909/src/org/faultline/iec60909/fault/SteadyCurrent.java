package org.faultline.iec60909.fault;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.fault.IecOptions.BreakingMethod;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.model.Numbers;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The steady-state short-circuit current (clause 11). */
public final class SteadyCurrent {
    private static final Formula COMPOUND =
            new Formula("I_k", "kA", "11.2.1.3, (85), with X_dP by (86)", "{E kV}/|{Z_k Ω}|");

    /** Below this I_k/I"k, Annex A takes I'k as less than 0.4·I"k, where a synchronous machine has about 0.7. */
    private static final double LEAST_SHARE = 0.1;

    /** A minimum is in doubt if the machines' decay leaves less than this share of it. */
    private static final double SURE_SHARE = 0.9;

    private SteadyCurrent() {}

    /** IEC 60909-0, 11.2, (88), (90) and (91), and 11.3, (92) to (95). */
    public static double currentKa(IecFault fault, double tminS, Trace trace) {
        if (fault.options().maximum()) {
            double ka = ofItsSources(fault, tminS, trace);
            noteTransientHeat(fault, ka);
            return ka;
        }
        IecFault steady = fault.inSteadyState();
        if (!steady.exists()) {
            fault.note(IecDoubts.STEADY_DECAY.about(List.of(), "the maker's current"));
            return ofItsSources(fault, tminS, trace);
        }
        if (steady.initialKa() != fault.initialKa()) {
            trace.given("I\"kmin", steady.initialKa(), "kA", "doubly fed units give their makers' currents: 11.2.3");
        }
        double ka = ofItsSources(steady, tminS, trace);
        double mostKa = Math.max(fault.initialKa(), ka - steady.convertersKa());
        if (steady != fault && ka > mostKa) {
            ka = trace.given("I_k", mostKa, "kA", "no more than the initial current");
        }
        noteDecay(fault, steady, ka);
        return ka;
    }

    /** What each independent feed keeps of its initial current. */
    static double[] shares(IecFault fault, double tminS, Trace trace) {
        List<Feed> feeds = fault.division().feeds();
        var data = new DataReader(fault.data().findings(), trace);
        Complex[] sustained =
                fault.sources().hasCompound() ? fault.division().admittances(NetworkVariant.SUSTAINED) : new Complex[0];
        double[] shares = new double[feeds.size()];
        for (int i = 0; i < shares.length; i++) {
            Feed feed = feeds.get(i);
            IecSource source = feed.source();
            if (trace.isOn()) {
                trace.remark(source.element().getId() + " feeds the fault on its own:");
            }
            if (fault.options().maximum() || !source.isCompound()) {
                shares[i] = share(fault, source, BreakingCurrent.kaAtSource(fault, feed), tminS, data);
                DecayedSum.STEADY.showPart(shares[i], feed, trace);
            }
            // A compound exciter can sustain more than the λ curves show, so the maximum takes the higher of the two.
            if (source.isCompound()) {
                shares[i] = Math.max(shares[i], compoundKa(fault, sustained[i].inverse(), trace) / feed.ka());
            }
        }
        return shares;
    }

    /** IEC 60909-0, 11.2.1.1: an exciter that is fed from the terminals fails as their voltage does. */
    static double share(IecFault fault, IecSource source, double ka, double tminS, DataReader data) {
        double nearness = source.isSynchronous() ? fault.nearnessTo(source) : 0;
        double share = source.steadyShare(ka, tminS, nearness == 1, data);
        double shorted = nearness % 1 == 0 ? share : source.steadyShare(ka, tminS, true, DataReader.silent());
        return shorted == share
                ? share
                : data.trace()
                        .given(
                                "I_k/I\"k",
                                nearness * shorted + (1 - nearness) * share,
                                "",
                                "its exciter has next to no voltage; between the two cases of 11.2.1.1");
    }

    private static double ofItsSources(IecFault fault, double tminS, Trace trace) {
        if (!fault.type().isBalanced()) {
            return trace.given("I_k", fault.initialKa(), "kA", "equal to the initial current: 11.3, (92) to (95)");
        }
        return DecayedSum.STEADY.belowBolted(
                fault,
                balancedKa(fault, tminS, trace),
                bolted -> losesExcitation(bolted) ? Double.POSITIVE_INFINITY : balancedKa(bolted, tminS, Trace.NONE),
                trace);
    }

    private static double balancedKa(IecFault fault, double tminS, Trace trace) {
        IecOptions options = fault.options();
        if (options.maximum() && options.breaking() == BreakingMethod.SIMPLE) {
            return highestKa(fault, tminS, trace);
        }
        if (fault.isFedByConvertersOnly()) {
            return trace.given("I_k", convertersKa(fault, trace), "kA", "the sum over the sources: 11.2.6, (88)");
        }
        return SourceCoupling.blend(
                "I_k",
                fault.division().decayWeight(),
                () -> DecayedSum.STEADY.of(fault, shares(fault, tminS, trace), convertersKa(fault, trace), trace),
                () -> options.maximum() ? highestKa(fault, tminS, trace) : lowestKa(fault, trace),
                trace);
    }

    /** By then no motor takes a share of their current. */
    private static double convertersKa(IecFault fault, Trace trace) {
        return fault.convertersKa() == 0 || !fault.options().maximum()
                ? fault.convertersKa()
                : DecayedSum.convertersKa(fault.withoutMotors(), Double.POSITIVE_INFINITY, trace);
    }

    /** IEC 60909-0, 11.2.7, (90). */
    private static double highestKa(IecFault fault, double tminS, Trace trace) {
        IecFault rest = fault.withoutMotors();
        if (!rest.exists()) {
            return trace.given("I_k", 0.0, "kA", "only asynchronous machines feed the fault: 11.2.2");
        }
        trace.given("I\"kMO", rest.initialKa(), "kA", "the initial current without asynchronous machines");
        return fault.options().breaking() == BreakingMethod.DETAILED
                ? trace.given("I_k", BreakingCurrent.decayedKa(rest, tminS, trace), "kA", "I_bMO: 11.2.7, (90)")
                : trace.given("I_k", rest.initialKa(), "kA", "I_bMO: 11.2.7, (90), with I_b by (76)");
    }

    /** IEC 60909-0, 11.2.7, (91), with compound-excited generators by (86). */
    private static double lowestKa(IecFault fault, Trace trace) {
        return fault.sources().hasCompound()
                ? DecayedSum.STEADY.withConverters(
                        compoundKa(fault, fault.loopOhm(NetworkVariant.SUSTAINED), trace), fault.convertersKa(), trace)
                : trace.given("I_k", fault.initialKa(), "kA", "equal to the initial current: 11.2.7, (91)");
    }

    /** IEC 60909-0, 11.2.1.3, (85). */
    private static double compoundKa(IecFault fault, Complex ohm, Trace trace) {
        return trace.step(COMPOUND, fault.sourceKv() / ohm.abs(), fault.sourceKv(), ohm);
    }

    /** Then a fault impedance does raise the current, since it leaves the exciter a voltage. */
    private static boolean losesExcitation(IecFault bolted) {
        return !bolted.isFedByConvertersOnly()
                && bolted.division().decayWeight() > 0
                && bolted.division().feeds().stream()
                        .map(Feed::source)
                        .anyMatch(source -> source.element() instanceof SynchronousMachine machine
                                && machine.getExcitation() == Excitation.STATIC_TERMINAL_FED
                                && bolted.nearnessTo(source) > 0);
    }

    private static void noteTransientHeat(IecFault fault, double ka) {
        if (ka < LEAST_SHARE * fault.initialKa() && fault.options().wants(IecQuantity.ITH)) {
            List<String> machines = fault.feeds().orElse(List.of()).stream()
                    .map(Feed::source)
                    .filter(IecSource::isSynchronous)
                    .map(source -> source.element().getId())
                    .toList();
            if (!machines.isEmpty()) {
                fault.note(IecDoubts.TRANSIENT_HEAT.about(machines, ""));
            }
        }
    }

    /** (91) to (95) leave out the decay that (84) has. It is estimated with each machine behind the impedance that gives its λ_min. */
    private static void noteDecay(IecFault fault, IecFault steady, double ka) {
        if (!steady.sources().hasSynchronous()
                || steady.isFedByConvertersOnly()
                || steady.type().isBalanced() && steady.division().decayWeight() == 1) {
            return;
        }
        Complex faultOhm = steady.faultOhm();
        int node = steady.site().node();
        double leastKa = steady.convertersKa();
        if (steady.sources().network(NetworkVariant.LEAST).islands().isEarthed(node)) {
            Complex zeroOhm = steady.shortCircuit().isEarthed() ? steady.ohm(2).plus(faultOhm) : null;
            Complex ohm = steady.sources().network(NetworkVariant.LEAST).impedance(node);
            leastKa += steady.sourceKv()
                    * steady.type()
                            .currents(ohm.plus(faultOhm), steady.ohm(1).plus(faultOhm), zeroOhm)
                            .largestLine();
        }
        if (leastKa < SURE_SHARE * ka) {

            fault.note(IecDoubts.STEADY_DECAY.about(List.of(), "about " + Numbers.rounded(leastKa, 3) + " kA"));
        }
    }
}
