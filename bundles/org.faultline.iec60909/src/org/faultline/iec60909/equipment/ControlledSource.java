package org.faultline.iec60909.equipment;

import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;

/** A unit whose negative-sequence impedance and steady-state currents come from its maker. */
abstract class ControlledSource extends IecSource {

    final ControlledUnit unit;
    final boolean maximum;
    final double urKv;

    /** NaN if it is not given. A doubly fed unit needs it only for values in per unit. */
    final double srMva;

    ControlledSource(Placement placement, boolean maximum, Data data) {
        super(placement);
        this.maximum = maximum;
        unit = (ControlledUnit) element();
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

    @Override
    public final double ratedKa() {
        return count() * srMva / (Math.sqrt(3) * urKv);
    }

    @Override
    public final void announceDecay(Data data) {
        if (maximum && unit.getIkMaxPu() == null) {
            data.notGiven(unit, "ikMaxPu", "its current is taken not to decay, which errs high");
        }
    }

    /** IEC 60909-0, 11.2.3 and 11.2.4: the steady-state current is the breaking current. */
    @Override
    public final double steadyShare(double ka, double tminS, boolean atTerminals, Data data) {
        announceDecay(data);
        return breakingShare(ka, tminS, data.trace());
    }

    /** The maker's steady-state current for the case, or NaN. */
    final double steadyKa() {
        Double pu = maximum ? unit.getIkMaxPu() : unit.getIkMinPu();
        return pu == null ? Double.NaN : pu * ratedKa();
    }
}
