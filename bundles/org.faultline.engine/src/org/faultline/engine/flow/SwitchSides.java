package org.faultline.engine.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultSettings;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** What feeds a fault through a switch, for a fault right beside it on either side. It follows from Kirchhoff's current law. */
public final class SwitchSides {
    /** The setting that every method with a table of switches has. */
    public static final Parameter<String> CURRENT = Parameter.choice(
            "switch-current",
            "Current of a switch",
            List.of("through", "busbar"),
            "For the table of switches: what passes through each, or the whole fault level of its busbar.");

    /** The choice of states in which a switch alone feeds a fault on its busbar. */
    public static final String ONLY_INFEED = "only-infeed";

    /** The other setting of that table. */
    public static final Parameter<String> FAR_ENDS = Parameter.choice(
            "far-ends",
            "Far ends of a circuit",
            List.of("given", "also-open", ONLY_INFEED),
            "For the table of switches: also-open adds rows for the states in which other ends of a switch's circuit are open, and for one switch to each of several equal units. only-infeed adds rows for a busbar fault with the busbar's other circuits open.");

    /** The table that every method fills from these sides. */
    public static final TableType TABLE =
            new TableType("switches", "The currents through each switch, for a fault on either side of it.");

    /**
     * A fault on one side of a switch.
     *
     * @param name where the fault lies: {@code from}, or {@code to} for the other bus or the element
     * @param location the node at which it is calculated: a bus, or an element with the index of an open terminal as position
     * @param ports terminals at that node
     * @param isRest false if the switch carries what those terminals feed into the node; true if it carries the rest of the
     *     fault current
     * @param oneOf 1 if it serves its whole element; else the number of equal units, each of which is taken to have such a switch
     */
    public record Side(
            Switch device,
            String name,
            Location location,
            List<ElementPort> ports,
            boolean isRest,
            Notes notes,
            SwitchingState state,
            int oneOf) {
        Side(Switch device, String name, Location location, List<ElementPort> ports, boolean isRest, Notes notes) {
            this(device, name, location, ports, isRest, notes, SwitchingState.GIVEN, 1);
        }

        private Side in(SwitchingState other) {
            return new Side(device, name, location, ports, isRest, notes, other, oneOf);
        }

        /** Whether the switch carries the whole fault current. */
        public boolean isWhole() {
            return isRest && ports.isEmpty();
        }
    }

    private static final Doubt IN_LOOP = new Doubt.Kind(
                    "busbar-level-taken",
                    Doubt.Direction.MAY_BE_HIGH,
                    "in a loop of closed switches, so the whole busbar level is taken")
            .about();
    private static final String FROM = "from";
    private static final String TO = "to";

    private final Topology topology;
    private final boolean whole;
    private final boolean onlyInfeed;
    private final CouplerForest couplers;

    /** The terminals on all buses, by the buses' ranks, so that those beyond a coupler are a run. */
    private final List<ElementPort> ports = new ArrayList<>();

    private final int[] firstPort;
    /** Null if only the given state is wanted. */
    private final @Nullable CircuitEnds ends;

    private SwitchSides(Request request) {
        Network network = request.network();
        whole = isWhole(request);
        onlyInfeed = request.get(FAR_ENDS).equals(ONLY_INFEED);
        topology = Topology.withLoads(network, List.of());
        int count = network.getBuses().size();
        couplers = new CouplerForest(topology);
        Map<Integer, List<ElementPort>> byRank = new HashMap<>();
        for (Placement placement : topology.placements()) {
            for (int port = 0; port < placement.terminalCount(); port++) {
                Bus bus = placement.terminal(port).bus(placement.element());
                if (bus != null && topology.node(bus) == placement.node(port)) {
                    byRank.computeIfAbsent(couplers.forest().rank(topology.indexOf(bus)), rank -> new ArrayList<>())
                            .add(new ElementPort(placement.element(), port));
                }
            }
        }
        firstPort = new int[count + 1];
        for (int rank = 0; rank < count; rank++) {
            ports.addAll(byRank.getOrDefault(rank, List.of()));
            firstPort[rank + 1] = ports.size();
        }
        ends = whole || request.get(FAR_ENDS).equals("given")
                ? null
                : new CircuitEnds(
                        topology, ports, !FaultSettings.faults(request).equals(List.of(FaultType.K3)));
    }

