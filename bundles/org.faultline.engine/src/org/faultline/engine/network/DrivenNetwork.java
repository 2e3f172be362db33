package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.MutualLink;
import org.faultline.numerics.Complex;
import org.faultline.numerics.FillPattern;
import org.faultline.numerics.Graph;
import org.faultline.numerics.NodalMatrix;
import org.faultline.numerics.SelectedInverse;

/**
 * A passive network that currents of a solved one drive, and that does not act back on it, as an earthing system. Both go into
 * one symmetric matrix, tied so loosely that the reaction is below rounding error. Its selected inverse then has the voltage at
 * any node of the one for a current into any node of the other, with no solve for either. Tied firmly, it {@link #reacting does act back}.
 */
public final class DrivenNetwork {

    /** The reaction goes with its square. */
    private static final double LOOSE = 1e-12;

    /** A share of the current through a link's admittance, which enters a node of the passive network. */
    public record Feed(Link link, Complex share, int node) {}

    /** A passive network: an admittance for each edge of a graph, and a shunt at each vertex. */
    public record Admittances(Graph graph, List<Complex> branchSiemens, List<Complex> shuntSiemens) {

        /** Its nodal impedances. */
        public SelectedInverse inverse() {
            var matrix = new NodalMatrix(new FillPattern(graph));
            stamp(matrix, 0);
            return new SelectedInverse(matrix.factorise());
        }

        private void stamp(NodalMatrix matrix, int first) {
            for (int node = 0; node < graph.vertexCount(); node++) {
                matrix.addShunt(
                        first + node,
                        shuntSiemens.get(node).re(),
                        shuntSiemens.get(node).im());
            }
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                Complex siemens = branchSiemens.get(edge);
                matrix.addBranch(first + graph.from(edge), first + graph.to(edge), siemens.re(), siemens.im());
            }
        }
    }

    private record Tie(int node, int drivingNode, Complex siemens) {}

    private final Topology topology;
    private final double tightness;
    private final SelectedInverse inverse;

    /** @param driving one with no phase shifts */
    public DrivenNetwork(SolvedNetwork driving, Admittances passive, List<Feed> feeds) {
        this(driving, passive, feeds, LOOSE);
    }

    private DrivenNetwork(SolvedNetwork driving, Admittances passive, List<Feed> feeds, double tightness) {
        this.tightness = tightness;
        SequenceCircuit circuit = driving.circuit();
        topology = circuit.topology();
        int first = topology.nodeCount();
        Map<Link, List<MutualLink>> mutuals = new IdentityHashMap<>();
        circuit.mutuals().forEach(mutual -> mutuals.computeIfAbsent(mutual.own(), key -> new ArrayList<>())
                .add(mutual));
        List<Tie> ties = new ArrayList<>();
        Map<Link, List<Feed>> reacting = new IdentityHashMap<>();
        if (tightness > LOOSE) {
            feeds.forEach(feed -> reacting.computeIfAbsent(feed.link, key -> new ArrayList<>(2))
                    .add(feed));
        }
        for (Feed feed : feeds) {
            if (!driving.isSingular(feed.link.nodeA())) {
                addTies(feed, feed.link, feed.link.siemens(), reacting, ties);
                mutuals.getOrDefault(feed.link, List.of())
                        .forEach(mutual -> addTies(feed, mutual.other(), mutual.siemens(), reacting, ties));
            }
        }
        Graph graph = Factorisation.graphOf(circuit);
        passive.shuntSiemens.forEach(shunt -> graph.addVertex());
        IntStream.range(0, passive.graph.edgeCount())
                .forEach(edge -> graph.addEdge(first + passive.graph.from(edge), first + passive.graph.to(edge)));
        ties.stream()
                .filter(tie -> tie.node != tie.drivingNode)
                .forEach(tie -> graph.addEdge(tie.node, tie.drivingNode));
        var matrix = new NodalMatrix(new FillPattern(graph));
        Factorisation.stamp(circuit, driving.heldNodes(), matrix);
        passive.stamp(matrix, first);
        for (Tie tie : ties) {
            if (tie.node != tie.drivingNode) {
                matrix.addBranch(tie.node, tie.drivingNode, tie.siemens.re(), tie.siemens.im());
            }
            matrix.addShunt(tie.node, -tie.siemens.re(), -tie.siemens.im());
            matrix.addShunt(tie.drivingNode, -tie.siemens.re(), -tie.siemens.im());
        }
        inverse = new SelectedInverse(matrix.factorise());
    }

    /**
     * A zero-sequence network with an earthing system, which carries three times its currents. Each link then has the potentials of the
     * nodes that it feeds in series, by the same shares, and voltages are against the local earth.
     */
    public static DrivenNetwork reacting(SolvedNetwork zero, Admittances earthing, List<Feed> feeds) {
        return new DrivenNetwork(zero, earthing, feeds, Math.sqrt(3));
    }

    /** The impedance seen from a node of the driving network. */
    public Complex drivingImpedance(int node) {
        return inverse.entry(node, node).times(topology.unKv(node) * topology.unKv(node));
    }

    /** The voltage at a node of the passive network for a unit current into one of the driving network. */
    public Complex impedance(int node, int fedNode) {
        return inverse.entry(topology.nodeCount() + node, fedNode).times(topology.unKv(fedNode) / tightness);
    }

    /** For the part of a feed's current that the voltage across one link drives. */
    private void addTies(Feed feed, Link across, Complex siemens, Map<Link, List<Feed>> reacting, List<Tie> ties) {
        int node = topology.nodeCount() + feed.node;
        Complex weak = siemens.times(feed.share).times(tightness);
        for (Feed back : reacting.getOrDefault(across, List.of())) {
            // Each pair of feeds comes twice.
            ties.add(new Tie(
                    node,
                    topology.nodeCount() + back.node,
                    weak.times(back.share).times(-tightness / 2)));
        }
        ties.add(new Tie(node, across.nodeA(), weak.times(across.weightA() * topology.unKv(across.nodeA()))));
        if (!across.isShunt()) {
            ties.add(new Tie(node, across.nodeB(), weak.times(-across.weightB() * topology.unKv(across.nodeB()))));
        }
    }
}
