package org.faultline.engine.offset;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.network.SequenceValues;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The exact offset of one current in a fault. With the drive √2·E·exp(jωt) from t = 0, the current is the real part of
 * √2·(I·exp(jωt) + d(t)), turned by the point on wave. So moduli are the values at the worst point on wave. It is for one thread.
 */
public final class OffsetCurrent {
    /** Stands for the sum of the three lines. */
    public static final int EARTH = 0;

    private static final double ROOT_2 = Math.sqrt(2);

    /** The transform is exact to about this share of the steady current. */
    private static final double ACCURACY = 1e-4;

    private static final double EARLY_SHARE = 1.05;

    private static final Formula PEAK =
            new Formula("i_p, exact", "kA", "the worst point on wave", "√2·{|I·e^(jωt) + d(t)| kA}");
    private static final Formula DC = new Formula("i_DC, exact", "kA", "the worst point on wave", "√2·{|d(t)| kA}");

    /**
     * The highest instantaneous value.
     *
     * @param turn what the point on wave that gives it multiplies all phasors by
     */
    public record Crest(double ka, double radians, int line, Complex turn) {}

    private record Samples(Complex[][] bySequence, SequenceValues steady) {}

    private final FaultOffset fault;
    private final Function<ShortCircuit, SequenceValues> siemens;
    private final SequenceValues kv;
    private final SequenceValues steady;
    private final Map<LaplaceContour, Samples> known = new IdentityHashMap<>(2);

    /**
     * @param siemens gives the current from the fault at one frequency, for a driving voltage of 1
     * @param kv the driving voltage for each sequence, turned by the phase shifts on the way to the current
     */
    public OffsetCurrent(FaultOffset fault, Function<ShortCircuit, SequenceValues> siemens, SequenceValues kv) {
        this.fault = fault;
        this.siemens = siemens;
        this.kv = kv;
        steady = fault.exists() ? siemens.apply(fault.steady(false)) : SequenceValues.UNKNOWN;
    }

    public static OffsetCurrent along(FaultOffset fault, CurrentPath path, SequenceValues kv) {
        return new OffsetCurrent(
                fault,
                at -> path.legs().isEmpty()
                        ? at.siemens().times(path.faultShare())
                        : path.sum(at.siemens(), at.response()::ka),
                kv);
    }

    /** d(t). */
    public SequenceValues offsetKa(double timeS) {
        double radians = fault.rules().radians(timeS);
        if (radians == 0 || !fault.exists()) {
            return driven(steady).times(-1);
        }
        LaplaceContour contour = fault.rules().contourAt(radians);
        return offsetKa(known.computeIfAbsent(contour, key -> sample(contour, false, steady)), contour.at(radians));
    }

    /** The DC component in the line that has most; NaN if the fault has no exact values. */
    public double dcKa(double timeS) {
        double ka = offsetKa(timeS).largestLine();
        return ka < ACCURACY * driven(steady).largestLine() ? 0 : ROOT_2 * ka;
    }

    /**
     * The crest within two cycles, in the line that has most.
     *
     * @param alternatingKa the method's steady current, with what flowed before the fault and through capacitances
     */
    public Crest crest(SequenceValues alternatingKa) {
        return fault.type().isBalanced() ? crest(alternatingKa, 1) : crest(alternatingKa, 1, 2, 3);
    }

    /** The same among some lines, or {@link #EARTH}. */
    public Crest crest(SequenceValues alternatingKa, int... lines) {
        return crest(alternatingKa, fault.rules().forCrest(), true, lines);
    }

    /**
     * A resistive fault's current rises at once, and divides by the inductances at first. So a part of it may have its crest long before
     * the whole has.
     */
    private Crest crestOfPart(SequenceValues alternatingKa) {
        Crest usual = crest(alternatingKa);
        Complex drawn = fault.steady(true).siemens().positive();
        if (drawn.re() < Math.abs(drawn.im())
                || !fault.exists()
                || !fault.rules().seeksEveryEarlyCrest() && !takesMoreAtFirst()) {
            return usual;
        }
        Crest early = crest(alternatingKa, fault.rules().forEarlyCrest(), false, 1, 2, 3);
        return early.ka() > usual.ka() ? early : usual;
    }

    /** Whether it has a greater share of the fault's current at the highest frequency that is solved anyway than at the rated one. */
    private boolean takesMoreAtFirst() {
        List<ShortCircuit> faults = fault.along(fault.rules().forCrest().get(0), true);
        ToDoubleFunction<ShortCircuit> share =
                at -> siemens.apply(at).largestLine() / at.siemens().largestLine();
        return share.applyAsDouble(faults.get(faults.size() - 1))
                > EARLY_SHARE * share.applyAsDouble(fault.steady(true));
    }

