package org.faultline.iec60909.fault;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.faultline.circuit.Components;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;
import org.faultline.numerics.DepthFirstForest;
import org.faultline.numerics.Graph;

/** The partial currents of a fault by element and terminal. Those of ideal switches follow from Kirchhoff's current law. */
public final class TerminalCurrents {
    private final Flows flows;
    private final Topology topology;
    private final Map<Element, Optional<Components>> couplers = new IdentityHashMap<>();

    public TerminalCurrents(Flows flows) {
        this.flows = flows;
        topology = flows.topology();
        if (!topology.couplers().isEmpty()) {
            findCouplerCurrents();
        }
    }

    /** The currents from a bus into an element, or empty for a switch in a loop of closed switches. */
    public Optional<Components> at(Element element, int port) {
        if (element instanceof Switch bay && bay.getToElement() != null) {
            Components sum = Components.NONE;
            List<Terminal> terminals = Terminal.of(bay.getToElement().eClass());
            for (int i = 0; i < terminals.size(); i++) {
                if (terminals.get(i).bus(bay.getToElement()) == bay.getFromBus()) {
                    sum = sum.plus(ofElement(bay.getToElement(), i));
                }
            }
            return Optional.of(sum);
        }
        return couplers.containsKey(element) ? couplers.get(element) : Optional.of(ofElement(element, port));
    }

    private Components ofElement(Element element, int port) {
        Placement placement = topology.placementOf(element);
        boolean connected = placement != null
                && placement.node(port)
                        == topology.node(Terminal.of(element.eClass()).get(port).bus(element));
        return placement != null && connected ? flows.currentKa(placement, port) : Components.NONE;
    }

    /** A switch that alone joins two groups of buses carries all that leaves the group beyond it. */
    private void findCouplerCurrents() {
        int count = topology.network().getBuses().size();
        Components[] leaving = Collections.nCopies(count, Components.NONE).toArray(Components[]::new);
        for (Placement placement : topology.placements()) {
            List<Terminal> terminals = Terminal.of(placement.element().eClass());
            for (int port = 0; port < terminals.size(); port++) {
                int bus = topology.indexOf(
                        Objects.requireNonNull(terminals.get(port).bus(placement.element())));
                leaving[bus] = leaving[bus].plus(ofElement(placement.element(), port));
            }
        }
        if (flows.fault().site().location().asset() instanceof Bus faulted) {
            leaving[topology.indexOf(faulted)] = leaving[topology.indexOf(faulted)].plus(flows.faultKa());
        }
        var graph = new Graph(count);
        topology.couplers()
                .forEach(coupler ->
                        graph.addEdge(topology.indexOf(coupler.getFromBus()), topology.indexOf(coupler.getToBus())));
        var forest = new DepthFirstForest(graph, 0);
        for (int rank = count - 1; rank >= 0; rank--) {
            int bus = forest.vertexAt(rank);
            if (forest.parent(bus) >= 0) {
                leaving[forest.parent(bus)] = leaving[forest.parent(bus)].plus(leaving[bus]);
            }
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int from = graph.from(edge);
            int to = graph.to(edge);
            int beyond = forest.rank(to) > forest.rank(from) ? to : from;
            boolean alone = forest.hangsOnBridge(beyond) && forest.parent(beyond) == from + to - beyond;
            boolean idle = !flows.isInFaultedIsland(
                    topology.node(topology.couplers().get(edge).getFromBus()));
            couplers.put(
                    topology.couplers().get(edge),
                    idle
                            ? Optional.of(Components.NONE)
                            : alone ? Optional.of(leaving[beyond].times(beyond == to ? 1 : -1)) : Optional.empty());
        }
    }
}
