package org.faultline.engine.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.numerics.Complex;

/**
 * A circuit of single conductors, solved by dense modified nodal analysis. It knows no symmetrical components. Nodes have
 * names, and each branch's current is an unknown.
 */
final class ConductorCircuit {
    static final String EARTH = "earth";

    /** From every node to earth, so that a floating conductor has a voltage. More would load the circuit, and less cost digits. */
    private static final double LEAK_SIEMENS = 1e-11;

    private record Entry(int row, int column, Complex value) {}

    private final Map<String, Integer> unknowns = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Complex> right = new HashMap<>();
    private Complex[] solution;

    /** A branch in which U(from) − U(to) + kv = Z·I. */
    void branch(String name, String from, String to, Complex ohm, Complex kv) {
        winding(name, from, to, 1);
        mutual(name, name, ohm);
        right.put(index("I " + name), kv.negate());
    }

    /** A further winding on a branch's core, with this many times the branch's voltage and current. */
    void winding(String branch, String from, String to, double turns) {
        for (String node : List.of(from, to)) {
            if (!node.equals(EARTH)) {
                Complex sign = Complex.real(node.equals(from) ? turns : -turns);
                entries.add(new Entry(index(node), index("I " + branch), sign));
                entries.add(new Entry(index("I " + branch), index(node), sign));
            }
        }
    }

    /** The drop along one branch for a current in another. */
    void mutual(String branch, String other, Complex ohm) {
        entries.add(new Entry(index("I " + branch), index("I " + other), ohm.negate()));
    }

    Complex kv(String node) {
        return solved()[unknowns.get(node)];
    }

    Complex ka(String branch) {
        return unknowns.containsKey("I " + branch) ? kv("I " + branch) : Complex.ZERO;
    }

    private int index(String name) {
        return unknowns.computeIfAbsent(name, key -> unknowns.size());
    }

    private Complex[] solved() {
        if (solution != null) {
            return solution;
        }
        int n = unknowns.size();
        double[][] re = new double[n][n + 1];
        double[][] im = new double[n][n + 1];
        entries.forEach(entry -> {
            re[entry.row][entry.column] += entry.value.re();
            im[entry.row][entry.column] += entry.value.im();
        });
        right.forEach((row, value) -> {
            re[row][n] = value.re();
            im[row][n] = value.im();
        });
        unknowns.forEach((name, at) -> re[at][at] += name.startsWith("I ") ? 0 : LEAK_SIEMENS);
        for (int step = 0; step < n; step++) {
            int at = step;
            int best = IntStream.range(step, n)
                    .boxed()
                    .max(Comparator.comparingDouble(row -> Math.hypot(re[row][at], im[row][at])))
                    .orElseThrow();
            Collections.swap(Arrays.asList(re), step, best);
            Collections.swap(Arrays.asList(im), step, best);
            for (int row = 0; row < n; row++) {
                Complex factor =
                        new Complex(re[row][step], im[row][step]).over(new Complex(re[step][step], im[step][step]));
                for (int column = step; column <= n && row != step && factor.abs() > 0; column++) {
                    re[row][column] -= factor.re() * re[step][column] - factor.im() * im[step][column];
                    im[row][column] -= factor.re() * im[step][column] + factor.im() * re[step][column];
                }
            }
        }
        solution = IntStream.range(0, n)
                .mapToObj(row -> new Complex(re[row][n], im[row][n]).over(new Complex(re[row][row], im[row][row])))
                .toArray(Complex[]::new);
        return solution;
    }
}
