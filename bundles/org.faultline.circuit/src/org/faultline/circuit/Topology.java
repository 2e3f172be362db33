package org.faultline.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Assets;
import org.faultline.model.Terminal;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Load;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Shunt;
import org.faultline.model.network.Switch;
import org.faultline.model.network.TractionTransformer;
import org.faultline.numerics.DisjointSets;
import org.faultline.numerics.FillPattern;
import org.faultline.numerics.Graph;
import org.faultline.study.Location;
import org.faultline.study.kind.KindCheck;

/**
 * The nodes of a network in its switching state. Closed switches merge buses into one node; an open bay switch gives the
 * terminal behind it a node of its own, so the element stays live from its other end. Several threads may read it.
 */
public final class Topology {
    /** The node of something that is out of service. */
    public static final int NONE = -1;

    private static final double[] NO_CUTS = new double[0];

    private final Network network;
    private final BusIndex busIndex;
    private final int[] nodeOfBus;
    private final Map<Element, List<Bus>> openAt = new IdentityHashMap<>();
    private final Lazy<Map<Element, @Nullable Placement>> byElement = new Lazy<>(this::indexPlacements);
    private final List<Placement> placements;
    private final List<Switch> couplers = new ArrayList<>();
    private final Lazy<List<List<Placement>>> byNode = new Lazy<>(this::groupByNode);
    private final Lazy<Map<Element, List<Plant>>> byUnitTransformer = new Lazy<>(this::groupByUnitTransformer);
    private final CoupledCuts coupledCuts = new CoupledCuts();
    private final List<Coupling> couplings = new ArrayList<>();
    private final Set<Element> coupled = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Element> earthedLines = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Element> routeData = new ArrayList<>();
    private double[] unKv;
    private int nodeCount;
    private final Lazy<FillPattern> pattern = new Lazy<>(() -> new FillPattern(graph()));

    /** Leaves out loads and shunts. Each location on a line becomes a node. The network need not be valid. */
    public Topology(Network network, List<Location> locations) {
        this(network, locations, false);
    }

    private Topology(Network network, List<Location> locations, boolean withLoads) {
        this.network = network;
        List<Bus> buses = network.getBuses();
        busIndex = new BusIndex(buses);
        unKv = new double[buses.size() + 16];
        var merged = new DisjointSets(buses.size());
        List<Element> placed = new ArrayList<>(network.getElements().size());
        for (Element element : network.getElements()) {
            if (element instanceof Switch device) {
                readSwitch(device, merged);
            } else if (element instanceof Coupling
                    || element instanceof Line && element.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
                readRoute(element);
            }
            if (isPlaced(element, withLoads) || isAmongEarthed(element)) {
                placed.add(element);
            }
        }
        nodeOfBus = new int[buses.size()];
        for (int i = 0; i < nodeOfBus.length; i++) {
            Bus bus = buses.get(i);
            int group = merged.groupOf(i);
            nodeOfBus[i] = !bus.isInService() ? NONE : group == i ? addNode(bus) : nodeOfBus[group];
        }
        Map<Asset, TreeSet<Double>> positions = new IdentityHashMap<>();
        for (Location location : locations) {
            if (location.isOnLine()) {
                positions
                        .computeIfAbsent(location.asset(), line -> new TreeSet<>())
                        .add(location.position());
            }
        }
        if (!couplings.isEmpty()) {
            locations.stream().filter(Location::isOnLine).forEach(location -> coupledCuts.mirror(location, positions));
        }
        placements = new ArrayList<>(placed.size());
        for (Element element : placed) {
            if (!isAmongEarthed(element) || coupledCuts.has(element)) {
                place(element, positions.isEmpty() ? null : positions.get(element));
            }
        }
        couplings.removeIf(coupling ->
                placementOf(coupling.getFirstLine()) == null || placementOf(coupling.getSecondLine()) == null);
        couplings.forEach(coupling -> coupled.addAll(List.of(coupling.getFirstLine(), coupling.getSecondLine())));
    }

    /** The topology of a network in operation, in which loads, shunts and traction supplies have placements too. */
    public static Topology withLoads(Network network, List<Location> locations) {
        return new Topology(network, locations, true);
    }

    public Network network() {
        return network;
    }

    /** NaN if it is not given. */
    public double frequencyHz() {
        return DataReader.orNaN(network.getFrequencyHz());
    }

    public int nodeCount() {
        return nodeCount;
    }

    public double unKv(int node) {
        return unKv[node];
    }

    /**
     * The elements that are in service and connected, other than ideal switches. A coupled line that is earthed is among them,
     * on nodes of its own.
     */
    public List<Placement> placements() {
        return Collections.unmodifiableList(placements);
    }

    /** The placement of an element, or null if it has none. */
    public @Nullable Placement placementOf(Element element) {
        return byElement.get().get(element);
    }

