package org.faultline.iec60909.equipment;

import java.util.function.DoubleSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.circuit.machine.SynchronousData;
import org.faultline.iec60909.formula.DecayFactors;
import org.faultline.model.base.Attachments;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.equipment.Rotor;
import org.faultline.model.network.MachineDecay;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A synchronous generator, motor or compensator (6.6), alone or in a power station unit (6.7). */
public final class SynchronousSource extends IecSource {
    private static final Formula IMPEDANCE = new Formula("Z_GK", "Ω", "6.6.1, (17)", "{K}·({R_G Ω} + j{X\"d Ω})/{n}");
    private static final Formula FICTITIOUS =
            new Formula("R_Gf", "Ω", "8.1.1; for the peak current only", "{R_Gf/X\"d}·{X\"d Ω}");
    private static final Formula NEGATIVE = new Formula("Z(2)GK", "Ω", "6.6.1, (19)", "{K}·({R(2) Ω} + j{X(2) Ω})/{n}");
    private static final Formula STEADY = new Formula("I_k/I\"k", "", "11.2.1, (83) and (84)", "{λ}/{I\"kG/I_rG}");

    private final SynchronousMachine machine;
    private final SynchronousData plate;
    private final boolean maximum;
    private final double factor;
    private final Complex ohm;
    private final Complex peakOhm;
    private final Complex transformerOhm;
    private final @Nullable MakersFactors makers;

