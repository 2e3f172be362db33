package org.faultline.format.cgmes;

import java.util.List;

/** A point of a diagram, with y growing downwards. */
record CgmesDiagramPoint(double x, double y) {
    double distance(CgmesDiagramPoint other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The nearest point of the rectangle between the first and the last of some points. */
    CgmesDiagramPoint nearestOn(List<CgmesDiagramPoint> bar) {
        CgmesDiagramPoint a = bar.get(0);
        CgmesDiagramPoint b = bar.get(bar.size() - 1);
        return new CgmesDiagramPoint(clamp(x, a.x, b.x), clamp(y, a.y, b.y));
    }

    double distanceTo(List<CgmesDiagramPoint> bar) {
        return distance(nearestOn(bar));
    }

    /** Quarter turns clockwise from upwards to the direction of another point. */
    int quarterTowards(CgmesDiagramPoint other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return Math.abs(dx) > Math.abs(dy) ? dx > 0 ? 1 : 3 : dy > 0 ? 2 : 0;
    }

    private static double clamp(double value, double one, double other) {
        return Math.max(Math.min(one, other), Math.min(Math.max(one, other), value));
    }
}
