package org.faultline.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The inverse of a matrix after a change among a few of its nodes, without a new factorisation (Woodbury's identity):
 * Z′ = Z − Z_S·K·Z_Sᵀ with K = (1 + Δ·Z_SS)⁻¹·Δ.
 */
public final class LowRankUpdate {
    private final SelectedInverse inverse;
    private final int[] nodes;
    private final Complex[][] kernel;

    /** @param change what is added to the matrix, in the rows and columns of these nodes */
    public LowRankUpdate(SelectedInverse inverse, int[] nodes, Complex[][] change) {
        this.inverse = inverse;
        this.nodes = nodes.clone();
        int size = nodes.length;
        Complex[][] system = new Complex[size][2 * size];
        for (int column = 0; column < size; column++) {
            Complex[] z = entriesAt(nodes[column]);
            for (int row = 0; row < size; row++) {
                system[row][column] = dot(change[row], z).plus(row == column ? Complex.ONE : Complex.ZERO);
                system[row][size + column] = change[row][column];
            }
        }
        reduce(system);
        kernel = new Complex[size][];
        Arrays.setAll(kernel, row -> Arrays.copyOfRange(system[row], size, 2 * size));
    }

    public Complex entry(int nodeA, int nodeB) {
        Complex[] atA = entriesAt(nodeA);
        Complex[] atB = nodeA == nodeB ? atA : entriesAt(nodeB);
        Complex entry = inverse.entry(nodeA, nodeB);
        for (int i = 0; i < nodes.length; i++) {
            entry = entry.minus(atA[i].times(dot(kernel[i], atB)));
        }
        return entry;
    }

    public Complex[] solve(Complex[] right) {
        Complex[] unchanged = inverse.factors().solve(right);
        Complex[] atNodes =
                IntStream.of(nodes).mapToObj(node -> unchanged[node]).toArray(Complex[]::new);
        Complex[] compensated = right.clone();
        for (int i = 0; i < nodes.length; i++) {
            compensated[nodes[i]] = compensated[nodes[i]].minus(dot(kernel[i], atNodes));
        }
        return inverse.factors().solve(compensated);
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

    /** Gauss-Jordan elimination with row pivoting. */
    private static void reduce(Complex[][] system) {
        for (int step = 0; step < system.length; step++) {
            for (int row = step + 1; row < system.length; row++) {
                if (system[row][step].abs() > system[step][step].abs()) {
                    Complex[] larger = system[row];
                    system[row] = system[step];
                    system[step] = larger;
                }
            }
            Complex[] pivotRow = system[step];
            Complex scale = pivotRow[step].inverse();
            Arrays.setAll(pivotRow, column -> pivotRow[column].times(scale));
            for (Complex[] row : system) {
                if (row != pivotRow) {
                    Complex factor = row[step];
                    Arrays.setAll(row, column -> row[column].minus(factor.times(pivotRow[column])));
                }
            }
        }
    }
}
