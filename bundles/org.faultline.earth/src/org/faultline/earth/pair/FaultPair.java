package org.faultline.earth.pair;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.study.Location;

/** The places of two earth faults. The second is null if the first has no partner. */
public record FaultPair(Location first, @Nullable Location second) {
    public String secondId() {
        Location other = second;
        return other == null ? "" : other.id();
    }

    /** The second place if it is wanted and there is one, else the first. */
    public Location moving(boolean isSecond) {
        Location other = second;
        return isSecond && other != null ? other : first;
    }
}
