package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.engine.fault.FaultType;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** A doubly fed unit once its converter controls it again: a source of its maker's steady-state current (11.2.3). */
final class SteadyDoublyFed extends ConverterSource {
    private final IecSource unit;
    private final double steadyKa;

    SteadyDoublyFed(IecSource unit, double steadyKa) {
        super(unit.placement());
        this.unit = unit;
        this.steadyKa = steadyKa;
    }

    @Override
    public double currentKa(FaultType type, DataReader data) {
        return steadyKa;
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return unit.negativeOhm(data);
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return unit.zeroOhm(data);
    }

    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        return 1;
    }
}
