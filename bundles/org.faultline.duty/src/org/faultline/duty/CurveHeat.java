package org.faultline.duty;

import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The heat of the SPEN policy's curve (20), for a method that gives no thermal equivalent current. */
final class CurveHeat {
    private static final Formula DC_HEAT = new Formula(
            "m", "", "mean square of a fully offset DC component", "({τ s}/{T_k s})·(1 − e^(−2·{T_k s}/{τ s}))");
    private static final Formula TIME_CONSTANT =
            new Formula("τ", "s", "the higher X/R of make and break", "({X/R})/(2π·{f Hz})");
    private static final Formula THERMAL =
            new Formula("I_th", "kA", "the heat of the policy's (20)", "√({I_AC kA}² + {m}·{I\" kA}²)");
    private static final Formula DECAY =
            new Formula("s", "", "mean of the subtransient decay", "({τ s}/{T_k s})·(1 − e^(−{T_k s}/{τ s}))");
    private static final Formula ALTERNATING = new Formula(
            "I_AC",
            "kA",
            "r.m.s. of the policy's (23) over the fault",
            "√({I' kA}² + 2·{I' kA}·({I\" kA} − {I' kA})·{s_1} + ({I\" kA} − {I' kA})²·{s_2})");
    private static final double SUBTRANSIENT_S = 0.04;

    private CurveHeat() {}

    /**
     * A thermal equivalent current that errs high: the AC component decays to I' and no further, and the DC component
     * starts at its peak and decays at the higher X/R, or not at all if there is none.
     */
    static double thermalKa(
            double subtransientKa, double transientKa, double xr, double hz, double durationS, Trace trace) {
        double initialKa = Math.max(subtransientKa, transientKa);
        double s1 = meanDecay("s_1", SUBTRANSIENT_S, durationS, trace);
        double s2 = meanDecay("s_2", SUBTRANSIENT_S / 2, durationS, trace);
        double decayingKa = initialKa - transientKa;
        double acKa =
                Math.sqrt(transientKa * transientKa + 2 * transientKa * decayingKa * s1 + decayingKa * decayingKa * s2);
        trace.step(ALTERNATING, acKa, transientKa, initialKa, s1, s2);
        double tauS = xr >= 0 ? trace.step(TIME_CONSTANT, xr / (2 * Math.PI * hz), xr, hz) : Double.NaN;
        double m = tauS >= 0
                ? trace.step(DC_HEAT, -Math.expm1(-2 * durationS / tauS) * tauS / durationS, tauS, durationS)
                : trace.assumed("m", 2, "", "the most that it can be, since there is no X/R");
        return trace.step(THERMAL, Math.sqrt(acKa * acKa + m * initialKa * initialKa), acKa, m, initialKa);
    }

    /** The X/R that leaves this share of the offset after some cycles, if it is the higher, as that of an exact offset may be. */
    static double slowerXr(double xr, double share, double cycles) {
        double implied = -2 * Math.PI * cycles / Math.log(share);
        return share < 1 && implied > xr * (1 + 1e-6) ? implied : xr;
    }

    private static double meanDecay(String symbol, double tauS, double durationS, Trace trace) {
        double mean = -Math.expm1(-durationS / tauS) * tauS / durationS;
        return trace.isOn() ? trace.step(DECAY.named(symbol), mean, tauS, durationS) : mean;
    }
}
