package org.faultline.model.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.base.CoupledStretch.Side;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;

/**
 * Adds the couplings of a format that gives a mutual impedance for a whole stretch. What would stop a calculation is mended
 * or put out of service, with a warning.
 */
public final class ImportedCouplings {
    /** By this share of its line, a stretch may pass the line's end through rounding. */
    private static final double ROUNDING = 0.01;

    private static final int DIGITS = 14;

    /**
     * One line of a coupling as a file gives it. The stretch lies between two shares of its length, from its from bus.
     *
     * @param forward whether the mutual impedance counts the line's current from its from bus
     */
    public record Circuit(Line line, double oneShare, double otherShare, boolean forward) {
        private boolean fits() {
            double low = Math.min(oneShare, otherShare);
            double high = Math.max(oneShare, otherShare);
            return low >= -ROUNDING && high <= 1 + ROUNDING && Math.min(high, 1) - Math.max(low, 0) > 1e-6;
        }

        private Side side(boolean ascending) {
            double low = fits() ? Math.max(0, Math.min(oneShare, otherShare)) : 0;
            double high = fits() ? Math.min(1, Math.max(oneShare, otherShare)) : 1;
            return ascending ? new Side(line, low, high) : new Side(line, high, low);
        }
    }

    private final Network network;
    private final Map<Set<Line>, List<CoupledStretch>> byPair = new HashMap<>();

    public ImportedCouplings(Network network) {
        this.network = network;
    }

    /** Whether the lines run against each other. A negative mutual reactance says so too. */
    public static boolean areOpposed(Circuit first, Circuit second, double xOhm) {
        return first.forward() != second.forward() ^ xOhm < 0;
    }

    /**
     * Gives a new coupling its lines, stretch and values, and adds it to the network if it couples anything.
     *
     * @param warnings takes what is to be said of the coupling, without its name
     */
    public void add(
            Coupling coupling, Circuit first, Circuit second, double rOhm, double xOhm, Consumer<String> warnings) {
        if (first.line() == second.line()) {
            warnings.accept("couples a line to itself and is left out");
            return;
        }
        if (!first.fits() || !second.fits()) {
            warnings.accept(
                    "has a stretch that does not fit its line, so the whole line is taken; faults along it may be wrong");
        }
        var stretch = new CoupledStretch(first.side(true), second.side(!areOpposed(first, second, xOhm)));
        coupling.setFirstLine(first.line());
        coupling.setSecondLine(second.line());
        coupling.setFirstStartKm(km(stretch.first().start(), 0, first.line()));
        coupling.setFirstEndKm(km(stretch.first().end(), 1, first.line()));
        coupling.setSecondStartKm(km(stretch.second().start(), 0, second.line()));
        coupling.setSecondEndKm(km(stretch.second().end(), 1, second.line()));
        coupling.setR0OhmPerKm(rounded((xOhm < 0 ? -rOhm : rOhm) / stretch.lengthKm()));
        coupling.setX0OhmPerKm(rounded(Math.abs(xOhm) / stretch.lengthKm()));
        network.getElements().add(coupling);

        List<CoupledStretch> earlier =
                byPair.computeIfAbsent(Set.of(first.line(), second.line()), pair -> new ArrayList<>());
        String fault = earlier.stream().anyMatch(stretch::overlaps)
                ? "overlaps an earlier coupling of the same lines"
                : xOhm * xOhm >= (1 - 1e-9) * ownOhm(stretch.first()) * ownOhm(stretch.second())
                        ? "has a reactance that the lines' own X(0) over the stretch make impossible"
                        : "";
        if (fault.isEmpty()) {
            earlier.add(stretch);
        } else {
            coupling.setInService(false);
            warnings.accept(fault
                    + ", so it is out of service; earth-fault currents near its lines may be too high or too low");
        }
    }

    /** X(0) of a line's stretch: NaN if it is not known, and 0 if it is negative. */
    private static double ownOhm(Side side) {
        Double ohmPerKm = side.line().getX0OhmPerKm();
        return ohmPerKm == null ? Double.NaN : Math.max(0, ohmPerKm) * side.lengthKm();
    }

    /** Null for the default, which follows a later change of the line's length. */
    private static @Nullable Double km(double share, double defaultShare, Line line) {
        return share == defaultShare ? null : Double.valueOf(rounded(share * line.getLengthKm()));
    }

    /** Drops the noise of the conversion. */
    private static double rounded(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(DIGITS)).doubleValue()
                : value;
    }
}
