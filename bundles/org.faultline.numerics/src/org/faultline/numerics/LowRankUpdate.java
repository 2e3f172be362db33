package org.faultline.numerics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inverse of a matrix after a change among a few of its nodes, without a new factorisation (Woodbury's identity):
 * Z′ = Z − Z_·S·K·Z_S· with K = (1 + Δ·Z_SS)⁻¹·Δ.
 */
public final class LowRankUpdate implements MatrixInverse {
    private final MatrixInverse inverse;
    private final int[] nodes;
    private final Complex[][] kernel;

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
        Complex[] atColumn = entriesAt(column);
        Complex entry = inverse.entry(row, column);
        for (int i = 0; i < nodes.length; i++) {
            entry = entry.minus(inverse.entry(row, nodes[i]).times(dot(kernel[i], atColumn)));
        }
        return entry;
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
