package org.faultline.iec60909.equipment;

import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Drive;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Motor;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** An asynchronous motor or motor group (6.10, 7.1.3), a reversible drive (6.11), or an asynchronous generator (6.8.2). */
public final class InductionSource extends Source {
    private static final Formula FROM_POWER = new Formula("S_rM", "MVA", "6.10", "{P_rM MW}/({η_rM}·{cosφ_rM})");
    private static final Formula FROM_CURRENT = new Formula("S_rM", "MVA", "6.10", "√3·{U_rM kV}·{I_rM kA}");
    private static final String TEMPLATE = "{U_r kV}²/({I_LR/I_r}·{S_r MVA}·{n})·({R/X} + j)/√(1 + {R/X}²)";
    private static final Formula MOTOR = new Formula("Z_M", "Ω", "6.10, (30) and (31)", TEMPLATE);
    private static final Formula GENERATOR = new Formula("Z_G", "Ω", "6.8.2, (25) and (26)", TEMPLATE);
    private static final Formula BREAKING = new Formula("I_b/I\"k", "", "9.1.2, (68)", "{μ}·{q}");

    /** P_rM/p of a low-voltage group, 7.1.3. */
    private static final double GROUP_MW_PER_POLE_PAIR = 0.05;

    private final double urKv;
    private final double srMva;
    private final Complex ohm;
    private final Complex transformerOhm;
    private final Set<Integer> unitNodes;

    /** @param unitNodes the nodes on its own side of its unit transformer */
    InductionSource(Placement placement, Complex transformerOhm, Set<Integer> unitNodes, Data data) {
        super(placement);
        this.unitNodes = unitNodes;
        this.transformerOhm = transformerOhm;
        Trace trace = data.trace();
        double lockedRotorRatio;
        double rx;
        if (element() instanceof Motor motor) {
            urKv = data.required(motor, "urKv", motor.getUrKv());
            srMva = ratingMva(motor, data);
            lockedRotorRatio = isLowVoltageGroup(motor)
                    ? data.orDefault(motor, "lockedRotorRatio", motor.getLockedRotorRatio(), 5, "IEC 60909-0, 7.1.3")
                    : data.required(motor, "lockedRotorRatio", motor.getLockedRotorRatio());
            rx = ratioRx(motor, data);
        } else {
            var plate = (UnitPlate) element();
            urKv = data.required(element(), "urKv", plate.getUrKv());
            srMva = data.required(element(), "srMva", plate.getSrMva());
            if (element() instanceof AsynchronousGenerator generator) {
                lockedRotorRatio = data.required(generator, "lockedRotorRatio", generator.getLockedRotorRatio());
                rx = data.orDefault(generator, "rx", generator.getRx(), 0.1, "IEC 60909-0, 6.8.2");
            } else {
                lockedRotorRatio = trace.given("I_LR/I_r", 3.0, "", "6.11");
                rx = trace.given("R/X", 0.1, "", "6.11");
            }
        }
        Complex impedance = Device.ofRatio(urKv * urKv / (lockedRotorRatio * srMva * count()), rx);
        ohm = trace.step(
                element() instanceof Generator ? GENERATOR : MOTOR,
                impedance,
                urKv,
                lockedRotorRatio,
                srMva,
                count(),
                rx);
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public @Nullable Complex zeroOhm(Data data) {
        return element() instanceof Motor ? earthedMachineOhm(1, urKv * urKv / srMva, ohm.re() * count(), data) : null;
    }

    @Override
    public double ratedKa() {
        return count() * srMva / (Math.sqrt(3) * urKv);
    }

    @Override
    public double decaysAboveKa() {
        return element() instanceof Drive ? 0 : Decay.FAR_RATIO * ratedKa();
    }

    @Override
    public Complex dropOhm(boolean reactanceOnly, int faultNode) {
        return reactanceOnly || unitNodes.contains(faultNode)
                ? super.dropOhm(reactanceOnly, faultNode)
                : ohm.plus(transformerOhm);
    }

    @Override
    public void announceDecay(Data data) {
        if (element() instanceof Motor motor && (motor.getPolePairs() == null || motor.getPrMw() == null)) {
            data.notGiven(
                    motor,
                    motor.getPolePairs() == null ? "polePairs" : "prMw",
                    isLowVoltageGroup(motor)
                            ? "0.05 MW per pair of poles is taken (IEC 60909-0, 7.1.3)"
                            : "q = 1 is taken, which errs high");
        }
    }

    /** IEC 60909-0, 9.1.2, (68), with the last rule of 9.1.7: where μ is 1, q is too. */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        if (element() instanceof Drive) {
            return trace.given("I_b/I\"k", 0.0, "", "6.11");
        }
        double ratio = Decay.ratio(ka, ratedKa(), trace);
        double mu = Decay.mu(ratio, tminS, trace);
        if (ratio <= Decay.FAR_RATIO || !(element() instanceof Motor motor)) {
            return mu;
        }
        double mw = megawattsPerPolePair(motor);
        if (Double.isNaN(mw) && !isLowVoltageGroup(motor)) {
            return mu;
        }
        double q = Decay.q(Double.isNaN(mw) ? GROUP_MW_PER_POLE_PAIR : mw, tminS, trace);
        return trace.step(BREAKING, mu * q, mu, q);
    }

    /** IEC 60909-0, 11.2.2, and 13, (105). */
    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, Data data) {
        return data.trace().given("I_k/I\"k", 0.0, "", "11.2.2, and 13, (105)");
    }

    private double ratingMva(Motor motor, Data data) {
        if (motor.getIrKa() != null) {
            double ka = motor.getIrKa();
            return data.trace().step(FROM_CURRENT, Math.sqrt(3) * urKv * ka, urKv, ka);
        }
        String hint = "give it, or irKa";
        double mw = data.required(motor, "prMw", motor.getPrMw(), hint);
        double efficiency = data.required(motor, "efficiencyPercent", motor.getEfficiencyPercent(), hint) / 100;
        double cosPhi = data.required(motor, "cosPhi", motor.getCosPhi(), hint);
        return data.trace().step(FROM_POWER, mw / (efficiency * cosPhi), mw, efficiency, cosPhi);
    }

    /** IEC 60909-0, 6.10. With the pairs of poles unknown, a large motor gets the lower ratio, which errs high. */
    private double ratioRx(Motor motor, Data data) {
        if (isLowVoltageGroup(motor)) {
            return data.orDefault(motor, "rx", motor.getRx(), 0.42, "IEC 60909-0, 6.10");
        }
        if (VoltageFactors.isLowVoltage(urKv)) {
            return data.required(
                    motor, "rx", motor.getRx(), "IEC 60909-0 has a default only for a group with its cables");
        }
        boolean small = megawattsPerPolePair(motor) < 1 || motor.getPrMw() != null && motor.getPrMw() < 1;
        return data.orDefault(motor, "rx", motor.getRx(), small ? 0.15 : 0.1, "IEC 60909-0, 6.10");
    }

    private boolean isLowVoltageGroup(Motor motor) {
        return motor.isGroup() && VoltageFactors.isLowVoltage(urKv);
    }

    private static double megawattsPerPolePair(Motor motor) {
        return motor.getPrMw() == null || motor.getPolePairs() == null
                ? Double.NaN
                : motor.getPrMw() / motor.getPolePairs();
    }
}
