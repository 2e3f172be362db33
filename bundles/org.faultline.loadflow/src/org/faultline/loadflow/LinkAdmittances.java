package org.faultline.loadflow;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.Device;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.numerics.Complex;

/**
 * The live links in primitive arrays, for voltages in per unit and powers in MVA. A link between two nodes has two ends,
 * numbered 2·i and 2·i + 1. Complex values lie in pairs.
 */
final class LinkAdmittances {
    /** The node of each end. */
    final int[] nodes;

    /** For each end, the complex kV at the admittance for 1 p.u. at the node. */
    final double[] weights;

    /** For each link. */
    final double[] siemens;

    /** For each node, what the links to earth draw at 1 p.u. */
    final double[] shuntMva;

    final int endCount;

    LinkAdmittances(Topology topology, PassiveDevices circuits, SlackIslands supply) {
        List<Device> devices = circuits.devices();
        List<Link> links = new ArrayList<>(3 * devices.size());
        for (Device device : devices) {
            if (supply.isLive(device.placement().node(0))) {
                device.addOperating(links);
            }
        }
        nodes = new int[2 * links.size()];
        weights = new double[4 * links.size()];
        siemens = new double[2 * links.size()];
        shuntMva = new double[2 * topology.nodeCount()];
        int end = 0;
        for (Link link : links) {
            double kv = link.weightA() * topology.unKv(link.nodeA());
            if (link.isShunt()) {
                shuntMva[2 * link.nodeA()] += kv * kv * link.siemens().re();
                shuntMva[2 * link.nodeA() + 1] -= kv * kv * link.siemens().im();
                continue;
            }
            Device owner = circuits.of(link.owner());
            siemens[end] = link.siemens().re();
            siemens[end + 1] = link.siemens().im();
            setEnd(end++, link.nodeA(), kv, owner.lagRadians(link.portA()));
            setEnd(end++, link.nodeB(), link.weightB() * topology.unKv(link.nodeB()), owner.lagRadians(link.portB()));
        }
        endCount = end;
    }

    /** The conductance of the link that an end belongs to. */
    double g(int end) {
        return siemens[end & ~1];
    }

    /** Its susceptance. */
    double b(int end) {
        return siemens[end | 1];
    }

    Complex weight(int end) {
        return new Complex(weights[2 * end], weights[2 * end + 1]);
    }

    private void setEnd(int end, int node, double kv, double lagRadians) {
        nodes[end] = node;
        weights[2 * end] = kv * Math.cos(lagRadians);
        weights[2 * end + 1] = kv * Math.sin(lagRadians);
    }
}
