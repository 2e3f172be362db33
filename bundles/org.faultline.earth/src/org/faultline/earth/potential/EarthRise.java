package org.faultline.earth.potential;

import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The potential of a station, a tower or a sheath against remote earth.
 *
 * @param ka the current to earth
 * @param ohm the earthing impedance that it passes
 * @param electrodeOhm the grid's or the footing's own resistance, or R_EF
 */
public record EarthRise(Complex ka, Complex ohm, double electrodeOhm) {
    public static final EarthRise NONE = new EarthRise(Complex.NAN, Complex.NAN, Double.NaN);

    public Complex kv() {
        return ka.times(ohm);
    }

    /** The part of the current that enters the soil right there. */
    public Complex electrodeKa() {
        return kv().times(1 / electrodeOhm);
    }

    /** Writes down its potential as the product of impedance and current. */
    public EarthRise shown(Formula potential, Trace trace) {
        trace.step(potential, kv(), ohm, ka);
        return this;
    }
}
