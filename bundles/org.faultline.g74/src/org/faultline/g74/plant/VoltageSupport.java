package org.faultline.g74.plant;

import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * A converter's current against its retained positive-sequence voltage: a line with a limit (policy, 11.8). Reactive current
 * has priority. Per-unit values are on the converter's rating.
 *
 * @param ratedKv from line to earth
 */
public record VoltageSupport(double ratedKa, double ratedKv, double k, double deadbandPu, double limitPu) {
    private static final String SOURCE = "policy, 11.8";
    private static final Formula DIP = new Formula("ΔU", "p.u.", SOURCE, "max(0, {U_pre} − {U} − {band})");
    private static final Formula REACTIVE = new Formula("I_q", "p.u.", SOURCE, "min({I_max}, {I_q,pre} + {K}·{ΔU})");
    private static final Formula ACTIVE =
            new Formula("I_p", "p.u.", SOURCE, "{I_p,pre}, but at most √({I_max}² − {I_q}²) in size");

    /**
     * The current into the bus. Its angle follows the pre-fault voltage, since there is none to follow at a bolted fault.
     *
     * @param retainedKv the size of the positive-sequence voltage from line to earth
     */
    public Complex currentKa(Complex preFaultKv, Complex preFaultKa, double retainedKv, Trace trace) {
        double beforePu = preFaultKv.abs() / ratedKv;
        Complex base = preFaultKv.times(ratedKa / preFaultKv.abs());
        Complex before = preFaultKa.over(base);
        double dip = Math.max(0, beforePu - retainedKv / ratedKv - deadbandPu);
        double reactive = Math.max(-limitPu, Math.min(limitPu, k * dip - before.im()));
        double room = Math.sqrt(limitPu * limitPu - reactive * reactive);
        double active = Math.max(-room, Math.min(room, before.re()));
        if (trace.isOn()) {
            trace.step(DIP, dip, beforePu, retainedKv / ratedKv, deadbandPu);
            trace.step(REACTIVE, reactive, limitPu, -before.im(), k, dip);
            trace.step(ACTIVE, active, before.re(), limitPu, reactive);
        }
        return new Complex(active, -reactive).times(base);
    }
}
