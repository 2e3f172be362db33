package org.faultline.g74.plant;

import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.equipment.SupportPlate;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * A converter's current against its retained positive-sequence voltage: a line with a limit (policy, 11.8). Reactive current
 * has priority. Per-unit values are on the converter's rating.
 *
 * @param ratedKv from line to earth
 */
record ReactivePriority(double ratedKa, double ratedKv, double k, double deadbandPu, double limitPu)
        implements VoltageSupport {
    private static final String SOURCE = "policy, 11.8";
    private static final Formula DIP = new Formula("ΔU", "p.u.", SOURCE, "max(0, {U_pre} − {U} − {band})");
    private static final Formula REACTIVE = new Formula("I_q", "p.u.", SOURCE, "min({I_max}, {I_q,pre} + {K}·{ΔU})");
    private static final Formula ACTIVE =
            new Formula("I_p", "p.u.", SOURCE, "{I_p,pre}, but at most √({I_max}² − {I_q}²) in size");

    @Override
    public Complex currentKa(Complex preFaultKv, Complex preFaultKa, double retainedKv, Trace trace) {
        double beforePu = preFaultKv.abs() / ratedKv;
        Complex base = preFaultKv.times(ratedKa / preFaultKv.abs());
        Complex before = preFaultKa.over(base);
        double dip = Math.max(0, beforePu - retainedKv / ratedKv - deadbandPu);
        double reactive = Math.max(-limitPu, Math.min(limitPu, k * dip - before.im()));
        double active = cutBack(before.re(), reactive, limitPu);
        if (trace.isOn()) {
            trace.step(DIP, dip, beforePu, retainedKv / ratedKv, deadbandPu);
            trace.step(REACTIVE, reactive, limitPu, -before.im(), k, dip);
            trace.step(ACTIVE, active, before.re(), limitPu, reactive);
        }
        return new Complex(active, -reactive).times(base);
    }

    /** As much of an active current as a reactive one leaves room for. */
    static double cutBack(double activePu, double reactivePu, double limitPu) {
        double room = Math.sqrt(Math.max(0, limitPu * limitPu - reactivePu * reactivePu));
        return Math.max(-room, Math.min(room, activePu));
    }

    @Override
    public boolean warnsOfLimit(
            Element element, Period period, Complex preFaultKv, Complex preFaultKa, Findings findings) {
        if (!(preFaultKa.abs() > limitPu * ratedKa * (1 + 1e-9))) {
            return false;
        }
        boolean own = period == Period.TRANSIENT && ((SupportPlate) element).getTransientLimitPu() != null;
        findings.warning(
                element,
                own ? "transientLimitPu" : "limitPu",
                "lies below its pre-fault current of " + Numbers.rounded(preFaultKa.abs() / ratedKa, 3)
                        + " p.u., so any fault lowers its current");
        return true;
    }
}
