package org.faultline.iec60909.equipment;

import org.faultline.circuit.DataReader;
import org.faultline.iec60909.formula.DecayFactors;
import org.faultline.model.equipment.Rotor;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Formula;

/**
 * The factor λ of Figures 15 and 16, in closed form. The figures are drawn for x"d = 0.2 and cos φ = 0.85. Both forms
 * are the excitation voltage over the saturated synchronous reactance plus the outer reactance that the ratio r implies.
 */
final class LambdaCurves {
    private static final double XDSS = 0.2;
    private static final double SIN_PHI = Math.sqrt(1 - 0.85 * 0.85);

    private static final Formula MAXIMUM = new Formula(
            "λ_max",
            "",
            "11.2.1.2, Figures 15 and 16",
            "min({r}, {u_f}·√(1 + 2·{x_dsat}·{sinφ} + {x_dsat}²)/({x_dsat} − 0.2 + (1 + 0.2·{sinφ})/{r}))");
    private static final Formula MINIMUM = new Formula(
            "λ_min", "", "11.2.1.3, a fit to Figures 15 and 16", "min({r}, 1/({x} − 0.2 + (1 + 0.2·{sinφ})/{r}))");

    private LambdaCurves() {}

    /** IEC 60909-0, 11.2.1.2. What is not given is taken so that λ errs high. */
    static double maximum(SynchronousMachine machine, double ratio, DataReader data) {
        if (ratio <= DecayFactors.FAR_RATIO) {
            return data.trace().given("λ_max", ratio, "", "11.2.1.2, note: far from the generator");
        }
        if (machine.getRotor() == Rotor.UNKNOWN) {
            data.notGiven(machine, "rotor", "λ_max of a salient-pole machine is taken, which errs high");
        }
        if (machine.getExcitationSeries() == null) {
            data.notGiven(machine, "excitationSeries", "λ_max of series 2 is taken, which errs high");
        }
        boolean first = Integer.valueOf(1).equals(machine.getExcitationSeries());
        double ceiling = machine.getRotor() == Rotor.CYLINDRICAL ? first ? 1.3 : 1.6 : first ? 1.6 : 2.0;
        double x = machine.getXdsatPu();
        double lambda = ceiling * Math.sqrt(1 + 2 * x * SIN_PHI + x * x) / reactance(x, ratio);
        return data.trace().step(MAXIMUM, Math.min(ratio, lambda), ratio, ceiling, x, SIN_PHI);
    }

    /** IEC 60909-0, 11.2.1.3. The figures have one curve for each kind of rotor; these reactances match them. */
    static double minimum(SynchronousMachine machine, double ratio, DataReader data) {
        if (machine.getRotor() == Rotor.UNKNOWN) {
            data.notGiven(machine, "rotor", "λ_min of a cylindrical rotor is taken, which errs low");
        }
        double x = minimumPu(machine);
        return data.trace().step(MINIMUM, Math.min(ratio, 1 / reactance(x, ratio)), ratio, x, SIN_PHI);
    }

    /** The synchronous reactance for which the curve of λ_min holds. */
    static double minimumPu(SynchronousMachine machine) {
        return machine.getRotor() == Rotor.SALIENT_POLE ? 0.97 : 2.0;
    }

    private static double reactance(double x, double ratio) {
        return x - XDSS + (1 + XDSS * SIN_PHI) / ratio;
    }
}
