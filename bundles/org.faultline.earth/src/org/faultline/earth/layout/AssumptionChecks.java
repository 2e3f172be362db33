package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** Finds where the assumptions of IEC 60909-3 fail. What the solution at hand does not mend is a doubt for a row and a warning on the line. */
public final class AssumptionChecks {

    /** The closed forms err high by the grids' share of a sheath's loop. Above the first factor that is said, and above the second they do not hold; nor for parallel cables. */
    private static final double NOTED_EXCESS = 1.25;

    private static final double MOST_EXCESS = 2;

    private record Failure(EarthDoubt doubt, Line line, String fact, String assumption) {}

    private final EarthingLayout layout;
    private final Findings findings;
    private final Map<Station, String> reasons = new IdentityHashMap<>();

    public AssumptionChecks(EarthingLayout layout, Findings findings) {
        this.layout = layout;
        this.findings = findings;
    }

    /** Why the closed forms do not hold at a station; empty if they do. */
    public String whyNotClosed(Station station) {
        return reasons.computeIfAbsent(station, key -> station.corridorEnds().stream()
                .flatMap(end -> failures(end).stream())
                .map(failure -> failure.line.getId() + " " + failure.fact)
                .findFirst()
                .orElse(""));
    }

    /** The doubts about a corridor in the closed forms or in the explicit solution. */
    public Notes of(LineEnd end, boolean isClosedForm) {
        Corridor corridor = end.corridor();
        Line line = corridor.line();
        CableSheath sheath = corridor.sheath();
        Notes notes = Notes.NONE;
        if (sheath != null && corridor.isShortCable()) {
            String fact = "is shorter than δ/2 = " + Numbers.rounded(sheath.depthM() / 2, 3) + " m";
            notes = say(
                    EarthDoubt.SHORT_CABLE,
                    line,
                    fact,
                    "; the impedances with earth return hold for longer cables only");
        }
        if (!isClosedForm) {
            return corridor.isCable() && corridor.sheathsOhm() == null
                    ? say(
                            EarthDoubt.NO_TRANSFER,
                            line,
                            "has only a maker's reduction factor",
                            ", so its sheaths pass on no potential from station to station; give sheathOhmPerKm")
                    : notes;
        }
        List<Failure> failures = failures(end);
        for (Failure failure : failures) {
            notes = notes.with(say(
                    failure.doubt,
                    line,
                    failure.fact,
                    ", and the closed forms take " + failure.assumption
                            + "; the explicit solution does not assume that"));
        }
        return failures.isEmpty() && excess(end) > NOTED_EXCESS
                ? notes.with(EarthDoubt.GRIDS_LEFT_OUT.saying(excessFact(end, line.getId() + " "), line))
                : notes;
    }

    private List<Failure> failures(LineEnd end) {
        Corridor corridor = end.corridor();
        Line line = corridor.line();
        TowerChain chain = corridor.chain();
        List<Failure> failures = new ArrayList<>(0);
        if (chain != null && corridor.isShorterThan(2)) {
            String fact = (corridor.lengthKm() < line.getLengthKm() ? "has a stretch between junctions that is" : "is")
                    + " shorter than 2·D_F = " + Numbers.rounded(2 * chain.farKm(), 3) + " km";
            failures.add(new Failure(EarthDoubt.SHORT_CHAIN, line, fact, "its chain of towers as endless"));
        }
        if (corridor.isUneven()) {
            failures.add(new Failure(EarthDoubt.UNEQUAL_FOOTINGS, line, "has unequal footings", "footingOhm for all"));
        }
        if (!corridor.isCable()) {
            return failures;
        }
        List<Station> ends = List.of(layout.station(end.bus()), layout.beyond(end));
        if (ends.stream().anyMatch(station -> station.siemens(null, Trace.NONE).abs() == 0)) {
            failures.add(new Failure(
                    EarthDoubt.BARE_JOINT, line, "ends at a joint with no earth", "both its ends as earthed"));
        } else if (ends.stream()
                .anyMatch(station ->
                        station.inlets().size() > 1 || station.findings().hasErrors())) {
            failures.add(new Failure(
                    EarthDoubt.NO_TRANSFER,
                    line,
                    "passes potential between earths that other currents may raise",
                    "its far end at 0 V"));
        } else if (excess(end) > (line.getParallel() > 1 ? 1 : MOST_EXCESS)) {
            failures.add(new Failure(EarthDoubt.GRIDS_LEFT_OUT, line, excessFact(end, ""), "both grids at 0 V"));
        }
        return failures;
    }

    /** By what factor r·3I(0) lies above the current through the soil, for a cable alone between two stations. */
    private double excess(LineEnd end) {
        Complex sheathsOhm = end.corridor().sheathsOhm();
        return sheathsOhm == null
                ? 1
                : Stream.of(layout.station(end.bus()), layout.beyond(end))
                        .map(station -> station.siemens(null, Trace.NONE).inverse())
                        .reduce(sheathsOhm, Complex::plus)
                        .over(sheathsOhm)
                        .abs();
    }

    private String excessFact(LineEnd end, String lead) {
        return lead + "joins grids whose resistance makes the current through the soil "
                + Numbers.rounded(excess(end), 2) + " times less than r·3I(0)";
    }

    private Notes say(EarthDoubt doubt, Line line, String fact, String consequence) {
        findings.warning(line, "", fact + consequence);
        return doubt.saying(line.getId() + " " + fact, line);
    }
}
