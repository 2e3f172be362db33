package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** The heat of one fault's current (clause 14). Where partial peaks are added, each part's DC component decays by its own κ. */
final class FaultHeat {
    /** I_th is in doubt if the real resistances give this many times as much. */
    private static final double DOUBTFUL = 1.05;

    /** The same where R_Gf stands in for a generator's decay, so that some of the difference is meant. */
    private static final double DOUBTFUL_WITH_GENERATORS = 1.1;

    /** The heat of a smaller earth-fault current, such as a coil's residual one, is far below any rating. */
    private static final double LEAST_EARTH_KA = 0.5;

    private final IecFault fault;
    private final PeakAndDc asymmetry;
    private final double kappa;
    private final double hz;
    private final Map<Double, Double> byDuration = new HashMap<>(2);

    /** @param kappa that of the whole fault */
    FaultHeat(IecFault fault, double kappa) {
        this.fault = fault;
        this.kappa = kappa;
        asymmetry = new PeakAndDc(fault);
        hz = fault.topology().frequencyHz();
    }

    /** IEC 60909-0, Annex A. The κ of a sum of moduli over a sum of phasors would be no measure of the decay. */
    double m(double tkS, Trace trace) {
        return trace.isOn() ? findM(tkS, trace) : byDuration.computeIfAbsent(tkS, key -> findM(key, trace));
    }

    private double findM(double tkS, Trace trace) {
        double m = asymmetry.seriesFeeds().orElse(List.of()).size() < 2
                ? JouleIntegral.m(kappa, hz, tkS, trace)
                : ofFeeds(tkS, trace);
        double offset = 2 * fault.withoutConvertersKa() / fault.initialKa();
        return offset < 1 && m > 0
                ? trace.given(
                        "m", m * offset * offset, "", "full converters give most of the current, and no DC component")
                : m;
    }

    private double ofFeeds(double tkS, Trace trace) {
        return trace.given(
                "m",
                asymmetry.dcHeat(
                        NetworkVariant.PEAK, rx -> -2 * hz * Math.log(PeakAndDc.kappa(rx, Trace.NONE) - 1), tkS),
                "",
                "Annex A, as the mean square of the sources' DC components, each with its own κ");
    }

    /** IEC 60909-0, 14, (108) and (110), in (kA)²·s. The fault gets a doubt if m leaves out much of the DC component's heat. */
    double jouleIntegral(double steadyKa, List<Double> durationsS, Trace trace) {
        // Annex A has no n for a current that grows, as a maker may say that it does.
        double ka = Math.max(fault.initialKa(), steadyKa);
        List<Double> shares = fault.options().recloseShares();
        double joule = JouleIntegral.jouleIntegral(ka, steadyKa, tkS -> m(tkS, trace), durationsS, shares, trace);
        if (!fault.options().maximum() || fault.isFedByConvertersOnly()) {
            return joule;
        }
        // The heat comes early, so the equivalent frequency is that of a third of the duration.
        NetworkVariant variant = NetworkVariant.direct(hz * durationsS.get(0) / 3);
        double driven = Math.pow(fault.withoutConvertersKa() / ka, 2);
        ToDoubleFunction<DoubleUnaryOperator> rise = realM -> Math.sqrt(JouleIntegral.jouleIntegral(
                        ka, steadyKa, tkS -> driven * realM.applyAsDouble(tkS), durationsS, shares, Trace.NONE)
                / joule);
        double ofSources = fault.sources().hasUnlikeDecays()
                ? rise.applyAsDouble(tkS -> asymmetry.dcHeat(variant, rx -> 2 * Math.PI * hz * rx, tkS))
                : 1;
        double ofEarth = hasInductiveEarthPath() ? rise.applyAsDouble(ofSequences(variant)) : 1;
        if (ofSources > (fault.sources().hasSynchronous() ? DOUBTFUL_WITH_GENERATORS : DOUBTFUL)
                || ofEarth > DOUBTFUL) {
            fault.note(IecDoubts.DC_HEAT.about(
                    List.of(), Long.toString(Math.round(100 * (Math.max(ofSources, ofEarth) - 1)))));
        }
        return joule;
    }

    /** Whether Z(0) has a greater angle than Z(1), so that the offset outlasts that of the three-phase fault. */
    private boolean hasInductiveEarthPath() {
        return fault.type().involvesEarth()
                && fault.initialKa() > LEAST_EARTH_KA
                && fault.shortCircuit().isEarthed()
                && fault.ohm(2).arg() > fault.ohm(0).arg();
    }

    /** m for a duration, from the DC component of (81) in the loop that the fault makes of its sequence networks. */
    private DoubleUnaryOperator ofSequences(NetworkVariant variant) {
        Complex siemens = asymmetry.siemensOfSequences(variant);
        double rx = Math.max(0, -siemens.re() / siemens.im()) * variant.frequencyRatio();
        double[] rate = {2 * Math.PI * hz * rx};
        return tkS -> siemens.im() < 0 ? 2 * JouleIntegral.meanSquare(new double[] {1}, rate, tkS) : 0;
    }
}
