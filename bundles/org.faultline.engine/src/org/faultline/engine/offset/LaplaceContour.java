package org.faultline.engine.offset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Lazy;
import org.faultline.numerics.Complex;

/**
 * The points and weights of a numerical inverse Laplace transform that serves a span of time. Times are in radians of the
 * rated frequency, so the drive is exp(jt). Only the upper half plane is kept, since a circuit's answer in the lower half is
 * the conjugate.
 *
 * <p>For a transfer function Y(s) it gives d(t), the inverse transform of (Y(s) − Y(j))/(s − j): the whole response less
 * its steady part. Several threads may read it.
 */
final class LaplaceContour {
    /** The highest natural frequency that {@link #swinging} passes whole, over the rated one. */
    static final double HIGHEST_SWING = 6;

    private static final int TALBOT_POINTS = 4;
    private static final Complex J = new Complex(0, 1);

    /** What the real and the imaginary part of Y at each point, and Y(j), add to d at one time. */
    record Weights(double radians, Complex turn, Complex[] ofReal, Complex[] ofImaginary, Complex ofSteady) {
        Complex apply(Complex[] values, Complex steady) {
            Complex rest = steady.times(ofSteady);
            double re = rest.re();
            double im = rest.im();
            for (int k = 0; k < values.length; k++) {
                re += ofReal[k].re() * values[k].re() + ofImaginary[k].re() * values[k].im();
                im += ofReal[k].im() * values[k].re() + ofImaginary[k].im() * values[k].im();
            }
            return new Complex(re, im);
        }
    }

    private final List<Complex> points = new ArrayList<>();
    private final List<Complex> steps = new ArrayList<>();
    private final List<Frequency> frequencies = new ArrayList<>();
    private final Frequency.Capacitance capacitance;
    private final Lazy<List<Weights>> grid;
    private volatile @Nullable Weights last;

    private LaplaceContour(Frequency.Capacitance capacitance, double from, double to, double gridStep) {
        this.capacitance = capacitance;
        grid = new Lazy<>(() -> IntStream.rangeClosed(-1, (int) Math.round((to - from) / gridStep) + 1)
                .mapToObj(index -> weigh(from + index * gridStep))
                .toList());
    }

    /**
     * For resistances and inductances, whose poles are real, from half a time up to it: Talbot's contour with the parameters
     * of Weideman (2006).
     */
    static LaplaceContour decaying(double radians) {
        var contour =
                new LaplaceContour(Frequency.Capacitance.NONE, radians / 2, radians, Math.min(radians, Math.PI) / 20);
        double scale = 2 * TALBOT_POINTS / radians;
        for (int k = 0; k < TALBOT_POINTS; k++) {
            double theta = (k + 0.5) * Math.PI / TALBOT_POINTS;
            double cot = 1 / Math.tan(0.6407 * theta);
            var slope = new Complex(0.5017 * (cot - 0.6407 * theta * (1 + cot * cot)), 0.2645);
            contour.add(
                    new Complex(-0.6122 + 0.5017 * theta * cot, 0.2645 * theta).times(scale),
                    slope.over(J).times(1 / radians));
        }
        return contour;
    }

    /**
     * For a circuit with capacitors, between two times. A contour that bends to the left would miss their poles without a
     * sign, so this is a straight line to the right of them all. It fades out smoothly above {@link #HIGHEST_SWING}.
     */
    static LaplaceContour swinging(double from, double to) {
        var contour = new LaplaceContour(Frequency.Capacitance.IN_SERIES, from / 2, to, Math.PI / 100);
        // The sum repeats itself after this time, damped by e⁻¹⁰.
        double period = 1.5 * to + from;
        double spacing = 2 * Math.PI / period;
        // The fading blurs the step at t = 0 like a Gaussian, which is gone by the first time.
        double width = 5 / from;
        int passed = (int) Math.ceil(HIGHEST_SWING / spacing);
        double[] slope = IntStream.range(0, (int) Math.ceil(6 * width / spacing))
                .mapToDouble(k -> Math.exp(-Math.pow((k + 0.5) * spacing / width - 3, 2)))
                .toArray();
        double whole = DoubleStream.of(slope).sum();
        double left = 1;
        for (int k = 0; k < passed + slope.length - 1; k++) {
            left -= k < passed ? 0 : slope[k - passed] / whole;
            contour.add(new Complex(10 / period, (k + 0.5) * spacing), Complex.real(left / period));
        }
        return contour;
    }

    List<Frequency> frequencies() {
        return frequencies;
    }

    /** Equal steps through its span, and one more at each end. */
    List<Weights> grid() {
        return grid.get();
    }

    Weights at(double radians) {
        Weights known = last;
        if (known == null || known.radians() != radians) {
            known = weigh(radians);
            last = known;
        }
        return known;
    }

    private Weights weigh(double radians) {
        Complex[] ofReal = new Complex[points.size()];
        Complex[] ofImaginary = new Complex[points.size()];
        Complex ofSteady = Complex.ZERO;
        for (int k = 0; k < ofReal.length; k++) {
            Complex s = points.get(k);
            Complex term =
                    Complex.polar(Math.exp(s.re() * radians), s.im() * radians).times(steps.get(k));
            Complex upper = term.over(s.minus(J));
            Complex lower = term.conjugate().over(s.conjugate().minus(J));
            ofReal[k] = upper.plus(lower);
            ofImaginary[k] = upper.minus(lower).times(J);
            ofSteady = ofSteady.minus(ofReal[k]);
        }
        return new Weights(radians, Complex.polar(1, radians), ofReal, ofImaginary, ofSteady);
    }

    private void add(Complex s, Complex step) {
        points.add(s);
        steps.add(step);
        frequencies.add(new Frequency(s.over(J), capacitance));
    }
}
