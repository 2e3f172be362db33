package org.faultline.ui.results;

import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.faultline.diagram.results.Plot;
import org.faultline.diagram.results.PlotAxis;
import org.faultline.diagram.results.PlotSeries;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.text.ColumnDecimals;
import org.faultline.ui.shell.FocusCommand;

/** Paints a {@link Plot}, with the values under the pointer in its legend. The wheel and dragging zoom in x. */
public final class PlotCanvas extends Canvas {
    private static final Color PAPER = new Color(255, 255, 255);
    private static final Color INK = new Color(40, 46, 52);
    private static final int GAP = 6;
    private static final int SAMPLE = 20;
    private static final int DIGITS = 5;
    /** A curve with no more points than this in view shows each as a dot. */
    private static final int FEW = 40;

    private static final double WHEEL = 0.7;
    private static final double START = 0.1;
    private static final int NOWHERE = Integer.MIN_VALUE;

    private Plot plot = new Plot(Column.of("", "", ""), "", List.of());
    private PlotAxis across = plot.across();
    private Rectangle frame = new Rectangle(0, 0, 1, 1);
    private int pointer = NOWHERE;
    private int dragStart = NOWHERE;

    PlotCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(PAPER);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(
                SWT.MouseMove,
                event -> point(dragStart != NOWHERE || frame.contains(event.x, event.y) ? event.x : NOWHERE));
        addListener(SWT.MouseEnter, event -> point(frame.contains(event.x, event.y) ? event.x : NOWHERE));
        addListener(SWT.MouseExit, event -> point(NOWHERE));
        addListener(SWT.MouseDown, event -> {
            forceFocus();
            dragStart = event.button == 1 && event.x < frame.x + frame.width ? Math.max(frame.x, event.x) : NOWHERE;
        });
        addListener(SWT.MouseUp, event -> {
            if (dragStart != NOWHERE && Math.abs(event.x - dragStart) > GAP) {
                view(share(Math.min(dragStart, event.x)), share(Math.max(dragStart, event.x)));
            }
            dragStart = NOWHERE;
            redraw();
        });
        addListener(SWT.MouseDoubleClick, event -> reset());
        addListener(SWT.MouseVerticalWheel, event -> {
            if (event.count != 0) {
                // The first cycles matter most, so zooming near the start keeps the start in view.
                zoom(share(event.x) < START ? 0 : share(event.x), event.count > 0 ? WHEEL : 1 / WHEEL);
            }
        });
        addListener(SWT.KeyDown, event -> {
            double shift = event.keyCode == SWT.ARROW_RIGHT ? 0.2 : event.keyCode == SWT.ARROW_LEFT ? -0.2 : 0;
            if (shift != 0) {
                view(shift, 1 + shift);
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        FocusCommand.ZOOM_IN.on(this, () -> zoom(0, WHEEL));
        FocusCommand.ZOOM_OUT.on(this, () -> zoom(0, 1 / WHEEL));
        FocusCommand.ZOOM_TO_FIT.on(this, this::reset);
    }

    public Plot plot() {
        return plot;
    }

    /** The range of x that is in view. */
    public PlotAxis across() {
        return across;
    }

    /** The zoom stays if the new curves span the same range. */
    void show(Plot fresh) {
        if (!fresh.x().equals(plot.x()) || !fresh.across().equals(plot.across())) {
            across = fresh.across();
        }
        plot = fresh;
        redraw();
    }

    void reset() {
        across = plot.across();
        redraw();
    }

    private void zoom(double about, double factor) {
        view(about - about * factor, about + (1 - about) * factor);
    }

    private void view(double from, double to) {
        across = across.part(from, to, plot.across());
        redraw();
    }

    private void point(int x) {
        if (x != pointer) {
            pointer = x;
            redraw();
        }
    }

    private double share(int x) {
        return Math.max(0, Math.min(1, (double) (x - frame.x) / frame.width));
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        int line = gc.getFontMetrics().getHeight();
        int top = line + 2 * GAP;
        int height = area.height - top - 2 * line - 2 * GAP;
        int steps = Math.max(3, height / (line + GAP));
        PlotAxis up = plot.up(across).rounded(steps);
        List<PlotAxis.Tick> ticks = up.ticks(steps + 2);
        int left = 3 * GAP
                + ticks.stream()
                        .mapToInt(tick -> gc.stringExtent(tick.label()).x)
                        .max()
                        .orElse(0);
        int names = plot.series().stream()
                .limit(FEW)
                .mapToInt(each -> gc.stringExtent(each.label()).x)
                .max()
                .orElse(0);
        int legend = Math.min(area.width / 2, SAMPLE + names + gc.stringExtent("-0.00000000").x + 6 * GAP);
        if (height < line || area.width - left - legend < line) {
            return;
        }
        frame = new Rectangle(left, top, area.width - left - legend, height);
        paintAxes(gc, up, ticks, line);
        gc.setAntialias(SWT.ON);
        gc.setClipping(frame.x - 3, frame.y - 3, frame.width + 7, frame.height + 7);
        plot.series().forEach(each -> paintCurve(gc, each, up));
        gc.setClipping(area);
        paintPointer(gc);
        paintLegend(gc, line);
    }

    private void paintAxes(GC gc, PlotAxis up, List<PlotAxis.Tick> ticks, int line) {
        int bottom = frame.y + frame.height;
        for (PlotAxis.Tick tick : ticks) {
            int y = bottom - (int) Math.round(up.share(tick.value()) * frame.height);
            gc.setForeground(tick.value() == 0 ? ResultWidgets.QUIET : ResultWidgets.RULE);
            gc.drawLine(frame.x, y, frame.x + frame.width, y);
            write(gc, tick.label(), frame.x - GAP, y - line / 2, 1);
        }
        for (PlotAxis.Tick tick : across.ticks(Math.max(2, frame.width / (4 * line)))) {
            int x = xOf(tick.value());
            gc.setForeground(ResultWidgets.RULE);
            gc.drawLine(x, frame.y, x, bottom);
            write(gc, tick.label(), x, bottom + GAP, 0.5);
        }
        gc.setForeground(ResultWidgets.QUIET);
        gc.drawRectangle(frame);
        write(gc, plot.yLabel(), GAP, 2, 0);
        write(gc, Plot.heading(plot.x()), frame.x + frame.width / 2, bottom + GAP + line, 0.5);
    }

    private void paintCurve(GC gc, PlotSeries series, PlotAxis up) {
        pen(gc, series);
        boolean dots = series.points(across).count() <= FEW;
        var path = new Path(getDisplay());
        try {
            for (double[] points : series.lines(across, up, frame.width, frame.height)) {
                path.moveTo(frame.x + (float) points[0], frame.y + (float) points[1]);
                for (int i = 0; i < points.length; i += 2) {
                    path.lineTo(frame.x + (float) points[i], frame.y + (float) points[i + 1]);
                    if (dots || points.length == 2) {
                        gc.fillOval(
                                frame.x + (int) Math.round(points[i]) - 3,
                                frame.y + (int) Math.round(points[i + 1]) - 3,
                                6,
                                6);
                    }
                }
            }
            gc.drawPath(path);
        } finally {
            path.dispose();
        }
    }

    private void paintPointer(GC gc) {
        if (pointer != NOWHERE) {
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setLineWidth(1);
            gc.setForeground(ResultWidgets.QUIET);
            int x = Math.max(frame.x, Math.min(frame.x + frame.width, xOf(readAt())));
            gc.drawLine(x, frame.y, x, frame.y + frame.height);
            if (dragStart != NOWHERE) {
                int end = xOf(across.at(share(pointer)));
                gc.setAlpha(40);
                gc.setBackground(INK);
                gc.fillRectangle(Math.min(dragStart, end), frame.y, Math.abs(end - dragStart), frame.height);
                gc.setAlpha(255);
            }
        }
    }

    private void paintLegend(GC gc, int line) {
        int x = frame.x + frame.width + 3 * GAP;
        int right = getClientArea().width - GAP;
        double at = readAt();
        if (pointer != NOWHERE) {
            write(
                    gc,
                    plot.x().label() + " = " + Numbers.rounded(at, DIGITS) + " "
                            + plot.x().unit(),
                    x,
                    2,
                    0);
        }
        int room = (getClientArea().height - frame.y) / (line + 2);
        int count = plot.series().size();
        int listed = count > room ? room - 1 : count;
        for (int i = 0; i < listed; i++) {
            PlotSeries series = plot.series().get(i);
            int y = frame.y + i * (line + 2);
            pen(gc, series);
            gc.setLineWidth(3);
            gc.drawLine(x, y + line / 2, x + SAMPLE, y + line / 2);
            write(gc, series.label(), x + SAMPLE + GAP, y, 0);
            int point = series.nearest(at);
            // A curve with no point here shows no value, rather than that of another place.
            if (pointer != NOWHERE && series.x(point) == at && !Double.isNaN(series.y(point))) {
                write(gc, new ColumnDecimals(new double[] {series.y(point)}).text(series.y(point)), right, y, 1);
            }
        }
        if (listed < count) {
            write(gc, "and " + (count - listed) + " more", x, frame.y + listed * (line + 2), 0);
        }
    }

    /** The x of the calculated point that is closest to the pointer. */
    private double readAt() {
        double wanted = across.at(pointer == NOWHERE ? 0 : share(pointer));
        return plot.series().stream()
                .map(each -> each.x(each.nearest(wanted)))
                .min(Comparator.comparingDouble(x -> Math.abs(x - wanted)))
                .orElse(wanted);
    }

    private int xOf(double value) {
        return frame.x + (int) Math.round(across.share(value) * frame.width);
    }

    private static void pen(GC gc, PlotSeries series) {
        var colour = new Color(series.colour() >> 16, series.colour() >> 8 & 0xFF, series.colour() & 0xFF);
        gc.setForeground(colour);
        gc.setBackground(colour);
        gc.setLineAttributes(new org.eclipse.swt.graphics.LineAttributes(1.5f, SWT.CAP_FLAT, SWT.JOIN_BEVEL));
        gc.setLineStyle(series.isDashed() ? SWT.LINE_DASH : SWT.LINE_SOLID);
    }

    /** @param anchor which share of the text lies left of x */
    private static void write(GC gc, String text, int x, int y, double anchor) {
        gc.setForeground(INK);
        gc.drawString(text, x - (int) (anchor * gc.stringExtent(text).x), y, true);
    }
}
