package org.faultline.engine.fault;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.numerics.Complex;
import org.faultline.numerics.InverseBlock;
import org.faultline.numerics.Phasors;

/**
 * The impedances between the converters of a network, and between them and any fault. For few converters they are kept, so
 * that a step of an iteration costs next to nothing. For many, each step takes a solve in the part of the factors that joins them.
 */
final class ConverterImpedances {
    /** With more converters, a step with their dense matrix costs more than a sparse solve in a large network. */
    private static final int MOST_CONVERTERS = 250;
    /** Two arrays with this many impedances take 32 MB. */
    private static final int MOST_KEPT = 1_000_000;

    private final SolvedNetwork network;
    private final int[] nodes;
    /** By converter: the voltage at every node for a unit current from it. Empty unless they are kept. */
    private final List<Phasors> columns;
    /** By converter: its voltage for a unit current into each node. */
    private final List<Phasors> rows;
    /** By converter: its voltage for a unit current from each converter. */
    private final List<Phasors> mutual;

    /** Each kind of fault at a node asks for the same. */
    private volatile @Nullable Transfer last;

    private record Transfer(int node, Phasors ohm) {}

    /** The voltages that currents from the converters bring about. */
    record Response(Phasors atConverters, Complex atFault) {}

    /** @param faultCount how many faults there will be; for fewer than converters, nothing is worth keeping */
    ConverterImpedances(SolvedNetwork network, int[] nodes, int faultCount) {
        this.network = network;
        this.nodes = nodes;
        boolean dense = nodes.length <= Math.min(MOST_CONVERTERS, 4 * faultCount);
        boolean kept =
                dense && (long) nodes.length * network.circuit().topology().nodeCount() <= MOST_KEPT;
        int[] keptNodes = kept ? nodes : new int[0];
        columns = IntStream.of(keptNodes).mapToObj(network::column).toList();
        rows = IntStream.of(keptNodes).mapToObj(network::row).toList();
        mutual = IntStream.range(0, dense ? nodes.length : 0)
                .mapToObj(i -> (kept ? rows.get(i) : network.row(nodes[i])).at(nodes))
                .toList();
    }

    int[] nodes() {
        return nodes;
    }

    /** Those of the same converters in an update of the network, for a few faults. */
    ConverterImpedances in(SolvedNetwork updated) {
        return new ConverterImpedances(updated, nodes, 0);
    }

    /** The voltage at each converter for a unit current into a node. */
    Phasors from(int node) {
        Transfer known = last;
        if (known == null || known.node() != node) {
            known = new Transfer(node, rows.isEmpty() ? network.column(node, nodes) : across(rows, node));
            last = known;
        }
        return known.ohm();
    }

    /** Gives the voltages for any currents from the converters. */
    Function<Phasors, Response> towards(int faultNode) {
        if (mutual.isEmpty()) {
            return currents -> {
                InverseBlock.Solution kv = network.voltages(nodes, currents);
                return new Response(kv.atNodes(), kv.anywhere().apply(faultNode));
            };
        }
        Phasors toFault = columns.isEmpty() ? network.row(faultNode).at(nodes) : across(columns, faultNode);
        return currents -> {
            Phasors atConverters = Phasors.zeros(nodes.length);
            for (int i = 0; i < nodes.length; i++) {
                atConverters.add(i, mutual.get(i).dot(currents));
            }
            return new Response(atConverters, toFault.dot(currents));
        };
    }

    /** Gives the voltage at any node for these currents from the converters. */
    IntFunction<Complex> field(Phasors currents) {
        return columns.isEmpty()
                ? network.voltages(nodes, currents).anywhere()
                : node -> across(columns, node).dot(currents);
    }

    private static Phasors across(List<Phasors> vectors, int node) {
        Phasors values = Phasors.zeros(vectors.size());
        for (int i = 0; i < vectors.size(); i++) {
            values.add(i, vectors.get(i).get(node));
        }
        return values;
    }
}
