package org.faultline.study;

import org.faultline.model.network.Element;

/**
 * What an {@link EquipmentModel} knows of one element, and where it reports to. Faultline implements it, and may add
 * methods. Attributes are named as in the metamodel.
 *
 * @noimplement
 */
public interface ElementData {
    Element element();

    /** The nominal voltage of its buses; NaN in an invalid network. */
    double unKv();

    /** The network's frequency; NaN in an invalid network. */
    double frequencyHz();

    /** False where minimum currents are wanted. */
    boolean isMaximum();

    /** The value of a number attribute. If it is not given, it is listed as missing, and this gives NaN to go on with. */
    double required(String attribute);

    /**
     * The value of a number attribute. If it is not given, the user is told that the fallback is taken.
     *
     * @param source who offers the fallback, such as a standard's clause
     */
    double orDefault(String attribute, double fallback, String source);

    /** Stops the calculation, once all else that is wrong has been listed too. The message follows the attribute's name. */
    void error(String attribute, String message);

    /** Takes the steps for the element's section of a derivation. Faultline adds the impedance that results. */
    Trace trace();
}
