package org.faultline.earth.potential;

import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** A way to find the potentials that a fault's currents cause in the earthing system. */
public interface EarthSolution {
    EarthRise station(EarthFault fault, Station station, Trace trace);

    /** At the faulted tower or the faulted point of a sheath; {@link EarthRise#NONE} if the line has neither. */
    EarthRise spot(EarthFault fault, LinePoint spot, Trace trace);

    /** I_EF, from a faulted sheath into the soil, as it goes with {@link #drainKa}. */
    default Complex leakKa(EarthFault fault, LinePoint spot) {
        return spot(fault, spot, Trace.NONE).electrodeKa();
    }

    /** The potential of a station for a current of 1 into another. */
    Complex transferOhm(Station station, Station fed);

    /** Whether a station has the closed forms. */
    boolean isClosedAt(Station station);

    /** The current that leaves a station along a corridor's earth wires or sheaths, beyond their share 1 − r of 3·I(0). */
    Complex drainKa(EarthFault fault, LineEnd end);
}
