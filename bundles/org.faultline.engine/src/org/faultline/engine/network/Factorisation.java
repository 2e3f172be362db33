package org.faultline.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.MutualLink;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DirectedInverse;
import org.faultline.numerics.DirectedMatrix;
import org.faultline.numerics.FillPattern;
import org.faultline.numerics.Graph;
import org.faultline.numerics.LowRankUpdate;
import org.faultline.numerics.MatrixInverse;
import org.faultline.numerics.NodalMatrix;
import org.faultline.numerics.SelectedInverse;

/**
 * A circuit's matrix, factorised by the symmetric kernel or, if it has phase shifts, by the unsymmetric one. The matrix is
 * scaled by the nominal voltages, so that ratios lie near 1. An island with no path to the reference is left out, unless it is held.
 */
record Factorisation(Islands islands, MatrixInverse inverse) {
    /** @param heldNodes each gets a shunt of 1 S */
    static Factorisation of(SequenceCircuit circuit, List<Integer> heldNodes) {
        return circuit.isSymmetric() ? symmetric(circuit, heldNodes) : unsymmetric(circuit);
    }

    private static Factorisation symmetric(SequenceCircuit circuit, List<Integer> heldNodes) {
        var matrix = new NodalMatrix(
                circuit.mutuals().isEmpty() ? circuit.topology().pattern() : new FillPattern(graphOf(circuit)));
        return new Factorisation(stamp(circuit, heldNodes, matrix), new SelectedInverse(matrix.factorise()));
    }

    /** Fills the first rows of a matrix with a circuit that has no phase shifts. */
    static Islands stamp(SequenceCircuit circuit, List<Integer> heldNodes, NodalMatrix matrix) {
        Topology topology = circuit.topology();
        var finder = new Islands.Finder(topology.nodeCount());
        circuit.mutuals().forEach(mutual -> stamp(mutual, topology, matrix));
        circuit.forEachLink(link -> {
            finder.add(link);
            // The Π of a link: a branch, and a shunt at each end for what its ratio is off nominal.
            double g = link.siemens().re();
            double b = link.siemens().im();
            double atA = link.weightA() * topology.unKv(link.nodeA());
            double atB = link.isShunt() ? 0 : link.weightB() * topology.unKv(link.nodeB());
            matrix.addShunt(link.nodeA(), g * atA * (atA - atB), b * atA * (atA - atB));
            if (!link.isShunt()) {
                matrix.addShunt(link.nodeB(), g * atB * (atB - atA), b * atB * (atB - atA));
                matrix.addBranch(link.nodeA(), link.nodeB(), g * atA * atB, b * atA * atB);
            }
        });
        var islands = new Islands(finder);
        var held = new BitSet();
        for (int node : heldNodes) {
            held.set(islands.of(node));
            matrix.addShunt(node, topology.unKv(node) * topology.unKv(node), 0);
        }
        matrix.isolate(node -> node < topology.nodeCount() && !islands.isEarthed(node) && !held.get(islands.of(node)));
        return islands;
    }

    /** With the edges that couplings add. */
    static Graph graphOf(SequenceCircuit circuit) {
        Graph graph = circuit.topology().graph();
        for (MutualLink mutual : circuit.mutuals()) {
            for (int own : ends(mutual.own())) {
                IntStream.of(ends(mutual.other())).forEach(other -> graph.addEdge(own, other));
            }
        }
        return graph;
    }

    /** The rows of its own section's two nodes: four branches, of which its twin adds the other half, and what makes up the rows' sums. */
    private static void stamp(MutualLink mutual, Topology topology, NodalMatrix matrix) {
        int[] own = ends(mutual.own());
        int[] other = ends(mutual.other());
        for (int i = 0; i < 2; i++) {
            Complex siemens = mutual.siemens().times((1 - 2 * i) * topology.unKv(own[i]));
            Complex sum = siemens.times(topology.unKv(other[0]) - topology.unKv(other[1]));
            matrix.addShunt(own[i], sum.re(), sum.im());
            for (int j = 0; j < 2; j++) {
                Complex half = siemens.times((j - 0.5) * topology.unKv(other[j]));
                matrix.addBranch(own[i], other[j], half.re(), half.im());
            }
        }
    }

    private static int[] ends(Link section) {
        return new int[] {section.nodeA(), section.nodeB()};
    }

    private static Factorisation unsymmetric(SequenceCircuit circuit) {
        Topology topology = circuit.topology();
        var islands = new Islands(topology.nodeCount(), circuit.links());
        var matrix = new DirectedMatrix(topology.pattern());
        for (Link link : circuit.links()) {
            if (islands.isEarthed(link.nodeA())) {
                Complex a = circuit.weightA(link).times(topology.unKv(link.nodeA()));
                Complex b =
                        link.isShunt() ? Complex.ZERO : circuit.weightB(link).times(topology.unKv(link.nodeB()));
                Complex intoA = link.siemens().times(a.conjugate());
                matrix.addShunt(link.nodeA(), intoA.times(a.minus(b)));
                if (!link.isShunt()) {
                    Complex intoB = link.siemens().times(b.conjugate());
                    matrix.addShunt(link.nodeB(), intoB.times(b.minus(a)));
                    matrix.addBranch(link.nodeA(), link.nodeB(), intoA.times(b), intoB.times(a));
                }
            }
        }
        IntStream.range(0, topology.nodeCount())
                .filter(node -> !islands.isEarthed(node))
                .forEach(node -> matrix.addShunt(node, Complex.ONE));
        return new Factorisation(islands, new DirectedInverse(matrix.factorise()));
    }

    /** With some links taken out and others put in, by a low-rank update. The connections must stay. */
    Factorisation exchanging(SequenceCircuit circuit, List<Link> old, List<Link> replacement, List<Integer> heldNodes) {
        List<Integer> nodes = Stream.concat(old.stream(), replacement.stream())
                .flatMap(link -> Stream.of(link.nodeA(), link.nodeB()))
                .filter(node -> node != Link.EARTH)
                .distinct()
                .toList();
        Complex[][] change = new Complex[nodes.size()][nodes.size()];
        Stream.of(change).forEach(row -> Arrays.fill(row, Complex.ZERO));
        BiConsumer<Link, Complex> add = (link, siemens) -> {
            List<Complex> weights = nodes.stream()
                    .map(node -> circuit.across(
                            link,
                            at -> Complex.real(at == node ? circuit.topology().unKv(at) : 0)))
                    .toList();
            boolean isSolved = islands.isEarthed(link.nodeA()) || heldNodes.contains(islands.of(link.nodeA()));
            for (int row = 0; row < change.length && isSolved; row++) {
                for (int column = 0; column < change.length; column++) {
                    change[row][column] = change[row][column].plus(
                            siemens.times(weights.get(row).conjugate().times(weights.get(column))));
                }
            }
        };
        old.forEach(link -> add.accept(link, link.siemens().negate()));
        replacement.forEach(link -> add.accept(link, link.siemens()));
        return new Factorisation(
                islands,
                new LowRankUpdate(
                        inverse, nodes.stream().mapToInt(Integer::intValue).toArray(), change));
    }
}
