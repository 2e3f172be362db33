package org.faultline.earth.potential;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.earth.layout.LineEnd;

/** The highest value that faults along a line give, and the fault that gives it. */
public record WorstFault(LinePoint spot, double value) {
    private static final int STEPS = 40;
    private static final int HALVINGS = 16;

    /** The share of an overhead line that parts a fault on it from one in the station. */
    private static final double OUTSIDE = 0.001;

    /** Over every tower of a section, with that at its end if the line goes on; empty if it has none. */
    public static Optional<WorstFault> ofTowers(LineEnd from, ToDoubleFunction<LinePoint> value) {
        return IntStream.range(
                        0, from.corridor().towerCount() + (from.opposite().isTerminal() ? 0 : 1))
                .mapToObj(tower -> at(LinePoint.tower(from, tower), value))
                .reduce(WorstFault::higher);
    }

    /** Over the whole length: in even steps, and then ever finer around the best. */
    public static WorstFault ofRoute(LineEnd from, double earthOhm, ToDoubleFunction<LinePoint> value) {
        double margin = from.corridor().isCable() ? 0 : OUTSIDE;
        DoubleFunction<WorstFault> at =
                position -> at(new LinePoint(from, Math.max(margin, Math.min(1 - margin, position)), earthOhm), value);
        WorstFault best = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> at.apply((double) step / STEPS))
                .reduce(WorstFault::higher)
                .orElseThrow();
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double step = Math.scalb(1.0 / STEPS, -halving);
            double position = best.spot().position();
            best = best.higher(at.apply(position - step)).higher(at.apply(position + step));
        }
        return best;
    }

    public WorstFault higher(WorstFault other) {
        return other.value > value * (1 + 1e-12) ? other : this;
    }

    private static WorstFault at(LinePoint spot, ToDoubleFunction<LinePoint> value) {
        return new WorstFault(spot, value.applyAsDouble(spot));
    }
}
