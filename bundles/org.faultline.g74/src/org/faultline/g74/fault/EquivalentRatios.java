package org.faultline.g74.fault;

import java.util.HashMap;
import java.util.Map;
import org.faultline.circuit.Frequency;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.network.SequenceValues;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The ratios R/X of one fault and of its partial currents, at any equivalent frequency. */
record EquivalentRatios(
        G74Networks networks, FaultSite site, FaultType type, Complex faultOhm, Map<Double, ShortCircuit> atFrequency) {
    private static final double NOISE = 1e-12;
    private static final Formula RATIO = new Formula("X/R", "", "policy, (27) to (31)", "{X_c Ω}/({R_c Ω}·{f_c/f})");

    EquivalentRatios(G74Networks networks, FaultSite site, FaultType type, Complex faultOhm) {
        this(networks, site, type, faultOhm, new HashMap<>(4));
    }

    /**
     * R/X by method c (policy, 11.9.1.5 and 11.9.1.8). A partial current has the impedance that would pass it alone, or
     * the fault's if that is capacitive. Without a positive resistance, the DC component is taken not to decay.
     */
    double rx(CurrentPath path, double frequencyRatio, Trace steps) {
        ShortCircuit connection = atFrequency.computeIfAbsent(frequencyRatio, this::connect);
        if (!connection.hasPath()) {
            return steps.given(
                    "R/X", 0.0, "", "only loads, shunts or converters pass negative-sequence current; errs high");
        }
        if (connection.siemens().positive().abs() == 0) {
            return steps.given("R/X", Double.MAX_VALUE, "", "the current is capacitive, and has no offset");
        }
        Complex ohm = connection.siemens().positive().inverse();
        if (!path.legs().isEmpty()) {
            Complex own = ohm.over(share(path, connection));
            // The sign of a share is only its direction.
            own = own.re() + own.im() < 0 ? own.negate() : own;
            double resistance = own.re() > NOISE * own.abs() ? own.re() : 0;
            return own.im() > 0 ? resistance / own.im() * frequencyRatio : rx(CurrentPath.FAULT, frequencyRatio, steps);
        }
        steps.given(
                "f_c",
                frequencyRatio * networks.frequencyHz(),
                "Hz",
                frequencyRatio == 1 ? "policy, 11.9.1.7" : "policy, Table 4");
        steps.given(
                "Z_c", ohm, "Ω", "the sequence networks at f_c, without loads, shunts, converters and phase shifts");
        double noise = NOISE * ohm.abs();
        if (ohm.re() > noise && ohm.im() >= -noise) {
            double x = Math.max(0, ohm.im());
            return 1 / steps.step(RATIO, x / (ohm.re() * frequencyRatio), x, ohm.re(), frequencyRatio);
        }
        return steps.given("R/X", 0.0, "", "errs high");
    }

    /** A loop that capacitance to earth makes capacitive is no RL circuit. The charge leaves no offset, so the loop is taken without it. */
    private ShortCircuit connect(double frequencyRatio) {
        ShortCircuit whole = connect(Frequency.equivalent(frequencyRatio));
        return whole.isEarthed() && whole.ohm(2).im() < 0 ? connect(Frequency.inductive(frequencyRatio)) : whole;
    }

    private ShortCircuit connect(Frequency frequency) {
        return new ShortCircuit(networks.forRatios(frequency, site), site.node(), type, frequency.scaled(faultOhm));
    }

    /**
     * By how much a partial current is out of phase with the fault's; 1 where no such current flows. It is the mean over the
     * sequences, weighted by their currents. The lines' own currents would add angles that have nothing to do with X/R.
     */
    private static Complex share(CurrentPath path, ShortCircuit connection) {
        SequenceValues whole = connection.siemens();
        SequenceValues part = path.sum(whole, connection.response()::ka);
        Complex share = against(part.positive(), whole.positive())
                .plus(against(part.negative(), whole.negative()))
                .plus(against(part.zero(), whole.zero()));
        return share.abs() > 1e-6 * whole.largestLine() ? Complex.polar(1, share.arg()) : Complex.ONE;
    }

    private static Complex against(Complex value, Complex reference) {
        return value.times(Complex.polar(1, -reference.arg()));
    }
}
