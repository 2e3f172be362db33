package org.faultline.earth.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;

/** Lines cut at the faults, with the current of each conductor of each piece as an unknown, so that no matrix is inverted. */
final class DenseLines {
    /** @param from the share of the line's length at which it starts */
    private record Piece(Line line, double from, double to) {
        /** The shares of a stretch at which it starts and ends, and the stretch's km towards the to bus. */
        double[] within(Double startKm, Double endKm) {
            double start = Objects.requireNonNullElse(startKm, 0.0) / line.getLengthKm();
            double end = Objects.requireNonNullElse(endKm, line.getLengthKm()) / line.getLengthKm();
            double a = (from - start) / (end - start);
            double b = (to - start) / (end - start);
            return new double[] {
                Math.max(0, Math.min(a, b)), Math.min(1, Math.max(a, b)), (end - start) * line.getLengthKm()
            };
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    private final Nodal nodal;
    private final int conductors;

    /** @param conductors 3, or 1 for a sequence network */
    DenseLines(Nodal nodal, int conductors) {
        this.nodal = nodal;
        this.conductors = conductors;
    }

    /**
     * @param ohm between the conductors of the whole line
     * @param node that of a conductor, from 0, at a share of the length
     */
    void add(Line line, List<Double> cuts, Phasor[][] ohm, BiFunction<Double, Integer, Object> node) {
        var along = new TreeSet<>(cuts);
        along.addAll(List.of(0.0, 1.0));
        for (double from : along.headSet(1.0)) {
            var piece = new Piece(line, from, along.higher(from));
            pieces.add(piece);
            for (int i = 0; i < conductors; i++) {
                Object current = List.of(piece, i);
                for (int sign : new int[] {1, -1}) {
                    Object end = node.apply(sign > 0 ? piece.from() : piece.to(), i);
                    nodal.add(end, current, Phasor.real(sign));
                    nodal.add(current, end, Phasor.real(sign));
                }
                for (int k = 0; k < conductors; k++) {
                    nodal.add(current, List.of(piece, k), ohm[i][k].times(piece.from() - piece.to()));
                }
            }
        }
    }

    /** Each conductor of one line has a third of Z(0)m to each of the other. */
    void couple(Coupling coupling) {
        for (Piece first : of(coupling.getFirstLine())) {
            for (Piece second : of(coupling.getSecondLine())) {
                double[] a = first.within(coupling.getFirstStartKm(), coupling.getFirstEndKm());
                double[] b = second.within(coupling.getSecondStartKm(), coupling.getSecondEndKm());
                double km = Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0])) * a[2] * Math.signum(b[2]);
                Phasor ohm = new Phasor(coupling.getR0OhmPerKm(), coupling.getX0OhmPerKm()).times(-km / conductors);
                for (int i = 0; i < conductors * conductors; i++) {
                    nodal.add(List.of(first, i / conductors), List.of(second, i % conductors), ohm);
                    nodal.add(List.of(second, i % conductors), List.of(first, i / conductors), ohm);
                }
            }
        }
    }

    /** The sum over a line's conductors, towards its to bus, at a share of its length. */
    Phasor current(Line line, double at, Function<Object, Phasor> solution) {
        Piece piece =
                of(line).stream().filter(each -> at <= each.to()).findFirst().orElseThrow();
        return IntStream.range(0, conductors)
                .mapToObj(i -> solution.apply(List.of(piece, i)))
                .reduce(Phasor.ZERO, Phasor::plus);
    }

    private List<Piece> of(Line line) {
        return pieces.stream().filter(piece -> piece.line() == line).toList();
    }
}
