package org.faultline.g74.fault;

import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;

/**
 * What G74 gives for one current. Single values are those of its largest line.
 *
 * @param linesKa the subtransient currents, with angles against the pre-fault voltage at the fault
 * @param offsetKa the part of I" that has a DC component: I" if no converter responded
 * @param makeRx R/X, which is zero where the DC component is taken not to decay
 */
public record MakeAndBreak(
        SequenceValues linesKa,
        double initialKa,
        double transientKa,
        double offsetKa,
        double makeRx,
        double breakRx,
        double breakMs,
        double peakMakeKa,
        double rmsBreakKa,
        double dcBreakKa,
        double peakBreakKa,
        PeakAndOffset offset) {

    /** The same value for every current, and no X/R. */
    static MakeAndBreak all(double ka, double breakMs) {
        var each = new Complex(ka, 0);
        return new MakeAndBreak(
                new SequenceValues(each, each, each),
                ka,
                ka,
                ka,
                Double.NaN,
                Double.NaN,
                breakMs,
                ka,
                ka,
                ka,
                ka,
                PeakAndOffset.exact(ka, ka));
    }

    /** NaN if there is no finite ratio. */
    public double makeXr() {
        return xr(makeRx);
    }

    /** NaN if there is no finite ratio. */
    public double breakXr() {
        return xr(breakRx);
    }

    private static double xr(double rx) {
        return rx == 0 ? Double.NaN : rx == Double.MAX_VALUE ? 0 : 1 / rx;
    }

    /** Why a current has no X/R, and where its offset is in doubt. */
    public Notes notes() {
        boolean isUndamped = (makeRx == 0 || breakRx == 0) && dcBreakKa != offset.exactDcKa();
        return isUndamped ? offset.notes().with(G74Doubts.UNDAMPED) : offset.notes();
    }
}
