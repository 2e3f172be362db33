package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.circuit.machine.ControlledData;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A wind power station unit with a doubly fed generator (6.8.3). */
final class DoublyFedSource extends ControlledSource {
    private static final Formula MU = new Formula("μ_WD", "", "9.1.3, (71)", "min(1, {I_kWD kA}/{I\"kWD kA})");

    private final Complex ohm;

    DoublyFedSource(Placement placement, boolean maximum, Data data) {
        super(placement, maximum, data);
        ohm = ControlledData.doublyFedOhm((DoublyFedUnit) unit, urKv, data);
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public @Nullable Complex negativeOhm(Data data) {
        return ControlledData.negativeOhm(unit, urKv, srMva, ohm, data);
    }

    @Override
    public @Nullable Complex zeroOhm(Data data) {
        return SourceEarthPath.ofMachine(unit, 1, urKv * urKv / srMva, ohm.re() * count(), data);
    }

    @Override
    public double decaysAboveKa() {
        return Double.isNaN(steadyKa()) ? Double.POSITIVE_INFINITY : steadyKa();
    }

    /** IEC 60909-0, 9.1.3, (70) and (71). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        double steadyKa = steadyKa();
        return Double.isNaN(steadyKa) ? 1 : trace.step(MU, Math.min(1, steadyKa / ka), steadyKa, ka);
    }
}
