package org.faultline.engine.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;
import org.faultline.numerics.DenseFactors;
import org.faultline.numerics.Phasors;

/**
 * Open terminals in one circuit. Each is a gap between a node and an element's port, with the voltage across it that stops the
 * current. That follows from the voltages at a few nodes, so the matrix changes among these alone (Kron's reduction).
 */
final class TerminalGaps {
    /** A part that lies between gaps alone has any voltage. Its pivot is rounding noise, below this share of the largest. */
    private static final double NOISE = 1e-13;

    private final SequenceCircuit closed;
    private final List<OpenEnd> ends;
    private final double share;
    /** The links whose currents the gaps change: those at them, and those coupled to these. */
    private final List<Link> driven;

    private final int[] nodes;
    /** By gap: the voltage across it for a volt at each of the nodes. */
    private final Complex[][] ratios;

    /** @param share of each element's equal circuits, those that are open */
    TerminalGaps(SequenceCircuit closed, List<OpenEnd> ends, double share) {
        this.closed = closed;
        this.ends = ends;
        this.share = share;
        driven = closed.withCoupled(ends.stream()
                .flatMap(end -> closed.linksOf(end.owner()).stream().filter(link -> link.isAt(end.port())))
                .toList());
        nodes = driven.stream()
                .flatMapToInt(link -> IntStream.of(link.nodeA(), link.nodeB()))
                .filter(node -> node != Link.EARTH)
                .distinct()
                .toArray();
        Complex[][] siemens = new Complex[ends.size()][ends.size()];
        double largest = 0;
        for (int row = 0; row < siemens.length; row++) {
            OpenEnd own = ends.get(row);
            Arrays.setAll(siemens[row], gap -> closed.currentFor(own.owner(), own.port(), link -> weight(link, gap)));
            largest = Math.max(largest, siemens[row][row].abs());
        }
        var factors = new DenseFactors(siemens, NOISE * largest);
        ratios = new Complex[ends.size()][nodes.length];
        for (int column = 0; column < nodes.length; column++) {
            Phasors ka = Phasors.zeros(ends.size());
            for (int gap = 0; gap < ends.size(); gap++) {
                ka.add(gap, closed.current(ends.get(gap).owner(), ends.get(gap).port(), unitAt(nodes[column])));
            }
            Phasors kv = factors.solve(ka);
            for (int gap = 0; gap < ends.size(); gap++) {
                ratios[gap][column] = kv.get(gap).times(-share);
            }
        }
    }

    int[] nodes() {
        return nodes;
    }

    /** What the gaps add to the voltage across a link, for some voltages at the nodes. */
    Complex across(Link link, IntFunction<Complex> voltage) {
        Complex sum = Complex.ZERO;
        for (int gap = 0; gap < ratios.length; gap++) {
            for (int i = 0; i < nodes.length && isAt(link, gap); i++) {
                if (ratios[gap][i].re() != 0 || ratios[gap][i].im() != 0) {
                    sum = sum.plus(weight(link, gap).times(ratios[gap][i]).times(voltage.apply(nodes[i])));
                }
            }
        }
        return sum;
    }

    /** What they add to the nodal admittances among their nodes, in siemens. */
    Complex[][] change() {
        Complex[][] change = new Complex[nodes.length][nodes.length];
        Stream.of(change).forEach(row -> Arrays.fill(row, Complex.ZERO));
        for (int column = 0; column < nodes.length; column++) {
            IntFunction<Complex> volt = unitAt(nodes[column]);
            for (Link link : driven) {
                Complex ka = closed.throughFor(link, each -> across(each, volt));
                for (int row = 0; row < nodes.length; row++) {
                    change[row][column] = change[row][column].plus(
                            closed.across(link, unitAt(nodes[row])).conjugate().times(ka));
                }
            }
        }
        return change;
    }

    /** The nodes of each part that the gaps leave with no path to the reference. The first is one of {@link #nodes}. */
    List<Set<Integer>> floatingParts(List<Integer> heldNodes) {
        List<Set<Integer>> parts = new ArrayList<>();
        Set<Integer> settled = new HashSet<>();
        Set<Integer> own = new LinkedHashSet<>();
        for (OpenEnd end : share == 1 ? ends : List.<OpenEnd>of()) {
            closed.linksOf(end.owner()).stream()
                    .filter(link -> link.isAt(end.port()))
                    .forEach(link -> own.addAll(List.of(link.nodeA(), link.isShunt() ? link.nodeA() : link.nodeB())));
        }

        for (int start : own) {
            if (settled.contains(start)) {
                continue;
            }
            Set<Integer> seen = new LinkedHashSet<>(List.of(start));
            Deque<Integer> waiting = new ArrayDeque<>(seen);
            boolean isHeld = false;
            while (!isHeld && !waiting.isEmpty()) {
                int vertex = waiting.remove();
                // If all stay joined, they keep the path that they had.
                isHeld = heldNodes.contains(vertex)
                        || spread(vertex, seen, waiting)
                        || seen.containsAll(own) && reachesAllGaps(seen);
            }
            settled.addAll(seen);
            if (!isHeld) {
                seen.removeIf(vertex -> vertex < 0);
                parts.add(seen);
            }
        }
        return parts;
    }

    private boolean reachesAllGaps(Set<Integer> seen) {
        return IntStream.range(0, ends.size()).allMatch(gap -> seen.contains(~gap));
    }

    /**
     * Queues the neighbours of a node or, for the complement of a gap's number, of the port behind it.
     *
     * @return whether it has a shunt
     */
    private boolean spread(int vertex, Set<Integer> seen, Deque<Integer> waiting) {
        for (Link link : vertex < 0 ? closed.linksOf(ends.get(~vertex).owner()) : closed.linksAt(vertex)) {
            int a = vertexOf(link.owner(), link.portA());
            int b = link.isShunt() ? a : vertexOf(link.owner(), link.portB());
            if (a == vertex && link.isShunt()) {
                return true;
            }
            if ((a == vertex || b == vertex) && seen.add(a + b - vertex)) {
                waiting.add(a + b - vertex);
            }
        }
        return false;
    }

    private int vertexOf(Placement owner, int port) {
        for (int gap = 0; gap < ends.size(); gap++) {
            if (ends.get(gap).owner() == owner && ends.get(gap).port() == port) {
                return ~gap;
            }
        }
        return owner.node(port);
    }

    private boolean isAt(Link link, int gap) {
        return link.owner() == ends.get(gap).owner() && link.isAt(ends.get(gap).port());
    }

    /** The voltage across a link for a volt across a gap. */
    private Complex weight(Link link, int gap) {
        return isAt(link, gap) ? closed.weight(link, ends.get(gap).port()) : Complex.ZERO;
    }

    private static IntFunction<Complex> unitAt(int node) {
        return other -> other == node ? Complex.ONE : Complex.ZERO;
    }
}
