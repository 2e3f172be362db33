package org.faultline.circuit.machine;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Topology;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** The impedances that follow from what a maker states for a unit with a converter. They are those of all its units. */
public final class ControlledData {
    /** κ_WD if the maker gives none: IEC 60909-0, 6.8.3. */
    public static final double DOUBLY_FED_KAPPA = 1.7;

    private static final Formula DOUBLY_FED = new Formula(
            "Z_WD",
            "Ω",
            "6.8.3, (28) and (29)",
            "√2·{κ_WD}·{U_rTHV kV}/(√3·{i_WDmax kA}·{n})·({R/X} + j)/√(1 + {R/X}²)");
    private static final Formula REFERRED = new Formula("Z_unit", "Ω", "5.2", "{Z_WD Ω}/{t_r}²");
    private static final Formula NEGATIVE =
            new Formula("Z(2)", "Ω", "maker's value", "({r(2)} + j{x(2)})·{U_r kV}²/({S_r MVA}·{n})");

    private ControlledData() {}

    /** IEC 60909-0, 6.8.3, (28) and (29). */
    public static Complex doublyFedOhm(DoublyFedUnit unit, double urKv, Topology topology, DataReader data) {
        String source = "IEC 60909-0, 6.8.3";
        double kappa = data.orDefault(unit, "kappa", unit.getKappa(), DOUBLY_FED_KAPPA, source);
        double rx = data.orDefault(unit, "rx", unit.getRx(), 0.1, source);
        double peakKa = data.required(unit, "peakCurrentKa", unit.getPeakCurrentKa());
        UnitTransformerShare share = UnitTransformerShare.of(unit, topology, data);
        double hvKv = share == null ? urKv : share.hvKv();
        double modulus = Math.sqrt(2) * kappa * hvKv / (Math.sqrt(3) * peakKa * unit.getCount());
        Complex ohm =
                data.trace().step(DOUBLY_FED, Device.ofRatio(modulus, rx), kappa, hvKv, peakKa, unit.getCount(), rx);
        return share == null
                ? ohm
                : share.restOf(
                        data.trace().step(REFERRED, ohm.times(1 / (share.ratio() * share.ratio())), ohm, share.ratio()),
                        unit,
                        "peakCurrentKa",
                        data);
    }

    /**
     * The maker's negative-sequence impedance.
     *
     * @param positiveOhm stands in if there is none; null for a full converter, which then has no such path
     */
    public static @Nullable Complex negativeOhm(
            ControlledUnit unit,
            double urKv,
            double srMva,
            @Nullable Complex positiveOhm,
            Topology topology,
            DataReader data) {
        if (unit.getX2Pu() == null && unit.getR2Pu() == null) {
            data.notGiven(
                    unit,
                    "x2Pu",
                    positiveOhm == null
                            ? "it passes no negative-sequence current"
                            : "Z(2) = Z(1) is taken (IEC 60909-0, 7.1.1)");
            return positiveOhm;
        }
        double r = data.orDefault(unit, "r2Pu", unit.getR2Pu(), 0, "a pure reactance");
        double x = data.required(unit, "x2Pu", unit.getX2Pu(), "r2Pu is given without it");
        int count = unit.getCount();
        Complex ohm = data.trace()
                .step(NEGATIVE, new Complex(r, x).times(urKv * urKv / (srMva * count)), r, x, urKv, srMva, count);
        UnitTransformerShare share = UnitTransformerShare.of(unit, topology, data);
        return share == null ? ohm : share.restOf(ohm, unit, "x2Pu", data);
    }
}
