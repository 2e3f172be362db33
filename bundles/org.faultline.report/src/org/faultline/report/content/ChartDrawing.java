package org.faultline.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.diagram.Box;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.Primitive.Anchor;
import org.faultline.diagram.Scene;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.Xy;
import org.faultline.diagram.results.Plot;
import org.faultline.diagram.results.PlotAxis;
import org.faultline.diagram.results.PlotSeries;
import org.faultline.study.Column;

/** Draws a chart as a scene, so that every format shows it as it shows a diagram. */
final class ChartDrawing {
    /** One bar, with its value as text. */
    record Bar(String label, double value, String text, ReportBlock.Tone tone) {}

    private static final int WIDTH = 520;
    private static final int HEIGHT = 260;
    private static final int ROW = 17;
    private static final int TEXT_SIZE = 11;
    private static final int TICKS = 8;
    private static final int LONGEST_LABEL = 32;
    private static final int MOST_IN_LEGEND = 14;
    private static final int GRID = 0xDCDCDC;
    private static final int BAR = 0x4F8FBF;

    private final List<Primitive> primitives = new ArrayList<>();

    private ChartDrawing() {}

    static Scene curves(String name, Plot plot) {
        var chart = new ChartDrawing();
        PlotAxis across = plot.across();
        PlotAxis up = plot.up(across).rounded(TICKS);
        chart.xAxis(across, HEIGHT, Plot.heading(plot.x()));
        for (PlotAxis.Tick tick : up.ticks(TICKS)) {
            double y = (1 - up.share(tick.value())) * HEIGHT;
            chart.line(new Xy(0, y), new Xy(WIDTH, y), tick.value() == 0 ? Colours.INK : GRID, 0.75, false);
            chart.text(tick.label(), new Xy(-6, y), Anchor.END);
        }
        chart.text(plot.yLabel(), new Xy(0, -14), Anchor.START);
        plot.series().forEach(series -> chart.curve(series, across, up));
        chart.legend(plot.series());
        return Scene.of(name, chart.primitives);
    }

    /** @param isLoading whether the values are per cent of a limit, which is then marked */
    static Scene bars(String name, Column column, List<Bar> bars, boolean isLoading) {
        var chart = new ChartDrawing();
        var values = bars.stream().mapToDouble(Bar::value).summaryStatistics();
        PlotAxis across = PlotAxis.between(Math.min(0, values.getMin()), Math.max(isLoading ? 100 : 0, values.getMax()))
                .rounded(TICKS);
        int height = ROW * bars.size();
        chart.xAxis(across, height, Plot.heading(column));
        double zero = across.share(0) * WIDTH;
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            double y = (row + 0.5) * ROW;
            double end = across.share(bar.value()) * WIDTH;
            Box box = Box.of(new Xy(zero, y - 6), new Xy(end, y + 6));
            chart.primitives.add(new Primitive.Poly(
                    box.corners(),
                    true,
                    Primitive.NONE,
                    0,
                    false,
                    bar.tone() == ReportBlock.Tone.PLAIN ? BAR : bar.tone().colour()));
            chart.text(shortened(bar.label()), new Xy(-6, y), Anchor.END);
            chart.text(bar.text(), new Xy(WIDTH + 52, y), Anchor.END);
        }
        if (isLoading) {
            chart.line(
                    new Xy(across.share(100) * WIDTH, 0),
                    new Xy(across.share(100) * WIDTH, height),
                    Colours.INK,
                    1,
                    true);
        }
        return Scene.of(name, chart.primitives);
    }

    private void xAxis(PlotAxis across, int height, String label) {
        for (PlotAxis.Tick tick : across.ticks(TICKS)) {
            double x = across.share(tick.value()) * WIDTH;
            line(new Xy(x, 0), new Xy(x, height), GRID, 0.75, false);
            text(tick.label(), new Xy(x, height + 12), Anchor.MIDDLE);
        }
        text(label, new Xy(WIDTH / 2.0, height + 30), Anchor.MIDDLE);
    }

    private void curve(PlotSeries series, PlotAxis across, PlotAxis up) {
        for (double[] line : series.lines(across, up, WIDTH, HEIGHT)) {
            List<Xy> points = IntStream.range(0, line.length / 2)
                    .mapToObj(point -> new Xy(line[2 * point], line[2 * point + 1]))
                    .toList();
            primitives.add(
                    points.size() == 1
                            ? new Primitive.Circle(points.get(0), 2, Primitive.NONE, 0, series.colour())
                            : new Primitive.Poly(
                                    points, false, series.colour(), 1.75, series.isDashed(), Primitive.NONE));
        }
    }

    private void legend(List<PlotSeries> all) {
        for (int row = 0; row < Math.min(MOST_IN_LEGEND, all.size()); row++) {
            PlotSeries series = all.get(row);
            double y = (row + 0.5) * ROW;
            line(new Xy(WIDTH + 16, y), new Xy(WIDTH + 36, y), series.colour(), 1.75, series.isDashed());
            text(shortened(series.label()), new Xy(WIDTH + 42, y), Anchor.START);
        }
        if (all.size() > MOST_IN_LEGEND) {
            text(
                    "and " + (all.size() - MOST_IN_LEGEND) + " more",
                    new Xy(WIDTH + 42, (MOST_IN_LEGEND + 0.5) * ROW),
                    Anchor.START);
        }
    }

    private void line(Xy from, Xy to, int colour, double width, boolean isDashed) {
        primitives.add(new Primitive.Poly(List.of(from, to), false, colour, width, isDashed, Primitive.NONE));
    }

    /** @param at the middle of the text's height */
    private void text(String words, Xy at, Anchor anchor) {
        String text = Scene.printable(words);
        primitives.add(new Primitive.Text(
                text,
                at.plus(0, 0.35 * TEXT_SIZE),
                anchor,
                TEXT_SIZE,
                false,
                Colours.INK,
                TextMeasure.ESTIMATE.width(text, TEXT_SIZE, false)));
    }

    private static String shortened(String label) {
        return label.codePointCount(0, label.length()) <= LONGEST_LABEL
                ? label
                : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }
}