    /** @param mayStop whether the contours follow each other in time, so that the search can end once nothing rises */
    private Crest crest(SequenceValues alternatingKa, List<LaplaceContour> contours, boolean mayStop, int... lines) {
        if (!fault.exists()) {
            return new Crest(Double.NaN, Double.NaN, lines[0], Complex.NAN);
        }
        SequenceValues damped = siemens.apply(fault.steady(true));
        SequenceValues alternating = alternatingKa.plus(driven(damped.plus(steady.times(-1))));
        var best = new Crest(0, 0, lines[0], Complex.ONE);
        for (LaplaceContour contour : contours) {
            Samples samples = known.computeIfAbsent(contour, key -> sample(contour, true, damped));
            List<LaplaceContour.Weights> grid = contour.grid();
            SequenceValues[] offsets = new SequenceValues[grid.size()];
            Arrays.setAll(offsets, index -> offsetKa(samples, grid.get(index)));
            for (int line : lines) {
                Crest own = highest(inLine(alternating, line), offsets, grid, line);
                best = own.ka() > best.ka() ? own : best;
            }
            boolean mayRise = !mayStop;
            for (int line : lines) {
                double last = inLine(offsets[offsets.length - 1], line).abs();
                double bound = ROOT_2 * (inLine(alternating, line).abs() + last);
                mayRise |= bound > (1 + ACCURACY) * best.ka()
                        || last > inLine(offsets[offsets.length - 2], line).abs() + ACCURACY * best.ka();
            }
            if (!mayRise) {
                break;
            }
        }
        return best;
    }

    /**
     * Holds a method's own values against the exact ones, and takes those that are asked for.
     *
     * @param alternatingKa as for {@link #crest}
     * @param addedKa what converters add to the r.m.s. value besides, in phase with the crest
     */
    public PeakAndOffset against(PeakAndOffset.Own own, SequenceValues alternatingKa, double addedKa, Trace trace) {
        double peakKa = Double.NaN;
        double dcKa = Double.NaN;
        if (fault.exists()) {
            trace.section("Exact offset");
            trace.remark(
                    "d(t) is the current less its steady part, by an inverse Laplace transform of the networks at complex frequencies. Machines are constant impedances, converters add no DC, and the ringing of capacitance to earth is left out.");
        }
        if (fault.exists() && own.checksPeak() && !Double.isNaN(own.peakKa())) {
            Crest crest = own.isWhole() ? crest(alternatingKa) : crestOfPart(alternatingKa);
            trace.given("t of the crest", 1000 * crest.radians() / fault.rules().radians(1), "ms", "");
            peakKa = trace.step(PEAK, crest.ka() + ROOT_2 * addedKa, crest.ka() / ROOT_2 + addedKa);
        }
        if (fault.exists() && !Double.isNaN(own.dcKa())) {
            dcKa = dcKa(own.timeS());
            trace.step(DC, dcKa, dcKa / ROOT_2);
        }
        double steadyKa = alternatingKa.largestLine();
        boolean rings = fault.rules().isExact()
                && fault.exists()
                && own.isWhole()
                && fault.type().involvesEarth()
                && Math.abs(driven(steady).largestLine() - steadyKa) > 0.1 * steadyKa;
        return PeakAndOffset.of(
                own,
                peakKa,
                dcKa,
                ROOT_2 * (steadyKa + addedKa),
                fault.rules().isExact(),
                fault.notes().with(rings ? "any ringing of capacitance to earth is left out" : ""));
    }

    /** The greatest modulus on a grid of times, refined by a parabola through its neighbours. */
    private static Crest highest(
            Complex alternatingKa, SequenceValues[] offsets, List<LaplaceContour.Weights> grid, int line) {
        double[] ka = new double[offsets.length];
        int top = 1;
        for (int index = 0; index < ka.length; index++) {
            ka[index] = alternatingKa
                    .times(grid.get(index).turn())
                    .plus(inLine(offsets[index], line))
                    .abs();
            top = index > 0 && index < ka.length - 1 && ka[index] > ka[top] ? index : top;
        }
        double slope = (ka[top + 1] - ka[top - 1]) / 2;
        double bend = ka[top + 1] - 2 * ka[top] + ka[top - 1];
        double shift = bend < 0 ? Math.max(-1, Math.min(1, -slope / bend)) : 0;
        LaplaceContour.Weights at = grid.get(top);
        Complex value = alternatingKa.times(at.turn()).plus(inLine(offsets[top], line));
        return new Crest(
                ROOT_2 * (ka[top] + shift * (slope + bend * shift / 2)),
                at.radians() + shift * (grid.get(top + 1).radians() - at.radians()),
                line,
                ka[top] > 0 ? value.conjugate().times(1 / ka[top]) : Complex.ONE);
    }

    private static Complex inLine(SequenceValues values, int line) {
        return line == EARTH ? values.sum() : values.line(line);
    }

    private Samples sample(LaplaceContour contour, boolean forCrest, SequenceValues atRated) {
        List<ShortCircuit> faults = fault.along(contour, forCrest);
        Complex[][] values = new Complex[fault.type().isBalanced() ? 1 : 3][faults.size()];
        for (int k = 0; k < faults.size(); k++) {
            SequenceValues value = siemens.apply(faults.get(k));
            for (int sequence = 0; sequence < values.length; sequence++) {
                values[sequence][k] = value.get(sequence);
            }
        }
        return new Samples(values, atRated);
    }

    /** Each sequence is transformed alone, since only there is the transfer function that of a real circuit. */
    private SequenceValues offsetKa(Samples samples, LaplaceContour.Weights weights) {
        Complex[][] values = samples.bySequence();
        Complex positive = weights.apply(values[0], samples.steady().positive());
        return driven(
                values.length == 1
                        ? SequenceValues.balanced(positive)
                        : new SequenceValues(
                                positive,
                                weights.apply(values[1], samples.steady().negative()),
                                weights.apply(values[2], samples.steady().zero())));
    }

    private SequenceValues driven(SequenceValues perKv) {
        return new SequenceValues(
                perKv.positive().times(kv.positive()),
                perKv.negative().times(kv.negative()),
                perKv.zero().times(kv.zero()));
    }
}
