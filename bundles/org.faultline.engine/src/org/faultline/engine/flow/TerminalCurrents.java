package org.faultline.engine.flow;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceValues;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;
import org.faultline.numerics.DepthFirstForest;

/** The partial currents of a fault by element and terminal. Those of ideal switches follow from Kirchhoff's current law. */
public final class TerminalCurrents {
    private final NetworkState state;
    private final Topology topology;
    private final Lazy<Map<Element, Optional<SequenceValues>>> couplers;

    /**
     * @param faultsKa what leaves each faulted bus
     * @param isReached whether any current reaches a node
     */
    public TerminalCurrents(
            Topology topology, NetworkState state, Map<Bus, SequenceValues> faultsKa, IntPredicate isReached) {
        this.topology = topology;
        this.state = state;
        couplers =
                new Lazy<>(() -> topology.couplers().isEmpty() ? Map.of() : findCouplerCurrents(faultsKa, isReached));
    }

    /** The currents from a bus into an element, or empty for a switch in a loop of closed switches. */
    public Optional<SequenceValues> at(Element element, int port) {
        if (element instanceof Switch bay && bay.getToElement() != null) {
            if (Topology.isEarthedLine(bay.getToElement())) {
                return Optional.of(SequenceValues.NONE);
            }
            SequenceValues sum = SequenceValues.NONE;
            List<Terminal> terminals = Terminal.of(bay.getToElement().eClass());
            for (int i = 0; i < terminals.size(); i++) {
                if (terminals.get(i).bus(bay.getToElement()) == bay.getFromBus()) {
                    sum = sum.plus(ofElement(bay.getToElement(), i));
                }
            }
            return Optional.of(sum);
        }
        return element instanceof Switch && couplers.get().containsKey(element)
                ? couplers.get().get(element)
                : Optional.of(ofElement(element, port));
    }

    private SequenceValues ofElement(Element element, int port) {
        Placement placement = topology.placementOf(element);
        boolean connected = placement != null
                && (Topology.isEarthedLine(element)
                        || placement.node(port)
                                == topology.node(
                                        Terminal.of(element.eClass()).get(port).bus(element)));
        return placement != null && connected ? state.ka(placement, port) : SequenceValues.NONE;
    }

    /** A switch that alone joins two groups of buses carries all that leaves the group beyond it. */
    private Map<Element, Optional<SequenceValues>> findCouplerCurrents(
            Map<Bus, SequenceValues> faultsKa, IntPredicate isReached) {
        int count = topology.network().getBuses().size();
        SequenceValues[] leaving =
                Collections.nCopies(count, SequenceValues.NONE).toArray(SequenceValues[]::new);
        for (Placement placement : topology.placements()) {
            List<Terminal> terminals = Terminal.of(placement.element().eClass());
            for (int port = 0; port < terminals.size() && !Topology.isEarthedLine(placement.element()); port++) {
                int bus = topology.indexOf(
                        Objects.requireNonNull(terminals.get(port).bus(placement.element())));
                leaving[bus] = leaving[bus].plus(ofElement(placement.element(), port));
            }
        }
        faultsKa.forEach((bus, ka) -> leaving[topology.indexOf(bus)] = leaving[topology.indexOf(bus)].plus(ka));
        var couplerTree = new CouplerForest(topology);
        DepthFirstForest forest = couplerTree.forest();
        for (int rank = count - 1; rank >= 0; rank--) {
            int bus = forest.vertexAt(rank);
            if (forest.parent(bus) >= 0) {
                leaving[forest.parent(bus)] = leaving[forest.parent(bus)].plus(leaving[bus]);
            }
        }
        Map<Element, Optional<SequenceValues>> found = new IdentityHashMap<>();
        for (Switch coupler : topology.couplers()) {
            int beyond = couplerTree.busBeyond(coupler);
            found.put(
                    coupler,
                    !isReached.test(topology.node(coupler.getFromBus()))
                            ? Optional.of(SequenceValues.NONE)
                            : beyond < 0
                                    ? Optional.empty()
                                    : Optional.of(leaving[beyond].times(
                                            beyond == topology.indexOf(coupler.getToBus()) ? 1 : -1)));
        }
        return found;
    }
}
