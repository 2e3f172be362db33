package org.faultline.circuit.coupling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Topology;
import org.faultline.model.base.CoupledStretch;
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

    public static final String EFFECT = "; earth-fault currents near its lines may be too high or too low";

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

    /** The couplings that are still in service, each with what takes its warnings. */
    private final Map<Coupling, Consumer<String>> kept = new LinkedHashMap<>();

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
        if (earlier.stream().anyMatch(stretch::overlaps)) {
            takeOut(coupling, "overlaps an earlier coupling of the same lines", warnings);
        } else if (!StretchGroups.impossibleAmong(List.of(coupling), network).isEmpty()) {
            takeOut(coupling, "has a reactance that the lines' own X(0) over the stretch make impossible", warnings);
        } else {
            earlier.add(stretch);
            kept.put(coupling, warnings);
        }
    }

    /** Takes out couplings that are impossible together, which can leave others so. Call it when the network is complete. */
    public void finish() {
        for (List<Coupling> group = nextImpossible(); !group.isEmpty(); group = nextImpossible()) {
            for (Coupling coupling : group) {
                takeOut(
                        coupling,
                        "is one of a group whose reactances the lines' own X(0) make impossible together",
                        kept.remove(coupling));
            }
        }
    }

    /** A group that only switching a line in would make impossible loses just the couplings that are idle now. */
    private List<Coupling> nextImpossible() {
        List<Coupling> now = kept.size() < 2 ? List.of() : StretchGroups.impossibleIn(network);
        if (kept.size() < 2 || !now.isEmpty()) {
            return now;
        }
        Set<Coupling> active = new HashSet<>(new Topology(network, List.of()).couplings());
        return active.size() == kept.size()
                ? now
                : StretchGroups.impossibleAmong(List.copyOf(kept.keySet()), network).stream()
                        .filter(coupling -> !active.contains(coupling))
                        .toList();
    }

    private static void takeOut(Coupling coupling, String fault, Consumer<String> warnings) {
        coupling.setInService(false);
        warnings.accept(fault + ", so it is out of service" + EFFECT);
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
