package org.faultline.diagram;

import java.util.Arrays;
import java.util.List;
import org.faultline.diagram.Primitive.Circle;
import org.faultline.diagram.Primitive.Poly;

/** Adds strokes to a list, from coordinates about an origin that may be turned and scaled. */
record Pen(List<Primitive> out, Xy origin, int quarters, double scale, int colour, double width) {
    static final double WIDTH = 1.5;

    Pen(List<Primitive> out, Xy origin, int quarters, int colour) {
        this(out, origin, quarters, 1, colour, WIDTH);
    }

    Pen in(int rgb) {
        return new Pen(out, origin, quarters, scale, rgb, width);
    }

    Pen thin() {
        return new Pen(out, origin, quarters, scale, colour, Math.min(width, 1));
    }

    Pen at(double x, double y) {
        return new Pen(out, place(x, y), quarters, scale, colour, width);
    }

    Pen turned(int more) {
        return new Pen(out, origin, quarters + more, scale, colour, width);
    }

    /** For letters and signs, which do not turn with their symbol. */
    Pen upright() {
        return turned(-quarters);
    }

    Pen scaled(double factor) {
        return new Pen(out, origin, quarters, scale * factor, colour, width);
    }

    Pen line(double... xy) {
        return add(new Poly(points(xy), false, colour, width, false, Primitive.NONE));
    }

    Pen outline(double... xy) {
        return add(new Poly(points(xy), true, colour, width, false, Primitive.NONE));
    }

    Pen solid(double... xy) {
        return add(new Poly(points(xy), true, colour, Math.min(width, 1), false, colour));
    }

    Pen rectangle(double left, double top, double right, double bottom) {
        return outline(left, top, right, top, right, bottom, left, bottom);
    }

    Pen circle(double x, double y, double radius) {
        return add(new Circle(place(x, y), radius * scale, colour, width, Primitive.NONE));
    }

    Pen dot(double x, double y, double radius) {
        return add(new Circle(place(x, y), radius * scale, Primitive.NONE, 0, colour));
    }

    /** Angles are in degrees, clockwise from the right. */
    Pen arc(double x, double y, double radius, double from, double to) {
        int steps = (int) Math.ceil(Math.abs(to - from) / (radius > 6 ? 10 : 22.5));
        double[] xy = new double[2 * steps + 2];
        for (int i = 0; i <= steps; i++) {
            double angle = Math.toRadians(from + (to - from) * i / steps);
            xy[2 * i] = x + radius * Math.cos(angle);
            xy[2 * i + 1] = y + radius * Math.sin(angle);
        }
        return line(xy);
    }

    /** The sign for alternating current. */
    Pen wave(double halfWidth) {
        double[] xy = new double[26];
        for (int i = 0; i <= 12; i++) {
            xy[2 * i] = halfWidth * (i / 6.0 - 1);
            xy[2 * i + 1] = -0.35 * halfWidth * Math.sin(i * Math.PI / 6);
        }
        return line(xy);
    }

    /** The sign for earth, hanging from the origin. */
    Pen earth() {
        return line(-5, 0, 5, 0).line(-3, 2.5, 3, 2.5).line(-1, 5, 1, 5);
    }

    private Pen add(Primitive primitive) {
        out.add(primitive);
        return this;
    }

    private List<Xy> points(double[] xy) {
        Xy[] points = new Xy[xy.length / 2];
        Arrays.setAll(points, i -> place(xy[2 * i], xy[2 * i + 1]));
        return List.of(points);
    }

    private Xy place(double x, double y) {
        return origin.step(new Xy(x, y).turned(quarters), scale);
    }
}
