package org.faultline.iec60909.result;

import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.table.FaultTables;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** One short circuit and its initial symmetrical current (clause 7). Values that do not exist are NaN, and a note says why. */
public interface IecShortCircuit extends FaultTables.Fault {
    /** I"k; for a line-to-line fault with earth, the larger of the two lines. */
    double initialKa();

    /** The part of I"k that full converters add. */
    double convertersKa();

    /** The currents into the fault, with the equivalent voltage source at angle zero. */
    SequenceValues currentsKa();

    /** c·U_n/√3. */
    double sourceKv();

    /** c·U_n/√3 with the voltage that full converters add. */
    double drivingKv();

    /** The impedance at the fault in the positive (0), negative (1) or zero sequence (2). */
    Complex ohm(int sequence);

    /** The networks as this fault sees them. The zero sequence is there only if faults with earth were asked for. */
    SequenceNetworks networks();

    /** Whether a star point earths its part of the network. */
    boolean hasNeutral();

    /** Writes the impedances of the equipment that matters most for it, and the share of each. */
    void explainImpedances(Trace trace);
}
