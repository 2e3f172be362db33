package org.faultline.g74.fault;

import org.faultline.circuit.Topology;
import org.faultline.model.network.Bus;
import org.faultline.study.Location;

/** A fault location with its node, which is {@link Topology#NONE} if it is out of service. */
public record Site(Location location, int node, double unKv) {
    public static Site of(Location location, Topology topology) {
        Bus bus = location.bus();
        Double unKv = bus == null ? null : bus.getUnKv();
        return new Site(location, topology.node(location), unKv == null ? Double.NaN : unKv);
    }
}
