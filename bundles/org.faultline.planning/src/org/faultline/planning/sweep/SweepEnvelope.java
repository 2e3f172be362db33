package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Finding;
import org.faultline.planning.DoubtTally;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/** The highest and lowest value of each row over the cases so far. Of cases that give the same, the first is named. */
final class SweepEnvelope {
    /** Values that differ by less than this share count as the same. */
    private static final double SAME = 1e-9;

    private static final Doubt.Kind FAILED =
            new Doubt.Kind("case-not-calculated", Doubt.Direction.NOT_CALCULATED, "not calculated{detail}");

    /**
     * What one case does to the rows.
     *
     * @param lost how many rows have a value in the base state and none in this case
     * @param rise the greatest change upwards, in per cent
     * @param riseRow where that is, or -1 if nothing rises
     */
    record Effect(
            SweepCase state,
            boolean isUpdate,
            int lost,
            double rise,
            int riseRow,
            double fall,
            int fallRow,
            Notes notes) {}

    /** A row's value in one case, with its doubts there. */
    record Reading(double value, SweepCase state, List<Doubt> doubts) {
        /** Empty if there is no value. */
        String caseLabel() {
            return Double.isNaN(value) ? "" : state.label();
        }
    }

    final Reading[] base;
    final Reading[] highest;
    final Reading[] lowest;
    /** In how many cases a row loses its value, and the first of them. */
    final int[] lostCount;

    final SweepCase[] lostCase;
    final List<Effect> effects = new ArrayList<>();
    final SweepVerdicts verdicts;
    /** The doubts by which any case may hide a worse value of a row. */
    private final Map<Integer, DoubtTally> unsafe = new HashMap<>();

    private final DoubtTally failures = new DoubtTally();
    private final SweptMethod subject;

    SweepEnvelope(SweptMethod subject) {
        this.subject = subject;
        verdicts = new SweepVerdicts(subject.verdicts(subject.base(), SweepCase.BASE));
        double[] values = subject.values(subject.base());
        Map<Integer, List<Doubt>> doubts = subject.doubts(subject.base());
        base = new Reading[values.length];
        Arrays.setAll(base, row -> new Reading(values[row], SweepCase.BASE, doubts.getOrDefault(row, List.of())));
        highest = base.clone();
        lowest = base.clone();
        lostCase = new SweepCase[base.length];
        lostCount = new int[base.length];
    }

    void add(SweepCase state, CaseResult outcome) {
        verdicts.add(state, outcome.verdicts(), outcome.hasFailed());
        double[] values = outcome.values();
        Map<Integer, List<Doubt>> own = outcome.doubts();
        int lost = 0;
        double rise = 0;
        double fall = 0;
        int riseRow = -1;
        int fallRow = -1;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (Double.isNaN(value)) {
                if (!Double.isNaN(base[row].value())) {
                    lost++;
                    lostCase[row] = lostCount[row]++ == 0 ? state : lostCase[row];
                }
                continue;
            }
            widen(row, value, state, own == null ? base[row].doubts() : own.getOrDefault(row, List.of()));
            double change = (value - base[row].value()) / Math.abs(base[row].value());
            if (change > rise + SAME) {
                rise = change;
                riseRow = row;
            } else if (change < fall - SAME) {
                fall = change;
                fallRow = row;
            }
        }
        String note = Stream.concat(
                        outcome.findings().stream()
                                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                                .map(Finding::text),
                        Double.isInfinite(rise - fall)
                                ? Stream.of("a change from zero has no percentage")
                                : Stream.empty())
                .collect(Collectors.joining("; "));
        if (outcome.hasFailed()) {
            failures.add(state.occasion(), FAILED.about(List.of(), ", so the range leaves that case out"));
        }
        Notes notes = outcome.hasFailed() ? Notes.of(FAILED.about(List.of(), ": " + note)) : Notes.of(note);
        if (own != null) {
            notes = notes.with(addNew(state, own));
        }
        double percent = outcome.hasFailed() ? Double.NaN : 100;
        effects.add(new Effect(
                state, own == null, lost, percent * rise, riseRow, percent * Math.abs(fall), fallRow, notes));
    }

    /** The doubts of the base state, of the cases that give a row's highest and lowest value, and the unsafe ones of others. */
    Notes doubts(int row) {
        var tally = new DoubtTally();
        for (Reading reading : List.of(base[row], highest[row], lowest[row])) {
            reading.doubts().forEach(doubt -> tally.add(reading.state().occasion(), doubt));
        }
        tally.addAll(unsafe.getOrDefault(row, new DoubtTally()));
        tally.addAll(failures);
        return tally.notes();
    }

    /** Takes in the doubts that rows do not have in the base state, and gives them for the case's own row. */
    private Notes addNew(SweepCase state, Map<Integer, List<Doubt>> doubts) {
        var ofCase = new DoubtTally();
        doubts.forEach((row, all) -> {
            for (Doubt doubt : all) {
                if (doubt.direction() != Doubt.Direction.NO_CURRENT
                        && !base[row].doubts().contains(doubt)) {
                    ofCase.add("at " + subject.place(row), doubt, subject.base().text(row, "id"));
                    if (DoubtTally.isUnsafe(doubt) || subject.isOfMinimum()) {
                        unsafe.computeIfAbsent(row, key -> new DoubtTally()).add(state.occasion(), doubt);
                    }
                }
            }
        });
        return ofCase.notes();
    }

    private void widen(int row, double value, SweepCase state, List<Doubt> doubts) {
        double margin = SAME * Math.abs(value);
        if (!(value <= highest[row].value() + margin)) {
            highest[row] = new Reading(value, state, doubts);
        }
        if (!(value >= lowest[row].value() - margin)) {
            lowest[row] = new Reading(value, state, doubts);
        }
    }
}
