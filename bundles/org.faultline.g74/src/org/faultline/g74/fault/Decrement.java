package org.faultline.g74.fault;

import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The policy's formulas for a current in time, from I", I' and R/X. Currents are in kA and times in ms. */
public final class Decrement {
    /** The last time in Table 4. */
    public static final double LAST_MS = 250;
    /** f_c/f for the peak make current (policy, 11.9.1.8). */
    static final double MAKE_RATIO = 0.4;

    private static final double SUBTRANSIENT_MS = 40;
    private static final double DECAYED_AFTER_MS = 120;
    private static final Formula KAPPA = new Formula("κ", "", "policy, (22)", "1.02 + 0.98·exp(−3·{R/X})");
    private static final Formula MAKE = new Formula("i_make", "kA", "policy, (22)", "√2·{κ}·{I\" kA}");
    private static final Formula MAKE_WITH_CONVERTERS =
            new Formula("i_make", "kA", "policy, (22); converters add no DC", "√2·({I\" kA} + ({κ} − 1)·{I\"_DC kA})");
    private static final Formula BREAK =
            new Formula("I_B", "kA", "policy, (23)", "{I' kA} + ({I\" kA} − {I' kA})·exp(−{t_B ms}/40 ms)");
    private static final Formula DC =
            new Formula("i_DC", "kA", "policy, (24)", "√2·{I\"_DC kA}·exp(−2π·{f Hz}·{t_B ms}·{R/X})");
    private static final Formula PEAK = new Formula("i_B", "kA", "policy, (25) and (38)", "√2·{I_B kA} + {i_DC kA}");

    private Decrement() {}

    /** f_c/f of the policy's Table 4. Its windows are taken in cycles, so that at 60 Hz they are those of IEC 60909-0, 10. */
    static double frequencyRatio(double ms, double frequencyHz) {
        // An instant on the edge of a window must not fall short of it by rounding.
        double cycles = ms * frequencyHz / 1000 + 1e-12;
        return cycles < 0.5 ? MAKE_RATIO : cycles < 1 ? 0.27 : cycles < 2.5 ? 0.15 : cycles < 5 ? 0.092 : 0.055;
    }

    static double kappa(double rx, Trace trace) {
        return trace.step(KAPPA, 1.02 + 0.98 * Math.exp(-3 * rx), rx);
    }

    /** @param offsetKa the part of I" that has a DC component */
    static double peakMakeKa(double initialKa, double offsetKa, double kappa, Trace trace) {
        double ka = Math.sqrt(2) * (initialKa + (kappa - 1) * offsetKa);
        return offsetKa == initialKa
                ? trace.step(MAKE, ka, kappa, initialKa)
                : trace.step(MAKE_WITH_CONVERTERS, ka, initialKa, kappa, offsetKa);
    }

    /** The r.m.s. value in (20) and (23). */
    static double alternatingKa(double initialKa, double transientKa, double ms) {
        return transientKa + (initialKa - transientKa) * Math.exp(-ms / SUBTRANSIENT_MS);
    }

    /** How much of I" − I' the break current keeps. */
    static double subtransientShare(double ms) {
        return ms > DECAYED_AFTER_MS ? 0 : alternatingKa(1, 0, ms);
    }

    static double rmsBreakKa(double initialKa, double transientKa, double ms, Trace trace) {
        return ms > DECAYED_AFTER_MS
                ? trace.given("I_B", transientKa, "kA", "policy, 11.9.1.10: I' after 120 ms")
                : trace.step(BREAK, alternatingKa(initialKa, transientKa, ms), transientKa, initialKa, ms);
    }

    static double dcKa(double offsetKa, double rx, double ms, double frequencyHz, Trace trace) {
        double decay = ms == 0 ? 1 : Math.exp(-2e-3 * Math.PI * frequencyHz * ms * rx);
        return trace.step(DC, Math.sqrt(2) * offsetKa * decay, offsetKa, frequencyHz, ms, rx);
    }

    static double peakBreakKa(double rmsKa, double dcKa, Trace trace) {
        return trace.step(PEAK, Math.sqrt(2) * rmsKa + dcKa, rmsKa, dcKa);
    }
}
