package org.faultline.equipment.tests;

import java.util.List;
import java.util.Optional;
import org.faultline.model.Field;
import org.faultline.study.DecayLaw;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Impedance;
import org.faultline.study.InjectedPower;

/** A motor if it has a power per pair of poles, and else a synchronous machine. It decays by the factors of IEC 60909-0. */
public final class RotorModel implements EquipmentModel {
    private static final List<Double> TIMES_S = List.of(0.02, 0.05, 0.1, 0.25);
    private static final double[][] MU = {{0.84, 0.26, 0.26}, {0.71, 0.51, 0.30}, {0.62, 0.72, 0.32}, {0.56, 0.94, 0.38}
    };
    private static final double[][] Q = {{1.03, 0.12}, {0.79, 0.12}, {0.57, 0.12}, {0.26, 0.10}};

    @Override
    public Impedance positive(ElementData data) {
        return Impedance.ofOhm(data.required("rOhm"), data.required("xOhm"));
    }

    @Override
    public Impedance zero(ElementData data) {
        return Impedance.OPEN;
    }

    @Override
    public Impedance transientImpedance(ElementData data) {
        return has(data, "mwPerPair") ? Impedance.OPEN : Impedance.ofOhm(data.required("rOhm"), data.required("xtOhm"));
    }

    @Override
    public Optional<DecayLaw> decay(ElementData data) {
        double ratedKa = data.required("irKa");
        double mw = has(data, "mwPerPair") ? data.required("mwPerPair") : Double.NaN;
        boolean maximum = data.isMaximum();
        return Optional.of((ka, timeS) -> {
            double ratio = ka / ratedKa;
            if (Double.isInfinite(timeS)) {
                return mw > 0 ? 0 : lambda(ratio, maximum) / ratio;
            }
            // 9.1.1, (67), and 9.1.2, (69).
            int curve = TIMES_S.indexOf(timeS);
            double mu = MU[curve][0] + MU[curve][1] * Math.exp(-MU[curve][2] * ratio);
            return ratio <= 2 ? 1 : mw > 0 ? mu * Math.min(1, Q[curve][0] + Q[curve][1] * Math.log(mw)) : mu;
        });
    }

    @Override
    public Optional<InjectedPower> power(ElementData data) {
        return Optional.of(new InjectedPower(data.required("pMw"), data.required("qMvar")));
    }

    static boolean has(ElementData data, String attribute) {
        return Field.named(data.element().eClass(), attribute).get(data.element()) != null;
    }

    /** 11.2.1.2 and 11.2.1.3, for a cylindrical rotor of series 1 with x_dsat = 2. */
    private static double lambda(double ratio, boolean maximum) {
        double sin = Math.sqrt(1 - 0.85 * 0.85);
        double emf = maximum ? 1.3 * Math.sqrt(5 + 4 * sin) : 1;
        return maximum && ratio <= 2 ? ratio : Math.min(ratio, emf / (1.8 + (1 + 0.2 * sin) / ratio));
    }
}
