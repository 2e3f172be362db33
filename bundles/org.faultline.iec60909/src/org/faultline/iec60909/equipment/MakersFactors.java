package org.faultline.iec60909.equipment;

import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.iec60909.formula.DecayFactors;
import org.faultline.model.network.MachineDecay;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The factors μ and λ that a maker states for shorted terminals (9.1.1 and 11.2.1). Our reading carries them to a more distant
 * fault, in which the ratio r = I"kG/I_rG is lower.
 *
 * @param terminalRatio r with the terminals shorted
 */
record MakersFactors(SynchronousMachine machine, MachineDecay given, double terminalRatio) {
    private static final Formula DISTANT_MU = new Formula(
            "μ",
            "",
            "the maker's decay, lessened with distance as (67) is",
            "1 − (1 − {μ_T})·(1 − {μ(r)})/(1 − {μ(r_T)})");
    private static final Formula DISTANT_LAMBDA = new Formula(
            "λ",
            "",
            "the maker's value, with the outer reactance that r implies",
            "min({r}, {λ_T}/(1 + {x\"d}·({r_T}/{r} − 1)/{x_d}))");

    /**
     * NaN if the maker's values do not reach this time.
     *
     * @param keepsFalling whether the excitation is one that cannot raise the current again after the last of them
     */
    double mu(double ratio, double tminS, boolean keepsFalling, Trace trace) {
        double[] all = {
            DataReader.orNaN(given.getMu20Ms()),
            DataReader.orNaN(given.getMu50Ms()),
            DataReader.orNaN(given.getMu100Ms()),
            DataReader.orNaN(given.getMu250Ms())
        };
        double[] timesS = DecayFactors.curveTimesS();
        int[] known = IntStream.range(0, all.length)
                .filter(curve -> !Double.isNaN(all[curve]))
                .toArray();
        if (known.length == 0 || !keepsFalling && tminS > timesS[known[known.length - 1]]) {
            return Double.NaN;
        }
        if (ratio <= DecayFactors.FAR_RATIO) {
            return DecayFactors.mu(ratio, tminS, trace);
        }
        return DecayFactors.interpolated(
                "μ", IntStream.of(known).mapToDouble(curve -> timesS[curve]).toArray(), tminS, trace, index -> {
                    double timeS = timesS[known[index]];
                    double atTerminals =
                            trace.given("μ_T", all[known[index]], "", "the maker's, with the terminals shorted");
                    double here = DecayFactors.mu(ratio, timeS, Trace.NONE);
                    double there = DecayFactors.mu(Math.max(ratio, terminalRatio), timeS, Trace.NONE);
                    return trace.step(
                            DISTANT_MU, 1 - (1 - atTerminals) * (1 - here) / (1 - there), atTerminals, here, there);
                });
    }

    /** NaN if the maker states none. */
    double lambda(boolean maximum, double ratio, DataReader data) {
        Double atTerminals = maximum ? given.getLambdaMax() : given.getLambdaMin();
        if (atTerminals == null) {
            return Double.NaN;
        }
        if (maximum && ratio <= DecayFactors.FAR_RATIO) {
            return LambdaCurves.maximum(machine, ratio, data);
        }
        data.trace().given("λ_T", atTerminals, "", "the maker's, with the terminals shorted");
        double highest = Math.max(ratio, terminalRatio);
        double xdssPu = machine.getXdssPu();
        double xPu = synchronousPu(maximum, data);
        double lambda = Math.min(ratio, atTerminals / (1 + xdssPu * (highest / ratio - 1) / xPu));
        return data.trace()
                .step(
                        DISTANT_LAMBDA.named(maximum ? "λ_max" : "λ_min"),
                        lambda,
                        ratio,
                        atTerminals,
                        xdssPu,
                        highest,
                        xPu);
    }

    /** If it is not given, the end of the range of Figures 15 and 16 that is on the safe side. */
    private double synchronousPu(boolean maximum, DataReader data) {
        Double own = machine.getXdsatPu() != null ? machine.getXdsatPu() : machine.getXdPu();
        return data.orDefault(
                machine, "xdsatPu", own, maximum ? 2.2 : 0.6, "to carry the maker's λ beyond the terminals");
    }
}
