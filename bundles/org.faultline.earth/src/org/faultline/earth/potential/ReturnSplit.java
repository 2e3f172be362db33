package org.faultline.earth.potential;

import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.numerics.Complex;

/**
 * How the current 3·I(0) that a line brings into a station returns (IEC 60909-3, (15), (40) to (47) and (49) to (55)).
 *
 * @param soilKa through the soil: far along an overhead line, or at this end of a cable
 * @param atStationKa in the earth wires or sheaths where they leave the station
 */
public record ReturnSplit(Complex totalKa, Complex reduction, Complex soilKa, Complex atStationKa) {
    public static final ReturnSplit NONE = unguided(Complex.NAN, Complex.NAN);

    /** For a current that no line brings. */
    public static ReturnSplit unguided(Complex ka, Complex reduction) {
        return new ReturnSplit(ka, reduction, reduction.times(ka), Complex.NAN);
    }

    public static ReturnSplit of(EarthFault fault, LineEnd end, Station station, EarthSolution solution) {
        Complex total = fault.inflowKa(end);
        Complex soil = end.reduction().times(total);
        Complex drain = solution.drainKa(fault, end);
        Complex allCircuits = station.circuitsBeside(end).map(fault::inflowKa).reduce(Complex.ZERO, Complex::plus);
        Complex induced = allCircuits.times(Complex.ONE.minus(end.reduction()));
        return new ReturnSplit(
                total,
                end.reduction(),
                fault.cleaned(end.corridor().isCable() ? soil.minus(drain) : soil),
                fault.cleaned(induced.plus(drain)));
    }

    /** In the earth wires or sheaths, beside {@link #soilKa}. */
    public Complex conductorKa() {
        return totalKa.minus(soilKa);
    }
}
