package org.faultline.diagram.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One curve of a chart, with its points in rising order of x. A y that is NaN leaves a gap. */
public final class PlotSeries {
    /** The colours of Okabe and Ito, which stay apart for colour-blind readers; without their pale yellow. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private final String label;
    private final int index;
    private final double[] x;
    private final double[] y;

    PlotSeries(String label, int index, double[] x, double[] y) {
        this.label = label;
        this.index = index;
        this.x = x;
        this.y = y;
    }

    public String label() {
        return label;
    }

    /** As 0xRRGGBB. */
    public int colour() {
        return COLOURS[index % COLOURS.length];
    }

    /** Whether its colour has been used before, so that it needs dashes to stand apart. */
    public boolean isDashed() {
        return index / COLOURS.length % 2 == 1;
    }

    public int size() {
        return x.length;
    }

    public double x(int point) {
        return x[point];
    }

    public double y(int point) {
        return y[point];
    }

    /** The point whose x is closest. */
    public int nearest(double value) {
        int after = Math.min(x.length - 1, firstFrom(value));
        return after > 0 && value - x[after - 1] < x[after] - value ? after - 1 : after;
    }

    /** The points within a range, and one beyond each end so that the line reaches the edge. */
    public IntStream points(PlotAxis range) {
        return IntStream.rangeClosed(
                Math.max(0, firstFrom(range.low()) - 1), Math.min(x.length - 1, firstFrom(range.high())));
    }

    /**
     * The curve as polylines of x, y pairs in an area whose origin is at its top left. Where many points share one unit
     * of width, only the lowest and the highest are kept, so no peak is lost.
     */
    public List<double[]> lines(PlotAxis across, PlotAxis up, int width, int height) {
        List<double[]> lines = new ArrayList<>();
        int[] points = points(across).toArray();
        DoubleStream.Builder line = DoubleStream.builder();
        int next = 0;
        while (next < points.length) {
            int lowest = points[next++];
            if (Double.isNaN(y[lowest])) {
                lines.add(line.build().toArray());
                line = DoubleStream.builder();
                continue;
            }
            int highest = lowest;
            double end = across.at((Math.floor(across.share(x[lowest]) * width) + 1) / width);
            for (; next < points.length && x[points[next]] < end && !Double.isNaN(y[points[next]]); next++) {
                lowest = y[points[next]] < y[lowest] ? points[next] : lowest;
                highest = y[points[next]] > y[highest] ? points[next] : highest;
            }
            for (int point : IntStream.of(lowest, highest).sorted().distinct().toArray()) {
                line.add(across.share(x[point]) * width).add((1 - up.share(y[point])) * height);
            }
        }
        lines.add(line.build().toArray());
        lines.removeIf(each -> each.length == 0);
        return lines;
    }

    private int firstFrom(double value) {
        int found = Arrays.binarySearch(x, value);
        return found < 0 ? -found - 1 : found;
    }
}
