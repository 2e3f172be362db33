package org.faultline.earth.potential;

import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Station;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** A way to find the potentials that a fault's currents cause in the earthing system. */
public interface Solution {
    Rise station(EarthFault fault, Station station, Trace trace);

    /** At the faulted tower or the faulted point of a sheath; {@link Rise#NONE} if the line has neither. */
    Rise spot(EarthFault fault, Spot spot, Trace trace);

    /** The current that leaves a station along a corridor's earth wires or sheaths, beyond their share 1 − r of 3·I(0). */
    Complex drainKa(EarthFault fault, End end);
}
