package org.faultline.engine.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Terminal;
import org.faultline.model.equipment.SwitchKind;
import org.faultline.model.network.Bus;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Switch;
import org.faultline.numerics.DisjointSets;

/**
 * Finds the other ends of the circuit behind a switch, and the states in which some of them are open. A circuit runs through
 * joints and tees up to the next breakers. Where these are not all in the model, one is taken to be at the first bus that is more
 * than a plain joint.
 */
final class CircuitEnds {
    /** No circuit has more elements. */
    private static final int MOST_ELEMENTS = 100;
    /** With up to this many other ends, every choice of open ones is a state. */
    private static final int FEW_ENDS = 4;

    /** Buses that are one, with no breaker between them. */
    private static final class Junction {
        private final List<ElementPort> branches = new ArrayList<>(2);
        /** Those to other buses, which have no impedance. */
        private final List<Switch> couplers = new ArrayList<>(0);

        private int breakerCount;
        private boolean hasLoad;
        /** It has a source or a busbar's rating, and so has switchgear, whatever the model shows. */
        private boolean isStation;

        private boolean hasSource;

        /** Whether it only joins one branch to one breaker. */
        boolean isTail() {
            return couplers.size() == 1 && branches.size() == 1 && !hasSource && !hasLoad;
        }
    }

    /**
     * @param breaker null if the model has none there
     * @param isInner whether the circuit holds the terminal's bus, and not its element
     */
    private record End(ElementPort port, @Nullable Switch breaker, boolean isInner) {
        End(ElementPort port, @Nullable Switch breaker) {
            this(port, breaker, false);
        }

        String name() {
            Switch known = breaker;
            return known != null
                    ? known.getId() + " open"
                    : port.element().getId() + " open at " + busOf(port).getId();
        }
    }

    /** @param isTeed whether the circuit has several other ends, so that one may feed the switch's own bus while another is open */
    record Opening(SwitchingState state, boolean isTeed) {}

    private final Topology topology;
    private final FeedPaths paths;
    private final boolean unbalanced;
    private final DisjointSets joined;
    private final Map<Integer, Junction> junctions = new HashMap<>();
    private final Map<ElementPort, Switch> breakers = new HashMap<>();

    /** @param unbalanced whether such faults are wanted. In a three-phase fault, nothing beyond a radial circuit matters. */
    CircuitEnds(Topology topology, List<ElementPort> ports, boolean unbalanced) {
        this.topology = topology;
        this.unbalanced = unbalanced;
        paths = new FeedPaths(topology);
        joined = new DisjointSets(topology.network().getBuses().size());
        topology.couplers().stream()
                .filter(coupler -> !breaks(coupler))
                .forEach(coupler ->
                        joined.join(topology.indexOf(coupler.getFromBus()), topology.indexOf(coupler.getToBus())));
        for (Switch coupler : topology.couplers()) {
            for (Bus bus : breaks(coupler) ? List.of(coupler.getFromBus(), coupler.getToBus()) : List.<Bus>of()) {
                junction(bus).couplers.add(coupler);
                junction(bus).breakerCount++;
            }
        }
        for (Element element : topology.network().getElements()) {
            if (element instanceof Switch bay && bay.getToElement() != null && Topology.isClosed(bay) && breaks(bay)) {
                Topology.portsBehind(bay)
                        .forEach(port -> breakers.putIfAbsent(new ElementPort(bay.getToElement(), port), bay));
            }
        }
        for (ElementPort port : ports) {
            Junction junction = junction(busOf(port));
            if (port.element() instanceof Switch device && breaks(device)) {
                breakers.put(port, device);
            }
            junction.breakerCount += breakers.containsKey(port) ? 1 : 0;
            junction.hasSource |= FeedPaths.isSource(paths.placement(port));
            junction.isStation |= junction.hasSource;
            junction.hasLoad |= Topology.isLoad(port.element());
            if (isOfBranch(port)) {
                junction.branches.add(port);
            }
        }
        topology.network().getBuses().stream()
                .filter(bus -> bus.getPeakWithstandKa() != null || bus.getShortTimeWithstandKa() != null)
                .forEach(bus -> junction(bus).isStation = true);
    }

    /** The states for a fault at a terminal, on the element's side. */
    List<Opening> ofCircuit(ElementPort start) {
        if (!isOfBranch(start)) {
            return List.of();
        }
        List<End> ends = walk(start, true);
        int node = nodeOf(start);
        boolean leadsBack = ends.stream().anyMatch(end -> nodeOf(end.port()) == node);
        boolean hasAllBreakers = ends.stream().allMatch(end -> end.breaker() != null);
        if (!leadsBack && hasAllBreakers) {
            return states(node, ends);
        }
        // The first bus may be a switchboard, or a tee whose star points and other ends stay on the circuit.
        List<End> beyondTees = leadsBack && !hasAllBreakers || ends.size() > FEW_ENDS ? List.of() : ends;
        return Stream.of(walk(start, false), beyondTees)
                .flatMap(some -> states(node, some).stream())
                .distinct()
                .toList();
    }

    private List<Opening> states(int node, List<End> all) {
        List<End> ends = new ArrayList<>(all);
        ends.removeIf(end -> !unbalanced && paths.isRadial(end.port()) || !paths.staysLive(end.port(), end.isInner()));
        List<Opening> states = new ArrayList<>();
        for (List<End> open : choices(ends)) {
            var state = new SwitchingState(
                    open.stream().map(End::name).collect(Collectors.joining(", ")),
                    open.stream().map(End::port).toList(),
                    1);
            if (open.size() == 1 || paths.staysLive(node, state)) {
                states.add(new Opening(state, all.size() > 1));
            }
        }
        return states;
    }

