package org.faultline.iec60909.equipment;

import org.faultline.circuit.DataReader;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;

/** What the maker of a converter unit or a doubly fed one states of its rating and its steady-state current. */
final class ControlledRatings {

    final ControlledUnit unit;
    final boolean maximum;
    final double urKv;

    /** NaN if it is not given. A doubly fed unit needs it only for values in per unit. */
    final double srMva;

    ControlledRatings(ControlledUnit unit, boolean maximum, DataReader data) {
        this.maximum = maximum;
        this.unit = unit;
        urKv = data.required(unit, "urKv", unit.getUrKv());
        boolean needed = unit instanceof ConverterUnit
                || unit.getX2Pu() != null
                || unit.getIkMaxPu() != null
                || unit.getIkMinPu() != null
                || unit instanceof EarthedPlate plate && plate.isEarthed();
        srMva = needed || unit.getSrMva() != null ? data.required(unit, "srMva", unit.getSrMva()) : Double.NaN;
        if (!maximum) {
            data.required(unit, "ikMinPu", unit.getIkMinPu(), "minimum currents need it, since inMinimumCase is set");
        }
    }

    double ratedKa() {
        return unit.getCount() * srMva / (Math.sqrt(3) * urKv);
    }

    void announceDecay(DataReader data) {
        if (maximum && unit.getIkMaxPu() == null) {
            data.notGiven(unit, "ikMaxPu", "its current is taken not to decay, which errs high");
        }
    }

    /** The maker's steady-state current for the case, or NaN. */
    double steadyKa() {
        Double pu = maximum ? unit.getIkMaxPu() : unit.getIkMinPu();
        return pu == null ? Double.NaN : pu * ratedKa();
    }
}
