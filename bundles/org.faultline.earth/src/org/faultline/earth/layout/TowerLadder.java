package org.faultline.earth.layout;

import java.util.Arrays;
import org.faultline.numerics.Complex;

/** The towers of one line as they stand, each with its own footing. Side 0 is the station before tower 0. */
public final class TowerLadder {
    private final Complex spanSiemens;
    private final Complex[] shuntSiemens = new Complex[2];
    private final Complex[][] shares = new Complex[2][];
    private final Complex[] ownOhm;

    /** By tower, its potential over that of the one before, with the station at side 1 at 0 V. */
    private final Complex[] falls;

    /** Works from each end towards the other, so that nothing overflows on a long line. */
    public TowerLadder(Complex spanOhm, double[] footingsOhm) {
        int count = footingsOhm.length;
        spanSiemens = spanOhm.inverse();
        Complex[][] outwardOhm = new Complex[2][count];
        falls = new Complex[count];
        for (int side = 0; side < 2; side++) {
            Complex beyond = Complex.ZERO;
            for (int step = count - 1; step >= 0; step--) {
                int tower = side == 0 ? step : count - 1 - step;
                outwardOhm[side][tower] = beyond.plus(spanOhm);
                beyond = outwardOhm[side][tower].parallel(Complex.real(footingsOhm[tower]));
            }
            shares[side] = new Complex[count];
            Complex potential = Complex.ONE;
            for (int step = 0; step < count; step++) {
                int tower = side == 0 ? step : count - 1 - step;
                Complex here = outwardOhm[side][tower].parallel(Complex.real(footingsOhm[tower]));
                Complex fall = here.over(here.plus(spanOhm));
                if (side == 0) {
                    falls[tower] = fall;
                }
                potential = potential.times(fall);
                shares[side][tower] = potential;
            }
            shuntSiemens[side] = beyond.plus(spanOhm).inverse().minus(spanSiemens.times(potential));
        }
        ownOhm = new Complex[count];
        Arrays.setAll(ownOhm, tower -> outwardOhm[0][tower]
                .parallel(outwardOhm[1][tower])
                .parallel(Complex.real(footingsOhm[tower])));
    }

    /** The branch of the Π that the stations see. */
    public Complex seriesSiemens() {
        return ownOhm.length == 0 ? spanSiemens : spanSiemens.times(shares[1][0]);
    }

    public Complex shuntSiemens(int side) {
        return shuntSiemens[side];
    }

    /** A tower's potential for 1 V at one station and none at the other; equally, the share of a current into it that reaches that station. */
    public Complex share(int side, int tower) {
        return shares[side][tower];
    }

    /** A tower's potential for a current of 1 into it or another, with both stations at the potential of remote earth. */
    public Complex ohm(int tower, int fedTower) {
        Complex ohm = ownOhm[Math.min(tower, fedTower)];
        for (int next = Math.min(tower, fedTower) + 1; next <= Math.max(tower, fedTower); next++) {
            ohm = ohm.times(falls[next]);
        }
        return ohm;
    }
}