    /** The state for a fault beside a switch between two buses, given the terminals on the fault's side and on the other. */
    List<Opening> ofSection(Bus bus, List<ElementPort> own, List<ElementPort> others) {
        List<ElementPort> branches = own.stream().filter(this::isOfBranch).toList();
        if (branches.size() == 1 && own.stream().noneMatch(port -> FeedPaths.isSource(paths.placement(port)))) {
            return ofCircuit(branches.get(0));
        }
        // A coupler joins two busbars. The breaker of a single circuit is not there to energise one alone.
        boolean isCoupler = others.stream()
                        .filter(port -> !(port.element() instanceof EarthingTransformer))
                        .count()
                > 1;
        return isCoupler ? ofBusbar(bus, own) : List.of();
    }

    /** The state in which the circuits at some terminals of a busbar are open, as far as they lie on loops. */
    List<Opening> ofBusbar(Bus bus, List<ElementPort> ports) {
        var state = new SwitchingState(
                "the other circuits at " + bus.getId() + " open",
                ports.stream()
                        .filter(port -> isOfBranch(port) && !paths.isRadial(port))
                        .toList(),
                1);
        return state.open().isEmpty() || !paths.staysLive(topology.node(bus), state)
                ? List.of()
                : List.of(new Opening(state, false));
    }

    /** The state in which one of an element's equal circuits is open at its other ends. */
    SwitchingState ofOneCircuit(ElementPort start, int circuits) {
        List<End> ends =
                otherPorts(start).map(port -> new End(port, breakers.get(port))).toList();
        return new SwitchingState(
                ends.stream().map(End::name).collect(Collectors.joining(", ")) + " in one circuit",
                ends.stream().map(End::port).toList(),
                circuits);
    }

    /** The ends of a circuit, but for those of spurs that lead to nothing. */
    private List<End> walk(ElementPort start, boolean throughTees) {
        List<End> ends = new ArrayList<>();
        Set<Element> inside = new HashSet<>(List.of(start.element()));
        Set<Junction> passed = new HashSet<>();
        int ownNode = nodeOf(start);
        for (Deque<ElementPort> waiting = new ArrayDeque<>(List.of(start)); !waiting.isEmpty(); ) {
            for (ElementPort port : otherPorts(waiting.remove())
                    .filter(far -> !paths.isDeadEnd(far))
                    .toList()) {
                Junction junction = junction(busOf(port));
                if (breakers.containsKey(port) || junction.isTail()) {
                    ends.add(new End(port, breakers.containsKey(port) ? breakers.get(port) : junction.couplers.get(0)));
                } else if (nodeOf(port) == ownNode || inside.size() > MOST_ELEMENTS || !passes(junction, throughTees)) {
                    ends.add(new End(port, null));
                } else if (passed.add(junction)) {
                    for (ElementPort next : junction.branches.stream()
                            .filter(other -> !other.equals(port))
                            .toList()) {
                        if (breakers.containsKey(next)) {

                            ends.addAll(leadsOn(next) ? List.of(new End(next, breakers.get(next), true)) : List.of());
                        } else if (inside.add(next.element())) {
                            waiting.add(next);
                        }
                    }
                }
            }
        }
        return ends;
    }

    private boolean leadsOn(ElementPort entry) {
        return entry.element() instanceof PowerTransformer || otherPorts(entry).anyMatch(far -> !paths.isDeadEnd(far));
    }

    private static boolean passes(Junction junction, boolean throughTees) {
        return !junction.isStation
                && junction.breakerCount < 2
                && junction.couplers.isEmpty()
                && (throughTees || junction.branches.size() <= 2 && !junction.hasLoad);
    }

    /** With many ends: each alone, all but each, and all. */
    private static List<List<End>> choices(List<End> ends) {
        List<List<End>> choices = new ArrayList<>();
        if (ends.size() <= FEW_ENDS) {
            for (int mask = 1; mask < 1 << ends.size(); mask++) {
                int bits = mask;
                choices.add(IntStream.range(0, ends.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(ends::get)
                        .toList());
            }
            return choices;
        }
        ends.forEach(end -> choices.add(List.of(end)));
        ends.forEach(
                end -> choices.add(ends.stream().filter(other -> other != end).toList()));
        choices.add(ends);
        return choices;
    }

    /** An element's other terminals, as far as they are joined to their buses. */
    private Stream<ElementPort> otherPorts(ElementPort entry) {
        Placement placement = paths.placement(entry);
        return IntStream.range(0, placement.terminalCount())
                .filter(port -> port != entry.index() && topology.node(placement.bus(port)) == placement.node(port))
                .mapToObj(port -> new ElementPort(entry.element(), port));
    }

    private boolean isOfBranch(ElementPort port) {
        Placement placement = topology.placementOf(port.element());
        return placement != null && placement.terminalCount() > 1 && !Topology.isEarthedLine(port.element());
    }

    private int nodeOf(ElementPort port) {
        return paths.placement(port).node(port.index());
    }

    private Junction junction(Bus bus) {
        return junctions.computeIfAbsent(joined.groupOf(topology.indexOf(bus)), key -> new Junction());
    }

    private static Bus busOf(ElementPort port) {
        return Objects.requireNonNull(
                Terminal.of(port.element().eClass()).get(port.index()).bus(port.element()));
    }

    /** A switch of unknown kind may be a breaker. */
    private static boolean breaks(Switch device) {
        return device.getKind() != SwitchKind.DISCONNECTOR && device.getKind() != SwitchKind.LOAD_SWITCH;
    }
}
