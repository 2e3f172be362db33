package org.faultline.planning.sweep;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Switching;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.Run;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.fault.Solver;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.study.Calculator;

/**
 * I"k of IEC 60909-0 after an outage or a closure, by a low-rank update of the base solution. It declines a case that
 * changes more than impedances, as one inside a power station unit does. Several threads may use it.
 */
final class Updates {
    private final Topology topology;
    private final Set<Integer> atStake;
    private final Map<Integer, Placement> placements = new HashMap<>();
    private final Map<SequenceNetwork, Switching> switchings = new IdentityHashMap<>();
    private final List<FaultUpdate> faults;
    private final int siteCount;

    private Updates(Solver solver) {
        topology = solver.equipment().topology();
        atStake = solver.equipment().units().nodesAtStake();
        siteCount = solver.sites().size();
        List<Element> elements = topology.network().getElements();
        for (int index = 0; index < elements.size(); index++) {
            Placement placement = topology.placementOf(elements.get(index));
            if (placement != null) {
                placements.put(index, placement);
            }
        }
        faults = solver.options().faults().stream()
                .map(type -> new FaultUpdate(solver, type))
                .toList();
        faults.forEach(
                fault -> fault.networks().forEach(network -> switchings.computeIfAbsent(network, Switching::new)));
    }

    /** Empty unless the sweep compares I"k at buses, and the base state is a usual one. */
    static Optional<Updates> of(SweptMethod subject, Network network) {
        if (!subject.calculator().id().equals(Calculator.DEFAULT_ID)
                || !subject.base().id().equals("buses")
                || !subject.quantity().id().equals("ikss_ka")) {
            return Optional.empty();
        }
        List<Run.Place> places = new Run(subject.request(network), true, new Findings()).places();
        if (places.stream().anyMatch(place -> place.site().location().isOnLine())
                || !FaultUpdate.suits(places.get(0).solver())) {
            return Optional.empty();
        }
        return Optional.of(new Updates(places.get(0).solver()));
    }

    /** The currents in the order of the method's rows, or empty if the case must be recalculated. */
    Optional<double[]> currentsKa(SweepCase state) {
        if (state.kind() == SweepCase.Kind.OUTAGE && placements.containsKey(state.index())) {
            Placement element = placements.get(state.index());
            double share = 1.0 / state.units();
            return currentsKa(
                    element.nodes(),
                    switching -> switching.without(element, share),
                    source -> source.placement() == element ? 1 - share : 1);
        }
        int[] nodes = state.kind() == SweepCase.Kind.CLOSURE
                ? nodesOf((Switch) topology.network().getElements().get(state.index()))
                : new int[] {Topology.NONE};
        return IntStream.of(nodes).anyMatch(node -> node == Topology.NONE)
                ? Optional.empty()
                : currentsKa(nodes, switching -> switching.joining(nodes[0], nodes[1]), source -> 1);
    }

    private Optional<double[]> currentsKa(
            int[] nodes, Function<Switching, Optional<Switching.State>> change, ToDoubleFunction<Source> left) {
        if (IntStream.of(nodes).anyMatch(atStake::contains)) {
            return Optional.empty();
        }
        Map<SequenceNetwork, Switching.State> states = new IdentityHashMap<>();
        switchings.forEach(
                (network, switching) -> change.apply(switching).ifPresent(state -> states.put(network, state)));
        double[] ka = new double[siteCount * faults.size()];
        for (int type = 0; type < faults.size(); type++) {
            if (states.size() < switchings.size() || !faults.get(type).fill(states, left, ka, type, faults.size())) {
                return Optional.empty();
            }
        }
        return Optional.of(ka);
    }

    /** The nodes that an ideal switch would join. One of them is {@link Topology#NONE} if it would do more or less than that. */
    private int[] nodesOf(Switch device) {
        Element element = device.getToElement();
        int bus = topology.node(device.getFromBus());
        if (element == null) {
            boolean isIdeal = Data.orZero(device.getROhm()) == 0 && Data.orZero(device.getXOhm()) == 0;
            return new int[] {bus, isIdeal ? topology.node(device.getToBus()) : Topology.NONE};
        }
        Placement placement = topology.placementOf(element);
        List<Terminal> terminals = Terminal.of(element.eClass());
        int[] ports = IntStream.range(0, terminals.size())
                .filter(port -> terminals.get(port).bus(element) == device.getFromBus())
                .toArray();
        boolean isAlone = topology.network().getElements().stream()
                .noneMatch(other -> other != device
                        && other instanceof Switch twin
                        && twin.getToElement() == element
                        && twin.getFromBus() == device.getFromBus()
                        && !Topology.isClosed(twin));
        return new int[] {
            bus, placement != null && ports.length == 1 && isAlone ? placement.node(ports[0]) : Topology.NONE
        };
    }
}
