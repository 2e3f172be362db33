package org.faultline.earth.potential;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.Station;
import org.faultline.study.Location;
import org.faultline.study.Notes;

/**
 * One fault that is asked for.
 *
 * @param fault null if IEC 60909-3 gives no earth current there; the notes then say why
 * @param stations the station that the fault is in, or those at the from and to ends of its line
 */
public record EarthCase(Location location, @Nullable EarthFault fault, List<Station> stations, Notes notes) {
    public static EarthCase without(Location location, Notes why) {
        return new EarthCase(location, null, List.of(), why);
    }

    /** The modulus of 3·I(0), or NaN. */
    public double faultKa() {
        EarthFault known = fault;
        return known == null ? Double.NaN : known.ka().abs();
    }

    /** Null unless the fault is on a line between stations. */
    public @Nullable LinePoint spot() {
        EarthFault known = fault;
        return known == null ? null : known.spot();
    }

    /** See {@link LinePoint#jacket}. */
    public String jacket() {
        LinePoint spot = spot();
        return spot == null ? "" : spot.jacket();
    }
}
