package org.faultline.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** A nodal matrix kept twice: for the sparse kernel, and dense for a plain Gauss-Jordan inverse. */
final class Case {
    final int size;
    final Graph graph;
    private final List<Complex> branches = new ArrayList<>();
    private final Map<Integer, Complex> shunts = new HashMap<>();

    Case(int size) {
        this.size = size;
        graph = new Graph(size);
    }

    /** A random tree with some ties, parallel branches and shunts, and a share of capacitive branches. */
    static Case random(long seed, double capacitiveShare) {
        var random = new Random(seed);
        var made = new Case(1 + random.nextInt(60));
        for (int node = 1; node < made.size; node++) {
            made.branch(
                    node, random.nextBoolean() ? node - 1 : random.nextInt(node), admittance(random, capacitiveShare));
        }
        for (int tie = random.nextInt(1 + (seed % 3 == 0 ? 2 * made.size : 4)); tie > 0; tie--) {
            made.branch(random.nextInt(made.size), random.nextInt(made.size), admittance(random, capacitiveShare));
        }
        for (int source = random.nextInt(5); source >= 0; source--) {
            made.shunt(random.nextInt(made.size), admittance(random, 0));
        }
        return made;
    }

    static Complex admittance(Random random, double capacitiveShare) {
        double sign = random.nextDouble() < capacitiveShare ? -1 : 1;
        return new Complex(0.02 + random.nextDouble(), sign * (0.1 + 3 * random.nextDouble())).inverse();
    }

    void branch(int from, int to, Complex siemens) {
        graph.addEdge(from, to);
        branches.add(siemens);
    }

    void shunt(int node, Complex siemens) {
        shunts.merge(node, siemens, Complex::plus);
    }

    SymmetricFactors factorise() {
        var matrix = new NodalMatrix(new FillPattern(graph));
        for (int edge = 0; edge < branches.size(); edge++) {
            matrix.addBranch(
                    graph.from(edge),
                    graph.to(edge),
                    branches.get(edge).re(),
                    branches.get(edge).im());
        }
        shunts.forEach((node, siemens) -> matrix.addShunt(node, siemens.re(), siemens.im()));
        return matrix.factorise();
    }

    Complex[][] denseInverse() {
        Complex[][] rows = new Complex[size][2 * size];
        for (int node = 0; node < size; node++) {
            Arrays.fill(rows[node], Complex.ZERO);
            rows[node][node] = shunts.getOrDefault(node, Complex.ZERO);
            rows[node][size + node] = Complex.ONE;
        }
        for (int edge = 0; edge < branches.size(); edge++) {
            int[] ends = {graph.from(edge), graph.to(edge)};
            for (int a = 0; a < 2; a++) {
                for (int b = 0; b < 2; b++) {
                    rows[ends[a]][ends[b]] =
                            rows[ends[a]][ends[b]].plus(branches.get(edge).times(a == b ? 1 : -1));
                }
            }
        }
        return inverse(rows);
    }

    /** Takes a matrix with the identity to its right. */
    static Complex[][] inverse(Complex[][] rows) {
        int size = rows.length;
        for (int step = 0; step < size; step++) {
            int column = step;
            Arrays.sort(rows, step, size, Comparator.comparingDouble(row -> -row[column].abs()));
            Complex pivot = rows[step][step];
            Complex[] pivotRow =
                    Stream.of(rows[step]).map(value -> value.over(pivot)).toArray(Complex[]::new);
            for (Complex[] row : rows) {
                Complex factor = row[step];
                Arrays.setAll(row, i -> row[i].minus(factor.times(pivotRow[i])));
            }
            rows[step] = pivotRow;
        }
        return Stream.of(rows)
                .map(row -> Arrays.copyOfRange(row, size, 2 * size))
                .toArray(Complex[][]::new);
    }
}
