package org.faultline.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.numerics.ColumnStream;
import org.faultline.numerics.Complex;
import org.faultline.numerics.LowRankUpdate;
import org.faultline.numerics.ModulusSums;
import org.faultline.numerics.NodalMatrix;
import org.faultline.numerics.SelectedInverse;

/**
 * A solved sequence network: its nodal impedances in ohms, each node at its own voltage level. Islands with no path to
 * the reference are left out. Inside, the matrix is scaled by the nominal voltages, so that ratios lie near 1.
 */
public final class SequenceNetwork {
    private final Topology topology;
    private final Lazy<List<Link>> links;
    private final Islands islands;
    private final SelectedInverse inverse;
    private final BitSet doubtfulIslands;
    private final @Nullable Change change;
    private final Lazy<List<List<Link>>> linksByNode = new Lazy<>(this::groupByNode);

    private record Change(SequenceNetwork base, List<Placement> owners, LowRankUpdate update) {}

    public SequenceNetwork(Topology topology, List<Link> links) {
        this(topology, links::forEach);
    }

    /** @param links passes on the same links whenever it is called. They are kept only once they are asked for. */
    public SequenceNetwork(Topology topology, Consumer<Consumer<Link>> links) {
        this.topology = topology;
        this.links = new Lazy<>(() -> {
            List<Link> all = new ArrayList<>();
            links.accept(all::add);
            return all;
        });
        var finder = new Islands.Finder(topology.nodeCount());
        var matrix = new NodalMatrix(topology.pattern());
        links.accept(link -> {
            finder.add(link);
            stamp(link, matrix);
        });
        var found = new Islands(finder);
        islands = found;
        matrix.isolate(node -> !found.isEarthed(node));
        inverse = new SelectedInverse(matrix.factorise());
        doubtfulIslands = new BitSet();
        inverse.factors().doubtfulNodes().forEach(node -> doubtfulIslands.set(islands.of(node)));
        change = null;
    }

    private SequenceNetwork(Change change, List<Link> replacement) {
        SequenceNetwork base = change.base();
        topology = base.topology;
        links = new Lazy<>(() -> replacement);
        islands = base.islands;
        inverse = base.inverse;
        doubtfulIslands = base.doubtfulIslands;
        this.change = change;
    }

    /** This network with other impedances for a few elements, by a low-rank update. The connections must stay. */
    public SequenceNetwork replacing(List<Placement> owners, List<Link> replacement) {
        List<Integer> nodes = owners.stream()
                .flatMap(owner -> IntStream.of(owner.nodes()).boxed())
                .distinct()
                .toList();
        Complex[][] delta = new Complex[nodes.size()][nodes.size()];
        for (Complex[] row : delta) {
            Arrays.fill(row, Complex.ZERO);
        }
        for (int node : nodes) {
            linksAt(node).stream()
                    .filter(link -> link.nodeA() == node && owners.contains(link.owner()))
                    .forEach(link -> addTo(delta, nodes, link, -1));
        }
        replacement.forEach(link -> addTo(delta, nodes, link, 1));
        var update = new LowRankUpdate(
                inverse, nodes.stream().mapToInt(Integer::intValue).toArray(), delta);
        return new SequenceNetwork(new Change(this, owners, update), replacement);
    }

    public Islands islands() {
        return islands;
    }

    /** Whether reactances cancel in a node's island, so that it has no trustworthy solution. */
    public boolean isSingular(int node) {
        return doubtfulIslands.get(islands.of(node));
    }

    /** The impedance seen from a node, or NaN if its island is singular. The island must be earthed. */
    public Complex impedance(int node) {
        return impedance(node, node);
    }

    /** The voltage at one node for a unit current into another. */
    public Complex impedance(int nodeA, int nodeB) {
        if (isSingular(nodeA)) {
            return Complex.NAN;
        }
        Change changed = change;
        Complex scaled =
                changed == null ? inverse.entry(nodeA, nodeB) : changed.update().entry(nodeA, nodeB);
        return scaled.times(topology.unKv(nodeA) * topology.unKv(nodeB));
    }

