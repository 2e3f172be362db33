package org.faultline.planning.sweep;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Verdict;

/** The worst verdict of each asset over the cases of a sweep, and of each case over its assets. */
final class SweepVerdicts {
    static final Column VERDICT = Column.of("verdict", "Verdict", "");
    static final Column LOADING = Column.detail("loading_percent", "Its loading", "%");

    /** A row of the swept method, in one case. */
    record Judgement(String asset, Verdict verdict, double percent, SweepCase state, Notes notes) {
        /** Of equal verdicts the one with the higher loading, and else this one. */
        Judgement worse(Judgement later) {
            int order = later.verdict.compareTo(verdict);
            return order > 0 || order == 0 && later.percent > percent * (1 + 1e-9) ? later : this;
        }
    }

    /** By the key of a row, also for those that the base state lacks. */
    private final Map<String, Judgement> byRow;

    private final Map<SweepCase, Judgement> byCase = new HashMap<>();
    private final Set<String> ofBase;

    SweepVerdicts(Map<String, Judgement> base) {
        byRow = new LinkedHashMap<>();
        ofBase = base.keySet();
        add(SweepCase.BASE, base, false);
    }

    /** A case that could not be calculated leaves every asset unassessed, if no worse. */
    void add(SweepCase state, Map<String, Judgement> rows, boolean hasFailed) {
        rows.forEach((key, row) -> byRow.merge(key, row, Judgement::worse));
        byCase.put(
                state,
                rows.values().stream()
                        .reduce(Judgement::worse)
                        .orElse(new Judgement("", Verdict.UNASSESSED, Double.NaN, state, Notes.NONE)));
        if (hasFailed) {
            byRow.replaceAll((key, row) ->
                    row.worse(new Judgement(row.asset(), Verdict.UNASSESSED, Double.NaN, state, Notes.NONE)));
        }
    }

    Judgement ofRow(String key) {
        return Objects.requireNonNull(byRow.get(key));
    }

    Judgement ofCase(SweepCase state) {
        return Objects.requireNonNull(byCase.get(state));
    }

    /** Those of the assets that have a rating only in some cases. */
    List<Judgement> beyondBase() {
        return byRow.entrySet().stream()
                .filter(row -> !ofBase.contains(row.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Whether no case is as bad as the base state. */
    boolean isBaseWorst() {
        Verdict base = ofCase(SweepCase.BASE).verdict();
        return base.compareTo(Verdict.OK) > 0
                && byCase.values().stream()
                                .filter(each -> each.verdict().compareTo(base) >= 0)
                                .count()
                        == 1;
    }
}
