package org.faultline.circuit.device;

import org.faultline.circuit.DataReader;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * A traction transformer with a fault at its LV terminals, as the two HV lines see it.
 *
 * @param ohm Z_T of the policy's (39), with the reactor and the fault impedance
 * @param firstRatio the current in LV winding 1 over the HV current
 */
public record TractionLoop(Complex ohm, double firstRatio, double secondRatio) {
    private static final String SOURCE = "policy, 11.9.1.16";
    private static final Formula TAP = new Formula("t", "", "", "1 + {tap %}/100 %");
    private static final Formula RATIO = new Formula("n", "", SOURCE, "{t}·{U_rHV kV}/{U_rLV kV}");
    private static final Formula OUTSIDE = new Formula("Z_X", "Ω", SOURCE, "{n}²·({Z_R Ω} + {Z_F Ω})");
    private static final Formula ALONE = new Formula("Z_T", "Ω", SOURCE, "{t}²·{Z_test Ω} + {Z_X Ω}");
    private static final Formula FIRST = new Formula("Z_a", "Ω", SOURCE, "{t}²·{Z_L1 Ω} + {Z_X Ω}");
    private static final Formula SECOND = new Formula("Z_b", "Ω", SOURCE, "{t}²·{Z_L2 Ω} + {Z_X Ω}");
    private static final Formula BOTH =
            new Formula("Z_T", "Ω", SOURCE + " (a)", "{t}²·{Z_H Ω} + {Z_a Ω}·{Z_b Ω}/({Z_a Ω} + {Z_b Ω})");
    private static final Formula SERIES =
            new Formula("Z_T", "Ω", SOURCE + " (b)", "{t}²·{Z_H Ω} + ({Z_a Ω} + {Z_b Ω})/4");
    private static final Formula FIRST_SHARE =
            new Formula("I_LV1/I_HV", "", SOURCE + " (a)", "{n}·|{Z_b Ω}/({Z_a Ω} + {Z_b Ω})|");
    private static final Formula SECOND_SHARE =
            new Formula("I_LV2/I_HV", "", SOURCE + " (a)", "{n}·|{Z_a Ω}/({Z_a Ω} + {Z_b Ω})|");
    private static final Formula HALF = new Formula("I_LV/I_HV", "", SOURCE + " (b)", "{n}/2");

    /**
     * The windings keep their per-unit impedance on any tap. Missing data give NaN and a finding.
     *
     * @param faultOhm at LV, in series with each shorted winding
     */
    public static TractionLoop of(TractionTransformer unit, TerminalFault fault, Complex faultOhm, DataReader data) {
        Trace trace = data.trace();
        trace.section("Traction transformer " + unit.getId());
        double hvKv = data.required(unit, "urHvKv", unit.getUrHvKv());
        double lvKv = data.required(unit, "urLvKv", unit.getUrLvKv());
        double tapPercent = DataReader.orZero(unit.getTapPercent());
        double tap = trace.step(TAP, 1 + tapPercent / 100, tapPercent);
        double ratio = trace.step(RATIO, tap * hvKv / lvKv, tap, hvKv, lvKv);
        var reactor = new Complex(DataReader.orZero(unit.getReactorROhm()), DataReader.orZero(unit.getReactorXOhm()));
        Complex outside = trace.step(OUTSIDE, reactor.plus(faultOhm).times(ratio * ratio), ratio, reactor, faultOhm);
        var z1 = new Complex(
                data.required(unit, "r1Ohm", unit.getR1Ohm()), data.required(unit, "x1Ohm", unit.getX1Ohm()));
        if (fault == TerminalFault.FIRST) {
            return new TractionLoop(referred(ALONE, tap, z1, outside, trace), ratio, 0);
        }
        // Validation sees to it that a second winding has all its values.
        var z2 = new Complex(DataReader.orZero(unit.getR2Ohm()), DataReader.orZero(unit.getX2Ohm()));
        if (fault == TerminalFault.SECOND) {
            return new TractionLoop(referred(ALONE, tap, z2, outside, trace), 0, ratio);
        }
        FeederTransformerStar legs = FeederTransformerStar.of(
                z1, z2, new Complex(DataReader.orZero(unit.getR12Ohm()), DataReader.orZero(unit.getX12Ohm())), trace);
        trace.section("Both windings");
        Complex a = referred(FIRST, tap, legs.first(), outside, trace);
        Complex b = referred(SECOND, tap, legs.second(), outside, trace);
        Complex hv = legs.hv().times(tap * tap);
        Complex sum = a.plus(b);
        if (fault == TerminalFault.SERIES) {
            Complex ohm = trace.step(SERIES, hv.plus(sum.times(0.25)), tap, legs.hv(), a, b);
            double half = trace.step(HALF, ratio / 2, ratio);
            return new TractionLoop(ohm, half, half);
        }
        return new TractionLoop(
                trace.step(BOTH, hv.plus(a.times(b).over(sum)), tap, legs.hv(), a, b),
                trace.step(FIRST_SHARE, ratio * b.over(sum).abs(), ratio, b, a),
                trace.step(SECOND_SHARE, ratio * a.over(sum).abs(), ratio, a, b));
    }

    /** The ratio of the winding with the larger current. */
    public double lvRatio() {
        return Math.max(firstRatio, secondRatio);
    }

    private static Complex referred(Formula formula, double tap, Complex winding, Complex outside, Trace trace) {
        return trace.step(formula, winding.times(tap * tap).plus(outside), tap, winding, outside);
    }
}
