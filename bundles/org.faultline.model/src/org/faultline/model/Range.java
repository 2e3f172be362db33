package org.faultline.model;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The numbers that a field or a parameter allows. */
public final class Range {
    /** Beyond these, products of values could overflow or vanish. */
    private static final double LARGEST = 1e15;

    private static final double SMALLEST_POSITIVE = 1e-12;

    private final double low;
    private final double high;
    private final boolean lowIncluded;
    private final boolean highIncluded;
    private final double[] choices;

    private Range(double low, boolean lowIncluded, double high, boolean highIncluded, double[] choices) {
        this.low = low;
        this.lowIncluded = lowIncluded;
        this.high = high;
        this.highIncluded = highIncluded;
        this.choices = choices;
    }

    /** Reads an interval such as {@code (0,1]}, {@code [0,1)} or {@code [0,)}, a list such as {@code 50 or 60}, or empty for any. */
    public static Range of(String text) {
        if (text.isEmpty()) {
            return new Range(-LARGEST, true, LARGEST, true, new double[0]);
        }
        if (!text.contains(",")) {
            double[] choices =
                    Stream.of(text.split(" or ")).mapToDouble(Numbers::parse).toArray();
            return new Range(-LARGEST, true, LARGEST, true, choices);
        }
        String[] ends = text.substring(1, text.length() - 1).split(",", -1);
        double high = ends[1].isEmpty() ? LARGEST : Numbers.parse(ends[1]);
        return new Range(
                Numbers.parse(ends[0]),
                text.startsWith("["),
                high,
                ends[1].isEmpty() || text.endsWith("]"),
                new double[0]);
    }

    public boolean contains(double value) {
        for (double choice : choices) {
            if (value == choice) {
                return true;
            }
        }
        return choices.length == 0
                && !isTooHigh(value)
                && (lowIncluded ? value >= low : value >= low + SMALLEST_POSITIVE);
    }

    /** Why a value outside the range is refused. */
    public String complaint(double value) {
        String is = Double.isFinite(value) ? "is " + Numbers.exact(value) : "is not a finite number";
        if (choices.length > 0) {
            return is + " but must be "
                    + DoubleStream.of(choices).mapToObj(Numbers::exact).collect(Collectors.joining(" or "));
        }
        if (Double.isNaN(value)) {
            return is;
        }
        if (isTooHigh(value)) {
            return is + " but must be " + (highIncluded ? "at most " : "below ") + Numbers.exact(high);
        }
        if (value > low) {
            return is + ", which is too small to calculate with";
        }
        return is + " but must be " + (lowIncluded ? "at least " : "above ") + Numbers.exact(low);
    }

    private boolean isTooHigh(double value) {
        return highIncluded ? value > high : value >= high;
    }
}