    /**
     * @param transformerOhm its share of its unit transformer, for a fault outside the unit
     * @param terminalKv the line voltage that drives a fault at its terminals through its uncorrected impedance
     */
    SynchronousSource(
            Placement placement,
            double factor,
            Complex transformerOhm,
            DoubleSupplier terminalKv,
            CaseConditions conditions,
            DataReader data) {
        super(placement);
        this.factor = factor;
        this.transformerOhm = transformerOhm;
        machine = (SynchronousMachine) element();
        maximum = conditions.maximum();
        Trace trace = data.trace();
        plate = SynchronousData.of(machine, conditions.frequencyHz(), data);
        if (machine.getExcitation() != Excitation.COMPOUND) {
            data.unused(machine, "ikpPu", machine.getIkpPu(), "excitation is not compound");
        }
        double x = plate.xdssPu() * plate.baseOhm();
        ohm = trace.step(IMPEDANCE, corrected(plate.statorOhm(), x), factor, plate.statorOhm(), x, count());
        double share = Topology.isLowVoltage(plate.urKv()) ? 0.15 : plate.srMva() < 100 ? 0.07 : 0.05;
        peakOhm = corrected(trace.step(FICTITIOUS, share * x, share, x), x);
        MachineDecay decay = Attachments.find(machine, MachineDecay.class);
        makers = decay == null
                ? null
                : new MakersFactors(
                        machine,
                        decay,
                        terminalKv.getAsDouble()
                                / (Math.sqrt(3) * Math.hypot(plate.statorOhm(), x) / count() * ratedKa()));
        if (decay != null && isCompound()) {
            data.unused(machine, "lambdaMin", decay.getLambdaMin(), "ikpPu gives the minimum of a compound exciter");
        }
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public Complex peakOhm() {
        return peakOhm;
    }

    @Override
    public boolean isSynchronous() {
        return true;
    }

    @Override
    public boolean isCompound() {
        return machine.getExcitation() == Excitation.COMPOUND && machine.getIkpPu() != null;
    }

    /** IEC 60909-0, 11.2.1.3, (86). */
    @Override
    public Complex sustainedOhm() {
        return isCompound()
                ? new Complex(plate.statorOhm(), plate.baseOhm() / machine.getIkpPu()).times(1.0 / count())
                : ohm;
    }

    /** IEC 60909-0, 6.6.1, (19). */
    @Override
    public Complex negativeOhm(DataReader data) {
        Complex own = plate.negativeOhm(data);
        return data.trace().step(NEGATIVE, corrected(own.re(), own.im()), factor, own.re(), own.im(), count());
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return SourceEarthPath.ofMachine(machine, factor, plate.baseOhm(), plate.statorOhm(), data);
    }

    @Override
    public double ratedKa() {
        return count() * plate.urKv() / (Math.sqrt(3) * plate.baseOhm());
    }

    @Override
    public double decaysAboveKa() {
        return DecayFactors.FAR_RATIO * ratedKa();
    }

    @Override
    public Complex dropOhm(boolean reactanceOnly, int faultNode) {
        return reactanceOnly ? super.dropOhm(true, faultNode) : ohm.plus(transformerOhm);
    }

    @Override
    public void announceDecay(DataReader data) {
        MakersFactors own = makers;
        if (own != null && own.given().getMu250Ms() != null) {
            return;
        }
        if (machine.getExcitation() == Excitation.UNKNOWN) {
            data.notGiven(machine, "excitation", "it is taken to be one for which μ by (67) holds");
        }
        boolean isStatic = machine.getExcitation() == Excitation.STATIC
                || machine.getExcitation() == Excitation.STATIC_TERMINAL_FED;
        if (isStatic && (machine.getRotor() == Rotor.UNKNOWN || machine.getExcitationSeries() == null)) {
            data.notGiven(
                    machine,
                    machine.getRotor() == Rotor.UNKNOWN ? "rotor" : "excitationSeries",
                    "its static exciter's ceiling is unknown and μ = 1 is taken (IEC 60909-0, 9.1.1)");
        }
    }

    /** IEC 60909-0, 9.1.1, (66). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        MakersFactors own = makers;
        double mu = own == null ? Double.NaN : own.mu(ka / ratedKa(), tminS, followsMu(tminS), trace);
        if (!Double.isNaN(mu)) {
            return mu;
        }
        return followsMu(tminS)
                ? DecayFactors.mu(DecayFactors.ratio(ka, ratedKa(), trace), tminS, trace)
                : trace.given("μ", 1.0, "", "9.1.1: (67) does not hold for this excitation at this time");
    }

    /** IEC 60909-0, 11.2.1, (83) and (84). */
    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, DataReader data) {
        Trace trace = data.trace();
        MakersFactors own = makers;
        // Away from the terminals, an exciter that is fed from them gives more than the maker's value shows.
        if (own != null && (atTerminals || !maximum || machine.getExcitation() != Excitation.STATIC_TERMINAL_FED)) {
            double lambda = own.lambda(maximum, ka / ratedKa(), data);
            if (!Double.isNaN(lambda)) {
                return trace.step(STEADY, lambda * ratedKa() / ka, lambda, ka / ratedKa());
            }
        }
        if (atTerminals && machine.getExcitation() == Excitation.STATIC_TERMINAL_FED) {
            return trace.given("λ", 0.0, "", "11.2.1.1: its exciter is fed from the shorted terminals");
        }
        double ratio = DecayFactors.ratio(ka, ratedKa(), trace);
        if (maximum && ratio > DecayFactors.FAR_RATIO && machine.getXdsatPu() == null) {
            data.notGiven(machine, "xdsatPu", "its steady-state current is taken as its breaking current, as in (90)");
            return breakingShare(ka, tminS, trace);
        }
        if (!maximum && machine.getExcitation() == Excitation.COMPOUND) {
            data.notGiven(machine, "ikpPu", "λ_min for constant excitation is taken, which errs low");
        }
        double lambda =
                maximum ? LambdaCurves.maximum(machine, ratio, data) : LambdaCurves.minimum(machine, ratio, data);
        return trace.step(STEADY, lambda / ratio, lambda, ratio);
    }

    /** The limits of (67) in 9.1.1. A static exciter's ceiling is below 1.6 only for a cylindrical rotor of series 1. */
    private boolean followsMu(double tminS) {
        return switch (machine.getExcitation()) {
            case STATIC, STATIC_TERMINAL_FED -> tminS < 0.25
                    && machine.getRotor() == Rotor.CYLINDRICAL
                    && Integer.valueOf(1).equals(machine.getExcitationSeries());
            case COMPOUND -> tminS <= 0.1 && Topology.isLowVoltage(plate.urKv());
            default -> true;
        };
    }

    private Complex corrected(double r, double x) {
        return new Complex(r, x).times(factor / count());
    }
}
