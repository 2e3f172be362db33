package org.faultline.g74.plant;

import org.faultline.model.Findings;
import org.faultline.model.base.CurrentTable;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * A converter's current against its retained voltage, from the maker's table (policy, 11.8). A table does not know the state
 * before the fault, so towards the pre-fault voltage its current passes into the pre-fault one.
 *
 * @param ratedKv from line to earth
 * @param limitPu cuts back the pre-fault active current, if the table has none
 */
record TabulatedSupport(double ratedKa, double ratedKv, CurrentTable table, double limitPu) implements VoltageSupport {
    /** A table holds for any deeper dip. This value is ours. */
    private static final double BLENDED_DIP_PU = 0.05;

    private static final String SOURCE = "policy, 11.8; its table at U";
    private static final Formula SHARE =
            new Formula("w", "", "ours; so that no dip gives no change", "min(1, ({U} − {U_b})/({U_pre} − {U_b}))");
    private static final Formula BLENDED =
            new Formula("I_p − jI_q", "p.u.", "ours", "{T(U)} + {w}·({I_pre} − {T(U_pre)})");

    @Override
    public Complex currentKa(Complex preFaultKv, Complex preFaultKa, double retainedKv, Trace trace) {
        double beforePu = preFaultKv.abs() / ratedKv;
        double pu = trace.given("U", retainedKv / ratedKv, "p.u.", "retained, in the positive sequence");
        Complex base = preFaultKv.times(ratedKa / preFaultKv.abs());
        Complex before = preFaultKa.over(base);
        Complex current = at(pu, before);
        trace.given("I_q", -current.im(), "p.u.", SOURCE);
        trace.given(
                "I_p", current.re(), "p.u.", table.hasActive() ? SOURCE : "as before the fault, but within its limit");
        double fromPu = Math.min(table.highestVoltagePu(), beforePu - BLENDED_DIP_PU);
        if (pu <= fromPu) {
            return current.times(base);
        }
        double share = trace.step(SHARE, Math.min(1, (pu - fromPu) / (beforePu - fromPu)), pu, fromPu, beforePu);
        Complex withNoDip = at(beforePu, before);
        return trace.step(
                        BLENDED, current.plus(before.minus(withNoDip).times(share)), current, share, before, withNoDip)
                .times(base);
    }

    @Override
    public boolean warnsOfLimit(
            Element element, Period period, Complex preFaultKv, Complex preFaultKa, Findings findings) {
        return false;
    }

    private Complex at(double pu, Complex before) {
        double reactive = table.reactivePu(pu);
        return new Complex(
                table.hasActive() ? table.activePu(pu) : ReactivePriority.cutBack(before.re(), reactive, limitPu),
                -reactive);
    }
}