    /** The elements with a port at a node. */
    public List<Placement> placementsAt(int node) {
        return byNode.get().get(node);
    }

    /** The plant that names a transformer as its unit's, in service or not. */
    public List<Plant> plantOf(PowerTransformer transformer) {
        return byUnitTransformer.get().getOrDefault(transformer, List.of());
    }

    /** The nodes that some of the elements join to one. */
    public Set<Integer> reach(int start, Predicate<Placement> mayCross) {
        Set<Integer> reached = new HashSet<>(List.of(start));
        Deque<Integer> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            for (Placement placement : placementsAt(waiting.remove())) {
                if (mayCross.test(placement)) {
                    IntStream.of(placement.nodes()).filter(reached::add).forEach(waiting::add);
                }
            }
        }
        return reached;
    }

    /** The couplings in service whose lines both have placements. */
    public List<Coupling> couplings() {
        return Collections.unmodifiableList(couplings);
    }

    /** All couplings and all lines with attachments, in any state. They spare a large network another pass over its elements. */
    public List<Element> routeData() {
        return Collections.unmodifiableList(routeData);
    }

    public boolean isCoupled(Element element) {
        return !coupled.isEmpty() && coupled.contains(element);
    }

    /** The closed switches without impedance that merge two buses. */
    public List<Switch> couplers() {
        return Collections.unmodifiableList(couplers);
    }

    /** The place of a bus in the network's list. */
    public int indexOf(Bus bus) {
        return Objects.checkIndex(busIndex.of(bus), nodeOfBus.length);
    }

    public int node(@Nullable Bus bus) {
        int index = busIndex.of(bus);
        return index < 0 ? NONE : nodeOfBus[index];
    }

    /** As {@link #node(Location)}, and faster if the location is the bus at this place in the network's list. */
    public int node(Location location, int likelyIndex) {
        return busIndex.isAt(location.asset(), likelyIndex) ? nodeOfBus[likelyIndex] : node(location);
    }

    /** The node of a bus, or of a location on a line that this topology was made for. */
    public int node(Location location) {
        if (location.asset() instanceof Bus bus) {
            return node(bus);
        }
        Placement line = placementOf((Element) location.asset());
        if (line == null || isEarthedLine(line.element())) {
            return NONE;
        }
        int cut = Arrays.binarySearch(line.cuts(), location.position());
        return line.node(cut >= 0 ? 2 + cut : (int) location.position());
    }

    /** Whether a bay switch parts an element from a bus. */
    public boolean isOpen(Element element, @Nullable Bus bus) {
        return !openAt.isEmpty()
                && openAt.getOrDefault(element, List.of()).stream().anyMatch(open -> open == bus);
    }

    /** The ordering that every sequence network on these nodes shares. */
    public FillPattern pattern() {
        return pattern.get();
    }

    private Map<Element, @Nullable Placement> indexPlacements() {
        Map<Element, @Nullable Placement> index = new IdentityHashMap<>(placements.size());
        placements.forEach(placement -> index.put(placement.element(), placement));
        return index;
    }

    private Map<Element, List<Plant>> groupByUnitTransformer() {
        Map<Element, List<Plant>> groups = new IdentityHashMap<>();
        for (Element element : network.getElements()) {
            PowerTransformer transformer = UnitTransformers.of(element);
            if (transformer != null) {
                groups.computeIfAbsent(transformer, key -> new ArrayList<>()).add((Plant) element);
            }
        }
        return groups;
    }

    private List<List<Placement>> groupByNode() {
        List<List<Placement>> groups = Stream.<List<Placement>>generate(() -> new ArrayList<>(2))
                .limit(nodeCount)
                .toList();
        for (Placement placement : placements) {
            for (int node : placement.nodes()) {
                List<Placement> group = groups.get(node);
                if (group.isEmpty() || group.get(group.size() - 1) != placement) {
                    group.add(placement);
                }
            }
        }
        return groups;
    }

    /** The nodes that elements join. */
    public Graph graph() {
        var graph = new Graph(nodeCount, placements.size());
        for (Placement placement : placements) {
            int[] nodes = placement.nodes();
            if (placement.cuts().length > 0) {
                forEachSection(placement, (from, to, share) -> graph.addEdge(nodes[from], nodes[to]));
                continue;
            }
            for (int a = 1; a < nodes.length; a++) {
                for (int b = 0; b < a; b++) {
                    graph.addEdge(nodes[a], nodes[b]);
                }
            }
        }
        return graph;
    }

    /** Takes the sections of a line: the ports at their ends, and their share of its length. */
    @FunctionalInterface
    public interface Sections {
        void accept(int fromPort, int toPort, double share);
    }

    /** Goes along an element with two terminals, from cut to cut. */
    public static void forEachSection(Placement line, Sections sections) {
        double[] cuts = line.cuts();
        for (int i = 0; i <= cuts.length; i++) {
            boolean last = i == cuts.length;
            sections.accept(i == 0 ? 0 : i + 1, last ? 1 : i + 2, (last ? 1 : cuts[i]) - (i == 0 ? 0 : cuts[i - 1]));
        }
    }

    /** Whether a nominal voltage is a low one: up to 1 kV, as in IEC 60038. */
    public static boolean isLowVoltage(double kv) {
        return kv <= 1;
    }

    /** Whether a switch conducts. One that is out of service does not. */
    public static boolean isClosed(Switch device) {
        return device.isClosed() && device.isInService();
    }

    /** A branch goes out of service with either of its buses. */
    public static boolean isInService(Branch branch) {
        return branch.isInService()
                && (branch.getFromBus() == null || branch.getFromBus().isInService())
                && (branch.getToBus() == null || branch.getToBus().isInService());
    }

    /** The ports of the element behind a bay switch that lie on the switch's bus. */
    public static IntStream portsBehind(Switch bay) {
        List<Terminal> terminals = Terminal.of(bay.getToElement().eClass());
        return IntStream.range(0, terminals.size())
                .filter(port -> terminals.get(port).bus(bay.getToElement()) == bay.getFromBus());
    }

    /** Whether an element is a line that is out of service and earthed at both ends. */
    public static boolean isEarthedLine(Element element) {
        return element instanceof Line line && Assets.isEarthed(line);
    }

    /** Whether an element only draws power, so that it has a placement only {@link #withLoads}. */
    public static boolean isLoad(Element element) {
        return element instanceof Load || element instanceof Shunt || element instanceof TractionTransformer;
    }

    public static boolean hasImpedance(Switch device) {
        return DataReader.orZero(device.getROhm()) != 0 || DataReader.orZero(device.getXOhm()) != 0;
    }

    private static boolean isPlaced(Element element, boolean withLoads) {
        if (element instanceof Switch device) {
            return isClosed(device) && device.getToElement() == null && hasImpedance(device);
        }
        return element.isInService()
                && !(element instanceof Coupling)
                && (withLoads || !isLoad(element))
                && KindCheck.isModelled(element);
    }

    private void readRoute(Element element) {
        routeData.add(element);
        if (element instanceof Coupling coupling && coupledCuts.add(coupling)) {
            couplings.add(coupling);
        } else if (isEarthedLine(element)) {
            earthedLines.add(element);
        }
    }

    /** As {@link #isEarthedLine}, without a look at the element. */
    private boolean isAmongEarthed(Element element) {
        return !earthedLines.isEmpty() && earthedLines.contains(element);
    }

    private void readSwitch(Switch device, DisjointSets merged) {
        if (device.getToElement() != null) {
            if (!isClosed(device)) {
                openAt.computeIfAbsent(device.getToElement(), element -> new ArrayList<>())
                        .add(device.getFromBus());
            }
            return;
        }
        int from = busIndex.of(device.getFromBus());
        int to = busIndex.of(device.getToBus());
        if (device.isClosed() && !hasImpedance(device) && from >= 0 && to >= 0 && isInService(device)) {
            merged.join(from, to);
            couplers.add(device);
        }
    }

    private void place(Element element, @Nullable TreeSet<Double> positions) {
        List<Terminal> terminals = Terminal.of(element.eClass());
        double[] cuts = positions == null
                ? NO_CUTS
                : positions.subSet(0.0, false, 1.0, false).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        int[] nodes = new int[terminals.size() + cuts.length];
        Arrays.fill(nodes, NONE);
        int outOfService = 0;
        int open = 0;
        for (int port = 0; port < terminals.size() && !isAmongEarthed(element); port++) {
            Bus bus = terminals.get(port).bus(element);
            if (bus != null && !bus.isInService()) {
                outOfService++;
            } else if (isOpen(element, bus)) {
                open++;
            } else {
                nodes[port] = node(bus);
            }
        }
        // An element goes out of service with its bus, but a three-winding transformer can do without one.
        if (outOfService > Math.max(0, terminals.size() - 2) || outOfService + open == terminals.size()) {
            return;
        }
        for (int port = 0; port < nodes.length; port++) {
            if (nodes[port] == NONE) {
                nodes[port] = addNode(
                        terminals.get(port < terminals.size() ? port : 0).bus(element));
            }
        }
        placements.add(new Placement(placements.size(), element, nodes, cuts));
    }

    private int addNode(@Nullable Bus atVoltageOf) {
        if (nodeCount == unKv.length) {
            unKv = Arrays.copyOf(unKv, 2 * nodeCount);
        }
        unKv[nodeCount] = atVoltageOf == null ? Double.NaN : DataReader.orNaN(atVoltageOf.getUnKv());
        return nodeCount++;
    }
}
