package org.faultline.g74.fault;

import java.util.List;
import java.util.function.BiFunction;
import org.faultline.circuit.Components;
import org.faultline.circuit.Placement;

/**
 * A current that is a signed sum of others, such as that through a switch.
 *
 * @param faultShare how many times the current into the fault counts: 1, 0 or −1
 */
public record CurrentPath(int faultShare, List<Leg> legs) {
    /** The current into the fault itself. */
    public static final CurrentPath FAULT = new CurrentPath(1, List.of());

    /** The current from a node into a port of an element, times a sign. */
    public record Leg(Placement placement, int port, int sign) {}

    public static CurrentPath of(Placement placement, int port, int sign) {
        return new CurrentPath(0, List.of(new Leg(placement, port, sign)));
    }

    Components sum(Components intoFault, BiFunction<Placement, Integer, Components> intoPort) {
        Components sum = intoFault.times(faultShare);
        for (Leg leg : legs) {
            sum = sum.plus(intoPort.apply(leg.placement(), leg.port()).times(leg.sign()));
        }
        return sum;
    }
}
