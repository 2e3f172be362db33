package org.faultline.iec60909.formula;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The Joule integral and the thermal equivalent current (clause 14 and Annex A). */
public final class JouleIntegral {
    private static final Formula M =
            new Formula("m", "", "Annex A", "(e^(4·{f Hz}·{T_k s}·ln({κ} − 1)) − 1)/(2·{f Hz}·{T_k s}·ln({κ} − 1))");
    private static final Formula TRANSIENT = new Formula("b", "", "Annex A: I'k/I_k", "1/(0.88·{I_k/I\"k} + 0.17)");
    private static final Formula CONSTANT = new Formula("T'd", "s", "Annex A", "3.1 s/{b}");
    private static final Formula N = new Formula(
            "n", "", "Annex A", "mean square over {T_k s} of {A}·e^(−10t/{T'd s}) + {B}·e^(−t/{T'd s}) + {I_k/I\"k}");
    private static final Formula N_BETWEEN = new Formula(
            "n", "", "straight from 1 to Annex A's value at 1.25", "1 + ({n_1.25} − 1)·({I\"k/I_k} − 1)/0.25");
    private static final Formula JOULE = new Formula("∫i²dt", "kA²s", "14, (108)", "{I\"k kA}²·({m} + {n})·{T_k s}");
    private static final Formula CURRENT = new Formula("I_th", "kA", "14, (109) and (111)", "√({∫i²dt kA²s}/{T_k s})");

    /** Annex A gives n from this ratio I"k/I_k on. */
    private static final double FIRST_RATIO = 1.25;

    private JouleIntegral() {}

    /**
     * IEC 60909-0, 14, (108) and (110): the sum over a short circuit and its reclosures, in (kA)²·s.
     *
     * @param dcFactor m for a duration
     * @param recloseShares the initial currents after the reclosures, over the first; 1 for any that is left out
     */
    public static double jouleIntegral(
            double initialKa,
            double steadyKa,
            DoubleUnaryOperator dcFactor,
            List<Double> durationsS,
            List<Double> recloseShares,
            Trace trace) {
        double sum = 0;
        for (int i = 0; i < durationsS.size(); i++) {
            double tkS = durationsS.get(i);
            double share = i == 0 || i > recloseShares.size() ? 1 : recloseShares.get(i - 1);
            double ka = share * initialKa;
            double m = dcFactor.applyAsDouble(tkS);
            // A smaller current is taken to lose none of the steady-state current, which errs high.
            double n = n(ka == 0 ? 1 : Math.max(1, share) * steadyKa / ka, tkS, trace);
            sum += trace.step(JOULE, ka * ka * (m + n) * tkS, ka, m, n, tkS);
        }
        return durationsS.size() == 1 ? sum : trace.given("∫i²dt", sum, "kA²s", "the sum over all of them: 14, (110)");
    }

    /** IEC 60909-0, 14, (109), (111) and (112). */
    public static double equivalentKa(double jouleIntegral, List<Double> durationsS, Trace trace) {
        double totalS = durationsS.stream().mapToDouble(Double::doubleValue).sum();
        return trace.step(CURRENT, Math.sqrt(jouleIntegral / totalS), jouleIntegral, totalS);
    }

    /** IEC 60909-0, Annex A, with its limits: 0 where there is no DC component, and 2 where it does not decay. */
    public static double m(double kappa, double hz, double tkS, Trace trace) {
        if (kappa <= 1 || kappa >= 2) {
            return trace.given("m", kappa <= 1 ? 0.0 : 2.0, "", "the limit of Annex A at this κ");
        }
        double exponent = 2 * hz * tkS * Math.log(kappa - 1);
        return trace.step(M, Math.expm1(2 * exponent) / exponent, hz, tkS, kappa);
    }

    /**
     * IEC 60909-0, Annex A, as the mean square that it stands for. The printed form has one square too many.
     *
     * @param steadyShare I_k/I"k, which unlike its reciprocal stays finite when nothing is left
     */
    public static double n(double steadyShare, double tkS, Trace trace) {
        if (steadyShare >= 1 - 1e-12) {
            return trace.given("n", 1.0, "", "Annex A: the current does not decay");
        }
        if (steadyShare > 1 / FIRST_RATIO) {
            double atFirst = n(1 / FIRST_RATIO, tkS, Trace.NONE);
            double ratio = 1 / steadyShare;
            return trace.step(N_BETWEEN, 1 + (atFirst - 1) * (ratio - 1) / (FIRST_RATIO - 1), atFirst, ratio);
        }
        double tdS = transientConstantS(steadyShare, trace);
        double transientShare = steadyShare * transientRatio(steadyShare, Trace.NONE);
        double[] parts = {1 - transientShare, transientShare - steadyShare, steadyShare};
        double n = meanSquare(parts, new double[] {10 / tdS, 1 / tdS, 0}, tkS);
        return trace.step(N, n, tkS, parts[0], tdS, parts[1], steadyShare);
    }

    /** The mean over a duration of (Σ a_i·e^(−r_i·t))², with the rates r_i in 1/s. */
    public static double meanSquare(double[] amplitudes, double[] rates, double durationS) {
        double sum = 0;
        for (int i = 0; i < amplitudes.length; i++) {
            for (int j = 0; j < amplitudes.length; j++) {
                double exponent = (rates[i] + rates[j]) * durationS;
                sum += amplitudes[i] * amplitudes[j] * (exponent == 0 ? 1 : -Math.expm1(-exponent) / exponent);
            }
        }
        return sum;
    }

    /** IEC 60909-0, Annex A. */
    public static double transientConstantS(double steadyShare, Trace trace) {
        double b = transientRatio(steadyShare, trace);
        return trace.step(CONSTANT, 3.1 / b, b);
    }

    private static double transientRatio(double steadyShare, Trace trace) {
        return trace.step(TRANSIENT, 1 / (0.88 * steadyShare + 0.17), steadyShare);
    }
}
