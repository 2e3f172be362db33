package org.faultline.iec60909.equipment;

import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.FaultType;
import org.faultline.numerics.Complex;

/** A full converter: a current source in the positive sequence (6.9). */
public abstract class ConverterSource extends IecSource {
    ConverterSource(Placement placement) {
        super(placement);
    }

    /** The source current in a kind of fault. For minimum currents it is the maker's lowest steady-state current. */
    public abstract double currentKa(FaultType type, DataReader data);

    @Override
    public final Complex ohm() {
        throw new IllegalStateException("a full converter has no positive-sequence impedance");
    }
}
