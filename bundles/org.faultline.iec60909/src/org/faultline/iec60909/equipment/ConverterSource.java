package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.circuit.machine.ControlledData;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.network.ConverterUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A power station unit with a full-size converter: a current source in the positive sequence (6.9). */
public final class ConverterSource extends ControlledSource {
    private static final Formula CURRENT = new Formula("I_skPF", "kA", "6.9", "{I_sk/I_r}·{n}·{S_r MVA}/(√3·{U_r kV})");
    private static final Formula BREAKING = new Formula("I_b/I\"k", "", "9.1.4, (72)", "{I_kPF kA}/{I_skPF kA}");

    private final double balancedKa;

    ConverterSource(Placement placement, boolean maximum, Data data) {
        super(placement, maximum, data);
        balancedKa = currentKa(FaultType.K3, data);
    }

    /** The source current in a kind of fault. For minimum currents it is the maker's lowest steady-state current. */
    public double currentKa(FaultType type, Data data) {
        var plate = (ConverterUnit) unit;
        String hint = "the maker states it";
        double pu = !maximum
                ? data.required(unit, "ikMinPu", unit.getIkMinPu())
                : switch (type) {
                    case K3 -> data.required(unit, "iskPu", plate.getIskPu(), hint);
                    case K2, K2E -> data.required(unit, "isk2Pu", plate.getIsk2Pu(), hint);
                    case K1 -> data.required(unit, "isk1Pu", plate.getIsk1Pu(), hint);
                };
        return data.trace().step(CURRENT, pu * ratedKa(), pu, count(), srMva, urKv);
    }

    @Override
    public Complex ohm() {
        throw new IllegalStateException("a full converter has no positive-sequence impedance");
    }

    @Override
    public @Nullable Complex negativeOhm(Data data) {
        return ControlledData.negativeOhm(unit, urKv, srMva, null, data);
    }

    @Override
    public @Nullable Complex zeroOhm(Data data) {
        return null;
    }

    /** IEC 60909-0, 9.1.4, (72). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        double steadyKa = steadyKa();
        return Double.isNaN(steadyKa) || balancedKa == 0
                ? 1
                : trace.step(BREAKING, steadyKa / balancedKa, steadyKa, balancedKa);
    }
}
