package org.faultline.engine;

import org.faultline.study.Location;

/**
 * One line conductor at a place.
 *
 * @param place a bus, a point on a line, or a terminal of an element. A terminal is on the element's side of a break there
 * @param line 1, 2 or 3
 * @param isBeyondBreak at a break within a line, whether it is the end towards the to bus
 */
public record Conductor(Location place, int line, boolean isBeyondBreak) {
    public Conductor {
        if (line < 1 || line > 3) {
            throw new IllegalArgumentException("there is no line conductor " + line);
        }
    }

    public Conductor(Location place, int line) {
        this(place, line, false);
    }
}
