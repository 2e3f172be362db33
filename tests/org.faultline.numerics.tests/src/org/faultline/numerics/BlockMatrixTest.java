package org.faultline.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sparse block LU against dense elimination with row exchanges. */
class BlockMatrixTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8, 13, 21, 34, 55, 89})
    void agreesWithDenseElimination(int size) {
        var random = new Random(size);
        var graph = new Graph(size);
        for (int edge = 0; edge < 2 * size; edge++) {
            graph.addEdge(random.nextInt(size), random.nextInt(size));
        }
        var matrix = new BlockMatrix(new FillPattern(graph));
        double[][] dense = new double[2 * size][2 * size];
        for (int node = 0; node < size; node++) {
            addRandom(matrix, dense, node, node, random);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            addRandom(matrix, dense, graph.from(edge), graph.to(edge), random);
            addRandom(matrix, dense, graph.to(edge), graph.from(edge), random);
        }
        double[] expected = random.doubles(2L * size).toArray();
        BlockFactors factors = matrix.factorise();
        double[] actual = factors.solve(expected);
        boolean negative = eliminate(dense, expected);
        assertArrayEquals(expected, actual, 1e-8);
        assertEquals(
                negative, IntStream.range(0, size).filter(factors::isNegative).count() % 2 == 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-14})
    void aVanishingPivotIsPutOff(double pivot) {
        for (int weak = 0; weak < 2; weak++) {
            var graph = new Graph(2);
            graph.addEdge(0, 1);
            var matrix = new BlockMatrix(new FillPattern(graph));
            matrix.add(weak, weak, pivot, 0, 0, pivot);
            matrix.add(1 - weak, 1 - weak, 1, 0, 0, 1);
            matrix.add(0, 1, 1, 0, 0, 1);
            matrix.add(1, 0, 1, 0, 0, 1);
            double[] rightSide = {1, 1, 1, 1};
            double[] expected = {0.7, 0.7, 0.7, 0.7};
            Arrays.fill(rightSide, 2 * weak, 2 * weak + 2, 0.3);
            Arrays.fill(expected, 2 - 2 * weak, 4 - 2 * weak, 0.3);
            assertArrayEquals(expected, matrix.factorise().solve(rightSide), 1e-12);
        }
    }

    @Test
    void aSingularMatrixHasNoFiniteSolution() {
        var matrix = new BlockMatrix(new FillPattern(new Graph(1)));
        matrix.add(0, 0, 1, 2, 2, 4);
        assertFalse(Double.isFinite(matrix.factorise().solve(new double[] {1, 1})[0]));
    }

    @Test
    void refusesABlockOutsideThePattern() {
        var matrix = new BlockMatrix(new FillPattern(new Graph(2)));
        matrix.add(0, 1, 1, 0, 0, 1);
        assertThrows(IllegalArgumentException.class, matrix::factorise);
    }

    private static void addRandom(BlockMatrix matrix, double[][] dense, int row, int column, Random random) {
        double[] block = random.doubles(4, -1, 1).toArray();
        matrix.add(row, column, block[0], block[1], block[2], block[3]);
        for (int i = 0; i < 4; i++) {
            dense[2 * row + i / 2][2 * column + i % 2] += block[i];
        }
    }

    /** Gauss-Jordan, which turns x into the solution. Returns whether the determinant is negative. */
    private static boolean eliminate(double[][] a, double[] x) {
        boolean negative = false;
        for (int k = 0; k < x.length; k++) {
            int best = k;
            for (int i = k; i < x.length; i++) {
                best = Math.abs(a[i][k]) > Math.abs(a[best][k]) ? i : best;
            }
            double[] row = a[best];
            double value = x[best];
            a[best] = a[k];
            x[best] = x[k];
            a[k] = row;
            x[k] = value;
            negative ^= best != k ^ row[k] < 0;
            for (int i = 0; i < x.length; i++) {
                double factor = i == k ? 0 : a[i][k] / row[k];
                x[i] -= factor * value;
                for (int j = k; j < x.length; j++) {
                    a[i][j] -= factor * row[j];
                }
            }
        }
        Arrays.setAll(x, i -> x[i] / a[i][i]);
        return negative;
    }
}
