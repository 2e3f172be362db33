package org.faultline.format.cgmes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;

/**
 * Reads grounds and closed earthing switches on phase conductors. They matter on a dead circuit that is coupled to another,
 * where they close a loop for the induced current.
 */
final class ConductorEarths {
    private static final double IDEAL_OHM = 1e-6;

    /** @param phases as its terminal states them */
    private record Earth(CimObject device, Bus bus, int node, String phases) {
        boolean isThreePhase() {
            return phases.isEmpty() || phases.startsWith("ABC");
        }
    }

    private final CgmesNetworkBuilder grid;
    private final CgmesFindings log;
    private final Topology topology;
    private final List<Earth> earths = new ArrayList<>();
    private final Set<Element> coupled = new HashSet<>();
    private final Set<Integer> live = new HashSet<>();
    private final Map<Integer, List<Branch>> branches = new HashMap<>();

    /** The dead nodes that are earthed in all three phases. */
    private final Set<Integer> solid = new HashSet<>();

    /** The nodes whose earths the network now holds. */
    private final Set<Integer> kept = new HashSet<>();

    private ConductorEarths(CgmesNetworkBuilder grid, Map<CimObject, CimObject> terminals) {
        this.grid = grid;
        log = grid.log();
        topology = new Topology(grid.network(), List.of());
        for (Placement placement : topology.placements()) {
            if (placement.element() instanceof Injection
                    && !(placement.element() instanceof EarthingTransformer)
                    && !live.contains(placement.node(0))) {
                live.addAll(topology.reach(placement.node(0), any -> true));
            }
        }
        terminals.forEach((device, terminal) -> {
            Bus bus = grid.nodes().bus(terminal);
            var earth = new Earth(device, bus, topology.node(bus), terminal.text("phases"));
            earths.add(earth);
            if (earth.isThreePhase() && !live.contains(earth.node())) {
                solid.add(earth.node());
            }
        });
        for (Element element : grid.network().getElements()) {
            if (element instanceof Coupling coupling) {
                coupled.addAll(List.of(coupling.getFirstLine(), coupling.getSecondLine()));
            } else if (element instanceof Branch branch && !(element instanceof Switch)) {
                ends(branch).forEach(node -> branches.computeIfAbsent(node, key -> new ArrayList<>())
                        .add(branch));
            }
        }
    }

    /** Call it when all equipment and couplings are read. */
    static void read(CgmesNetworkBuilder grid) {
        Map<CimObject, CimObject> terminals = new LinkedHashMap<>();
        for (CimObject device : grid.store().all()) {
            if (device.is("Ground") && CgmesEarthing.isOn(device)
                    || device.is("GroundDisconnector")
                            && CgmesNetworkBuilder.isClosed(device)
                            && CgmesNetworkBuilder.isInService(device)) {
                device.terminals().stream()
                        .filter(terminal -> grid.nodes().has(terminal) && isAtEarth(device, terminal))
                        .forEach(terminal -> terminals.put(device, terminal));
            }
        }
        if (!terminals.isEmpty()) {
            new ConductorEarths(grid, terminals).convert();
        }
    }

    /** An earthing switch need not have a ground: it may have one terminal, or one that leads nowhere. */
    private static boolean isAtEarth(CimObject device, CimObject terminal) {
        String node = terminal.has("ConnectivityNode") ? "ConnectivityNode" : "TopologicalNode";
        return device.terminals().size() == 1
                || terminal.get(node).referrers("Terminal", node).size() == 1;
    }

