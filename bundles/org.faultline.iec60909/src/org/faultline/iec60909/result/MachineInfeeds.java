package org.faultline.iec60909.result;

import java.util.List;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;

/**
 * A three-phase current, divided into the parts of the synchronous machines that reach the fault on paths of their own, and the
 * rest. Currents are at the fault's voltage.
 *
 * @param networkKa from feeders, and from all other sources with an impedance but the motors
 * @param networkRx the ratio R/X with which the DC component of that part decays
 * @param motorsKa what asynchronous machines and drives add
 */
public record MachineInfeeds(
        List<Machines> machines, double networkKa, double networkRx, double convertersKa, double motorsKa) {
    /**
     * Equal machines on one node. The impedances are at their voltage.
     *
     * @param ohm that of all of them in parallel
     * @param outerOhm from their terminals to the fault
     * @param ratio their own current over that which it makes at the fault
     */
    public record Machines(List<SynchronousMachine> elements, Complex ohm, Complex outerOhm, double ratio) {}
}