    /** The voltages at all nodes for currents into some. */
    public Complex[] voltages(Map<Integer, Complex> currents) {
        Complex[] scaled = new Complex[topology.nodeCount()];
        Arrays.fill(scaled, Complex.ZERO);
        currents.forEach((node, current) -> scaled[node] = current.times(topology.unKv(node)));
        Change changed = change;
        Complex[] voltages = changed == null
                ? inverse.factors().solve(scaled)
                : changed.update().solve(scaled);
        Arrays.setAll(voltages, node -> voltages[node].times(topology.unKv(node)));
        return voltages;
    }

    /** The impedances from every node to one. */
    public Complex[] column(int node) {
        return voltages(Map.of(node, Complex.ONE));
    }

    /** Σ_j |Z_ij|·I_j at every node i, for currents that go by node. Not for a changed network. */
    public double[] modulusSums(double[] currents, Runnable checkCancelled) {
        double[] scaled = new double[currents.length];
        Arrays.setAll(scaled, node -> currents[node] * topology.unKv(node));
        double[] sums = ModulusSums.of(unchangedInverse(), scaled, checkCancelled);
        Arrays.setAll(sums, node -> sums[node] * topology.unKv(node));
        return sums;
    }

    /** Streams columns of Z_ij/(U_ni·U_nj), with the voltages in kV. Not for a changed network. */
    public ColumnStream scaledColumns(Runnable checkCancelled) {
        return new ColumnStream(unchangedInverse().factors(), checkCancelled);
    }

    public List<Link> links() {
        Change changed = change;
        return changed == null ? links.get() : replaced(changed, changed.base().links(), links.get());
    }

    /** The links with an end at a node. */
    public List<Link> linksAt(int node) {
        Change changed = change;
        if (changed != null) {
            List<Link> own = links.get().stream()
                    .filter(link -> link.nodeA() == node || link.nodeB() == node)
                    .toList();
            return replaced(changed, changed.base().linksAt(node), own);
        }
        return linksByNode.get().get(node);
    }

    Topology topology() {
        return topology;
    }

    SelectedInverse unchangedInverse() {
        if (change != null) {
            throw new IllegalStateException("the network is a changed one");
        }
        return inverse;
    }

    private List<List<Link>> groupByNode() {
        List<List<Link>> groups = Stream.<List<Link>>generate(() -> new ArrayList<>(2))
                .limit(topology.nodeCount())
                .toList();
        for (Link link : links.get()) {
            groups.get(link.nodeA()).add(link);
            if (!link.isShunt() && link.nodeB() != link.nodeA()) {
                groups.get(link.nodeB()).add(link);
            }
        }
        return groups;
    }

    private static List<Link> replaced(Change change, List<Link> before, List<Link> replacement) {
        return Stream.concat(
                        before.stream().filter(link -> !change.owners().contains(link.owner())), replacement.stream())
                .toList();
    }

    /** The pi circuit of a link: a branch, and a shunt at each end for what its ratio is off nominal. */
    private void stamp(Link link, NodalMatrix matrix) {
        double g = link.siemens().re();
        double b = link.siemens().im();
        double atA = link.weightA() * topology.unKv(link.nodeA());
        double atB = link.isShunt() ? 0 : link.weightB() * topology.unKv(link.nodeB());
        matrix.addShunt(link.nodeA(), g * atA * (atA - atB), b * atA * (atA - atB));
        if (!link.isShunt()) {
            matrix.addShunt(link.nodeB(), g * atB * (atB - atA), b * atB * (atB - atA));
            matrix.addBranch(link.nodeA(), link.nodeB(), g * atA * atB, b * atA * atB);
        }
    }

    private void addTo(Complex[][] matrix, List<Integer> nodes, Link link, double sign) {
        if (!islands.isEarthed(link.nodeA())) {
            return;
        }
        double[] weights = new double[nodes.size()];
        weights[nodes.indexOf(link.nodeA())] += link.weightA() * topology.unKv(link.nodeA());
        if (!link.isShunt()) {
            weights[nodes.indexOf(link.nodeB())] -= link.weightB() * topology.unKv(link.nodeB());
        }
        for (int row = 0; row < weights.length; row++) {
            for (int column = 0; column < weights.length; column++) {
                matrix[row][column] =
                        matrix[row][column].plus(link.siemens().times(sign * weights[row] * weights[column]));
            }
        }
    }
}
