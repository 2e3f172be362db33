package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** A unit whose negative-sequence impedance and steady-state currents come from its maker. */
abstract class ControlledSource extends Source {
    private static final Formula NEGATIVE =
            new Formula("Z(2)", "Ω", "maker's value", "({r(2)} + j{x(2)})·{U_r kV}²/({S_r MVA}·{n})");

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

    final @Nullable Complex makersNegativeOhm(Data data) {
        if (unit.getX2Pu() == null && unit.getR2Pu() == null) {
            return null;
        }
        double r = Data.orZero(unit.getR2Pu());
        double x = data.required(unit, "x2Pu", unit.getX2Pu(), "r2Pu is given without it");
        return data.trace()
                .step(NEGATIVE, new Complex(r, x).times(urKv * urKv / (srMva * count())), r, x, urKv, srMva, count());
    }
}
