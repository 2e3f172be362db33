package org.faultline.engine.flow;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.Branch;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.DepthFirstForest;
import org.faultline.numerics.Graph;

/** What lies on either side of a branch's terminal, which tells whether opening it can change the current of a fault. */
final class FeedPaths {
    private final Topology topology;
    /** Over the nodes and then the placements, so that each terminal is an edge. */
    private final DepthFirstForest forest;

    private final int[] root;
    /** By rank, how many vertices before it are sources that hold a voltage, and sources with an impedance of any kind. */
    private final int[] holding;

    private final int[] feeding;

    FeedPaths(Topology topology) {
        this.topology = topology;
        int count = topology.nodeCount() + topology.placements().size();
        var graph = new Graph(count);
        topology.placements()
                .forEach(each -> IntStream.of(each.nodes()).forEach(node -> graph.addEdge(vertex(each), node)));
        forest = new DepthFirstForest(graph, 0);
        root = new int[count];
        holding = new int[count + 1];
        feeding = new int[count + 1];
        for (int rank = 0; rank < count; rank++) {
            int vertex = forest.vertexAt(rank);
            root[vertex] = forest.parent(vertex) < 0 ? vertex : root[forest.parent(vertex)];
            Placement own =
                    vertex < topology.nodeCount() ? null : topology.placements().get(vertex - topology.nodeCount());
            holding[rank + 1] = holding[rank] + (own != null && own.holdsVoltage() ? 1 : 0);
            feeding[rank + 1] =
                    feeding[rank] + (own != null && isSource(own) && !(own.element() instanceof ConverterUnit) ? 1 : 0);
        }
    }

    static boolean isSource(Placement placement) {
        return placement.isInjection() && !Topology.isLoad(placement.element());
    }

    Placement placement(ElementPort port) {
        return Objects.requireNonNull(topology.placementOf(port.element()));
    }

    /** Whether a terminal lies on no loop. */
    boolean isRadial(ElementPort port) {
        return below(port) >= 0;
    }

    /** Whether a terminal lies on no loop, and leads to no machine, feeder or earthed star point. */
    boolean isDeadEnd(ElementPort port) {
        return isRadial(port) && beyond(port, feeding) == 0 && !leadsToEarth(port);
    }

    /** Whether the bus's side of a terminal, or else the element's, keeps a source that holds a voltage once it alone is open. */
    boolean staysLive(ElementPort port, boolean onBusSide) {
        int all = within(root[vertex(placement(port))], holding);
        return (!isRadial(port) ? all : onBusSide ? beyond(port, holding) : all - beyond(port, holding)) > 0;
    }

    /** The same for a node, with several terminals open. */
    boolean staysLive(int node, SwitchingState state) {
        Set<Integer> missing = state.open().stream()
                .map(port -> placement(port).node(port.index()))
                .collect(Collectors.toCollection(HashSet::new));
        return within(root[node], holding) > 0
                && state.in(topology)
                        .search(
                                topology,
                                node,
                                new HashSet<>(),
                                at -> missing.remove(at) && missing.isEmpty()
                                        || topology.placementsAt(at).stream().anyMatch(Placement::holdsVoltage));
    }

    /** The vertex whose subtree hangs on a terminal alone, or −1. */
    private int below(ElementPort port) {
        int element = vertex(placement(port));
        int node = placement(port).node(port.index());
        int lower = forest.rank(node) > forest.rank(element) ? node : element;
        return forest.hangsOnBridge(lower) && forest.parent(lower) == element + node - lower ? lower : -1;
    }

    /** A count on the bus's side of a radial terminal. */
    private int beyond(ElementPort port, int[] counts) {
        int lower = below(port);
        return lower < topology.nodeCount()
                ? within(lower, counts)
                : within(root[lower], counts) - within(lower, counts);
    }

    private int within(int vertex, int[] counts) {
        return counts[forest.endRank(vertex)] - counts[forest.rank(vertex)];
    }

    /** Whether zero-sequence current can pass a terminal towards a star point on its bus's side. */
    private boolean leadsToEarth(ElementPort port) {
        Placement own = placement(port);
        return (own.element() instanceof Branch || isEarthed(own, port.index()))
                && topology
                        .reach(own.node(port.index()), other -> other != own && other.element() instanceof Branch)
                        .stream()
                        .anyMatch(node -> topology.placementsAt(node).stream()
                                .anyMatch(other -> other != own
                                        && IntStream.range(0, other.terminalCount())
                                                .anyMatch(at -> other.node(at) == node && isEarthed(other, at))));
    }

    private static boolean isEarthed(Placement placement, int port) {
        if (placement.element() instanceof PowerTransformer transformer) {
            String group = transformer.getVectorGroup();
            return group != null
                    && !group.isBlank()
                    && VectorGroup.parse(group, placement.terminalCount())
                            .windings()
                            .get(port)
                            .earthed();
        }
        return placement.terminalCount() == 1 && !placement.isInjection();
    }

    private int vertex(Placement placement) {
        return topology.nodeCount() + placement.index();
    }
}
