package org.faultline.planning.headroom;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the largest size at which no rating or limit is passed. Each loading is nearly straight against the size, so the
 * first crossing of the lines through the last two trials is the next trial.
 */
record HeadroomSearch(PlantTrial base) {
    /** The share by which the headroom may be below the true one. */
    private static final double TOLERANCE = 1e-4;

    /** An asset that is over its rating may not get worse by more than rounding error. */
    private static final double NO_WORSE = 1 + 1e-7;

    private static final double MOST_GROWTH = 100;

    /** A headroom below this share of the first trial is none. */
    private static final double LEAST_SHARE = 1e-4;

    /** After this many trials, every other one halves the range. */
    private static final int TRUSTED_TRIALS = 8;

    /**
     * @param within the largest size found that passes nothing
     * @param beyond the smallest that does, or null if none up to the largest size asked for does
     */
    record Bounds(PlantTrial within, @Nullable PlantTrial beyond) {}

    Bounds run(double firstMva, double mostMva, DoubleFunction<PlantTrial> trial) {
        PlantTrial within = base;
        PlantTrial beyond = null;
        PlantTrial previous = base;
        double mva = Math.min(firstMva, mostMva);
        for (int count = 1; ; count++) {
            PlantTrial latest = trial.apply(mva);
            Optional<PlantTrial.Check> binding = binding(latest);
            if (latest.failure().isEmpty() && binding.isEmpty()) {
                within = latest;
            } else {
                beyond = latest;
            }
            double low = within.mva();
            if (binding.filter(this::isExceededAlready).isPresent()) {
                return new Bounds(base, latest);
            }
            if (beyond == null
                    ? low >= mostMva
                    : beyond.mva() <= Math.max(low * (1 + TOLERANCE), firstMva * LEAST_SHARE)) {
                return new Bounds(within, beyond);
            }
            double estimate = count > TRUSTED_TRIALS && count % 2 == 0 ? Double.NaN : crossing(previous, latest);
            if (beyond == null) {
                mva = Math.min(
                        mostMva,
                        estimate > low
                                ? Math.min(low * MOST_GROWTH, estimate * (1 + TOLERANCE / 2))
                                : low * (Double.isNaN(estimate) ? 4 : MOST_GROWTH));
            } else {
                double high = beyond.mva();
                double guess =
                        estimate > low && estimate < high ? estimate : low == 0 ? high / 8 : Math.sqrt(low * high);
                mva = Math.min(high / (1 + 0.9 * TOLERANCE), Math.max(low * (1 + 0.9 * TOLERANCE), guess));
            }
            previous = latest;
        }
    }

    /** The check that is passed by most; one that was over its rating before and gets worse comes first. */
    Optional<PlantTrial.Check> binding(PlantTrial duty) {
        return duty.loadings().keySet().stream()
                .filter(check -> duty.percent(check) > allowedPercent(check))
                .max(Comparator.comparing(this::isExceededAlready).thenComparingDouble(duty::percent));
    }

    boolean isExceededAlready(PlantTrial.Check check) {
        return base.percent(check) > 100;
    }

    private double allowedPercent(PlantTrial.Check check) {
        return isExceededAlready(check) ? base.percent(check) * NO_WORSE : 100;
    }

    /** The least size at which a line through two trials reaches 100 %; infinite if none rises, and NaN if a trial failed. */
    private double crossing(PlantTrial first, PlantTrial second) {
        double least = first.failure().isEmpty() && second.failure().isEmpty() ? Double.POSITIVE_INFINITY : Double.NaN;
        for (PlantTrial.Check check : second.loadings().keySet()) {
            double slope = (second.percent(check) - first.percent(check)) / (second.mva() - first.mva());
            if (slope > 0 && !isExceededAlready(check)) {
                least = Math.min(least, second.mva() + (100 - second.percent(check)) / slope);
            }
        }
        return least;
    }
}
