package org.faultline.iec60909.fault;

import java.util.stream.DoubleStream;
import org.faultline.iec60909.equipment.Decay;
import org.faultline.study.Trace;

/**
 * A fault's current against time, for a fault at voltage zero, as in Figures 1 and 2. The standard gives values at some
 * instants only. The AC part here runs through I"k and through I_b at the four delays of (67), and then tends to I_k with
 * the time constant of Annex A.
 */
public final class Waveform {
    private final Fault fault;
    private final double[] timesS;
    private final double[] rmsKa;
    private final double steadyKa;

    /** The values at one instant, in kA. */
    public record Point(double timeS, double rms, double dc, double instantaneous) {
        public double upperEnvelope() {
            return dc + Math.sqrt(2) * rms;
        }

        public double lowerEnvelope() {
            return dc - Math.sqrt(2) * rms;
        }
    }

    /** The fault must exist. */
    public Waveform(Fault fault) {
        this.fault = fault;
        fault.solver().announceDecay();
        timesS = DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(Decay.curveTimesS()))
                .toArray();
        rmsKa = DoubleStream.of(timesS)
                .map(time -> time == 0 ? fault.initialKa() : Breaking.currentKa(fault, time, Trace.NONE))
                .toArray();
        steadyKa = Steady.currentKa(fault, Trace.NONE);
    }

    public Point at(double timeS) {
        double rms = rms(timeS);
        double dc = new Asymmetry(fault).dcKa(timeS, Trace.NONE);
        double cosine =
                Math.cos(2 * Math.PI * fault.solver().equipment().conditions().frequencyHz() * timeS);
        return new Point(timeS, rms, dc, dc - Math.sqrt(2) * rms * cosine);
    }

    private double rms(double timeS) {
        for (int i = 1; i < timesS.length; i++) {
            if (timeS <= timesS[i]) {
                return rmsKa[i - 1] + (rmsKa[i] - rmsKa[i - 1]) * (timeS - timesS[i - 1]) / (timesS[i] - timesS[i - 1]);
            }
        }
        int last = timesS.length - 1;
        double constantS = Heat.transientConstantS(Math.min(1, steadyKa / fault.initialKa()), Trace.NONE);
        return steadyKa + (rmsKa[last] - steadyKa) * Math.exp((timesS[last] - timeS) / constantS);
    }
}
