package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.numerics.Complex;
import org.faultline.numerics.InverseBlock;
import org.faultline.numerics.LowRankUpdate;
import org.faultline.numerics.ModulusSums;
import org.faultline.numerics.Phasors;
import org.faultline.numerics.SelectedInverse;
import org.faultline.numerics.SymmetricFactors;

/** A solved sequence network: its nodal impedances in ohms, each node at its own voltage level. Several threads may read it. */
public final class SolvedNetwork {
    private final SequenceCircuit circuit;
    private final Topology topology;
    private final Factorisation factors;
    private final List<Integer> heldNodes;
    private final BitSet singularIslands = new BitSet();
    private final @Nullable SolvedNetwork origin;
    private final List<Placement> replaced;
    private final Lazy<SolvedNetwork> passive = new Lazy<>(this::findPassive);

    /** The faults at one node all ask for its column. */
    private volatile @Nullable Column last;

    private record Column(int node, Phasors ohm) {}

    public SolvedNetwork(SequenceCircuit circuit) {
        this(circuit, List.of());
    }

    /** @param heldNodes where a shunt of 1 S holds an island that has no path to the reference. The circuit must have no phase shifts. */
    public SolvedNetwork(SequenceCircuit circuit, List<Integer> heldNodes) {
        this(circuit, heldNodes, Factorisation.of(circuit, heldNodes), null, List.of());
    }

    private SolvedNetwork(
            SequenceCircuit circuit,
            List<Integer> heldNodes,
            Factorisation factors,
            @Nullable SolvedNetwork origin,
            List<Placement> replaced) {
        this.origin = origin;
        this.replaced = replaced;
        this.heldNodes = heldNodes;
        this.circuit = circuit;
        this.factors = factors;
        topology = circuit.topology();
        factors.inverse()
                .doubtfulNodes()
                .forEach(node -> singularIslands.set(islands().of(node)));
        for (int known = 0; known < singularIslands.cardinality(); ) {
            known = singularIslands.cardinality();
            circuit.mutuals().stream()
                    .filter(mutual -> isSingular(mutual.other().nodeA()))
                    .forEach(mutual ->
                            singularIslands.set(islands().of(mutual.own().nodeA())));
        }
    }

    /** This network with other impedances for a few elements, by a low-rank update. The connections must stay. */
    public SolvedNetwork replacing(List<Placement> owners, List<Link> replacement) {
        // An update of an update would take exponential time, so all start from the factorised network.
        SolvedNetwork start = origin();
        List<Placement> all =
                Stream.concat(replaced.stream(), owners.stream()).distinct().toList();
        List<Link> links = new ArrayList<>(linksOf(
                replaced.stream().filter(owner -> !owners.contains(owner)).toList()));
        links.addAll(replacement);
        return new SolvedNetwork(
                start.circuit.replacing(all, links),
                heldNodes,
                start.factors.exchanging(start.circuit, start.linksOf(all), links, heldNodes),
                start,
                all);
    }

    /** This network with gaps at some terminals, by a low-rank update. A part that they leave floating is held, and counts as unearthed. */
    SolvedNetwork with(TerminalGaps gaps) {
        int[] nodes = gaps.nodes();
        Complex[][] change = gaps.change();
        List<Set<Integer>> floating = gaps.floatingParts(heldNodes);
        for (int row = 0; row < nodes.length; row++) {
            int node = nodes[row];
            if (floating.stream().anyMatch(part -> part.iterator().next() == node)) {
                change[row][row] = change[row][row].plus(impedance(node).inverse());
            }
            for (int column = 0; column < nodes.length; column++) {
                change[row][column] = change[row][column].times(topology.unKv(node) * topology.unKv(nodes[column]));
            }
        }
        return new SolvedNetwork(
                new SequenceCircuit(circuit, gaps::across),
                heldNodes,
                new Factorisation(
                        islands()
                                .unearthing(
                                        floating.stream().flatMap(Set::stream).collect(Collectors.toSet())),
                        new LowRankUpdate(factors.inverse(), nodes, change)),
                origin(),
                replaced);
    }

    /** Whether a node's island is earthed or held. */
    boolean isSolved(int node) {
        return islands().isEarthed(node) || heldNodes.contains(islands().of(node));
    }

    /** The factorised network of which this is an update, or else itself. */
    public SolvedNetwork origin() {
        SolvedNetwork known = origin;
        return known == null ? this : known;
    }

    /** The elements in which it differs from its {@link #origin}. */
    public List<Placement> replaced() {
        return replaced;
    }

    public SequenceCircuit circuit() {
        return circuit;
    }

    public Islands islands() {
        return factors.islands();
    }

    /** In a zero-sequence network, the first node of each island that is solved although it has no path to earth. */
    public List<Integer> heldNodes() {
        return heldNodes;
    }

    /** Whether reactances cancel in a node's island, so that it has no trustworthy solution. */
    public boolean isSingular(int node) {
        return singularIslands.get(islands().of(node));
    }

    /** The impedance seen from a node, or NaN if its island is singular. The island must be earthed or held. */
    public Complex impedance(int node) {
        return impedance(node, node);
    }

