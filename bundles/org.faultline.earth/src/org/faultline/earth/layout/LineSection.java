package org.faultline.earth.layout;

import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;

/**
 * The part of a line in one corridor. Most lines have one. Where circuits join or leave a row of towers, all that pass that
 * tower are parted there.
 *
 * @param start the share of the line's length from its from bus, and likewise the end
 * @param fromBus a bus of the station or tower at the start, and likewise at the end
 * @param corridor the line's own, or that of the line on whose towers it hangs
 * @param isReversed whether the line runs against the corridor
 * @param spansBefore how many spans of the line come before it
 */
public record LineSection(
        Line line,
        double start,
        double end,
        Bus fromBus,
        Bus toBus,
        Corridor corridor,
        boolean isReversed,
        int spansBefore) {

    /** The share of the line's length at a share of this section's. */
    public double onLine(double position) {
        return position == 1 ? end : start + position * (end - start);
    }
}
