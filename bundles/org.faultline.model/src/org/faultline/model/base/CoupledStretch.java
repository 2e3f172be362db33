package org.faultline.model.base;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;

/** Where the two lines of a coupling run side by side. The two starts lie next to each other, and so do the two ends. */
public record CoupledStretch(Side first, Side second) {
    /** Shares of a line's length that differ by less than this are the same place. */
    public static final double SAME_PLACE = 1e-9;

    /** The stretch on one line. Start and end are shares of its length, from its from bus; the start may be the greater. */
    public record Side(Line line, double start, double end) {
        public double low() {
            return Math.min(start, end);
        }

        public double high() {
            return Math.max(start, end);
        }

        /** How much of the line is coupled, from 0 to 1. */
        public double share() {
            return high() - low();
        }

        public double lengthKm() {
            return share() * line.getLengthKm();
        }

        private boolean overlaps(Side other) {
            return line == other.line && Math.min(high(), other.high()) - Math.max(low(), other.low()) > SAME_PLACE;
        }
    }

    /** Empty if a line is missing or has no length. In a valid network, all shares of a coupling in service are from 0 to 1. */
    public static Optional<CoupledStretch> of(Coupling coupling) {
        Side first = side(coupling.getFirstLine(), coupling.getFirstStartKm(), coupling.getFirstEndKm());
        Side second = side(coupling.getSecondLine(), coupling.getSecondStartKm(), coupling.getSecondEndKm());
        return first == null || second == null ? Optional.empty() : Optional.of(new CoupledStretch(first, second));
    }

    /** The coupled length, which is the shorter of the two stretches. A coupling's values per km are for this length. */
    public double lengthKm() {
        return Math.min(first.lengthKm(), second.lengthKm());
    }

    /** Whether the lines, each from its from bus, run in opposite directions along the stretch. */
    public boolean isOpposed() {
        return first.start() < first.end() != second.start() < second.end();
    }

    /** Whether some part of a line lies in both stretches. */
    public boolean overlaps(CoupledStretch other) {
        return Stream.of(first, second).anyMatch(side -> side.overlaps(other.first) || side.overlaps(other.second));
    }

    private static @Nullable Side side(@Nullable Line line, @Nullable Double startKm, @Nullable Double endKm) {
        Double lengthKm = line == null ? null : line.getLengthKm();
        if (line == null || lengthKm == null || !(lengthKm > 0)) {
            return null;
        }
        return new Side(
                line, startKm == null ? 0 : share(startKm, lengthKm), endKm == null ? 1 : share(endKm, lengthKm));
    }

    private static double share(double km, double lengthKm) {
        double share = km / lengthKm;
        return Math.abs(share - 1) < SAME_PLACE ? 1 : share;
    }
}
