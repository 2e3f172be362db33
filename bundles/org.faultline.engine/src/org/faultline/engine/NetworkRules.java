package org.faultline.engine;

import org.faultline.model.network.Element;
import org.faultline.study.Impedance;
import org.faultline.study.Location;

/**
 * A method's own way to represent a network, as changes to that of the installed method on which it builds. Rules are asked
 * when a value is first needed, perhaps more than once, and must give the same answer each time. On a load flow, a branch
 * changes or an element goes at the instant of the fault, and a source or load that stays keeps its pre-fault current.
 */
@FunctionalInterface
public interface NetworkRules {
    /**
     * An element's impedance in a sequence; {@link Impedance#OPEN} leaves it out. A transformer's whole circuit is scaled in
     * proportion. An element with one terminal and no path, such as a full converter, gets one if it is given an impedance.
     * Each sequence is asked for by itself. Zero, NaN, or a path for any other element is an {@link IllegalArgumentException}.
     *
     * @param usual as the network has it so far. Return it to change nothing
     */
    Impedance impedance(Element element, Sequence sequence, Impedance usual);

    /**
     * What drives the faults: the voltage from line to earth before them, at the place of the first. All other voltages and
     * currents of that state follow in proportion.
     */
    default double preFaultKv(Location place, double usualKv) {
        return usualKv;
    }

    /** The current of a source that feeds a fixed one, as a full converter does under {@code iec60909} but not under {@code g74}. */
    default double sourceCurrentKa(Element source, double usualKa) {
        return usualKa;
    }
}
