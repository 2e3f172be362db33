package org.faultline.earth.layout;

import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * Equal towers joined by earth wires, without end (IEC 60909-3, 3.11).
 *
 * @param spanOhm Z_Q
 * @param ohm Z_P, which starts with a span
 * @param decay k, by which the potential falls from tower to tower
 * @param farKm D_F
 */
public record TowerChain(
        Complex wireOhmPerKm, Complex spanOhm, double footingOhm, Complex ohm, Complex decay, double farKm) {
    private static final Formula SPAN = new Formula("Z_Q", "Ω", "3.11", "{Z'_Q Ω/km}·{d_T km}");
    private static final Formula ENDLESS =
            new Formula("Z_P", "Ω", "3.11, (1)", "{Z_Q Ω}/2 + √({Z_Q Ω}²/4 + {R_T Ω}·{Z_Q Ω})");
    private static final Formula DECAY = new Formula("k", "", "3.12, (3)", "1 + {Z_P Ω}/{R_T Ω}");
    private static final Formula FAR = new Formula("D_F", "km", "6.2, (19)", "3·√({R_T Ω})·{d_T km}/Re √({Z_Q Ω})");

    /** IEC 60909-3, (1), (3) and (19). */
    static TowerChain of(Complex wireOhmPerKm, double spanKm, double footingOhm, Trace trace) {
        Complex span = trace.step(SPAN, wireOhmPerKm.times(spanKm), wireOhmPerKm, spanKm);
        Complex half = span.times(0.5);
        Complex ohm = trace.step(
                ENDLESS, half.plus(half.times(half).plus(span.times(footingOhm)).sqrt()), span, footingOhm);
        Complex decay = trace.step(DECAY, Complex.ONE.plus(ohm.times(1 / footingOhm)), ohm, footingOhm);
        double farKm =
                trace.step(FAR, 3 * Math.sqrt(footingOhm) * spanKm / span.sqrt().re(), footingOhm, spanKm, span);
        return new TowerChain(wireOhmPerKm, span, footingOhm, ohm, decay, farKm);
    }
}
