package org.faultline.iec60909.equipment;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.machine.ControlledData;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.DoublyFedUnit;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A wind power station unit with a doubly fed generator (6.8.3). */
final class DoublyFedSource extends IecSource {
    private static final Formula MU = new Formula("μ_WD", "", "9.1.3, (71)", "min(1, {I_kWD kA}/{I\"kWD kA})");

    private final ControlledRatings ratings;
    private final Complex ohm;
    private final UnitPath path;
    private final Topology topology;

    DoublyFedSource(Placement placement, boolean maximum, UnitPath path, Topology topology, DataReader data) {
        super(placement);
        this.path = path;
        this.topology = topology;
        ratings = new ControlledRatings((ControlledUnit) element(), maximum, data);
        ohm = ControlledData.doublyFedOhm((DoublyFedUnit) ratings.unit, ratings.urKv, topology, data);
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    /** IEC 60909-0, 6.8.3, note: κ_WD does not follow from R/X. If it is the higher, the impedance is turned until (57) gives it. */
    @Override
    public Complex peakOhm() {
        double kappa =
                Objects.requireNonNullElse(((DoublyFedUnit) ratings.unit).getKappa(), ControlledData.DOUBLY_FED_KAPPA);
        double rx = kappa > 1.02 ? Math.max(0, -Math.log((kappa - 1.02) / 0.98) / 3) : Double.POSITIVE_INFINITY;
        return rx * ohm.im() < ohm.re() ? Complex.polar(ohm.abs(), Math.atan2(1, rx)) : ohm;
    }

    @Override
    public IecSource inSteadyState() {
        return Double.isNaN(ratings.steadyKa()) ? this : new SteadyDoublyFed(this, ratings.steadyKa());
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return ControlledData.negativeOhm(ratings.unit, ratings.urKv, ratings.srMva, ohm, topology, data);
    }

    @Override
    public Complex dropOhm(boolean reactanceOnly, int faultNode) {
        return super.dropOhm(reactanceOnly, faultNode).plus(reactanceOnly ? Complex.ZERO : path.ohmTo(faultNode));
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return SourceEarthPath.ofMachine(
                ratings.unit, 1, ratings.urKv * ratings.urKv / ratings.srMva, ohm.re() * count(), data);
    }

    @Override
    public double decaysAboveKa() {
        return Double.isNaN(ratings.steadyKa()) ? Double.POSITIVE_INFINITY : ratings.steadyKa();
    }

    /** IEC 60909-0, 9.1.3, (70) and (71). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        double steadyKa = ratings.steadyKa();
        return Double.isNaN(steadyKa) ? 1 : trace.step(MU, Math.min(1, steadyKa / ka), steadyKa, ka);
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
