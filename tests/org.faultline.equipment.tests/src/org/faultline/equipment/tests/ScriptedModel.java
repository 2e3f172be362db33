package org.faultline.equipment.tests;

import java.util.Optional;
import org.faultline.study.CurrentLaw;
import org.faultline.study.DecayLaw;
import org.faultline.study.ElementData;
import org.faultline.study.EquipmentModel;
import org.faultline.study.Impedance;
import org.faultline.study.InjectedCurrent;
import org.faultline.study.InjectedPower;

/** A source of 2 Ω, or a current source, that behaves as the element's name says. */
public final class ScriptedModel implements EquipmentModel {
    @Override
    public Impedance positive(ElementData data) {
        return script(data).startsWith("current") ? Impedance.OPEN : Impedance.ofOhm(0, 2);
    }

    @Override
    public Impedance zero(ElementData data) {
        return Impedance.OPEN;
    }

    @Override
    public Impedance transientImpedance(ElementData data) {
        return switch (script(data)) {
            case "flywheel", "undecided" -> Impedance.OPEN;
            case "machine", "transient-only" -> Impedance.ofOhm(0, 4);
            case "transient-small" -> Impedance.ofOhm(0, 1);
            case "transient-nan" -> Impedance.ofOhm(0, Double.NaN);
            default -> positive(data);
        };
    }

    @Override
    public Optional<DecayLaw> decay(ElementData data) {
        return Optional.ofNullable(
                switch (script(data)) {
                    case "flywheel", "fading" -> (ka, timeS) -> Math.exp(-timeS / 0.1);
                    case "machine", "undecided" -> (ka, timeS) -> 0.25 + 0.75 * Math.exp(-timeS / 0.1);
                    case "share-nan" -> (ka, timeS) -> Double.NaN;
                    case "share-negative" -> (ka, timeS) -> 1 - 20 * timeS;
                    case "share-grows" -> (ka, timeS) -> 1 + timeS;
                    case "share-throws" -> (ka, timeS) -> Double.parseDouble("half");
                    case "share-reads" -> (ka, timeS) -> data.required("share");
                    default -> null;
                });
    }

    @Override
    public Optional<CurrentLaw> current(ElementData data) {
        return Optional.ofNullable(
                switch (script(data)) {
                    case "current", "both" -> (pu, before) -> new InjectedCurrent(0, Math.max(0, before - pu));
                    case "current-peaked" -> (pu, before) -> new InjectedCurrent(pu < 0.123456 ? 0 : 0.1 / pu, 0);
                    case "current-endless" -> (pu, before) -> new InjectedCurrent(1 / pu, 0);
                    case "current-null" -> (pu, before) -> null;
                        // These two pass the scan, which is for 1 p.u. before the fault.
                    case "current-throws" -> (pu, before) ->
                            new InjectedCurrent(0, before != 1 && pu < 0.5 ? Double.parseDouble("one") : 1);
                    case "current-nan" -> (pu, before) ->
                            new InjectedCurrent(0, before != 1 && pu < 0.5 ? Double.NaN : 1);
                    default -> null;
                });
    }

    @Override
    public Optional<InjectedPower> power(ElementData data) {
        return Optional.ofNullable(
                switch (script(data)) {
                    case "power" -> new InjectedPower(0, 11);
                    case "power-nan" -> new InjectedPower(Double.NaN, 0);
                    case "power-throws" -> throw new IllegalStateException("no power");
                    default -> null;
                });
    }

    private static String script(ElementData data) {
        return data.element().getName();
    }
}
