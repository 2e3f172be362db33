package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.machine.InductionData;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.iec60909.formula.DecayFactors;
import org.faultline.model.network.Drive;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** An asynchronous motor or motor group (6.10, 7.1.3), a reversible drive (6.11), or an asynchronous generator (6.8.2). */
public final class InductionSource extends IecSource {
    private static final Formula BREAKING = new Formula("I_b/I\"k", "", "9.1.2, (68)", "{μ}·{q}");

    /** P_rM/p of a low-voltage group, 7.1.3. */
    private static final double GROUP_MW_PER_POLE_PAIR = 0.05;

    private final InductionData plate;
    private final UnitPath path;

    InductionSource(Placement placement, UnitPath path, DataReader data) {
        super(placement);
        this.path = path;
        plate = InductionData.of((Plant) element(), data);
    }

    @Override
    public Complex ohm() {
        return plate.ohm();
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return SourceEarthPath.ofMachine((Plant) element(), 1, plate.baseOhm(), ohm().re() * count(), data);
    }

    @Override
    public double ratedKa() {
        return count() * plate.srMva() / (Math.sqrt(3) * plate.urKv());
    }

    @Override
    public double decaysAboveKa() {
        return element() instanceof Drive ? 0 : DecayFactors.FAR_RATIO * ratedKa();
    }

    @Override
    public Complex dropOhm(boolean reactanceOnly, int faultNode) {
        return reactanceOnly ? super.dropOhm(true, faultNode) : ohm().plus(path.ohmTo(faultNode));
    }

    @Override
    public void announceDecay(DataReader data) {
        if (element() instanceof Motor motor && (motor.getPolePairs() == null || motor.getPrMw() == null)) {
            data.notGiven(
                    motor,
                    motor.getPolePairs() == null ? "polePairs" : "prMw",
                    InductionData.isLowVoltageGroup(motor)
                            ? "0.05 MW per pair of poles is taken (IEC 60909-0, 7.1.3)"
                            : "q = 1 is taken, which errs high");
        } else if (element() instanceof Motor motor && motor.isGroup()) {
            data.findings()
                    .info(
                            motor,
                            "polePairs",
                            "is given for a group, so q is that of one motor of its whole prMw, which errs high");
        }
    }

    /** IEC 60909-0, 9.1.2, (68), with the last rule of 9.1.7: where μ is 1, q is too. */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        if (element() instanceof Drive) {
            return trace.given("I_b/I\"k", 0.0, "", "6.11");
        }
        double ratio = DecayFactors.ratio(ka, ratedKa(), trace);
        double mu = DecayFactors.mu(ratio, tminS, trace);
        if (ratio <= DecayFactors.FAR_RATIO || !(element() instanceof Motor motor)) {
            return mu;
        }
        double mw = InductionData.megawattsPerPolePair(motor);
        if (Double.isNaN(mw) && !InductionData.isLowVoltageGroup(motor)) {
            return mu;
        }
        double q = DecayFactors.q(Double.isNaN(mw) ? GROUP_MW_PER_POLE_PAIR : mw, tminS, trace);
        return trace.step(BREAKING, mu * q, mu, q);
    }

    /** IEC 60909-0, 11.2.2, and 13, (105). */
    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, DataReader data) {
        return data.trace().given("I_k/I\"k", 0.0, "", "11.2.2, and 13, (105)");
    }

    @Override
    public boolean isAsynchronous() {
        return true;
    }
}
