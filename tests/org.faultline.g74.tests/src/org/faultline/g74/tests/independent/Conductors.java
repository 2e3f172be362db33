package org.faultline.g74.tests.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A circuit with three nodes for each bus, solved by dense nodal equations. Units are kV, kA and siemens. */
final class Conductors {
    static final double[][] STAR = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    final List<Link> links = new ArrayList<>();
    private final Map<String, Integer> firstNodes = new HashMap<>();

    /** One end of a link. The matrix gives its part of the three voltages across the link from those of the bus. */
    record End(String bus, double[][] matrix, double factor) {
        static End star(String bus, double factor) {
            return new End(bus, STAR, factor);
        }

        double weight(int coil, int line) {
            return matrix[coil][line] * factor;
        }
    }

    /** Three coupled admittances with a current source across each. The source may be changed. */
    record Link(String id, Phasor[][] admittance, Phasor[] source, List<End> ends) {
        void setSource(Phasor[] currents) {
            System.arraycopy(currents, 0, source, 0, 3);
        }
    }

    Link add(String id, Phasor[][] admittance, End... ends) {
        for (End end : ends) {
            firstNodes.putIfAbsent(end.bus, 3 * firstNodes.size());
        }
        var link = new Link(id, admittance, Phasor.ZERO.balanced(), List.of(ends));
        links.add(link);
        return link;
    }

    /** The circuit with a fault. Its unknowns are the node voltages and the three currents into the fault. */
    final class Faulted {
        private final int nodes = 3 * firstNodes.size();
        private final Phasor[][] matrix = new Phasor[nodes + 3][nodes + 3];
        private final int[] order = IntStream.range(0, nodes + 3).toArray();
        private final Phasor[] solution = new Phasor[nodes + 3];

        Faulted(String bus, String fault, Phasor faultOhm) {
            Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Phasor.ZERO));
            for (Link link : links) {
                link.ends.forEach(first -> link.ends.forEach(second -> stamp(link, first, second)));
            }
            int at = firstNodes.get(bus);
            for (int line = 0; line < 3; line++) {
                matrix[at + line][nodes + line] = Phasor.ONE;
                boolean faulted = fault.equals("k3") || fault.equals("k1") == (line == 0);
                matrix[nodes + line][at + line] = faulted ? Phasor.ONE : Phasor.ZERO;
                matrix[nodes + line][nodes + line] = faulted ? faultOhm.times(-1) : Phasor.ONE;
            }
            if (fault.equals("k2")) {
                Arrays.setAll(matrix[nodes + 1], k -> matrix[nodes + 1][k].minus(matrix[nodes + 2][k]));
                Arrays.setAll(matrix[nodes + 2], k -> k > nodes ? Phasor.ONE : Phasor.ZERO);
            }
            factorise();
        }

        /** Solves for the sources as they are now. */
        void solve() {
            var right = new Phasor[nodes + 3];
            Arrays.fill(right, Phasor.ZERO);
            for (Link link : links) {
                for (End end : link.ends) {
                    Phasor[] fed = lines(end, link.source);
                    int first = firstNodes.get(end.bus);
                    for (int line = 0; line < 3; line++) {
                        right[first + line] = right[first + line].plus(fed[line]);
                    }
                }
            }
            for (int row = 0; row < right.length; row++) {
                solution[row] = right[order[row]].minus(product(row, 0, row));
            }
            for (int row = right.length - 1; row >= 0; row--) {
                solution[row] =
                        solution[row].minus(product(row, row + 1, right.length)).times(matrix[row][row].inverse());
            }
        }

        Phasor[] faultKa() {
            return Phases.of(line -> solution[nodes + line]);
        }

        Phasor[] voltageKv(String bus) {
            int first = firstNodes.get(bus);
            return Phases.of(line -> solution[first + line]);
        }

        Phasor[] acrossKv(Link link) {
            return Phases.of(coil -> {
                Phasor sum = Phasor.ZERO;
                for (End end : link.ends) {
                    int first = firstNodes.get(end.bus);
                    for (int line = 0; line < 3; line++) {
                        sum = sum.plus(solution[first + line].times(end.weight(coil, line)));
                    }
                }
                return sum;
            });
        }

        Phasor[] throughKa(Link link) {
            Phasor[] passive = Phases.times(link.admittance, acrossKv(link));
            return Phases.of(coil -> passive[coil].minus(link.source[coil]));
        }

        /** The currents from a bus into an element. */
        Phasor[] intoKa(String id, String bus) {
            Phasor[] sum = Phasor.ZERO.balanced();
            for (Link link : links) {
                for (End end : link.ends) {
                    if (link.id.equals(id) && end.bus.equals(bus)) {
                        Phasor[] part = lines(end, throughKa(link));
                        Arrays.setAll(sum, line -> sum[line].plus(part[line]));
                    }
                }
            }
            return sum;
        }

        private Phasor[] lines(End end, Phasor[] coils) {
            return Phases.of(line -> coils[0].times(end.weight(0, line))
                    .plus(coils[1].times(end.weight(1, line)))
                    .plus(coils[2].times(end.weight(2, line))));
        }

        private void stamp(Link link, End first, End second) {
            for (int line = 0; line < 3; line++) {
                int driven = line;
                Phasor[] currents = lines(
                        first,
                        Phases.times(link.admittance, Phases.of(coil -> new Phasor(second.weight(coil, driven), 0))));
                int column = firstNodes.get(second.bus) + line;
                for (int k = 0; k < 3; k++) {
                    Phasor[] row = matrix[firstNodes.get(first.bus) + k];
                    row[column] = row[column].plus(currents[k]);
                }
            }
        }

        private void factorise() {
            for (int step = 0; step < matrix.length; step++) {
                int best = step;
                for (int row = step; row < matrix.length; row++) {
                    best = matrix[row][step].abs() > matrix[best][step].abs() ? row : best;
                }
                Collections.swap(Arrays.asList(matrix), step, best);
                int kept = order[step];
                order[step] = order[best];
                order[best] = kept;
                for (int row = step + 1; row < matrix.length; row++) {
                    Phasor factor = matrix[row][step].times(matrix[step][step].inverse());
                    matrix[row][step] = factor;
                    for (int column = step + 1; factor.abs() > 0 && column < matrix.length; column++) {
                        matrix[row][column] = matrix[row][column].minus(factor.times(matrix[step][column]));
                    }
                }
            }
        }

        private Phasor product(int row, int from, int to) {
            double re = 0;
            double im = 0;
            for (int column = from; column < to; column++) {
                Phasor entry = matrix[row][column];
                re += entry.re() * solution[column].re() - entry.im() * solution[column].im();
                im += entry.re() * solution[column].im() + entry.im() * solution[column].re();
            }
            return new Phasor(re, im);
        }
    }
}
