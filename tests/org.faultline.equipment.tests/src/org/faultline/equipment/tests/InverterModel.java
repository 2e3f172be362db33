package org.faultline.equipment.tests;

import java.util.Optional;
import java.util.OptionalDouble;
import org.faultline.study.CurrentLaw;
import org.faultline.study.DecayLaw;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Impedance;
import org.faultline.study.InjectedCurrent;
import org.faultline.study.InjectedPower;

/** A full converter that adds twice its voltage dip as reactive current, up to 1.2 times its rated current. */
public final class InverterModel implements EquipmentModel {
    private record Law(double ratedKa, double activeKa, double reactiveKa, OptionalDouble minimumKa)
            implements CurrentLaw {
        @Override
        public InjectedCurrent at(double retainedPu, double preFaultPu) {
            double limitKa = 1.2 * ratedKa;
            double reactive =
                    Math.min(limitKa, reactiveKa / preFaultPu + 2 * ratedKa * Math.max(0, preFaultPu - retainedPu));
            return new InjectedCurrent(
                    Math.min(activeKa / preFaultPu, Math.sqrt(limitKa * limitKa - reactive * reactive)), reactive);
        }
    }

    @Override
    public Impedance positive(ElementData data) {
        return Impedance.OPEN;
    }

    @Override
    public Impedance zero(ElementData data) {
        return Impedance.OPEN;
    }

    @Override
    public Impedance negative(ElementData data) {
        return RotorModel.has(data, "x2Ohm") ? Impedance.ofOhm(0, data.required("x2Ohm")) : Impedance.OPEN;
    }

    @Override
    public Optional<CurrentLaw> current(ElementData data) {
        double kaPerMva = 1 / (Math.sqrt(3) * data.unKv());
        return Optional.of(new Law(
                data.required("irKa"),
                data.required("pMw") * kaPerMva,
                data.required("qMvar") * kaPerMva,
                RotorModel.has(data, "minKa") ? OptionalDouble.of(data.required("minKa")) : OptionalDouble.empty()));
    }

    @Override
    public Optional<DecayLaw> decay(ElementData data) {
        double share = data.orDefault("lastingShare", 1, "no decay");
        return Optional.of((ka, timeS) -> share);
    }

    @Override
    public Optional<InjectedPower> power(ElementData data) {
        return Optional.of(new InjectedPower(data.required("pMw"), data.required("qMvar")));
    }
}
