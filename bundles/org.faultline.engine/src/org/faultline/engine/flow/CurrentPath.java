package org.faultline.engine.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.network.SequenceValues;
import org.faultline.numerics.Complex;

/**
 * A current that is a signed sum of others, such as that through a switch.
 *
 * @param faultShare how many times the current into the fault counts: 1, 0 or −1
 */
public record CurrentPath(int faultShare, List<Leg> legs) {
    /** The current into the fault itself. */
    public static final CurrentPath FAULT = new CurrentPath(1, List.of());

    /** The current from a node into a port of an element, times a sign or, for one of several equal units, a signed share. */
    public record Leg(Placement placement, int port, double sign) {}

    public static CurrentPath of(Placement placement, int port, int sign) {
        return new CurrentPath(0, List.of(new Leg(placement, port, sign)));
    }

    /** The current from a bus into an element, which includes that of a fault on the element's side of this terminal. */
    public static CurrentPath into(Placement placement, int port, FaultSite fault) {
        return new CurrentPath(fault.isAt(placement, port) ? 1 : 0, List.of(new Leg(placement, port, 1)));
    }

    /** The current through a switch towards a fault on one side of it. */
    public static CurrentPath through(SwitchSides.Side side, Topology topology) {
        List<Leg> legs = new ArrayList<>();
        for (ElementPort port : side.ports()) {
            Placement placement = topology.placementOf(port.element());
            if (placement != null && !Topology.isEarthedLine(port.element())) {
                legs.add(new Leg(placement, port.index(), (side.isRest() ? 1.0 : -1.0) / side.oneOf()));
            }
        }
        return new CurrentPath(side.isRest() ? 1 : 0, legs);
    }

    /** The same sum for a value that each terminal feeds into the fault's node, and all of them together. */
    public Complex part(Complex whole, BiFunction<Placement, Integer, Complex> fedIn) {
        Complex sum = whole.times(faultShare);
        for (Leg leg : legs) {
            sum = sum.minus(fedIn.apply(leg.placement(), leg.port()).times(leg.sign()));
        }
        return sum;
    }

    public SequenceValues sum(SequenceValues intoFault, BiFunction<Placement, Integer, SequenceValues> intoPort) {
        SequenceValues sum = intoFault.times(faultShare);
        for (Leg leg : legs) {
            sum = sum.plus(intoPort.apply(leg.placement(), leg.port()).times(leg.sign()));
        }
        return sum;
    }
}
