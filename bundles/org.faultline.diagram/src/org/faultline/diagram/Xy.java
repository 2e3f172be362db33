package org.faultline.diagram;

/** A point or a direction in diagram units, which are pixels at 100 %. y grows downwards. */
public record Xy(double x, double y) {
    /** Turns −0 into 0, so that equal points are equal records. */
    public Xy {
        x += 0.0;
        y += 0.0;
    }

    public Xy plus(double dx, double dy) {
        return new Xy(x + dx, y + dy);
    }

    /** The point that lies a distance away in a direction. */
    public Xy step(Xy direction, double distance) {
        return plus(direction.x * distance, direction.y * distance);
    }

    /** This point turned clockwise about the origin. */
    public Xy turned(int quarters) {
        return switch (Math.floorMod(quarters, 4)) {
            case 0 -> this;
            case 1 -> new Xy(-y, x);
            case 2 -> new Xy(-x, -y);
            default -> new Xy(y, -x);
        };
    }

    public double distance(Xy other) {
        return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
    }

    /** The direction to a point in the same row or column. */
    public Xy towards(Xy other) {
        return new Xy(Math.signum(other.x - x), Math.signum(other.y - y));
    }
}
