package org.faultline.g74.plant;

import org.faultline.circuit.DataReader;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.CurrentLaw;
import org.faultline.study.InjectedCurrent;
import org.faultline.study.Trace;

/** The law of another bundle's current source. Its largest current stands for its rating. */
final class ContributedSupport implements VoltageSupport {
    private final ContributedSource source;
    private final CurrentLaw law;
    private final double nominalKv;
    private final double ratedKa;

    ContributedSupport(ContributedSource source, double unKv, DataReader data) {
        this.source = source;
        law = source.current(data);
        nominalKv = unKv / Math.sqrt(3);
        double largestKa = ContributedSource.largestKa(law);
        ratedKa =
                largestKa > 0 ? data.trace().given("I_r", largestKa, "kA", "its largest current from 0 to 1 p.u.") : 1;
    }

    @Override
    public double ratedKa() {
        return ratedKa;
    }

    @Override
    public Complex currentKa(Complex preFaultKv, Complex preFaultKa, double retainedKv, Trace trace) {
        InjectedCurrent current = law.at(retainedKv / nominalKv, preFaultKv.abs() / nominalKv);
        if (trace.isOn()) {
            trace.given("U_pre", preFaultKv.abs() / nominalKv, "p.u.", "load flow");
            trace.given("U", retainedKv / nominalKv, "p.u.", "retained, in the positive sequence");
            trace.given("I_q", current.reactiveKa() / ratedKa, "p.u.", source.origin());
            trace.given("I_p", current.activeKa() / ratedKa, "p.u.", source.origin());
        }
        return new Complex(current.activeKa(), -current.reactiveKa()).times(preFaultKv.times(1 / preFaultKv.abs()));
    }

    @Override
    public boolean warnsOfLimit(
            Element element, Period period, Complex preFaultKv, Complex preFaultKa, Findings findings) {
        double ka =
                currentKa(preFaultKv, preFaultKa, preFaultKv.abs(), Trace.NONE).abs();
        boolean falls = ka < 0.99 * preFaultKa.abs();
        if (falls) {
            source.say(
                    Severity.WARNING,
                    "gives " + Numbers.rounded(ka, 3) + " kA with no dip, less than its pre-fault current of "
                            + Numbers.rounded(preFaultKa.abs(), 3) + " kA, so any fault lowers its current",
                    new DataReader(findings, Trace.NONE));
        }
        return falls;
    }
}
