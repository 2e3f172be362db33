package org.faultline.iec60909.formula;

import java.util.function.IntToDoubleFunction;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The factors μ and q for the decay of a machine's current until the contacts part. */
public final class DecayFactors {
    /** Up to this multiple of its rated current, a machine is far from the fault (3.17). */
    public static final double FAR_RATIO = 2;

    private static final double[] TIMES_S = {0.02, 0.05, 0.1, 0.25};
    private static final double[][] MU = {{0.84, 0.26, 0.26}, {0.71, 0.51, 0.30}, {0.62, 0.72, 0.32}, {0.56, 0.94, 0.38}
    };
    private static final double[][] Q = {{1.03, 0.12}, {0.79, 0.12}, {0.57, 0.12}, {0.26, 0.10}};

    private static final Formula RATIO = new Formula("r", "", "9.1.1", "{I\"k kA}/{I_r kA}");
    private static final Formula MU_CURVE = new Formula("μ", "", "9.1.1, (67)", "{a} + {b}·e^(−{c}·{r})");
    private static final Formula Q_CURVE =
            new Formula("q", "", "9.1.2, (69), kept from 0 to 1", "{a} + {b}·ln({P_rM/p MW})");
    private static final Formula BETWEEN = new Formula(
            "", "", "9.1.1, between two curves", "{y_1} + ({y_2} − {y_1})·({t_min s} − {t_1 s})/({t_2 s} − {t_1 s})");

    private DecayFactors() {}

    /** The delays for which the standard gives curves. Between them the factors are straight lines. */
    public static double[] curveTimesS() {
        return TIMES_S.clone();
    }

    public static double ratio(double ka, double ratedKa, Trace trace) {
        return trace.step(RATIO, ka / ratedKa, ka, ratedKa);
    }

    /** IEC 60909-0, 9.1.1, (67), for a current of this multiple of the rated one. */
    public static double mu(double ratio, double tminS, Trace trace) {
        if (ratio <= FAR_RATIO) {
            return trace.given("μ", 1.0, "", "9.1.1: the current is not above twice the rated one");
        }
        return interpolated("μ", TIMES_S, tminS, trace, curve -> {
            double[] k = MU[curve];
            return trace.step(MU_CURVE, k[0] + k[1] * Math.exp(-k[2] * ratio), k[0], k[1], k[2], ratio);
        });
    }

    /** IEC 60909-0, 9.1.2, (69). */
    public static double q(double megawattsPerPolePair, double tminS, Trace trace) {
        return interpolated("q", TIMES_S, tminS, trace, curve -> {
            double[] k = Q[curve];
            double q = Math.max(0, Math.min(1, k[0] + k[1] * Math.log(megawattsPerPolePair)));
            return trace.step(Q_CURVE, q, k[0], k[1], megawattsPerPolePair);
        });
    }

    /** Before the first curve the line starts from 1 at the instant of the fault. After the last, that curve holds. */
    public static double interpolated(
            String symbol, double[] timesS, double tminS, Trace trace, IntToDoubleFunction curve) {
        int upper = 0;
        while (upper < timesS.length - 1 && timesS[upper] < tminS) {
            upper++;
        }
        if (tminS >= timesS[upper]) {
            return curve.applyAsDouble(upper);
        }
        double fromS = upper == 0 ? 0 : timesS[upper - 1];
        double from = upper == 0 ? 1 : curve.applyAsDouble(upper - 1);
        double to = curve.applyAsDouble(upper);
        double value = from + (to - from) * (tminS - fromS) / (timesS[upper] - fromS);
        return trace.step(BETWEEN.named(symbol), value, from, to, tminS, fromS, timesS[upper]);
    }
}
