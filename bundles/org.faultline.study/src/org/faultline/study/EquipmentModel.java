package org.faultline.study;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a kind of element behaves, contributed to the extension point {@code org.faultline.study.equipment}. One
 * instance serves all elements of the kind, on several threads at once, and must give the same answer to the same question.
 *
 * <p>It is also asked about invalid networks, so that the user gets one list of all that is missing. It must not change the
 * element. If it throws, the calculation stops with an error that names the element and the bundle.
 */
public interface EquipmentModel {
    /** The positive-sequence impedance during a fault. A shunt may give {@link Impedance#OPEN}, and a current source must. */
    Impedance positive(ElementData data);

    /**
     * The zero-sequence impedance, with three times that of any neutral earthing. A shunt or a source with no path to earth
     * gives {@link Impedance#OPEN}. It is asked for only by faults with earth.
     */
    Impedance zero(ElementData data);

    /** The negative-sequence impedance of a source. A passive element is not asked: it has its positive one. */
    default Impedance negative(ElementData data) {
        return positive(data);
    }

    /** The positive-sequence impedance of a passive element in normal operation, for a load flow. A source is not asked. */
    default Impedance operating(ElementData data) {
        return positive(data);
    }

    /**
     * The r.m.s. current in kA from which a series element goes from {@link #operating} to {@link #positive}; 0 if it always
     * does. A fault that drives less through it has a doubt. With no answer, so has each fault that it limits.
     */
    default OptionalDouble triggerKa(ElementData data) {
        return OptionalDouble.empty();
    }

    /**
     * The positive-sequence impedance of a source once its subtransient current has gone, as G74 takes it. It is not smaller
     * than {@link #positive}. A source whose current dies away gives {@link Impedance#OPEN}, and then counts as a motor does in
     * every method. A current source is not asked.
     */
    default Impedance transientImpedance(ElementData data) {
        return positive(data);
    }

    /** How a source's current falls in a three-phase fault, for the breaking and steady-state currents of IEC 60909-0. */
    default Optional<DecayLaw> decay(ElementData data) {
        return Optional.empty();
    }

    /** Makes a source a current source, as a full converter is. It holds no voltage, and its current has no DC component. */
    default Optional<CurrentLaw> current(ElementData data) {
        return Optional.empty();
    }

    /** What a source feeds into its bus before a fault. A source that states its power is never the slack of a load flow. */
    default Optional<InjectedPower> power(ElementData data) {
        return Optional.empty();
    }
}
