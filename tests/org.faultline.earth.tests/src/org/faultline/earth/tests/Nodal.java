package org.faultline.earth.tests;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A dense nodal solution, with nodes named by any object. */
final class Nodal {
    static final Object EARTH = "earth";

    private final Map<Object, Integer> nodes = new HashMap<>();
    private final Map<List<Integer>, Phasor> entries = new HashMap<>();

    /** The current that leaves one node for each volt at another. */
    void add(Object row, Object column, Phasor siemens) {
        if (row != EARTH && column != EARTH) {
            entries.merge(List.of(index(row), index(column)), siemens, Phasor::plus);
        }
    }

    void branch(Object from, Object to, Phasor ohm) {
        coupled(List.of(from), List.of(to), new Phasor[][] {{ohm.inverse()}});
    }

    /** Conductors side by side, with the matrix of their admittances. */
    void coupled(List<?> from, List<?> to, Phasor[][] siemens) {
        for (int i = 0; i < siemens.length; i++) {
            for (int k = 0; k < siemens.length; k++) {
                add(from.get(i), from.get(k), siemens[i][k]);
                add(to.get(i), to.get(k), siemens[i][k]);
                add(from.get(i), to.get(k), siemens[i][k].times(-1));
                add(to.get(i), from.get(k), siemens[i][k].times(-1));
            }
        }
    }

    /** The voltage of each node for these currents into nodes. */
    Function<Object, Phasor> solve(Map<Object, Phasor> currents) {
        int size = nodes.size();
        Phasor[][] rows = eliminated(1, all -> currents.forEach((node, value) -> all[nodes.get(node)][size] = value));
        return node -> rows[nodes.get(node)][size].over(rows[nodes.get(node)][nodes.get(node)]);
    }

    /** The voltage at one node for a current of 1 into another. */
    BiFunction<Object, Object, Phasor> inverse() {
        int size = nodes.size();
        Phasor[][] rows =
                eliminated(size, all -> IntStream.range(0, size).forEach(row -> all[row][size + row] = Phasor.ONE));
        return (node, fed) -> rows[nodes.get(node)][size + nodes.get(fed)].over(rows[nodes.get(node)][nodes.get(node)]);
    }

    private Phasor[][] eliminated(int sideCount, Consumer<Phasor[][]> rightSides) {
        int size = nodes.size();
        Phasor[][] rows = new Phasor[size][size + sideCount];
        Arrays.stream(rows).forEach(row -> Arrays.fill(row, Phasor.ZERO));
        entries.forEach((at, value) -> rows[at.get(0)][at.get(1)] = value);
        rightSides.accept(rows);
        for (int step = 0; step < size; step++) {
            for (int row = step + 1; row < size; row++) {
                if (rows[row][step].abs() > rows[step][step].abs()) {
                    Collections.swap(Arrays.asList(rows), row, step);
                }
            }
            for (int row = 0; row < size; row++) {
                if (row != step && rows[row][step] != Phasor.ZERO) {
                    Phasor factor = rows[row][step].over(rows[step][step]);
                    for (int column = step; column < size + sideCount; column++) {
                        if (rows[step][column] != Phasor.ZERO) {
                            rows[row][column] = rows[row][column].minus(factor.times(rows[step][column]));
                        }
                    }
                }
            }
        }
        return rows;
    }

    /** The matrix between three conductors that has these values in the zero, positive and negative sequence. */
    static Phasor[][] phases(Phasor zero, Phasor positive, Phasor negative) {
        Phasor[][] matrix = new Phasor[3][3];
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3; k++) {
                matrix[i][k] = zero.plus(positive.times(Phasor.polar(1, 120 * (k - i))))
                        .plus(negative.times(Phasor.polar(1, 120 * (i - k))))
                        .times(1.0 / 3);
            }
        }
        return matrix;
    }

    private int index(Object node) {
        return nodes.computeIfAbsent(node, key -> nodes.size());
    }
}