    private void convert() {
        Set<Integer> touched = earths.stream()
                .filter(earth -> !earth.phases().equals("N") || isBare(earth.node()))
                .map(Earth::node)
                .collect(Collectors.toSet());
        for (CimObject item : grid.store().all("ACLineSegment")) {
            if (!(grid.element(item) instanceof Line line) || !coupled.contains(line)) {
                continue;
            }
            if (item.terminals().stream().allMatch(CgmesNetworkBuilder::isConnected)
                    && ends(line).allMatch(solid::contains)) {
                line.setInService(false);
                Field.named(line.eClass(), "earthed").set(line, true);
                ends(line).forEach(kept::add);
                log.note(item, "is earthed at both ends, so it is out of service and carries induced current");
            } else if (liesBetween(line, touched::contains, any -> true)
                    && !liesBetween(line, solid::contains, this::conducts)) {
                log.warning(
                        item,
                        "is coupled and seems earthed at both ends, but is read as not earthed, since its circuit is live, disconnected, out of service or not earthed in all three phases; earth-fault currents near it may be too low");
            }
        }
        Set<Integer> seen = new HashSet<>();
        Set<Integer> looped = new HashSet<>();
        for (int node : solid) {
            if (!seen.contains(node)) {
                Set<Integer> circuit = topology.reach(node, placement -> Assets.isInService(placement.element()));
                seen.addAll(circuit);
                looped.addAll(hasCoupledLoop(circuit) ? circuit : Set.of());
            }
        }
        earths.forEach(earth -> convert(earth, looped.contains(earth.node())));
    }

    private void convert(Earth earth, boolean inLoop) {
        CimObject device = earth.device();
        if (earth.phases().equals("N") && device.is("Ground")) {
            return;
        }
        if (live.contains(earth.node())) {
            log.warning(
                    device,
                    (device.is("Ground") ? "is not on a neutral, and" : "is closed, but")
                            + " is left out: the calculation takes its bus as not earthed by it");
        } else if (inLoop && earth.isThreePhase()) {
            EarthingTransformer ideal =
                    CgmesNetworkBuilder.identify(CgmesNetworkBuilder.FACTORY.createEarthingTransformer(), device);
            ideal.setId(device.id() + "-earth");
            ideal.setName(device.name() + " earth");
            ideal.setBus(earth.bus());
            ideal.setR0Ohm(0.0);
            ideal.setX0Ohm(IDEAL_OHM);
            grid.network().getElements().add(ideal);
            log.note(device, "earths a dead, coupled circuit, and becomes an ideal earthing transformer");
        } else if (!kept.contains(earth.node())) {
            log.note(device, "earths no live conductor and is left out");
        }
    }

    /** Whether a dead circuit has a coupled line, and a second way to earth: another earth, or perhaps a winding. */
    private boolean hasCoupledLoop(Set<Integer> circuit) {
        List<Element> parts = circuit.stream()
                .flatMap(node -> topology.placementsAt(node).stream())
                .map(Placement::element)
                .filter(Assets::isInService)
                .toList();
        return parts.stream().anyMatch(coupled::contains)
                && (circuit.stream().filter(solid::contains).count() > 1
                        || !parts.stream().allMatch(Branch.class::isInstance));
    }

    /** Whether each end of a line is earthed, or leads to an earth over dead branches. */
    private boolean liesBetween(Line line, IntPredicate earthed, Predicate<Branch> mayCross) {
        return mayCross.test(line)
                && ends(line).allMatch(end -> {
                    Set<Integer> reached = new HashSet<>(List.of(end));
                    Deque<Integer> waiting = new ArrayDeque<>(reached);
                    while (!waiting.isEmpty() && !earthed.test(waiting.element())) {
                        int node = waiting.remove();
                        branches.get(node).stream()
                                .filter(branch -> !live.contains(node) && branch != line && mayCross.test(branch))
                                .flatMap(this::ends)
                                .filter(reached::add)
                                .forEach(waiting::add);
                    }
                    return !waiting.isEmpty();
                });
    }

    private boolean conducts(Branch branch) {
        return branch.isInService()
                && !topology.isOpen(branch, branch.getFromBus())
                && !topology.isOpen(branch, branch.getToBus());
    }

    /** Whether a node is dead and has no winding, so that a ground on phase N can earth no star point there. */
    private boolean isBare(int node) {
        return !live.contains(node)
                && topology.placementsAt(node).stream().allMatch(placement -> placement.element() instanceof Branch);
    }

    private Stream<Integer> ends(Branch branch) {
        return Stream.of(branch.getFromBus(), branch.getToBus()).map(topology::node);
    }
}
