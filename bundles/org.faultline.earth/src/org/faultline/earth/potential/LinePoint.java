package org.faultline.earth.potential;

import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.LineEnd;
import org.faultline.study.Location;

/**
 * A fault's place on a line between two stations.
 *
 * @param from the line's from end
 * @param position the share of the line's length from there
 * @param earthOhm for a cable, R_EF between the sheath and the soil; infinite if the jacket is intact
 */
public record LinePoint(LineEnd from, double position, double earthOhm) {
    /** The tower with this number, counted from the line's from end. */
    public static LinePoint tower(LineEnd from, int tower) {
        return new LinePoint(from, (tower + 1.0) / (from.corridor().towerCount() + 1), Double.POSITIVE_INFINITY);
    }

    public Corridor corridor() {
        return from.corridor();
    }

    public LineEnd end(int port) {
        return port == 0 ? from : from.opposite();
    }

    /** The share of the line's length that lies between the spot and the end opposite to this one. */
    public double share(LineEnd end) {
        return end.side() == from.side() ? 1 - position : position;
    }

    public double distanceKm(LineEnd end) {
        return (1 - share(end)) * corridor().lengthKm();
    }

    public boolean isTower() {
        return corridor().towerCount() > 0;
    }

    /** The number of the tower, counted from an end. */
    public int tower(LineEnd end) {
        return (int) Math.round((1 - share(end)) * (corridor().towerCount() + 1)) - 1;
    }

    /** The number of the tower in its corridor. */
    int ownTower() {
        return tower(end(from.side()));
    }

    /** That of the nearest tower. */
    double footingOhm() {
        return corridor().footingsOhm()[Math.max(0, Math.min(corridor().towerCount() - 1, ownTower()))];
    }

    public Location location() {
        return new Location(from.line(), position);
    }

    /** For a cable with its geometry, "intact" or "damaged"; else empty. */
    public String jacket() {
        return corridor().sheath() == null ? "" : Double.isInfinite(earthOhm) ? "intact" : "damaged";
    }
}
