package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.machine.ControlledData;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.ConverterUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A power station unit with a full-size converter (6.9). */
final class ConverterUnitSource extends ConverterSource {
    private static final Formula CURRENT = new Formula("I_skPF", "kA", "6.9", "{I_sk/I_r}·{n}·{S_r MVA}/(√3·{U_r kV})");
    private static final Formula BREAKING = new Formula("I_b/I\"k", "", "9.1.4, (72)", "{I_kPF kA}/{I_skPF kA}");

    private final ControlledRatings ratings;
    private final double balancedKa;
    private final Topology topology;

    ConverterUnitSource(Placement placement, boolean maximum, Topology topology, DataReader data) {
        super(placement);
        this.topology = topology;
        ratings = new ControlledRatings((ControlledUnit) element(), maximum, data);
        balancedKa = currentKa(FaultType.K3, data);
    }

    @Override
    public double currentKa(FaultType type, DataReader data) {
        var plate = (ConverterUnit) ratings.unit;
        String hint = "the maker states it";
        double pu = !ratings.maximum
                ? data.required(ratings.unit, "ikMinPu", ratings.unit.getIkMinPu())
                : switch (type) {
                    case K3 -> data.required(ratings.unit, "iskPu", plate.getIskPu(), hint);
                    case K2, K2E -> data.required(ratings.unit, "isk2Pu", plate.getIsk2Pu(), hint);
                    case K1 -> data.required(ratings.unit, "isk1Pu", plate.getIsk1Pu(), hint);
                };
        return data.trace().step(CURRENT, pu * ratedKa(), pu, count(), ratings.srMva, ratings.urKv);
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return ControlledData.negativeOhm(ratings.unit, ratings.urKv, ratings.srMva, null, topology, data);
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return null;
    }

    /** IEC 60909-0, 9.1.4, (72). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        double steadyKa = ratings.steadyKa();
        return Double.isNaN(steadyKa) || balancedKa == 0
                ? 1
                : trace.step(BREAKING, steadyKa / balancedKa, steadyKa, balancedKa);
    }

    @Override
    public double ratedKa() {
        return ratings.ratedKa();
    }

    @Override
    public void announceDecay(DataReader data) {
        ratings.announceDecay(data);
    }
}
