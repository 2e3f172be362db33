package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Finding;

/** The highest and lowest value of each row over the cases so far. Of cases that give the same, the first is named. */
final class SweepEnvelope {
    /** Values that differ by less than this share count as the same. */
    private static final double SAME = 1e-9;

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
            String note) {}

    final double[] base;
    final double[] highest;
    final double[] lowest;
    final SweepCase[] highestCase;
    final SweepCase[] lowestCase;

    /** In how many cases a row loses its value, and the first of them. */
    final int[] lostCount;

    final SweepCase[] lostCase;
    final List<Effect> effects = new ArrayList<>();

    SweepEnvelope(double[] base) {
        this.base = base;
        highest = base.clone();
        lowest = base.clone();
        highestCase = Collections.nCopies(base.length, SweepCase.BASE).toArray(SweepCase[]::new);
        lowestCase = highestCase.clone();
        lostCase = highestCase.clone();
        lostCount = new int[base.length];
    }

    void add(SweepCase state, CaseResult outcome) {
        double[] values = outcome.values();
        int lost = 0;
        double rise = 0;
        double fall = 0;
        int riseRow = -1;
        int fallRow = -1;
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if (Double.isNaN(value)) {
                lost += lose(row, state) ? 1 : 0;
                continue;
            }
            widen(row, value, state);
            double change = (value - base[row]) / Math.abs(base[row]);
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
                .collect(Collectors.joining("; ", outcome.hasFailed() ? "not calculated: " : "", ""));
        double percent = outcome.hasFailed() ? Double.NaN : 100;
        effects.add(new Effect(
                state, outcome.isUpdate(), lost, percent * rise, riseRow, percent * Math.abs(fall), fallRow, note));
    }

    private void widen(int row, double value, SweepCase state) {
        double margin = SAME * Math.abs(value);
        if (!(value <= highest[row] + margin)) {
            highest[row] = value;
            highestCase[row] = state;
        }
        if (!(value >= lowest[row] - margin)) {
            lowest[row] = value;
            lowestCase[row] = state;
        }
    }

    private boolean lose(int row, SweepCase state) {
        boolean hadValue = !Double.isNaN(base[row]);
        if (hadValue && lostCount[row]++ == 0) {
            lostCase[row] = state;
        }
        return hadValue;
    }
}
