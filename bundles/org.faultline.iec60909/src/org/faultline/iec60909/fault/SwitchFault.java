package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.faultline.circuit.Components;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.SwitchSides.Port;
import org.faultline.circuit.SwitchSides.Side;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The currents that one short circuit sends through the switches at its node. IEC 60909-0 gives the factors of the whole
 * current only, so a part takes the higher of the fault's and its own, and decays only as far as is certain.
 */
public final class SwitchFault {
    /** The currents through one switch. What was not asked for, or does not exist, is NaN. */
    public record Through(
            double initialKa, double peakKa, double breakingKa, double dcKa, double thermalKa, Notes notes) {}

    private record Decay(Infeeds left, double faultKa) {}

    /** A share of the fault current below this is rounding noise. */
    private static final double NOISE = 1e-9;

    private final Junction junction;
    private final Fault fault;
    private final Options options;
    private final double hz;
    private final Asymmetry asymmetry;
    private final Map<Double, Double> steadyKa = new HashMap<>();
    private final Lazy<ToDoubleFunction<Side>> kappa;
    private final Map<Double, ToDoubleFunction<Side>> dcFactors = new HashMap<>();
    private final Map<Double, Decay> decays = new HashMap<>();

    SwitchFault(Junction junction, Fault fault) {
        this.junction = junction;
        this.fault = fault;
        options = fault.solver().options();
        hz = fault.solver().equipment().conditions().frequencyHz();
        asymmetry = new Asymmetry(fault);
        kappa = new Lazy<>(
                () -> factor(asymmetry.kappa(Trace.NONE), Variant.PEAK, rx -> Asymmetry.kappa(rx, Trace.NONE)));
    }

    /** @param durationsS the duration of the short circuit, then those after each reclosure */
    public Through through(Side side, double tminS, List<Double> durationsS) {
        if (!fault.exists()) {
            return new Through(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, fault.notes());
        }
        boolean whole = isWhole(side);
        Components total = whole ? fault.currentsKa() : junction.totalKa(fault, side);
        double ka = total.largestLine() < NOISE * fault.initialKa() ? 0 : total.largestLine();
        double drivenKa = whole
                ? fault.withoutConvertersKa()
                : Math.min(ka, junction.drivenKa(fault, side).largestLine());
        // By the triangle inequality, a part exceeds what is left of the whole current by no more than this.
        double slackKa = ka + fault.currentsKa().plus(total.times(-1)).largestLine() - fault.initialKa();
        boolean heat = options.wants(IecQuantity.ITH);
        boolean asymmetrical = options.wants(IecQuantity.IBASYN);
        double factor = options.wants(IecQuantity.IP) || heat ? kappa.get().applyAsDouble(side) : Double.NaN;
        double breakingKa = options.wants(IecQuantity.IB) || asymmetrical
                ? breakingKa(side, ka, ka - drivenKa, slackKa, tminS)
                : Double.NaN;
        double dcKa = options.wants(IecQuantity.IDC) || asymmetrical
                ? Math.sqrt(2)
                        * drivenKa
                        * dcFactors.computeIfAbsent(tminS, this::dcFactor).applyAsDouble(side)
                : Double.NaN;
        double thermalKa = heat
                ? Heat.equivalentKa(
                        Heat.jouleIntegral(ka, steadyKa(tminS) + slackKa, factor, hz, durationsS, Trace.NONE),
                        durationsS,
                        Trace.NONE)
                : Double.NaN;
        Notes notes = whole && !side.isWhole() ? fault.notes().with(IecDoubts.CONVERTERS_AT_SWITCH) : fault.notes();
        return new Through(ka, Math.sqrt(2) * (factor * drivenKa + ka - drivenKa), breakingKa, dcKa, thermalKa, notes);
    }

    private double steadyKa(double tminS) {
        return steadyKa.computeIfAbsent(tminS, key -> Steady.currentKa(fault, tminS, Trace.NONE));
    }

    private boolean isWhole(Side side) {
        return side.isWhole() || fault.isFedByConvertersOnly();
    }

    /** IEC 60909-0, 9.1.6, (74), adds the moduli of independent feeds; 9.1.7, (77), takes phasors. */
    private double breakingKa(Side side, double ka, double convertersKa, double slackKa, double tminS) {
        if (!fault.type().isBalanced()
                || options.breaking() == Options.BreakingMethod.SIMPLE
                || fault.isFedByConvertersOnly()
                || ka == 0) {
            return ka;
        }
        Decay decay = decays.computeIfAbsent(tminS, this::decay);
        double boundKa = decay.faultKa() + slackKa;
        double ownKa = decay.left().through(side).abs() * fault.withoutConvertersKa() + convertersKa;
        boolean carriesAll = slackKa < NOISE * ka && ka > (1 - NOISE) * fault.initialKa();
        return carriesAll ? decay.faultKa() : Math.min(ka, Math.min(ownKa, boundKa));
    }

    private Decay decay(double tminS) {
        ToDoubleFunction<Port> share = options.hasFaultImpedance() ? port -> 1 : junction.breakingShares(fault, tminS);
        boolean independent = fault.feeds().isPresent();
        Infeeds left = junction.shares(fault, Variant.POSITIVE)
                .map((port, part) ->
                        (independent ? new Complex(part.abs(), 0) : part).times(share.applyAsDouble(port)));
        return new Decay(left, Breaking.currentKa(fault, tminS, Trace.NONE));
    }

    /** IEC 60909-0, 10, (81). */
    private ToDoubleFunction<Side> dcFactor(double tminS) {
        double peakKa = Math.sqrt(2) * fault.withoutConvertersKa();
        return factor(
                peakKa == 0 ? 0 : asymmetry.dcAtPartingKa(tminS, Trace.NONE) / peakKa,
                Variant.direct(hz * tminS),
                rx -> Math.exp(-2 * Math.PI * hz * tminS * rx));
    }

    /** A factor of R/X for a part of the current: summed over its feeds where 8.1.1 applies, else by 8.1.2 c). */
    private ToDoubleFunction<Side> factor(double ofFault, Variant variant, DoubleUnaryOperator ofRatio) {
        if (fault.isFedByConvertersOnly()) {
            return side -> ofFault;
        }
        Infeeds rated = junction.shares(fault, Variant.POSITIVE);
        Infeeds slow = junction.shares(fault, variant);
        Complex ohm = fault.supply()
                .network(variant, fault.site())
                .impedance(fault.site().node())
                .plus(fault.solver().faultOhm(variant));
        ToDoubleFunction<Complex> ofShare = share -> {
            Complex own = ohm.over(share);
            return ofRatio.applyAsDouble(Math.max(0, own.re() / own.im() * variant.frequencyRatio()));
        };
        Infeeds parts = asymmetry.seriesFeeds().isEmpty()
                ? null
                : rated.map((port, share) -> share.abs() < NOISE
                        ? Complex.ZERO
                        : new Complex(share.abs() * ofShare.applyAsDouble(slow.at(port)), 0));
        return side -> {
            double share = rated.through(side).abs();
            if (side.isWhole() || share < NOISE) {
                return ofFault;
            }
            return Math.max(
                    ofFault,
                    parts == null
                            ? ofShare.applyAsDouble(slow.through(side))
                            : parts.through(side).re() / share);
        };
    }
}
