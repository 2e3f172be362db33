package org.faultline.diagram;

import java.util.List;

/** An upright rectangle in diagram units. */
public record Box(double left, double top, double right, double bottom) {
    /** The box with these opposite corners. */
    public static Box of(Xy a, Xy b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public static Box sized(double left, double top, double width, double height) {
        return new Box(left, top, left + width, top + height);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Xy centre() {
        return new Xy((left + right) / 2, (top + bottom) / 2);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box moved(double dx, double dy) {
        return new Box(left + dx, top + dy, right + dx, bottom + dy);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Whether the boxes do more than touch. */
    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** Whether the point is inside or on the edge. */
    public boolean contains(Xy point) {
        return left <= point.x() && point.x() <= right && top <= point.y() && point.y() <= bottom;
    }

    /** The point of this box that is nearest to another. */
    public Xy nearest(Xy point) {
        return new Xy(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
    }

    /** The corners, clockwise from the top left. */
    public List<Xy> corners() {
        return List.of(new Xy(left, top), new Xy(right, top), new Xy(right, bottom), new Xy(left, bottom));
    }
}
