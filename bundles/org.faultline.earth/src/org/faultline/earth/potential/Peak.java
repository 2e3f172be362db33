package org.faultline.earth.potential;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultline.earth.layout.End;

/** The highest value that faults along a line give, and the fault that gives it. */
public record Peak(Spot spot, double value) {
    private static final int STEPS = 40;
    private static final int HALVINGS = 16;

    /** The share of an overhead line that parts a fault on it from one in the station. */
    private static final double OUTSIDE = 0.001;

    /** Over every tower of a line that has some. */
    public static Peak ofTowers(End from, ToDoubleFunction<Spot> value) {
        return IntStream.range(0, from.corridor().towerCount())
                .mapToObj(tower -> at(Spot.tower(from, tower), value))
                .reduce(Peak::higher)
                .orElseThrow();
    }

    /** Over the whole length: in even steps, and then ever finer around the best. */
    public static Peak ofRoute(End from, double earthOhm, ToDoubleFunction<Spot> value) {
        double margin = from.corridor().isCable() ? 0 : OUTSIDE;
        DoubleFunction<Peak> at =
                position -> at(new Spot(from, Math.max(margin, Math.min(1 - margin, position)), earthOhm), value);
        Peak best = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> at.apply((double) step / STEPS))
                .reduce(Peak::higher)
                .orElseThrow();
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double step = Math.scalb(1.0 / STEPS, -halving);
            double position = best.spot().position();
            best = best.higher(at.apply(position - step)).higher(at.apply(position + step));
        }
        return best;
    }

    public Peak higher(Peak other) {
        return other.value > value * (1 + 1e-12) ? other : this;
    }

    private static Peak at(Spot spot, ToDoubleFunction<Spot> value) {
        return new Peak(spot, value.applyAsDouble(spot));
    }
}
