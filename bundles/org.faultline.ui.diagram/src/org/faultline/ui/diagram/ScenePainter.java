package org.faultline.ui.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.faultline.diagram.Box;
import org.faultline.diagram.Colours;
import org.faultline.diagram.Primitive;

/** Paints a scene's primitives with Draw2d, and measures text in the fonts that it uses. */
final class ScenePainter {
    static final int ACCENT = 0x1B6FB5;

    /** Draw2d takes whole numbers, so all is drawn this much larger and then scaled down. */
    private static final int FINE = 8;

    private static final int HALO = 0xB9D9F7;
    private static final double HALO_WIDTH = 6;
    private static final double SMALLEST_LEGIBLE = 2.5;
    private static final int MOST_WIDTHS = 20_000;
    private static final String FACE = "Arial";
    private static final double TEN_DIGITS_EMS = 5.56;

    private record Face(double size, boolean bold) {}

    private record Lettering(Font font, int ascent, Map<String, Double> widths) {}

    private static final Map<Face, Lettering> LETTERINGS = new HashMap<>();

    private ScenePainter() {}

    static double width(String text, double size, boolean bold) {
        Lettering lettering = lettering(size, bold);
        if (lettering.widths().size() > MOST_WIDTHS) {
            lettering.widths().clear();
        }
        return lettering
                .widths()
                .computeIfAbsent(
                        text, key -> FigureUtilities.getStringExtents(key, lettering.font()).width / (double) FINE);
    }

    static void paint(Graphics graphics, List<Primitive> primitives, double zoom) {
        paint(graphics, primitives, zoom, colour -> colour, 0);
    }

    /** Paints in one colour, to show what an edit would do. */
    static void ghost(Graphics graphics, List<Primitive> primitives, double zoom) {
        paint(graphics, primitives, zoom, colour -> colour == Colours.PAPER ? colour : ACCENT, 0);
    }

    /** Paints a glow, to go under what is selected. */
    static void halo(Graphics graphics, List<Primitive> primitives, double zoom) {
        paint(graphics, primitives, zoom, colour -> HALO, HALO_WIDTH);
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
    }

    /** Gives a control a colour that the workbench's theme leaves alone. */
    static void tint(Control control, int rgb) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(colour(rgb));
    }

    /** The whole units that cover a box, with room for a halo. */
    static Rectangle around(Box box) {
        Box grown = box.grown(HALO_WIDTH);
        return new Rectangle((int) grown.left(), (int) grown.top(), (int) grown.width() + 1, (int) grown.height() + 1);
    }

    private static void paint(
            Graphics graphics, List<Primitive> primitives, double zoom, IntUnaryOperator tint, double extra) {
        graphics.pushState();
        graphics.scale(1.0 / FINE);
        graphics.setAntialias(SWT.ON);
        graphics.setLineCap(SWT.CAP_ROUND);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        for (Primitive primitive : primitives) {
            if (primitive instanceof Primitive.Poly poly) {
                int[] points = poly.points().stream()
                        .flatMapToInt(point -> IntStream.of(fine(point.x()), fine(point.y())))
                        .toArray();
                if (fills(graphics, poly.fill(), tint)) {
                    graphics.fillPolygon(points);
                }
                if (strokes(graphics, poly.stroke(), poly.width(), tint, extra)) {
                    stroke(graphics, points, poly.closed(), poly.dashed() && extra == 0);
                }
            } else if (primitive instanceof Primitive.Circle circle) {
                int x = fine(circle.centre().x() - circle.radius());
                int y = fine(circle.centre().y() - circle.radius());
                int across = fine(2 * circle.radius());
                if (fills(graphics, circle.fill(), tint)) {
                    graphics.fillOval(x, y, across, across);
                }
                if (strokes(graphics, circle.stroke(), circle.width(), tint, extra)) {
                    graphics.drawOval(x, y, across, across);
                }
            } else if (primitive instanceof Primitive.Text text
                    && extra == 0
                    && text.size() * zoom >= SMALLEST_LEGIBLE) {
                Lettering lettering = lettering(text.size(), text.bold());
                double left = text.at().x() - text.anchor().share() * width(text.text(), text.size(), text.bold());
                graphics.setFont(lettering.font());
                graphics.setForegroundColor(colour(tint.applyAsInt(text.colour())));
                graphics.drawString(text.text(), fine(left), fine(text.at().y()) - lettering.ascent());
            }
        }
        graphics.popState();
    }

    private static void stroke(Graphics graphics, int[] points, boolean closed, boolean dashed) {
        if (dashed) {
            graphics.setLineDash(new int[] {fine(Primitive.Poly.DASH), fine(Primitive.Poly.GAP)});
        }
        if (closed) {
            graphics.drawPolygon(points);
        } else {
            graphics.drawPolyline(points);
        }
        graphics.setLineStyle(SWT.LINE_SOLID);
    }

    private static boolean fills(Graphics graphics, int colour, IntUnaryOperator tint) {
        if (colour != Primitive.NONE) {
            graphics.setBackgroundColor(colour(tint.applyAsInt(colour)));
        }
        return colour != Primitive.NONE;
    }

    private static boolean strokes(Graphics graphics, int colour, double width, IntUnaryOperator tint, double extra) {
        if (colour == Primitive.NONE && extra == 0) {
            return false;
        }
        graphics.setForegroundColor(colour(tint.applyAsInt(colour)));
        graphics.setLineWidth(fine(width + extra));
        return true;
    }

    /** SWT sizes fonts in points of an unknown size, so the em is found from the width of the digits. */
    private static Lettering lettering(double size, boolean bold) {
        return LETTERINGS.computeIfAbsent(new Face(size, bold), face -> {
            double pixelsPerPoint =
                    FigureUtilities.getStringExtents("0".repeat(10), font(100, false)).width / TEN_DIGITS_EMS / 100;
            Font font = font((int) Math.round(size * FINE / pixelsPerPoint), bold);
            return new Lettering(font, FigureUtilities.getFontMetrics(font).getAscent(), new HashMap<>());
        });
    }

    private static Font font(int points, boolean bold) {
        return JFaceResources.getResources()
                .create(FontDescriptor.createFrom(FACE, points, bold ? SWT.BOLD : SWT.NORMAL));
    }

    private static int fine(double value) {
        return (int) Math.round(FINE * value);
    }
}
