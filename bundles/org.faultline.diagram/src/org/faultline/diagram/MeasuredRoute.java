package org.faultline.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An orthogonal route, measured along its length. */
record MeasuredRoute(List<Xy> points) {
    double length() {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        return length;
    }

    MeasuredRoute reversed() {
        List<Xy> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new MeasuredRoute(List.copyOf(reversed));
    }

    /** The point at a distance from the start, and the direction of travel there. */
    Symbols.Port at(double distance) {
        double left = distance;
        int i = 1;
        for (; i < points.size() - 1 && left > points.get(i - 1).distance(points.get(i)); i++) {
            left -= points.get(i - 1).distance(points.get(i));
        }
        Xy heading = points.get(i - 1).towards(points.get(i));
        return new Symbols.Port(
                points.get(i - 1).step(heading, left), Router.ANY.contains(heading) ? heading : Router.ANY.get(0));
    }

    /** The least distance from {@code from} on at which a straight stretch of a length begins; failing that, {@code from}. */
    double straight(double from, double length) {
        double start = 0;
        for (int i = 1; i < points.size(); i++) {
            double end = start + points.get(i - 1).distance(points.get(i));
            if (end - Math.max(start, from) >= length) {
                return Math.max(start, from);
            }
            start = end;
        }
        return from;
    }

    /** The part between two distances from the start. */
    List<Xy> part(double from, double to) {
        List<Xy> part = new ArrayList<>(List.of(at(from).at()));
        double distance = 0;
        for (int i = 1; i < points.size() - 1; i++) {
            distance += points.get(i - 1).distance(points.get(i));
            if (distance > from && distance < to) {
                part.add(points.get(i));
            }
        }
        part.add(at(to).at());
        return List.copyOf(part);
    }

    /** The middle of the longest segment. */
    Xy middle() {
        int longest = 1;
        for (int i = 2; i < points.size(); i++) {
            if (points.get(i - 1).distance(points.get(i))
                    > points.get(longest - 1).distance(points.get(longest))) {
                longest = i;
            }
        }
        return Box.of(points.get(longest - 1), points.get(longest)).centre();
    }
}
