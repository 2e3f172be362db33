package org.faultline.iec60909.fault;

import java.util.stream.DoubleStream;
import org.faultline.iec60909.formula.DecayFactors;
import org.faultline.iec60909.formula.JouleIntegral;
import org.faultline.study.Trace;

/**
 * A fault's current against time, for a fault at voltage zero, as in Figures 1 and 2. The standard gives values at some
 * instants only. The AC part here runs through I"k and through I_b at the four delays of (67), and then tends to I_k with
 * the time constant of Annex A.
 */
public final class Waveform {
    private final IecFault fault;
    private final double[] timesS;
    private final double[] rmsKa;
    private final double steadyKa;

    /** The fault must exist. */
    public Waveform(IecFault fault) {
        this.fault = fault;
        if (fault.options().decays()) {
            fault.context().equipment().sources().forEach(source -> source.announceDecay(fault.data()));
        }
        timesS = DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(DecayFactors.curveTimesS()))
                .toArray();
        rmsKa = DoubleStream.of(timesS)
                .map(time -> time == 0 ? fault.initialKa() : BreakingCurrent.currentKa(fault, time, Trace.NONE))
                .toArray();
        steadyKa = SteadyCurrent.currentKa(fault, fault.options().tminS(), Trace.NONE);
    }

    public double dcKa(double timeS) {
        return new PeakAndDc(fault).dcKa(timeS, Trace.NONE);
    }

    public double rmsKa(double timeS) {
        for (int i = 1; i < timesS.length; i++) {
            if (timeS <= timesS[i]) {
                return rmsKa[i - 1] + (rmsKa[i] - rmsKa[i - 1]) * (timeS - timesS[i - 1]) / (timesS[i] - timesS[i - 1]);
            }
        }
        int last = timesS.length - 1;
        double constantS = JouleIntegral.transientConstantS(Math.min(1, steadyKa / fault.initialKa()), Trace.NONE);
        return steadyKa + (rmsKa[last] - steadyKa) * Math.exp((timesS[last] - timeS) / constantS);
    }
}
