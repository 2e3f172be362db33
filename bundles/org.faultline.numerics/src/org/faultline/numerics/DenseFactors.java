package org.faultline.numerics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small dense complex matrix, factorised with full pivoting so that its rank shows. */
public final class DenseFactors {
    private final Complex[][] values;
    private final int[] rows;
    private final int[] columns;
    private int rank;

    /** @param least no entry that is not larger than this becomes a pivot */
    public DenseFactors(Complex[][] matrix, double least) {
        values = Stream.of(matrix).map(Complex[]::clone).toArray(Complex[][]::new);
        rows = IntStream.range(0, matrix.length).toArray();
        columns = rows.clone();
        while (rank < rows.length && findPivot(least)) {
            Complex scale = at(rank, rank).inverse();
            for (int i = rank + 1; i < rows.length; i++) {
                Complex factor = at(i, rank).times(scale);
                values[rows[i]][columns[rank]] = factor;
                for (int j = rank + 1; j < rows.length; j++) {
                    values[rows[i]][columns[j]] = at(i, j).minus(factor.times(at(rank, j)));
                }
            }
            rank++;
        }
    }

    /** The inverse, or NaN throughout if there is none. */
    public static Complex[][] inverse(Complex[][] matrix) {
        var factors = new DenseFactors(matrix, 0);
        Complex[][] inverse = new Complex[matrix.length][matrix.length];
        for (int column = 0; column < matrix.length; column++) {
            Phasors solution = factors.solve(Phasors.unit(matrix.length, column));
            for (int row = 0; row < matrix.length; row++) {
                inverse[row][column] = factors.rank < matrix.length ? Complex.NAN : solution.get(row);
            }
        }
        return inverse;
    }

    /** A solution in which the unknowns that the matrix leaves open are zero. */
    public Phasors solve(Phasors right) {
        Complex[] x = new Complex[rows.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = i < rank ? right.get(rows[i]) : Complex.ZERO;
            for (int j = 0; j < i && i < rank; j++) {
                x[i] = x[i].minus(at(i, j).times(x[j]));
            }
        }
        return backward(x);
    }

    /** What may be added to any solution: one vector for each unknown that the matrix leaves open. */
    public List<Phasors> freedoms() {
        return IntStream.range(rank, rows.length)
                .mapToObj(free -> backward(IntStream.range(0, rows.length)
                        .mapToObj(i -> i == free ? Complex.ONE : Complex.ZERO)
                        .toArray(Complex[]::new)))
                .toList();
    }

    private Phasors backward(Complex[] x) {
        Phasors solution = Phasors.zeros(x.length);
        for (int i = x.length - 1; i >= 0; i--) {
            if (i < rank) {
                for (int j = i + 1; j < x.length; j++) {
                    x[i] = x[i].minus(at(i, j).times(x[j]));
                }
                x[i] = x[i].over(at(i, i));
            }
            solution.add(columns[i], x[i]);
        }
        return solution;
    }

    private boolean findPivot(double least) {
        int row = rank;
        int column = rank;
        for (int i = rank; i < rows.length; i++) {
            for (int j = rank; j < rows.length; j++) {
                if (at(i, j).abs() > at(row, column).abs()) {
                    row = i;
                    column = j;
                }
            }
        }
        swap(rows, row);
        swap(columns, column);
        return at(rank, rank).abs() > least;
    }

    private void swap(int[] order, int other) {
        int first = order[rank];
        order[rank] = order[other];
        order[other] = first;
    }

    private Complex at(int row, int column) {
        return values[rows[row]][columns[column]];
    }
}
