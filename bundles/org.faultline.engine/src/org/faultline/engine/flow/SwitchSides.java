package org.faultline.engine.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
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

    /** The table that every method fills from these sides. */
    public static final TableType TABLE =
            new TableType("switches", "The currents through each switch, for a fault on either side of it.");

    /** A terminal of an element. */
    public record Port(Element element, int index) {}

    /**
     * A fault on one side of a switch.
     *
     * @param name where the fault lies: {@code from}, or {@code to} for the other bus or the element
     * @param location the node at which it is calculated: a bus, or an element with the index of an open terminal as position
     * @param ports terminals at that node
     * @param isRest false if the switch carries what those terminals feed into the node; true if it carries the rest of the
     *     fault current
     */
    public record Side(Switch device, String name, Location location, List<Port> ports, boolean isRest, Notes notes) {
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
    private final CouplerForest couplers;

    /** The terminals on all buses, by the buses' ranks, so that those beyond a coupler are a run. */
    private final List<Port> ports = new ArrayList<>();

    private final int[] firstPort;

    private SwitchSides(Network network, boolean whole) {
        this.whole = whole;
        topology = Topology.withLoads(network, List.of());
        int count = network.getBuses().size();
        couplers = new CouplerForest(topology);
        Map<Integer, List<Port>> byRank = new HashMap<>();
        for (Placement placement : topology.placements()) {
            for (int port = 0; port < placement.terminalCount(); port++) {
                Bus bus = placement.terminal(port).bus(placement.element());
                if (bus != null && topology.node(bus) == placement.node(port)) {
                    byRank.computeIfAbsent(couplers.forest().rank(topology.indexOf(bus)), rank -> new ArrayList<>())
                            .add(new Port(placement.element(), port));
                }
            }
        }
        firstPort = new int[count + 1];
        for (int rank = 0; rank < count; rank++) {
            ports.addAll(byRank.getOrDefault(rank, List.of()));
            firstPort[rank + 1] = ports.size();
        }
    }

    /** Both sides of each switch in service that has an end at a location of the request. The network must be valid. */
    public static List<Side> of(Request request, Findings findings) {
        Network network = request.network();
        Set<Asset> chosen = new HashSet<>();
        Location.resolve(network, request.get(Parameter.AT), 1, findings).forEach(place -> chosen.add(place.asset()));
        var all = new SwitchSides(network, isWhole(request));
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

    /** The indices of the sides, in groups that share a node and so a fault. */
    public static Collection<List<Integer>> byNode(List<Side> sides, Topology topology) {
        return IntStream.range(0, sides.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> topology.node(sides.get(index).location())))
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

    private static boolean isWhole(Request request) {
        return request.get(CURRENT).equals("busbar");
    }

    private List<Side> ofBay(Switch bay) {
        Element element = bay.getToElement();
        List<Port> behind = Topology.portsBehind(bay)
                .mapToObj(port -> new Port(element, port))
                .toList();
        if (topology.isOpen(element, bay.getFromBus()) || !bay.getFromBus().isInService()) {
            return open(bay, new Location(element, behind.get(0).index()));
        }
        Location bus = Location.of(bay.getFromBus());
        return List.of(side(bay, FROM, bus, behind, false), side(bay, TO, bus, behind, true));
    }

    private List<Side> betweenBuses(Switch device) {
        Location from = Location.of(device.getFromBus());
        Location to = Location.of(device.getToBus());
        if (!device.isClosed() || !Topology.isInService(device)) {
            return open(device, to);
        }
        if (topology.placementOf(device) != null) {
            return List.of(
                    side(device, FROM, from, List.of(new Port(device, 0)), false),
                    side(device, TO, to, List.of(new Port(device, 1)), false));
        }
        int beyond = couplers.busBeyond(device);
        if (beyond < 0) {
            return levels(device, from, to, Notes.of(IN_LOOP));
        }
        List<Port> behind = ports.subList(
                firstPort[couplers.forest().rank(beyond)],
                firstPort[couplers.forest().endRank(beyond)]);
        boolean isFromBeyond = beyond == topology.indexOf(device.getFromBus());
        return List.of(side(device, FROM, from, behind, isFromBeyond), side(device, TO, to, behind, !isFromBeyond));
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

    private Side side(Switch device, String name, Location location, List<Port> behind, boolean isRest) {
        return new Side(device, name, location, whole ? List.of() : behind, whole || isRest, Notes.NONE);
    }
}