    /** The voltage at one node for a unit current into another. */
    public Complex impedance(int node, int fedNode) {
        return isSingular(fedNode)
                ? Complex.NAN
                : factors.inverse().entry(node, fedNode).times(topology.unKv(node) * topology.unKv(fedNode));
    }

    /** Gives the voltage at any node for a unit current into one. Only a distant node costs a solve. It is for one thread. */
    public IntFunction<Complex> response(int fedNode) {
        var column = new Lazy<Phasors>(() -> column(fedNode));
        return node -> factors.inverse().has(node, fedNode)
                ? impedance(node, fedNode)
                : column.get().get(node);
    }

    /**
     * Z_ji/Z_ii with no sources, for each node j in the island of a node i: the rated ratio between them, or where unequal
     * ratios lie in parallel, the share of a current into j that reaches a short circuit at i. It is for one thread.
     */
    public IntFunction<Complex> noLoadRatios(int node) {
        int held = islands().of(node);
        IntFunction<Complex> own = passive.get().response(node);
        IntFunction<Complex> ofHeld = passive.get().response(held);
        // The 1 S that holds the island is taken out again, in a form that stays finite if nothing else holds it.
        Complex rest = Complex.ONE.minus(ofHeld.apply(held));
        IntFunction<Complex> transfer =
                other -> own.apply(other).times(rest).plus(own.apply(held).times(ofHeld.apply(other)));
        return other -> transfer.apply(other).over(transfer.apply(node));
    }

    /** The voltages at all nodes for currents into them. */
    public Phasors voltages(Phasors currents) {
        return solve(new Phasors(currents.parts().clone()), false);
    }

    /** The voltage at every node for a unit current into one. */
    public Phasors column(int node) {
        Column known = last;
        if (known == null || known.node() != node) {
            known = new Column(node, solve(Phasors.unit(topology.nodeCount(), node), false));
            last = known;
        }
        return new Phasors(known.ohm().parts().clone());
    }

    /** The voltages at some nodes for a unit current into one. It costs far less than a solve, if the same array is given again. */
    public Phasors column(int node, int[] at) {
        return scaled(factors.inverse().block(at).column(node), at, topology.unKv(node));
    }

    /** The voltages for a current into each of some nodes, on the same terms. */
    public InverseBlock.Solution voltages(int[] nodes, Phasors currents) {
        InverseBlock.Solution found = factors.inverse()
                .block(nodes)
                .solve(scaled(new Phasors(currents.parts().clone()), nodes, 1));
        return new InverseBlock.Solution(
                scaled(found.atNodes(), nodes, 1),
                node -> found.anywhere().apply(node).times(topology.unKv(node)));
    }

    /** The voltage at one node for a unit current into each. */
    public Phasors row(int node) {
        return solve(Phasors.unit(topology.nodeCount(), node), true);
    }

    /** Σ_j |Z_ij|·I_j at every node i, for currents that go by node. Only for an unchanged network with no phase shifts. */
    public double[] modulusSums(double[] currents, Runnable checkCancelled) {
        double[] scaled = new double[currents.length];
        Arrays.setAll(scaled, node -> currents[node] * topology.unKv(node));
        double[] sums = ModulusSums.of((SelectedInverse) factors.inverse(), scaled, checkCancelled);
        Arrays.setAll(sums, node -> sums[node] * topology.unKv(node));
        return sums;
    }

    /** The factors of Y_ij·U_ni·U_nj, with the voltages in kV. Only for an unchanged network with no phase shifts. */
    public SymmetricFactors scaledFactors() {
        return ((SelectedInverse) factors.inverse()).factors();
    }

    public static boolean isResistiveAndInductive(Complex ohm) {
        double noise = 1e-12 * ohm.abs();
        return !(ohm.re() < -noise || ohm.im() < -noise);
    }

    private List<Link> linksOf(List<Placement> owners) {
        return owners.stream().flatMap(owner -> circuit.linksOf(owner).stream()).toList();
    }

    /** With no sources, and each island held at its first node. */
    private SolvedNetwork findPassive() {
        if (origin != null) {
            List<Placement> devices =
                    replaced.stream().filter(owner -> !owner.isInjection()).toList();
            return origin().passive.get().replacing(devices, linksOf(devices));
        }
        return new SolvedNetwork(
                circuit.with(circuit.links().stream()
                        .filter(link -> !link.owner().isInjection())
                        .toList()),
                IntStream.range(0, topology.nodeCount())
                        .filter(node -> islands().of(node) == node)
                        .boxed()
                        .toList());
    }

    private Phasors solve(Phasors values, boolean transposed) {
        scale(values.parts());
        factors.inverse().solve(values, transposed);
        scale(values.parts());
        return values;
    }

    private Phasors scaled(Phasors values, int[] nodes, double factor) {
        for (int i = 0; i < nodes.length; i++) {
            double kv = factor * topology.unKv(nodes[i]);
            values.parts()[2 * i] *= kv;
            values.parts()[2 * i + 1] *= kv;
        }
        return values;
    }

    private void scale(double[] parts) {
        for (int i = 0; i < parts.length; i++) {
            parts[i] *= topology.unKv(i / 2);
        }
    }
}
