package org.faultline.engine.update;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.circuit.ClockLoops;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.network.Element;
import org.faultline.model.network.Switch;
import org.faultline.study.Request;

/**
 * A method's initial currents after an outage or a closure, by a low-rank update of its base solution. It declines a case that
 * changes more than impedances. Several threads may use it.
 */
public final class SwitchingUpdates {
    /** A method that can be updated. */
    public interface Offer {
        /** Empty unless the request's places and its base state allow it. */
        Optional<SwitchingUpdates> updates(Request request);
    }

    /** One kind of fault at every place. */
    public interface Currents {
        List<SolvedNetwork> networks();

        /**
         * Gives each place's initial current, or NaN; or nothing if the case must be recalculated.
         *
         * @param left the share of a source that is still there
         */
        Optional<double[]> ka(List<ChangedImpedances> changed, ToDoubleFunction<Placement> left);
    }

    private final Topology topology;
    private final Set<Integer> atStake;
    private final Lazy<BiPredicate<Integer, Integer>> outOfPhase;
    private final Map<SolvedNetwork, SwitchedNetwork> switchings = new IdentityHashMap<>();
    private final List<? extends Currents> faults;

    /** @param atStake the nodes at which a change does more than change impedances */
    public SwitchingUpdates(Topology topology, Set<Integer> atStake, List<? extends Currents> faults) {
        this.topology = topology;
        this.atStake = atStake;
        outOfPhase = new Lazy<>(() -> ClockLoops.closures(topology));
        this.faults = faults;
        faults.forEach(fault ->
                fault.networks().forEach(network -> switchings.computeIfAbsent(network, SwitchedNetwork::new)));
    }

    /** The currents by place and then by kind of fault, without a share of an element; or empty if they must be recalculated. */
    public Optional<double[]> afterOutage(Element element, double share) {
        Placement placement = topology.placementOf(element);
        return placement == null
                ? Optional.empty()
                : currentsKa(
                        placement.nodes(),
                        switching -> switching.without(placement, share),
                        source -> source == placement ? 1 - share : 1);
    }

    /** The same with a switch closed. One between unlike phases is left to the method, which warns of it. */
    public Optional<double[]> afterClosure(Switch device) {
        int[] nodes = nodesOf(device);
        return IntStream.of(nodes).anyMatch(node -> node == Topology.NONE)
                        || outOfPhase.get().test(nodes[0], nodes[1])
                ? Optional.empty()
                : currentsKa(nodes, switching -> switching.joining(nodes[0], nodes[1]), source -> 1);
    }

    private Optional<double[]> currentsKa(
            int[] nodes,
            Function<SwitchedNetwork, Optional<ChangedImpedances>> change,
            ToDoubleFunction<Placement> left) {
        if (IntStream.of(nodes).anyMatch(atStake::contains)) {
            return Optional.empty();
        }
        Map<SolvedNetwork, ChangedImpedances> states = new IdentityHashMap<>();
        switchings.forEach(
                (network, switching) -> change.apply(switching).ifPresent(state -> states.put(network, state)));
        if (states.size() < switchings.size()) {
            return Optional.empty();
        }
        List<double[]> byFault = faults.stream()
                .flatMap(fault ->
                        fault.ka(fault.networks().stream().map(states::get).toList(), left).stream())
                .toList();
        if (byFault.size() < faults.size()) {
            return Optional.empty();
        }
        double[] ka = new double[byFault.get(0).length * faults.size()];
        Arrays.setAll(ka, row -> byFault.get(row % faults.size())[row / faults.size()]);
        return Optional.of(ka);
    }

    /** The nodes that an ideal switch would join. One of them is {@link Topology#NONE} if it would do more or less than that. */
    private int[] nodesOf(Switch device) {
        Element element = device.getToElement();
        int bus = topology.node(device.getFromBus());
        if (element == null) {
            return new int[] {bus, Topology.hasImpedance(device) ? Topology.NONE : topology.node(device.getToBus())};
        }
        Placement placement = topology.placementOf(element);
        int[] ports = Topology.portsBehind(device).toArray();
        boolean isAlone = topology.network().getElements().stream()
                .noneMatch(other -> other != device
                        && other instanceof Switch twin
                        && twin.getToElement() == element
                        && twin.getFromBus() == device.getFromBus()
                        && !Topology.isClosed(twin));
        return new int[] {
            bus,
            placement != null && !Topology.isEarthedLine(element) && ports.length == 1 && isAlone
                    ? placement.node(ports[0])
                    : Topology.NONE
        };
    }
}
