package org.faultline.equipment.tests;

import java.util.OptionalDouble;
import org.faultline.model.Field;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Impedance;

/** Gives the ohms that are written in an element. A reactance of −1 stands for no path. */
public final class Probe implements EquipmentModel {
    @Override
    public Impedance positive(ElementData data) {
        double xOhm = data.required("xOhm");
        return xOhm == -1 ? Impedance.OPEN : Impedance.ofOhm(data.required("rOhm"), xOhm);
    }

    @Override
    public Impedance zero(ElementData data) {
        double xOhm = data.required("x0Ohm");
        return xOhm == -1 ? Impedance.OPEN : Impedance.ofOhm(data.required("rOhm"), xOhm);
    }

    @Override
    public Impedance negative(ElementData data) {
        return withReactance("x2Ohm", data);
    }

    @Override
    public Impedance operating(ElementData data) {
        return withReactance("normalXOhm", data);
    }

    /** The element's description stands for its trigger current. */
    @Override
    public OptionalDouble triggerKa(ElementData data) {
        String ka = data.element().getDescription();
        return ka == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(ka));
    }

    private Impedance withReactance(String attribute, ElementData data) {
        if (Field.named(data.element().eClass(), attribute).get(data.element()) == null) {
            return positive(data);
        }
        double xOhm = data.required(attribute);
        return xOhm == -1 ? Impedance.OPEN : Impedance.ofOhm(data.required("rOhm"), xOhm);
    }
}
