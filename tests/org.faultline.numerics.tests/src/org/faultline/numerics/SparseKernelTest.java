package org.faultline.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sparse kernel against a dense inverse, and against closed forms where a dense inverse itself loses digits. */
class SparseKernelTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyEntryAndEverySolveEqualsTheDenseInverse(int seed) {
        Case network = Case.random(seed, seed % 2 * 0.2);
        Complex[][] dense = network.denseInverse();
        var inverse = new SelectedInverse(network.factorise());
        for (int a = 0; a < network.size; a++) {
            Phasors column = Phasors.unit(network.size, a);
            inverse.solve(column, false);
            for (int b = 0; b < network.size; b++) {
                assertClose(dense[a][b], inverse.entry(a, b), dense[a][a]);
                assertClose(dense[a][b], column.get(b), dense[a][a]);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void modulusSumsEqualThoseOfTheDenseInverse(int seed) {
        Case network = Case.random(seed, 0.1);
        Complex[][] dense = network.denseInverse();
        double[] weights = new Random(seed)
                .doubles(network.size)
                .map(value -> value < 0.6 ? 0 : value)
                .toArray();
        double[] sums = ModulusSums.of(new SelectedInverse(network.factorise()), weights, () -> {});
        for (int node = 0; node < network.size; node++) {
            double expected = 0;
            for (int source = 0; source < network.size; source++) {
                expected += dense[node][source].abs() * weights[source];
            }
            assertEquals(expected, sums[node], 1e-10 * expected);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLowRankUpdateEqualsTheInverseOfTheChangedMatrix(int seed) {
        var random = new Random(seed);
        Case network = Case.random(seed, 0);
        int a = random.nextInt(network.size);
        int b = random.nextInt(network.size);
        Complex branch = Case.admittance(random, 0);
        Complex shunt = Case.admittance(random, 0);
        Complex[][] change = {{branch.plus(shunt), branch.negate()}, {branch.negate(), branch}};
        var update = new LowRankUpdate(new SelectedInverse(network.factorise()), new int[] {a, b}, change);
        network.branch(a, b, branch);
        network.shunt(a, shunt);
        Complex[][] dense = network.denseInverse();
        int at = random.nextInt(network.size);
        Phasors column = Phasors.unit(network.size, at);
        update.solve(column, false);
        for (int node = 0; node < network.size; node++) {
            assertClose(dense[at][node], update.entry(at, node), dense[at][at]);
            assertClose(dense[at][node], column.get(node), dense[at][at]);
        }
    }

    @Test
    void streamedSumsAreRightAndTheSameOnAnyNumberOfThreads() throws Exception {
        Case network = Case.random(3, 0);
        Complex[][] dense = network.denseInverse();
        int[] nodes = new Random(1).ints(301, 0, network.size).toArray();
        var stream = new ColumnStream(network.factorise(), () -> {});
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 7}) {
            var pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> stream.sum(
                            nodes,
                            network.size,
                            (index, column, sums) -> Arrays.setAll(
                                    sums, node -> sums[node] + index * column.re(node) + column.im(node))))
                    .get());
            pool.shutdown();
        }
        assertArrayEquals(results.get(0), results.get(1));
        for (int node = 0; node < network.size; node++) {
            Complex[] row = dense[node];
            double expected = IntStream.range(0, nodes.length)
                    .mapToDouble(i -> i * row[nodes[i]].re() + row[nodes[i]].im())
                    .sum();
            assertEquals(expected, results.get(0)[node], 1e-10 * Math.abs(expected));
        }
    }

    @Test
    void impedancesTwelveOrdersApartKeepTheirDigits() {
        var random = new Random(7);
        var chain = new Case(200);
        Complex[] expected = new Complex[chain.size];
        expected[0] = new Complex(1e5, 1e6);
        chain.shunt(0, expected[0].inverse());
        for (int node = 1; node < chain.size; node++) {
            Complex ohm = new Complex(random.nextDouble(), 1).times(Math.pow(10, random.nextInt(13) - 6));
            chain.branch(node - 1, node, ohm.times(2).inverse());
            chain.branch(node, node - 1, ohm.times(2).inverse());
            expected[node] = expected[node - 1].plus(ohm);
        }
        var inverse = new SelectedInverse(chain.factorise());
        for (int node = 0; node < chain.size; node++) {
            assertEquals(0, inverse.entry(node, node).minus(expected[node]).abs(), 1e-13 * expected[node].abs());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aCapacitorThatCancelsAReactorLeavesNoZeroPivot(int first) {
        var ring = new Case(5);
        double[] reactances = {2, -2, 1, 3, 4};
        for (int i = 0; i < 5; i++) {
            ring.branch((first + i) % 5, (first + i + 1) % 5, new Complex(0, reactances[i]).inverse());
        }
        ring.shunt((first + 3) % 5, new Complex(0.1, 1).inverse());
        Complex[][] dense = ring.denseInverse();
        var inverse = new SelectedInverse(ring.factorise());
        assertEquals(List.of(), inverse.doubtfulNodes());
        for (int node = 0; node < 5; node++) {
            assertClose(dense[node][node], inverse.entry(node, node), dense[node][node]);
        }
    }

    @Test
    void aSingularIslandIsReportedAndSpoilsNoOther() {
        var network = new Case(3);
        network.branch(0, 1, new Complex(0, -1));
        network.branch(1, 2, Complex.ZERO);
        network.shunt(2, new Complex(0, -4));
        var inverse = new SelectedInverse(network.factorise());
        assertEquals(1, inverse.doubtfulNodes().size());
        assertTrue(inverse.doubtfulNodes().get(0) < 2);
        assertClose(new Complex(0, 0.25), inverse.entry(2, 2), Complex.ONE);
    }

    @Test
    void aTreeWithAHubHasNoFill() {
        var random = new Random(1);
        var graph = new Graph(50_000);
        for (int node = 1; node < graph.vertexCount(); node++) {
            graph.addEdge(node, node < 10_000 ? 0 : random.nextInt(node));
        }
        assertEquals(graph.edgeCount(), new FillPattern(graph).entryCount());
    }

    private static void assertClose(Complex expected, Complex actual, Complex scale) {
        assertEquals(0, expected.minus(actual).abs(), 1e-10 * scale.abs(), () -> expected + " against " + actual);
    }
}
