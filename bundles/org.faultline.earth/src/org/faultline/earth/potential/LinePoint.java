package org.faultline.earth.potential;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.LineSection;
import org.faultline.study.Location;

/**
 * A fault's place on a line between two stations.
 *
 * @param from the from end of the line's section
 * @param position the share of the section's length from there
 * @param earthOhm for a cable, R_EF between the sheath and the soil; infinite if the jacket is intact
 */
public record LinePoint(LineEnd from, double position, double earthOhm) {

    /** The tower with this number, counted from the section's from end. */
    public static LinePoint tower(LineEnd from, int tower) {
        return new LinePoint(from, (tower + 1.0) / (from.corridor().towerCount() + 1), Double.POSITIVE_INFINITY);
    }

    /** At a share of the length of a line with these sections. */
    public static LinePoint of(List<LineEnd> sections, double share, double earthOhm) {
        LineEnd from = sections.stream()
                .filter(each -> each.section().end() >= share)
                .findFirst()
                .orElse(sections.get(sections.size() - 1));
        LineSection section = from.section();
        return new LinePoint(
                from,
                Math.max(0, Math.min(1, (share - section.start()) / (section.end() - section.start()))),
                earthOhm);
    }

    /** The nearest tower or end, if the line has towers. */
    public LinePoint nearestTower() {
        int spans = corridor().towerCount() + 1;
        return corridor().hasTowers()
                ? new LinePoint(from, (double) Math.round(position * spans) / spans, earthOhm)
                : this;
    }

    public Corridor corridor() {
        return from.corridor();
    }

    public LineEnd end(int port) {
        return port == 0 ? from : from.opposite();
    }

    /** The end of an overhead section at whose tower or station it lies; null if it lies between them, or on a cable. */
    public @Nullable LineEnd endTower() {
        return (position == 0 || position == 1) && !corridor().isCable() ? end((int) position) : null;
    }

    /** The share of the section's length that lies between the spot and the end opposite to this one. */
    public double share(LineEnd end) {
        return end.side() == from.side() ? 1 - position : position;
    }

    public double distanceKm(LineEnd end) {
        return (1 - share(end)) * corridor().lengthKm();
    }

    public boolean isTower() {
        return corridor().towerCount() > 0 || endTower() != null && corridor().hasTowers();
    }

    /** The number of the tower, counted from an end of its section. */
    public int tower(LineEnd end) {
        return (int) Math.round((1 - share(end)) * (corridor().towerCount() + 1)) - 1;
    }

    /** The number of the tower, counted from the line's from bus. */
    public int towerOnLine() {
        return from.section().spansBefore() + tower(from);
    }

    /** The number in its corridor of the nearest tower between the ends. */
    int ownTower() {
        return Math.max(0, Math.min(corridor().towerCount() - 1, tower(end(from.side()))));
    }

    /** That of the nearest tower. */
    double footingOhm() {
        return corridor().footingsOhm()[ownTower()];
    }

    public Location location() {
        return new Location(from.line(), from.section().onLine(position));
    }

    /** For a cable with its geometry, "intact" or "damaged"; else empty. */
    public String jacket() {
        return corridor().sheath() == null ? "" : Double.isInfinite(earthOhm) ? "intact" : "damaged";
    }
}
