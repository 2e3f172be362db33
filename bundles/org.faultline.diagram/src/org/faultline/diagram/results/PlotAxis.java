package org.faultline.diagram.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A range of values along one side of a chart. */
public record PlotAxis(double low, double high) {
    /** The narrowest view, as a share of the whole. */
    private static final double NARROWEST = 1e-6;

    /** A value to mark, and its text. */
    public record Tick(double value, String label) {}

    /** The range between two values, widened if they are the same. */
    public static PlotAxis between(double low, double high) {
        double spare = low == 0 ? 1 : Math.abs(low) / 10;
        return low < high ? new PlotAxis(low, high) : new PlotAxis(low == 0 ? 0 : low - spare, low + spare);
    }

    /** This range widened to the next ticks. */
    public PlotAxis rounded(int mostTicks) {
        double step = step(mostTicks);
        return new PlotAxis(Math.floor(low / step) * step, Math.ceil(high / step) * step);
    }

    /** Multiples of 1, 2 or 5 times a power of ten, at most that many steps apart over the range. */
    public List<Tick> ticks(int mostSteps) {
        double step = step(mostSteps);
        int decimals = Math.max(0, (int) -Math.floor(Math.log10(step) + 1e-9));
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step - 1e-9); i <= Math.floor(high / step + 1e-9); i++) {
            ticks.add(new Tick(
                    i * step,
                    BigDecimal.valueOf(i * step)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .toPlainString()));
        }
        return ticks;
    }

    /** Where a value lies: 0 at the low end, 1 at the high end. */
    public double share(double value) {
        return (value - low) / (high - low);
    }

    public double at(double share) {
        return low + share * (high - low);
    }

    /** The part between two shares of this range, moved or cut so that it lies within the whole. */
    public PlotAxis part(double from, double to, PlotAxis whole) {
        double most = whole.high - whole.low;
        double span = Math.max(most * NARROWEST, (to - from) * (high - low));
        if (span >= most) {
            return whole;
        }
        double start = Math.max(whole.low, Math.min(whole.high - span, at(from)));
        return new PlotAxis(start, start + span);
    }

    private double step(int mostSteps) {
        double least = (high - low) / Math.max(1, mostSteps);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= least * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }
}
