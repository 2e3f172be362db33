package org.faultline.g74.tests.independent;

import java.util.Objects;
import org.faultline.g74.tests.independent.Conductors.End;
import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Transformer;

/** A transformer as coils on three limbs, joined in star or delta, with half the leakage on each side of the core. */
final class TransformerBank {
    private static final double[][] LEADING_DELTA = {{1, -1, 0}, {0, 1, -1}, {-1, 0, 1}};
    private static final double[][] LAGGING_DELTA = {{1, 0, -1}, {-1, 1, 0}, {0, -1, 1}};

    private TransformerBank() {}

    /** The limbs' voltages and all impedances are those of a winding for 1 kV between lines. */
    static void add(Conductors circuit, Transformer unit) {
        String group = unit.getVectorGroup();
        int clock = Integer.parseInt(group.replaceAll("\\D", ""));
        double polarity = clock >= 5 && clock <= 7 ? -1 : 1;
        boolean lvLags = clock % 6 == 1;
        double tap = 1 + unit.getTapPosition() * unit.getTapStepPercent() / 100;
        double hvKv = unit.getUrHvKv() * (unit.getTapWinding() == Winding.HV ? tap : 1);
        double lvKv = unit.getUrLvKv() * (unit.getTapWinding() == Winding.LV ? tap : 1);
        String hv = unit.getHvBus().getId();
        String lv = unit.getLvBus().getId();
        End hvCoils = group.startsWith("D")
                ? new End(hv, lvLags ? LAGGING_DELTA : LEADING_DELTA, 1 / (hvKv * Math.sqrt(3)))
                : new End(hv, shifter(unit.getLvShiftDegree()), 1 / hvKv);
        End lvCoils = group.contains("d")
                ? new End(lv, lvLags ? LEADING_DELTA : LAGGING_DELTA, polarity / (lvKv * Math.sqrt(3)))
                : End.star(lv, polarity / lvKv);
        winding(circuit, unit, hvCoils, new Phasor(Objects.requireNonNullElse(unit.getHvNeutralROhm(), 0.0), 0));
        winding(circuit, unit, lvCoils, new Phasor(0, Objects.requireNonNullElse(unit.getLvNeutralXOhm(), 0.0)));
        double lossMw = unit.getIronLossKw() / 1000;
        double noLoadMva = unit.getNoLoadCurrentPercent() / 100 * unit.getSrMva();
        var core = new Phasor(lossMw, -Math.sqrt(noLoadMva * noLoadMva - lossMw * lossMw));
        circuit.add(unit.getId(), Phases.cyclic(core, core, Phasor.ZERO), End.star(unit.getId(), 1));
    }

    private static void winding(Conductors circuit, Transformer unit, End coils, Phasor neutralOhm) {
        Phasor y = half(unit, unit.getUkrPercent(), unit.getUrrPercent()).inverse();
        Phasor z0 = half(unit, unit.getUk0Percent(), unit.getUr0Percent())
                .plus(neutralOhm.times(3 * coils.factor() * coils.factor()));
        circuit.add(unit.getId(), Phases.cyclic(y, y, z0.inverse()), coils, End.star(unit.getId(), -1));
    }

    private static Phasor half(Transformer unit, double ukPercent, double urPercent) {
        return new Phasor(urPercent, Math.sqrt(ukPercent * ukPercent - urPercent * urPercent))
                .times(0.005 / unit.getSrMva());
    }

    /** Each coil takes a part of the voltage between the other two lines, which turns the phase and keeps the size. */
    private static double[][] shifter(Double lagDegree) {
        if (lagDegree == null) {
            return Conductors.STAR;
        }
        double common = (1 - Math.cos(Math.toRadians(lagDegree))) / 3;
        double own = 1 - 2 * common;
        double cross = Math.sin(Math.toRadians(lagDegree)) / Math.sqrt(3);
        return new double[][] {
            {own, common + cross, common - cross},
            {common - cross, own, common + cross},
            {common + cross, common - cross, own}
        };
    }
}
