package org.faultline.earth.pair;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/** I"kEE, from the line-to-line faults at two places and the zero-sequence network of {@link Loops}. */
final class InitialCurrent {
    private static final Formula LOOP = new Formula(
            "Z(0)", "Ω", "5.1: between A and B, with no path to earth", "{Z(0)AA Ω} + {Z(0)BB Ω} − 2·{Z(0)AB Ω}");
    private static final Formula LINE_KV = new Formula(
            "U",
            "kV",
            "c·U_n, with the voltage that full converters add as in IEC 60909-0, (47)",
            "√({U_A kV}² + {U_A kV}·{U_B kV} + {U_B kV}²)");
    private static final Formula INITIAL = new Formula(
            "I\"kEE",
            "kA",
            "5.1, (4)",
            "3·{c·U_n kV}/|{Z(1)A Ω} + {Z(2)A Ω} + {Z(1)B Ω} + {Z(2)B Ω} + {M(1) Ω} + {M(2) Ω} + {Z(0) Ω}|");

    private InitialCurrent() {}

    /** IEC 60909-3, 5.1, (4). */
    static double ka(IecShortCircuit first, IecShortCircuit second, SolvedNetwork zero, Trace trace) {
        int a = first.place().node();
        int b = second.place().node();
        SequenceNetworks networks = first.networks();
        Complex z1A = networks.positive().impedance(a);
        Complex z2A = networks.negative().impedance(a);
        Complex z1B = networks.positive().impedance(b);
        Complex z2B = networks.negative().impedance(b);
        Complex m1 = networks.positive().impedance(a, b);
        Complex m2 = networks.negative().impedance(a, b);
        Complex z0A = zero.impedance(a);
        Complex z0B = zero.impedance(b);
        Complex m0 = zero.impedance(a, b);
        Complex z0 = trace.step(LOOP, z0A.plus(z0B).minus(m0.times(2)), z0A, z0B, m0);
        double kvA = first.drivingKv();
        double kvB = second.drivingKv();
        double kv = Math.sqrt(kvA * kvA + kvA * kvB + kvB * kvB);
        if (first.convertersKa() > 0) {
            trace.step(LINE_KV, kv, kvA, kvB);
        }
        double ohm =
                z1A.plus(z2A).plus(z1B).plus(z2B).plus(m1).plus(m2).plus(z0).abs();
        return trace.step(INITIAL, 3 * kv / ohm, kv, z1A, z2A, z1B, z2B, m1, m2, z0);
    }

    /** The second place that gives the highest current. It ranks by the square of (4), with one solve for each sequence. */
    static @Nullable Location highest(IecShortCircuit first, List<IecShortCircuit> seconds, SolvedNetwork zero) {
        int a = first.place().node();
        SequenceNetworks networks = first.networks();
        SolvedNetwork positive = networks.positive();
        SolvedNetwork negative = networks.negative();

        Phasors m1 = positive.column(a);
        Phasors m2 = negative == positive ? m1 : negative.column(a);
        Phasors m0 = zero.column(a);
        Complex ownOhm = m1.get(a).plus(m2.get(a)).plus(m0.get(a));
        double kvA = first.drivingKv();
        Location worst = null;
        double highest = -1;
        for (IecShortCircuit second : seconds) {
            int node = second.place().node();
            Complex ohm = ownOhm.plus(positive.impedance(node))
                    .plus(negative.impedance(node))
                    .plus(zero.impedance(node))
                    .plus(m1.get(node))
                    .plus(m2.get(node))
                    .minus(m0.get(node).times(2));
            double kvB = second.drivingKv();
            double rank = (kvA * kvA + kvA * kvB + kvB * kvB) / (ohm.re() * ohm.re() + ohm.im() * ohm.im());
            if (rank > highest * (1 + 1e-12)) {
                highest = rank;
                worst = second.place().location();
            }
        }
        return worst;
    }
}
