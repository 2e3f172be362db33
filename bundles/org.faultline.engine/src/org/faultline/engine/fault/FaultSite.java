package org.faultline.engine.fault;

import org.faultline.circuit.Topology;
import org.faultline.engine.network.Components;
import org.faultline.engine.network.NetworkState;
import org.faultline.model.Numbers;
import org.faultline.model.network.Bus;
import org.faultline.study.Location;

/** A fault location with its node, which is {@link Topology#NONE} if it is out of service. */
public record FaultSite(Location location, int node, double unKv) {
    /** @param index its place among the locations of a request, which for every bus speeds the search */
    public static FaultSite of(Location location, int index, Topology topology) {
        Bus bus = location.bus();
        Double unKv = bus == null ? null : bus.getUnKv();
        return new FaultSite(location, topology.node(location, index), unKv == null ? Double.NaN : unKv);
    }

    /** A fault at a line's very end lies on the line side of that terminal, so its current passes there. */
    public NetworkState throughTerminal(Components faultKa) {
        return location.isOnLine() && location.position() % 1 == 0
                ? new NetworkState(
                        NetworkState.NONE.voltages(),
                        (placement, port) -> placement.element() == location.asset() && port == location.position()
                                ? faultKa
                                : Components.NONE)
                : NetworkState.NONE;
    }

    /** With its name and voltage, for a title. */
    public String describe() {
        String name = location.name().isEmpty() || location.name().equals(location.id()) ? "" : location.name() + ", ";
        return location.id() + " (" + name + Numbers.exact(unKv) + " kV)";
    }
}
