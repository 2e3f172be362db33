package org.faultline.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel for matrices that are not symmetric, against a dense inverse. */
class DirectedKernelTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithADenseInverse(int seed) {
        Graph graph = Case.random(seed, 0).graph;
        int size = graph.vertexCount();
        var random = new Random(seed);
        var matrix = new DirectedMatrix(new FillPattern(graph));
        Complex[][] rows = new Complex[size][2 * size];
        for (int node = 0; node < size; node++) {
            Arrays.fill(rows[node], Complex.ZERO);
            rows[node][size + node] = Complex.ONE;
            rows[node][node] = node == 0 || random.nextInt(4) == 0 ? Case.admittance(random, 0) : Complex.ZERO;
            matrix.addShunt(node, rows[node][node]);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Complex siemens = Case.admittance(random, seed % 2 == 0 ? 0 : 0.2);
            Complex turn = Complex.polar(1, random.nextDouble() - 0.5);
            Complex[] values = {siemens.times(turn), siemens.over(turn)};
            int[] ends = {graph.from(edge), graph.to(edge)};
            matrix.addBranch(ends[0], ends[1], values[0], values[1]);
            for (int side = 0; side < 2; side++) {
                Complex[] row = rows[ends[side]];
                row[ends[side]] = row[ends[side]].plus(values[side]);
                row[ends[1 - side]] = row[ends[1 - side]].minus(values[side]);
            }
        }
        Complex[][] expected = Case.inverse(rows);
        DirectedFactors factors = matrix.factorise();
        var inverse = new DirectedInverse(factors);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            assertTrue(inverse.has(graph.from(edge), graph.to(edge)));
        }
        for (int a = 0; a < size; a++) {
            double[] column = new double[2 * size];
            column[2 * a] = 1;
            double[] row = column.clone();
            factors.solve(column, false);
            factors.solve(row, true);
            for (int b = 0; b < size; b++) {
                assertClose(expected[b][a], new Complex(column[2 * b], column[2 * b + 1]));
                assertClose(expected[a][b], new Complex(row[2 * b], row[2 * b + 1]));
                if (inverse.has(a, b)) {
                    assertClose(expected[a][b], inverse.entry(a, b));
                }
            }
        }
    }

    @Test
    void findsAResonanceAndSparesTheOtherIsland() {
        var graph = new Graph(3);
        graph.addEdge(0, 1);
        var matrix = new DirectedMatrix(new FillPattern(graph));
        matrix.addShunt(0, new Complex(0, -1));
        matrix.addBranch(0, 1, new Complex(0, -1), new Complex(0, -1));
        matrix.addShunt(1, new Complex(0, 0.5));
        matrix.addShunt(2, new Complex(4, 0));
        DirectedFactors factors = matrix.factorise();
        assertEquals(1, new DirectedInverse(factors).doubtfulNodes().size());
        assertClose(new Complex(0.25, 0), new DirectedInverse(factors).entry(2, 2));
    }

    private static void assertClose(Complex expected, Complex actual) {
        assertEquals(0, expected.minus(actual).abs(), 1e-9 * (1 + expected.abs()));
    }
}
