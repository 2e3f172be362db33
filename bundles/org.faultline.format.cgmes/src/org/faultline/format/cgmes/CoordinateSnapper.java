package org.faultline.format.cgmes;

import java.util.TreeMap;

/** Brings the coordinates of one direction onto the grid, and those that nearly line up onto the same line of it. */
final class CoordinateSnapper {
    private static final int GRID = 10;
    private static final int MARGIN = 100;
    private static final double ALIGNED = 7;

    private final double start;
    private final double scale;
    private final TreeMap<Double, Integer> placed = new TreeMap<>();

    CoordinateSnapper(double start, double scale) {
        this.start = start;
        this.scale = scale;
    }

    int of(double coordinate) {
        double scaled = (coordinate - start) * scale;
        var near = placed.ceilingEntry(scaled - ALIGNED);
        if (near != null && near.getKey() <= scaled + ALIGNED) {
            return near.getValue();
        }
        int snapped = MARGIN + GRID * (int) Math.round(scaled / GRID);
        placed.put(scaled, snapped);
        return snapped;
    }
}
