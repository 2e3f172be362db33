package org.faultline.iec60909.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.numerics.Complex;

/** A passive circuit with a node for every conductor, star point and core limb. Units are kV, kA and Ω. */
final class PhaseCircuit {
    /** The node of the earth. */
    static final int EARTH = -1;

    /** A share of a node's voltage in the voltage across a coil. */
    record Term(int node, double weight) {}

    /** The changes of all voltages, and the currents that flow from the lines into the fault. */
    record State(Complex[] kv, boolean[] floats, Phases faultKa) {
        Phases voltages(int firstNode) {
            Phases all = Phases.of(line -> kv[firstNode + line]);
            return floats[firstNode]
                    ? all.plus(Phases.symmetrical(0, all.component(0).negate()))
                    : all;
        }
    }

    private record Coils(Object owner, List<List<Term>> across, Complex[][] siemens) {}

    private final List<Double> scalesKv = new ArrayList<>();
    private final List<Coils> all = new ArrayList<>();

    /** Adds nodes and gives the first. The voltage only scales the equations. */
    int nodes(int count, double kv) {
        scalesKv.addAll(Collections.nCopies(count, kv));
        return scalesKv.size() - count;
    }

    /** Three coupled coils with these admittances to positive-, negative- and zero-sequence voltages. */
    void coils(Object owner, IntFunction<List<Term>> across, Complex positive, Complex negative, Complex zero) {
        Complex[][] siemens = new Complex[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                siemens[i][j] = zero.plus(positive.times(Phases.turn(j - i)))
                        .plus(negative.times(Phases.turn(i - j)))
                        .times(1.0 / 3);
            }
        }
        all.add(new Coils(owner, IntStream.range(0, 3).mapToObj(across).toList(), siemens));
    }

    /** Coils from three lines to one node. */
    void star(Object owner, int firstNode, int starPoint, Complex positive, Complex negative, Complex zero) {
        coils(owner, line -> List.of(new Term(firstNode + line, 1), new Term(starPoint, -1)), positive, negative, zero);
    }

    /** A star point that is isolated, solidly earthed, or earthed through an impedance. */
    int starPoint(Object owner, boolean earthed, Complex ohm, double kv) {
        if (earthed && ohm.abs() == 0) {
            return EARTH;
        }
        int node = nodes(1, kv);
        if (earthed) {
            all.add(new Coils(owner, List.of(List.of(new Term(node, 1))), new Complex[][] {{ohm.inverse()}}));
        }
        return node;
    }

    /** Joins some lines through an impedance each to the earth or to one another, against the voltage that they had. */
    State fault(int firstNode, List<Integer> lines, boolean earthed, Complex faultOhm, Phases beforeKv) {
        int first = scalesKv.size();
        int joint = first + lines.size();
        double kv = scalesKv.get(firstNode);
        Dense equations = equations(lines.size() + 1);
        for (int i = 0; i < lines.size(); i++) {
            int node = firstNode + lines.get(i);
            equations.add(node, first + i, Complex.ONE);
            equations.add(first + i, node, Complex.ONE);
            equations.add(first + i, first + i, faultOhm.times(-1 / (kv * kv)));
            equations.addRight(first + i, beforeKv.get(lines.get(i)).times(-1 / kv));
            if (!earthed) {
                equations.add(first + i, joint, Complex.ONE.negate());
                equations.add(joint, first + i, Complex.ONE);
            }
        }
        Dense.Solution solution = equations.solve();
        return state(
                solution,
                Phases.of(line -> lines.contains(line)
                        ? solution.values()[first + lines.indexOf(line)].times(1 / kv)
                        : Complex.ZERO));
    }

    /** The voltages that currents into three lines cause. */
    State inject(int firstNode, Phases ka) {
        Dense equations = equations(0);
        for (int line = 0; line < 3; line++) {
            equations.addRight(firstNode + line, ka.get(line).times(scalesKv.get(firstNode)));
        }
        return state(equations.solve(), Phases.ZERO);
    }

    /** The currents from three lines into the coils of one owner. */
    Phases currentKa(State state, Object owner, int firstNode) {
        Complex[] ka = {Complex.ZERO, Complex.ZERO, Complex.ZERO};
        for (Coils coils : all) {
            if (coils.owner().equals(owner)) {
                forEachEntry(coils, (row, column, siemens) -> {
                    if (row >= firstNode && row < firstNode + 3) {
                        ka[row - firstNode] = ka[row - firstNode].plus(siemens.times(state.kv()[column]));
                    }
                });
            }
        }
        return Phases.of(line -> ka[line]);
    }

    private State state(Dense.Solution solution, Phases faultKa) {
        Complex[] kv = new Complex[scalesKv.size()];
        Arrays.setAll(kv, node -> solution.values()[node].times(scalesKv.get(node)));
        return new State(kv, solution.isOpen(), faultKa);
    }

    private Dense equations(int extra) {
        var equations = new Dense(scalesKv.size() + extra);
        for (Coils coils : all) {
            forEachEntry(
                    coils,
                    (row, column, siemens) ->
                            equations.add(row, column, siemens.times(scalesKv.get(row) * scalesKv.get(column))));
        }
        return equations;
    }

    private static void forEachEntry(Coils coils, Entry entry) {
        for (int i = 0; i < coils.across().size(); i++) {
            for (int j = 0; j < coils.across().size(); j++) {
                for (Term row : coils.across().get(i)) {
                    for (Term column : coils.across().get(j)) {
                        if (row.node() != EARTH && column.node() != EARTH) {
                            entry.accept(
                                    row.node(),
                                    column.node(),
                                    coils.siemens()[i][j].times(row.weight() * column.weight()));
                        }
                    }
                }
            }
        }
    }

    /** Takes one term of the nodal admittance matrix. */
    private interface Entry {
        void accept(int row, int column, Complex siemens);
    }
}
