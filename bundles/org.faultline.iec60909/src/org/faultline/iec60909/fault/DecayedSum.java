package org.faultline.iec60909.fault;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.DataReader;
import org.faultline.engine.fault.FaultType;
import org.faultline.iec60909.fault.SourceFeeds.Feed;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** Adds up what the sources keep of their currents. IEC 60909-0 does so alike for I_b, in (74), and for I_k, in (88). */
enum DecayedSum {
    BREAKING("I_b", "9.1.1 to 9.1.5", "9.1.6, (74)"),
    STEADY("I_k", "11.2.1 to 11.2.5", "11.2.6, (88)");

    private static final Formula CONVERTERS = new Formula("I_PF", "kA", "7.2.1, (34)", "{ΣU_PF kV}/|{Z(1) Ω}|");
    private static final double ROUNDING = 1e-12;

    private final String symbol;
    private final String source;
    private final Formula part;
    private final Formula total;

    DecayedSum(String symbol, String partClauses, String clause) {
        this.symbol = symbol;
        source = "the sum over the sources: " + clause;
        part = new Formula(symbol, "kA", partClauses, "{" + symbol + "/I\"k}·{I\"k kA}");
        total = new Formula(symbol, "kA", "with the full converters", "{" + symbol + "PFO kA} + {I_PF kA}");
    }

    /**
     * What the full converters give to a three-phase fault by their makers' later currents: IEC 60909-0, 9.1.4, (72), and 11.2.4.
     *
     * @param timeS infinite for the steady state
     */
    static double convertersKa(IecFault fault, double timeS, Trace trace) {
        // A minimum is calculated with the lowest steady-state currents from the start.
        if (fault.convertersKa() == 0 || !fault.options().maximum()) {
            return fault.convertersKa();
        }
        var stage = new ConverterSums.Stage(FaultType.K3, timeS);
        if (fault.isFedByConvertersOnly()) {
            var data = new DataReader(fault.data().findings(), trace);
            return SourceFeeds.ofConverters(
                            fault.sources(), fault.site(), converter -> stage.ka(converter, data), trace)
                    .stream()
                    .mapToDouble(Feed::ka)
                    .sum();
        }
        double kv = fault.group().converterSums().voltageKv(fault.site(), stage, trace);
        Complex ohm = fault.ohm(0).plus(fault.faultOhm());
        return trace.step(CONVERTERS, kv / ohm.abs(), kv, ohm);
    }

    void showPart(double share, Feed feed, Trace trace) {
        trace.step(part, share * feed.ka(), share, feed.ka());
    }

    /** @param shares what each of the fault's feeds keeps */
    double of(IecFault fault, double[] shares, double convertersKa, Trace trace) {
        List<Feed> feeds = fault.division().feeds();
        double[] leftKa = fault.division().leftKa(shares);
        double sum = 0;
        double riseKa = 0;
        for (int i = 0; i < leftKa.length; i++) {
            sum += leftKa[i];
            riseKa += shares[i] > 1 ? leftKa[i] - feeds.get(i).ka() : 0;
        }
        if (shares.length > 1 && fault.faultOhm().abs() > 0) {
            trace.remark("Behind the fault impedance, each source makes up for part of what the others lose.");
        }
        trace.given(symbol, sum, "kA", source);
        if (shares.length > 1 && !fault.options().maximum()) {
            Complex[] siemens = fault.division().admittances(NetworkVariant.POSITIVE);
            Complex phasors = Complex.ZERO;
            for (int i = 0; i < leftKa.length; i++) {
                phasors = phasors.plus(Complex.polar(leftKa[i], siemens[i].arg()));
            }
            sum = trace.given(symbol, phasors.abs(), "kA", "as phasors, since moduli give too high a minimum");
        }
        return withConverters(bounded(sum, fault.withoutConvertersKa() + riseKa, trace), convertersKa, trace);
    }

    double withConverters(double ka, double convertersKa, Trace trace) {
        return convertersKa == 0 ? ka : trace.step(total, ka + convertersKa, ka, convertersKa);
    }

    /**
     * Parts of unlike angles make (74), (77) and (88) exceed I"k, which IEC 60909-0, 9.1.7, (76), sets as the upper bound.
     *
     * @param mostKa I"k, plus the rise of any source whose maker says that its current grows
     */
    double bounded(double ka, double mostKa, Trace trace) {
        return ka > mostKa * (1 + ROUNDING)
                ? trace.given(
                        symbol, mostKa, "kA", "the parts differ in angle, and decay cannot raise I\"k: 9.1.7, (76)")
                : ka;
    }

    /** The factors μ, q and λ step up where a machine gives only twice its rated current. A fault impedance must not gain by that. */
    double belowBolted(IecFault fault, double ka, ToDoubleFunction<IecFault> current, Trace trace) {
        IecFault bolted = fault.bolted();
        if (bolted == fault || !(bolted.initialKa() >= fault.initialKa())) {
            return ka;
        }
        double mostKa = current.applyAsDouble(bolted);
        return ka > mostKa * (1 + ROUNDING)
                ? trace.given(symbol, mostKa, "kA", "that of the bolted fault, which a fault impedance cannot raise")
                : ka;
    }
}
