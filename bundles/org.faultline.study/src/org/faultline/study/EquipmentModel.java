package org.faultline.study;

/**
 * The impedances of a kind of element, contributed to the extension point {@code org.faultline.study.equipment}. One
 * instance serves all elements of the kind, on several threads at once, and must give the same answer to the same question.
 *
 * <p>It is also asked about invalid networks, so that the user gets one list of all that is missing. It must not change the
 * element. If it throws, the calculation stops with an error that names the element and the bundle.
 */
public interface EquipmentModel {
    /** The positive-sequence impedance during a fault. Only a shunt may give {@link Impedance#OPEN}. */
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
}
