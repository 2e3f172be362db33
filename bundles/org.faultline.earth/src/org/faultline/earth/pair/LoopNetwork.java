package org.faultline.earth.pair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.earth.potential.UnitFlow;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.iec60909.IecCurrents;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The zero-sequence network with no path to earth, in which the current of a double earth fault runs from one place to the
 * other. What couplings tie to it keeps its own paths to earth.
 */
final class LoopNetwork {
    /** A line that carries less of the fault current than this cannot move it by a per cent. */
    private static final double NOTED_SHARE = 0.02;

    private final Topology topology;
    private final int[] islands;
    private final Lazy<SolvedNetwork> uncoupled;
    private final BitSet withCouplings = new BitSet();
    private final Map<Integer, SolvedNetwork> coupled = new HashMap<>();
    private final Map<Integer, UnitFlow> halves = new HashMap<>();
    private final Lazy<ZeroSequence> around;
    private final Map<Element, Notes> onSharedTowers;

    /** Adds what the lines around these nodes, and the networks that they are coupled to, lack to the findings. */
    LoopNetwork(IecCurrents equipment, IntStream nodes, Findings findings) {
        topology = equipment.topology();
        islands = islands(topology);
        var wanted = new BitSet();
        nodes.filter(node -> node != Topology.NONE).forEach(node -> wanted.set(islands[node]));
        List<Link> links = new ArrayList<>();
        for (Device device : equipment.devices()) {
            Placement placement = device.placement();
            if (placement.element() instanceof Branch && wanted.get(islands[placement.node(0)])) {
                device.addZero(Frequency.RATED, new DataReader(findings, Trace.NONE), links);
                if (topology.isCoupled(placement.element())) {
                    withCouplings.set(islands[placement.node(0)]);
                }
            }
        }
        links.removeIf(Link::isShunt);
        // Any one node of an island may be earthed, since as much current enters it as leaves.
        List<Integer> held = wanted.stream().boxed().toList();
        uncoupled = new Lazy<>(() -> new SolvedNetwork(new SequenceCircuit(topology, links::forEach), held));
        around = new Lazy<>(() -> new ZeroSequence(
                topology, equipment.devices(), equipment.sources(), withCouplings.stream(), true, findings));
        if (!withCouplings.isEmpty()) {
            around.get();
        }
        onSharedTowers = equipment.zero().uncoupledLines();
    }

    /** By node, the lowest node of its part of the network that no transformer divides. */
    static int[] islands(Topology topology) {
        var joined = new DisjointSets(topology.nodeCount());
        topology.placements().stream()
                .filter(placement -> placement.element() instanceof Branch)
                .forEach(branch -> IntStream.of(branch.nodes()).forEach(node -> joined.join(branch.node(0), node)));
        return joined.groups();
    }

    int islandOf(int node) {
        return islands[node];
    }

    /** The network for faults in the island of a node. */
    SolvedNetwork network(int node) {
        return withCouplings.get(islands[node])
                ? coupled.computeIfAbsent(islands[node], this::solveCoupled)
                : uncoupled.get();
    }

    /** The flow if a current of 1 leaves the conductors at one node and enters them at another. */
    UnitFlow flow(int leaving, int entering) {
        Map<Integer, Complex> drawn =
                leaving == entering ? Map.of() : Map.of(leaving, Complex.ONE, entering, Complex.ONE.negate());
        return new UnitFlow(network(leaving), drawn, signs(leaving), new HashMap<>());
    }

    /** One half of that. The current returns where the island is held, which the other half takes away again. */
    UnitFlow flow(int leaving) {
        return halves.computeIfAbsent(
                leaving, node -> new UnitFlow(network(node), Map.of(node, Complex.ONE), signs(node), new HashMap<>()));
    }

    private IntUnaryOperator signs(int start) {
        return withCouplings.get(islands[start])
                ? around.get().signs(start)
                : node -> islands[node] == islands[start] ? 1 : 0;
    }

    /** The doubts about the lines in a loop that share towers and have no coupling. */
    Notes doubts(UnitFlow flow, Location first, Location second) {
        return onSharedTowers.entrySet().stream()
                .filter(line -> isInLoop(line.getKey(), flow, first, second))
                .map(Map.Entry::getValue)
                .reduce(Notes.NONE, Notes::with);
    }

    /** Writes down the couplings of the lines in a loop. */
    void explain(UnitFlow flow, Location first, Location second, Trace trace) {
        List<Placement> lines = topology.placements().stream()
                .filter(line -> topology.isCoupled(line.element()) && isInLoop(line.element(), flow, first, second))
                .toList();
        CouplingImpedance.explain(topology, lines, trace);
    }

    private static boolean isInLoop(Element line, UnitFlow flow, Location first, Location second) {
        return Stream.of(first, second).anyMatch(place -> place.asset() == line && place.position() % 1 != 0)
                || flow.inflow(line).abs() > NOTED_SHARE;
    }

    private SolvedNetwork solveCoupled(int island) {
        ZeroSequence zero = around.get();
        List<Link> links = zero.links().stream()
                .filter(link -> zero.reaches(island, link.nodeA()))
                .filter(link -> islands[link.nodeA()] == island
                        ? !link.isShunt() && link.owner().element() instanceof Branch
                        : link.isShunt() || islands[link.nodeB()] != island)
                .toList();
        return zero.solved(links, Frequency.RATED);
    }
}
