package com.example.limiter;

import java.util.OptionalDouble;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Formula;
import org.faultline.study.Impedance;

/** The impedances of a saturated-core limiter with one coil in each line. */
public final class LimiterModel implements EquipmentModel {
    private static final Formula LIMITING = new Formula("X_f", "Ω", "the maker's gain", "{k}·{X_n Ω}");

    @Override
    public Impedance operating(ElementData data) {
        return Impedance.ofOhm(resistanceOhm(data), data.required("xOhm"));
    }

    @Override
    public Impedance positive(ElementData data) {
        double normalOhm = data.required("xOhm");
        double gain = data.required("gain");
        return Impedance.ofOhm(resistanceOhm(data), data.trace().step(LIMITING, gain * normalOhm, gain, normalOhm));
    }

    @Override
    public OptionalDouble triggerKa(ElementData data) {
        Double ka = Limiters.triggerKa(data.element());
        return ka == null ? OptionalDouble.empty() : OptionalDouble.of(ka);
    }

    /** The coils are not coupled, and all three are taken to limit. */
    @Override
    public Impedance zero(ElementData data) {
        return positive(data);
    }

    private static double resistanceOhm(ElementData data) {
        return data.orDefault("rOhm", 0, "it errs high");
    }
}
