package org.faultline.earth.potential;

import org.faultline.circuit.Lazy;
import org.faultline.earth.layout.AssumptionChecks;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/**
 * The closed forms where they hold, and else the explicit solution. A cable alone between two stations is the standard's own case and
 * keeps its currents. In a fault along it, the sheath's potential is explicit, and so is a station's where the closed forms err low.
 */
record MixedSolution(ClosedForms closed, Lazy<ExplicitSolution> explicit, AssumptionChecks assumptions)
        implements EarthSolution {

    @Override
    public EarthRise station(EarthFault fault, Station station, Trace trace) {
        LinePoint spot = fault.spot();
        boolean isClosed = isClosedAt(station)
                && (spot == null
                        || spot.corridor().sheath() == null
                        || station.ends().stream().noneMatch(end -> end.corridor() == spot.corridor())
                        || closed.station(fault, station, Trace.NONE).kv().abs()
                                >= explicit.get()
                                        .station(fault, station, Trace.NONE)
                                        .kv()
                                        .abs());
        return choose(isClosed).station(fault, station, trace);
    }

    @Override
    public EarthRise spot(EarthFault fault, LinePoint spot, Trace trace) {
        return choose(spot.corridor().sheath() == null && isClosedAlong(spot)).spot(fault, spot, trace);
    }

    @Override
    public Complex leakKa(EarthFault fault, LinePoint spot) {
        return choose(isClosedAlong(spot)).leakKa(fault, spot);
    }

    @Override
    public Complex drainKa(EarthFault fault, LineEnd end) {
        return choose(isClosedAt(closed.layout().station(end.bus()))).drainKa(fault, end);
    }

    @Override
    public Complex transferOhm(Station station, Station fed) {
        return choose(isClosedAt(station)).transferOhm(station, fed);
    }

    @Override
    public boolean isClosedAt(Station station) {
        return assumptions.whyNotClosed(station).isEmpty();
    }

    private boolean isClosedAlong(LinePoint spot) {
        return isClosedAt(closed.layout().station(spot.from().bus()))
                && isClosedAt(closed.layout().beyond(spot.from()));
    }

    private EarthSolution choose(boolean isClosed) {
        return isClosed ? closed : explicit.get();
    }
}
