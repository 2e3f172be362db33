package org.faultline.engine.fault;

import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.engine.network.SequenceValues;
import org.faultline.model.Numbers;
import org.faultline.model.network.Bus;
import org.faultline.study.Location;

/**
 * A fault location with its node, which is {@link Topology#NONE} if it is out of service.
 *
 * @param open the terminals that this fault alone finds open
 */
public record FaultSite(Location location, int node, double unKv, OpenTerminals open) {
    public FaultSite(Location location, int node, double unKv) {
        this(location, node, unKv, OpenTerminals.NONE);
    }

    /** The same place in another state. */
    public FaultSite with(OpenTerminals terminals) {
        return new FaultSite(location, node, unKv, terminals);
    }

    /** @param index its place among the locations of a request, which for every bus speeds the search */
    public static FaultSite of(Location location, int index, Topology topology) {
        Bus bus = location.bus();
        return new FaultSite(
                location, topology.node(location, index), bus == null ? Double.NaN : DataReader.orNaN(bus.getUnKv()));
    }

    /** Whether it is at a line's very end, and so on the line side of this terminal. */
    public boolean isAt(Placement placement, int port) {
        return placement.element() == location.asset() && port == location.position();
    }

    /** What a fault there adds to the current of that terminal. */
    public NetworkState throughTerminal(SequenceValues faultKa) {
        return location.isOnLine()
                ? new NetworkState(
                        NetworkState.NONE.voltages(),
                        (placement, port) -> isAt(placement, port) ? faultKa : SequenceValues.NONE)
                : NetworkState.NONE;
    }

    /** With its name and voltage, for a title. */
    public String describe() {
        String name = location.name().isEmpty() || location.name().equals(location.id()) ? "" : location.name() + ", ";
        return location.id() + " (" + name + Numbers.exact(unKv) + " kV)";
    }
}
