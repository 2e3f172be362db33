package org.faultline.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.base.CoupledStretch.Side;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;

/** Checks the lines and stretches of couplings, each by itself and against those checked before it. */
final class CouplingRules {
    /** Two circuits on one route are about equally long. */
    private static final double LIKELY_LENGTH_RATIO = 1.1;

    private record Checked(Coupling coupling, CoupledStretch stretch) {}

    private final Findings findings;
    private final Map<Set<Line>, List<Checked>> byPair = new HashMap<>();

    CouplingRules(Findings findings) {
        this.findings = findings;
    }

    void check(Coupling coupling) {
        boolean hasFirst = checkLine(coupling, "firstLine", coupling.getFirstLine());
        if (!checkLine(coupling, "secondLine", coupling.getSecondLine()) || !hasFirst) {
            return;
        }
        if (coupling.getFirstLine() == coupling.getSecondLine()) {
            Validation.refuse(
                    findings,
                    coupling,
                    "secondLine",
                    "is '" + coupling.getFirstLine().getId()
                            + "', as firstLine is; a line cannot be coupled to itself");
            return;
        }
        CoupledStretch.of(coupling).ifPresent(stretch -> {
            boolean firstFits = checkSide(coupling, "first", stretch.first());
            if (checkSide(coupling, "second", stretch.second()) && firstFits && coupling.isInService()) {
                checkLengths(coupling, stretch);
                checkDirection(coupling, stretch);
                checkOverlap(coupling, stretch);
            }
        });
    }

    private boolean checkLine(Coupling coupling, String attribute, @Nullable Line line) {
        if (line == null) {
            Validation.refuse(findings, coupling, attribute, "is missing");
        } else if (line.eContainer() != coupling.eContainer()) {
            findings.error(coupling, attribute, "is '" + line.getId() + "', a line that is not in the network");
        }
        return line != null && line.eContainer() == coupling.eContainer();
    }

    /** A negative distance is refused by its range. */
    private boolean checkSide(Coupling coupling, String which, Side side) {
        Line line = side.line();
        if (side.high() > 1) {
            Validation.refuse(
                    findings,
                    coupling,
                    which + (side.start() > 1 ? "StartKm" : "EndKm"),
                    "is beyond the end of line '" + line.getId() + "', which is " + Numbers.exact(line.getLengthKm())
                            + " km long");
            return false;
        }
        if (side.share() < CoupledStretch.SAME_PLACE) {
            Validation.refuse(
                    findings,
                    coupling,
                    which + "EndKm",
                    "is the same place as " + which + "StartKm, so the stretch on line '" + line.getId()
                            + "' has no length");
            return false;
        }
        return side.low() >= 0;
    }

    /** Lines whose lengths are not known are given as 1 km long, with their whole impedances. */
    private void checkLengths(Coupling coupling, CoupledStretch stretch) {
        boolean lengthsKnown = stretch.first().line().getLengthKm() != 1
                || stretch.second().line().getLengthKm() != 1;
        if (lengthsKnown
                && Math.max(stretch.first().lengthKm(), stretch.second().lengthKm())
                        > LIKELY_LENGTH_RATIO * stretch.lengthKm()) {
            findings.warning(
                    coupling,
                    "",
                    "couples " + describe(stretch.first()) + " to " + describe(stretch.second())
                            + "; the shorter is taken as the coupled length");
        }
    }

    /** Lines between the same two buses that are coupled over most of their length must have each bus's ends side by side. */
    private void checkDirection(Coupling coupling, CoupledStretch stretch) {
        Line first = stretch.first().line();
        Line second = stretch.second().line();
        boolean along = first.getFromBus() == second.getFromBus() && first.getToBus() == second.getToBus();
        boolean against = first.getFromBus() == second.getToBus() && first.getToBus() == second.getFromBus();
        boolean negative = coupling.getX0OhmPerKm() != null && coupling.getX0OhmPerKm() < 0;
        if (along != against
                && Math.min(stretch.first().share(), stretch.second().share()) > 0.5
                && against != (stretch.isOpposed() != negative)) {
            findings.warning(
                    coupling,
                    "secondStartKm",
                    "puts the end of line '" + second.getId() + "' at one bus beside the end of line '" + first.getId()
                            + "' at the other, which turns the sign of the coupling; exchange the start and end on the second line");
        }
    }

    private void checkOverlap(Coupling coupling, CoupledStretch stretch) {
        List<Checked> earlier = byPair.computeIfAbsent(
                Set.of(stretch.first().line(), stretch.second().line()), pair -> new ArrayList<>());
        for (Checked other : earlier) {
            if (stretch.overlaps(other.stretch())) {
                findings.error(
                        coupling,
                        "",
                        "couples lines '" + stretch.first().line().getId() + "' and '"
                                + stretch.second().line().getId() + "' over a stretch that overlaps that of coupling '"
                                + other.coupling().getId() + "'");
                break;
            }
        }
        earlier.add(new Checked(coupling, stretch));
    }

    private static String describe(Side side) {
        return Numbers.rounded(side.lengthKm(), 4) + " km of line '"
                + side.line().getId() + "'";
    }
}
