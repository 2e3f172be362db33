package org.faultline.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The boxes that are taken in a drawing, each with the cost of covering it. A query looks only at what is near. */
public final class Occupancy {
    /** The cost of what must not be covered. */
    public static final double SOLID = 1e6;

    private static final double CELL = 128;
    private static final double MOST_CELLS = 1024;

    private record Taken(Box box, double cost) {}

    private final Map<Long, List<Taken>> cells = new HashMap<>();
    private final List<Taken> huge = new ArrayList<>();

    public void add(Box box, double cost) {
        var taken = new Taken(box, cost);
        if ((box.width() / CELL + 1) * (box.height() / CELL + 1) > MOST_CELLS) {
            huge.add(taken);
            return;
        }
        for (long x = cell(box.left()); x <= cell(box.right()); x++) {
            for (long y = cell(box.top()); y <= cell(box.bottom()); y++) {
                cells.computeIfAbsent(key(x, y), key -> new ArrayList<>()).add(taken);
            }
        }
    }

    /** The sum of the costs of all that a box overlaps. */
    public double cost(Box box) {
        double cost = 0;
        for (Taken taken : huge) {
            cost += taken.box().overlaps(box) ? taken.cost() : 0;
        }
        for (long x = cell(box.left()); x <= cell(box.right()); x++) {
            for (long y = cell(box.top()); y <= cell(box.bottom()); y++) {
                for (Taken taken : cells.getOrDefault(key(x, y), List.of())) {
                    // An overlap counts only in the cell of its top left corner.
                    if (taken.box().overlaps(box)
                            && cell(Math.max(box.left(), taken.box().left())) == x
                            && cell(Math.max(box.top(), taken.box().top())) == y) {
                        cost += taken.cost();
                    }
                }
            }
        }
        return cost;
    }

    private static long cell(double coordinate) {
        return (long) Math.floor(coordinate / CELL);
    }

    private static long key(long x, long y) {
        return x * 1_000_000_007L + y;
    }
}
