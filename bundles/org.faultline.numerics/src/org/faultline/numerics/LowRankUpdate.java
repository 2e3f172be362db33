package org.faultline.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The inverse of a matrix after a change among a few of its nodes, without a new factorisation (Woodbury's identity):
 * Z′ = Z − Z_·S·K·Z_S· with K = (1 + Δ·Z_SS)⁻¹·Δ.
 */
public final class LowRankUpdate implements MatrixInverse {
    private final MatrixInverse inverse;
    private final int[] nodes;
    private final Complex[][] kernel;
    /** A fault asks for many entries in the column of its node. Threads may overwrite each other's. */
    private @Nullable Column last;

    private final Map<int[], InverseBlock> blocks = new ConcurrentHashMap<>(2);

    /** @param weights K·Z_Sj for the node j */
    private record Column(int node, Complex[] weights, Map<Integer, Complex> entries) {}

    /** @param change what is added to the matrix, in the rows and columns of these nodes */
    public LowRankUpdate(MatrixInverse inverse, int[] nodes, Complex[][] change) {
        this.inverse = inverse;
        this.nodes = nodes.clone();
        int size = nodes.length;
        Complex[][] system = new Complex[size][size];
        for (int column = 0; column < size; column++) {
            Complex[] z = entriesAt(nodes[column]);
            for (int row = 0; row < size; row++) {
                system[row][column] = dot(change[row], z).plus(row == column ? Complex.ONE : Complex.ZERO);
            }
        }
        Complex[][] inverted = DenseFactors.inverse(system);
        kernel = new Complex[size][size];
        for (int column = 0; column < size; column++) {
            int at = column;
            Complex[] own = Stream.of(change).map(row -> row[at]).toArray(Complex[]::new);
            for (int row = 0; row < size; row++) {
                kernel[row][column] = dot(inverted[row], own);
            }
        }
    }

    @Override
    public boolean has(int row, int column) {
        return inverse.has(row, column);
    }

    @Override
    public List<Integer> doubtfulNodes() {
        return inverse.doubtfulNodes();
    }

    @Override
    public Complex entry(int row, int column) {
        Column known = columnOf(column);
        return known.entries().computeIfAbsent(row, key -> corrected(inverse.entry(row, column), row, known.weights()));
    }

    @Override
    public InverseBlock block(int[] wanted) {
        return blocks.computeIfAbsent(wanted, key -> new UpdatedBlock(inverse.block(wanted)));
    }

    private Column columnOf(int node) {
        Column known = last;
        if (known == null || known.node() != node) {
            known = new Column(node, weights(other -> inverse.entry(other, node)), new ConcurrentHashMap<>(4));
            last = known;
        }
        return known;
    }

    /** K times the values of an unchanged solution at the changed nodes. */
    private Complex[] weights(IntFunction<Complex> unchanged) {
        var values = new Complex[nodes.length];
        Arrays.setAll(values, i -> unchanged.apply(nodes[i]));
        var weights = new Complex[nodes.length];
        Arrays.setAll(weights, i -> dot(kernel[i], values));
        return weights;
    }

    private Complex corrected(Complex unchanged, int row, Complex[] weights) {
        Complex value = unchanged;
        for (int i = 0; i < nodes.length; i++) {
            value = value.minus(inverse.entry(row, nodes[i]).times(weights[i]));
        }
        return value;
    }

    /** A block of the unchanged inverse, with its rows in the columns of the changed nodes. */
    private final class UpdatedBlock implements InverseBlock {
        private final InverseBlock unchanged;
        private final List<Phasors> columns;
        private final Map<Integer, Complex[]> rows = new ConcurrentHashMap<>();

        UpdatedBlock(InverseBlock unchanged) {
            this.unchanged = unchanged;
            columns = IntStream.of(nodes).mapToObj(unchanged::column).toList();
        }

        @Override
        public Phasors column(int node) {
            return less(unchanged.column(node), columnOf(node).weights());
        }

        @Override
        public Solution solve(Phasors values) {
            Solution before = unchanged.solve(values);
            Complex[] weights = weights(before.anywhere());
            return new Solution(
                    less(before.atNodes(), weights),
                    node -> before.anywhere().apply(node).minus(dot(rows.computeIfAbsent(node, this::row), weights)));
        }

        private Complex[] row(int node) {
            return IntStream.of(nodes)
                    .mapToObj(other -> inverse.entry(node, other))
                    .toArray(Complex[]::new);
        }

        private Phasors less(Phasors values, Complex[] weights) {
            for (int i = 0; i < weights.length; i++) {
                double[] column = columns.get(i).parts();
                for (int row = 0; row < column.length / 2; row++) {
                    DirectedFactors.addProduct(values.parts(), row, column, row, -weights[i].re(), -weights[i].im());
                }
            }
            return values;
        }
    }

    @Override
    public void solve(Phasors values, boolean transposed) {
        var unchanged = new Phasors(values.parts().clone());
        inverse.solve(unchanged, transposed);
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < nodes.length; j++) {
                values.add(
                        nodes[i],
                        (transposed ? kernel[j][i] : kernel[i][j])
                                .times(unchanged.get(nodes[j]))
                                .negate());
            }
        }
        inverse.solve(values, transposed);
    }

    private Complex[] entriesAt(int node) {
        return IntStream.of(nodes).mapToObj(other -> inverse.entry(other, node)).toArray(Complex[]::new);
    }

    private static Complex dot(Complex[] a, Complex[] b) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < a.length; i++) {
            sum = sum.plus(a[i].times(b[i]));
        }
        return sum;
    }
}
