package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A wind power station unit with a doubly fed generator (6.8.3). */
final class DoublyFedSource extends ControlledSource {
    private static final Formula IMPEDANCE = new Formula(
            "Z_WD",
            "Ω",
            "6.8.3, (28) and (29)",
            "√2·{κ_WD}·{U_rTHV kV}/(√3·{i_WDmax kA}·{n})·({R/X} + j)/√(1 + {R/X}²)");
    private static final Formula MU = new Formula("μ_WD", "", "9.1.3, (71)", "min(1, {I_kWD kA}/{I\"kWD kA})");

    private final Complex ohm;

    /** IEC 60909-0, 6.8.3, (28) and (29). */
    DoublyFedSource(Placement placement, boolean maximum, Data data) {
        super(placement, maximum, data);
        var plate = (DoublyFedUnit) unit;
        String source = "IEC 60909-0, 6.8.3";
        double kappa = data.orDefault(unit, "kappa", plate.getKappa(), 1.7, source);
        double rx = data.orDefault(unit, "rx", plate.getRx(), 0.1, source);
        double peakKa = data.required(unit, "peakCurrentKa", plate.getPeakCurrentKa());
        double modulus = Math.sqrt(2) * kappa * urKv / (Math.sqrt(3) * peakKa * count());
        ohm = data.trace().step(IMPEDANCE, Device.ofRatio(modulus, rx), kappa, urKv, peakKa, count(), rx);
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public Complex negativeOhm(Data data) {
        Complex given = makersNegativeOhm(data);
        if (given == null) {
            data.notGiven(unit, "x2Pu", "Z(2) = Z(1) is taken (IEC 60909-0, 7.1.1)");
            return ohm;
        }
        return given;
    }

    @Override
    public @Nullable Complex zeroOhm(Data data) {
        return earthedMachineOhm(1, urKv * urKv / srMva, ohm.re() * count(), data);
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
