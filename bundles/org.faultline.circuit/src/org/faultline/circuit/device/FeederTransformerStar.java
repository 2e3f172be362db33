package org.faultline.circuit.device;

import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The star of an AT feeder transformer's three windings, in ohms at HV on the main tap. */
record FeederTransformerStar(Complex hv, Complex first, Complex second) {
    private static final Formula ROOT =
            new Formula("W", "Ω", "policy, (53)", "√(({Z_1 Ω} − {Z_12 Ω})·({Z_2 Ω} − {Z_12 Ω}))");
    private static final Formula LOWER = new Formula("Z_H", "Ω", "policy, (53)", "{Z_12 Ω} − {W Ω}");
    private static final Formula UPPER = new Formula("Z_H", "Ω", "policy, (53)", "{Z_12 Ω} + {W Ω}");
    private static final Formula FIRST = new Formula("Z_L1", "Ω", "policy, (51)", "{Z_1 Ω} − {Z_H Ω}");
    private static final Formula SECOND = new Formula("Z_L2", "Ω", "policy, (52)", "{Z_2 Ω} − {Z_H Ω}");

    /** Solves (50) to (52) of the policy, 11.9.1.15, from the three short-circuit tests. */
    static FeederTransformerStar of(Complex z1, Complex z2, Complex z12, Trace trace) {
        Complex square = z1.minus(z12).times(z2.minus(z12));
        Complex principal = Complex.polar(Math.sqrt(square.abs()), square.arg() / 2);
        // The sign is that which makes the first solution the one with the smaller HV leg.
        boolean smaller = z12.minus(principal).abs() <= z12.plus(principal).abs();
        Complex root = trace.step(ROOT, smaller ? principal : principal.negate(), z1, z12, z2);
        trace.section("Solution 1, which is taken");
        FeederTransformerStar taken = around(trace.step(LOWER, z12.minus(root), z12, root), z1, z2, trace);
        trace.section("Solution 2");
        around(trace.step(UPPER, z12.plus(root), z12, root), z1, z2, trace);
        trace.remark("It leaves next to no leakage between the LV windings, and is not used (policy, 11.9.1.15).");
        return taken;
    }

    private static FeederTransformerStar around(Complex hv, Complex z1, Complex z2, Trace trace) {
        return new FeederTransformerStar(
                hv, trace.step(FIRST, z1.minus(hv), z1, hv), trace.step(SECOND, z2.minus(hv), z2, hv));
    }
}
