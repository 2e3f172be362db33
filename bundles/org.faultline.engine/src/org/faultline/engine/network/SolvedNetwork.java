package org.faultline.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Factors;
import org.faultline.numerics.ModulusSums;
import org.faultline.numerics.Phasors;
import org.faultline.numerics.SelectedInverse;

/** A solved sequence network: its nodal impedances in ohms, each node at its own voltage level. Several threads may read it. */
public final class SolvedNetwork {
    private final SequenceCircuit circuit;
    private final Topology topology;
    private final Factorisation factors;
    private final List<Integer> heldNodes;
    private final BitSet singularIslands = new BitSet();

    public SolvedNetwork(SequenceCircuit circuit) {
        this(circuit, List.of());
    }

    /** @param heldNodes where a shunt of 1 S holds an island that has no path to the reference. The circuit must have no phase shifts. */
    public SolvedNetwork(SequenceCircuit circuit, List<Integer> heldNodes) {
        this(circuit, heldNodes, Factorisation.of(circuit, heldNodes));
    }

    private SolvedNetwork(SequenceCircuit circuit, List<Integer> heldNodes, Factorisation factors) {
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
        List<Link> old = owners.stream()
                .flatMap(owner -> circuit.linksOf(owner).stream())
                .toList();
        return new SolvedNetwork(
                circuit.replacing(owners, replacement), heldNodes, factors.exchanging(circuit, old, replacement));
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

    /** The voltages at all nodes for currents into them. */
    public Phasors voltages(Phasors currents) {
        return solve(new Phasors(currents.parts().clone()), false);
    }

    /** The voltage at every node for a unit current into one. */
    public Phasors column(int node) {
        return solve(Phasors.unit(topology.nodeCount(), node), false);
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
    public Factors scaledFactors() {
        return ((SelectedInverse) factors.inverse()).factors();
    }

    public static boolean isResistiveAndInductive(Complex ohm) {
        double noise = 1e-12 * ohm.abs();
        return !(ohm.re() < -noise || ohm.im() < -noise);
    }

    private Phasors solve(Phasors values, boolean transposed) {
        scale(values.parts());
        factors.inverse().solve(values, transposed);
        scale(values.parts());
        return values;
    }

    private void scale(double[] parts) {
        for (int i = 0; i < parts.length; i++) {
            parts[i] *= topology.unKv(i / 2);
        }
    }
}