    /** Both sides of each switch in service that has an end at a location of the request. The network must be valid. */
    public static List<Side> of(Request request, Findings findings) {
        Network network = request.network();
        Set<Asset> chosen = new HashSet<>();
        Location.resolve(network, request.get(Parameter.AT), 1, findings).forEach(place -> chosen.add(place.asset()));
        var all = new SwitchSides(request);
        List<Side> sides = new ArrayList<>();
        for (Element element : network.getElements()) {
            if (element instanceof Switch device
                    && device.isInService()
                    && Stream.of(device.getFromBus(), device.getToBus(), device.getToElement())
                            .anyMatch(chosen::contains)) {
                sides.addAll(device.getToElement() == null ? all.betweenBuses(device) : all.ofBay(device));
            }
        }
        return sides;
    }

    /** Whether a request wants no other table, so that the faults at its own locations are not needed. */
    public static boolean isAllThatIsWanted(Request request) {
        return request.settings().getOrDefault(Request.TABLE, List.of()).equals(List.of(TABLE.id()));
    }

    /** What the table shows, for its title. */
    public static String subject(Request request) {
        return isWhole(request) ? "busbar levels at switches" : "currents through switches";
    }

    /** The indices of the sides, in groups that share a node and a state, and so a fault. */
    public static Collection<List<Integer>> byFault(List<Side> sides, Topology topology) {
        return IntStream.range(0, sides.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> List.of(
                                topology.node(sides.get(index).location()),
                                sides.get(index).state()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Starts a table with the columns that name a row's switch and side. */
    public static <R> Table.Builder<R> table(String title, List<R> rows, Function<R, Side> side) {
        return Table.of(TABLE, title, rows)
                .text(Column.ID, row -> side.apply(row).device().getId())
                .text(Column.NAME, row -> side.apply(row).device().getName())
                .text(Column.of("side", "Fault side", ""), row -> side.apply(row)
                        .name())
                .number(Column.UN, row -> side.apply(row).device().getFromBus().getUnKv());
    }

    /** Ends a table with the columns that tell the rows of a side apart, if there may be several, and with the notes. */
    public static <R> Table finish(
            Table.Builder<R> table, Request request, Function<R, Side> side, Function<R, Notes> notes) {
        if (!request.get(FAR_ENDS).equals("given")) {
            table.text(
                            Column.of("state", "State", ""),
                            row -> side.apply(row).state().name())
                    .number(Column.detail("one_of", "One switch of", ""), row -> side.apply(row)
                            .oneOf());
        }
        return table.notes(notes).build();
    }

    /** How many equal units or circuits an element stands for. */
    public static int unitsOf(Element element) {
        return element instanceof Plant plant
                ? plant.getCount()
                : element instanceof Line line
                        ? line.getParallel()
                        : element instanceof Transformer two ? two.getParallel() : 1;
    }

    private static boolean isWhole(Request request) {
        return request.get(CURRENT).equals("busbar");
    }

    private List<Side> ofBay(Switch bay) {
        Element element = bay.getToElement();
        List<ElementPort> behind = Topology.portsBehind(bay)
                .mapToObj(port -> new ElementPort(element, port))
                .toList();
        if (topology.isOpen(element, bay.getFromBus()) || !bay.getFromBus().isInService()) {
            return open(bay, new Location(element, behind.get(0).index()));
        }
        Location bus = Location.of(bay.getFromBus());
        int units = unitsOf(element);
        boolean isPlant = element instanceof Plant;
        Notes group = units == 1 || whole
                ? Notes.NONE
                : Notes.of("taken to serve all " + units + (element instanceof Line ? " circuits" : " units") + " of "
                        + element.getId());
        Side from = side(bay, FROM, bus, behind, false, group);
        Side to = side(bay, TO, bus, behind, true, group);
        List<Side> sides = new ArrayList<>(List.of(from, to));
        CircuitEnds known = ends;
        if (known == null || topology.placementOf(element) == null || Topology.isEarthedLine(element)) {
            return sides;
        }
        if (onlyInfeed) {
            known.ofBusbar(bay.getFromBus(), portsAt(bay.getFromBus(), element, List.of()))
                    .forEach(opening -> sides.add(from.in(opening.state())));
            return sides;
        }
        sides.addAll(inStates(to, from, known.ofCircuit(behind.get(0))));
        if (units > 1) {
            sides.add(new Side(bay, TO, bus, behind, true, Notes.NONE, SwitchingState.GIVEN, units));
            SwitchingState one = isPlant ? SwitchingState.GIVEN : known.ofOneCircuit(behind.get(0), units);
            if (!one.open().isEmpty()) {
                sides.add(new Side(bay, TO, bus, List.of(), true, Notes.NONE, one, units));
            }
        }
        return sides;
    }

    /** A fault on the circuit's side in each state. Where it has several other ends, one may feed a fault on the other side alone. */
    private static List<Side> inStates(Side ofCircuit, Side opposite, List<CircuitEnds.Opening> openings) {
        return openings.stream()
                .flatMap(opening -> (opening.isTeed() ? Stream.of(ofCircuit, opposite) : Stream.of(ofCircuit))
                        .map(side -> side.in(opening.state())))
                .distinct()
                .toList();
    }

    /** Both sides of a switch between two buses, given the terminals on either side of it. */
    private List<Side> withStates(Side from, Side to, List<ElementPort> atFrom, List<ElementPort> atTo) {
        List<Side> sides = new ArrayList<>(List.of(from, to));
        CircuitEnds known = ends;
        if (known != null) {
            for (Side side : List.of(from, to)) {
                Bus bus = side == from
                        ? from.device().getFromBus()
                        : from.device().getToBus();
                List<ElementPort> own = side == from ? atFrom : atTo;
                List<CircuitEnds.Opening> states =
                        onlyInfeed ? known.ofBusbar(bus, own) : known.ofSection(bus, own, side == from ? atTo : atFrom);
                sides.addAll(inStates(side, side == from ? to : from, states));
            }
        }
        return sides;
    }

    /** The terminals at the node of a bus, but for those of one element and some others. */
    private List<ElementPort> portsAt(Bus bus, Element but, List<ElementPort> others) {
        Set<ElementPort> left = Set.copyOf(others);
        int node = topology.node(bus);
        return ends == null
                ? List.of()
                : topology.placementsAt(node).stream()
                        .filter(placement -> placement.element() != but)
                        .flatMap(placement -> IntStream.range(0, placement.terminalCount())
                                .filter(port -> placement.node(port) == node)
                                .mapToObj(port -> new ElementPort(placement.element(), port)))
                        .filter(port -> !left.contains(port))
                        .toList();
    }

    private List<Side> betweenBuses(Switch device) {
        Location from = Location.of(device.getFromBus());
        Location to = Location.of(device.getToBus());
        if (!device.isClosed() || !Topology.isInService(device)) {
            return open(device, to);
        }
        if (topology.placementOf(device) != null) {
            return withStates(
                    side(device, FROM, from, List.of(new ElementPort(device, 0)), false, Notes.NONE),
                    side(device, TO, to, List.of(new ElementPort(device, 1)), false, Notes.NONE),
                    portsAt(device.getFromBus(), device, List.of()),
                    portsAt(device.getToBus(), device, List.of()));
        }
        int beyond = couplers.busBeyond(device);
        if (beyond < 0) {
            return levels(device, from, to, Notes.of(IN_LOOP));
        }
        List<ElementPort> behind = ports.subList(
                firstPort[couplers.forest().rank(beyond)],
                firstPort[couplers.forest().endRank(beyond)]);
        boolean isFromBeyond = beyond == topology.indexOf(device.getFromBus());
        List<ElementPort> rest = portsAt(device.getFromBus(), device, behind);
        return withStates(
                side(device, FROM, from, behind, isFromBeyond, Notes.NONE),
                side(device, TO, to, behind, !isFromBeyond, Notes.NONE),
                isFromBeyond ? behind : rest,
                isFromBeyond ? rest : behind);
    }

    /** Closing onto a fault on one side draws the fault level of the other. */
    private static List<Side> open(Switch device, Location far) {
        return levels(
                device,
                far,
                Location.of(device.getFromBus()),
                Notes.of("open: the level of the side that would feed the fault"));
    }

    private static List<Side> levels(Switch device, Location forFrom, Location forTo, Notes note) {
        return List.of(
                new Side(device, FROM, forFrom, List.of(), true, note),
                new Side(device, TO, forTo, List.of(), true, note));
    }

    private Side side(
            Switch device, String name, Location location, List<ElementPort> behind, boolean isRest, Notes notes) {
        return new Side(device, name, location, whole ? List.of() : behind, whole || isRest, notes);
    }
}
