package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.numerics.Complex;
import org.faultline.study.Trace;

/** Another bundle's voltage source whose current decays. It takes a machine's place in clauses 9 and 11, with no correction factor. */
public final class ContributedMachine extends IecSource {
    /** The longest delay of (67). A fault is near if the current has fallen by then. */
    private static final double NEAR_S = 0.25;

    private final ContributedSource source;
    private final ContributedDecay decay;
    private final Complex ohm;

    ContributedMachine(ContributedSource source, DataReader data) {
        super(source.placement());
        this.source = source;
        decay = new ContributedDecay(source);
        ohm = source.ohm(data);
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return source.impedances().negativeOhm(data);
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return source.impedances().zeroOhm(data);
    }

    @Override
    public boolean isAsynchronous() {
        return source.diesAway();
    }

    @Override
    public boolean isSynchronous() {
        return !source.diesAway();
    }

    @Override
    public boolean isNear(double ka) {
        return isSynchronous() && decay.share(ka, NEAR_S, Trace.NONE) < 1;
    }

    @Override
    public double decaysAboveKa() {
        return 0;
    }

    @Override
    public void announceDecay(DataReader data) {
        decay.announce(data);
    }

    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        return decay.share(ka, tminS, trace);
    }

    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, DataReader data) {
        return source.diesAway()
                ? data.trace().given("I_k/I\"k", 0.0, "", "its current dies away: 11.2.2")
                : decay.share(ka, Double.POSITIVE_INFINITY, data.trace());
    }
}
