package org.faultline.model.check;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Bus;

/** The largest currents for which plant is built at a nominal voltage, with a margin. */
enum VoltageClass {
    LOW(13, 200),
    INDUSTRIAL(10, 100),
    DISTRIBUTION(18, 220),
    /** The leads of the largest generators. */
    GENERATOR(45, 300),
    HIGH(12, 100);

    /** From here a line or a transformer may stand for a part of a reduced network. */
    static final double TRANSMISSION_KV = 100;

    static final double ROOT_3 = Math.sqrt(3);

    /** No one plant has more. */
    private static final double LARGEST_MVA = 8000;

    final double ratedKa;
    final double faultKa;

    VoltageClass(double ratedKa, double faultKa) {
        this.ratedKa = ratedKa;
        this.faultKa = faultKa;
    }

    static VoltageClass of(double unKv) {
        return unKv <= 1 ? LOW : unKv < 10 ? INDUSTRIAL : unKv < 15 ? DISTRIBUTION : unKv < 30 ? GENERATOR : HIGH;
    }

    static double highestMva(double unKv) {
        return Math.min(LARGEST_MVA, ROOT_3 * unKv * of(unKv).ratedKa);
    }

    /** The most that one branch in series can have. An equivalent of a reduced network may pass as little as 1 MVA. */
    static double highestSeriesOhm(double unKv) {
        return unKv < TRANSMISSION_KV ? 2 * Math.max(1, unKv) : unKv * unKv;
    }

    /** NaN if it is not known. */
    static double unKv(@Nullable Bus bus) {
        return bus == null ? Double.NaN : UnitSlips.size(bus.getUnKv());
    }

    /** An impedance in a star point passes from a few amperes to a few tens of kiloamperes. Its lesser part may be of any size. */
    static void checkNeutral(
            UnitSlips slips, double unKv, String rName, @Nullable Double rOhm, String xName, @Nullable Double xOhm) {
        double kv = unKv / ROOT_3;
        double lowestOhm = unKv <= 1 ? 0 : Math.min(0.8, kv / 50);
        double highestOhm = kv / (unKv <= 1 ? 0.0002 : 0.002);
        slips.at(unKv, rName, rOhm, UnitSlips.size(xOhm) > UnitSlips.size(rOhm) ? 0 : lowestOhm, highestOhm);
        slips.at(unKv, xName, xOhm, UnitSlips.size(rOhm) >= UnitSlips.size(xOhm) ? 0 : lowestOhm, highestOhm);
    }
}
