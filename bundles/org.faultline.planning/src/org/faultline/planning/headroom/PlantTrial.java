package org.faultline.planning.headroom;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.study.Doubt;
import org.faultline.study.Table;
import org.faultline.study.Verdict;

/**
 * The loading of every check of every rated asset, with plant of one size at one bus.
 *
 * @param unassessed the checks that lack a rating, or the current of some kind of fault
 * @param failure why there is no result at this size; or empty
 */
record PlantTrial(
        double mva,
        Map<Check, Loading> loadings,
        Set<Check> unassessed,
        Map<Check, List<Doubt>> doubts,
        String failure) {
    /** One rating or limit of one asset. */
    record Check(String asset, String criterion) {}

    /** In per cent, with the fault and the switching state that govern. */
    record Loading(double percent, String fault, String state) {}

    /** From the duty method's table of checks. A check that has no loading is left out. */
    static PlantTrial of(double mva, Table checks) {
        Table.Loadings columns = checks.loadings().orElseThrow();
        Map<Check, Loading> loadings = new LinkedHashMap<>();
        Set<Check> unassessed = new LinkedHashSet<>();
        Map<Check, List<Doubt>> doubts = new LinkedHashMap<>();
        for (int row = 0; row < checks.rowCount(); row++) {
            var check = new Check(checks.text(row, columns.asset()), checks.text(row, "check"));
            double percent = checks.number(row, columns.percent());
            if (!Double.isNaN(percent)) {
                loadings.put(check, new Loading(percent, checks.text(row, "fault"), checks.text(row, "state")));
            }
            if (!checks.notes(row).doubts().isEmpty()) {
                doubts.put(check, checks.notes(row).doubts());
            }
            if (Verdict.of(checks.text(row, columns.verdict())) == Verdict.UNASSESSED) {
                unassessed.add(check);
            }
        }
        return new PlantTrial(mva, loadings, unassessed, doubts, "");
    }

    static PlantTrial failed(double mva, String why) {
        return new PlantTrial(mva, Map.of(), Set.of(), Map.of(), why);
    }

    /** With plant of another size. A check that loses its loading, or that of one kind of fault, is a failure, since nobody knows that it is met. */
    PlantTrial next(double otherMva, Table checks) {
        PlantTrial next = of(otherMva, checks);
        String why = Stream.concat(
                        loadings.keySet().stream().filter(check -> !next.loadings.containsKey(check)),
                        next.unassessed.stream().filter(check -> !unassessed.contains(check)))
                .findFirst()
                .map(lost -> "the check " + lost.criterion() + " of " + lost.asset() + " has no value"
                        + (next.loadings.containsKey(lost) ? " for some faults" : ""))
                .orElse("");
        return new PlantTrial(otherMva, next.loadings, next.unassessed, next.doubts, why);
    }

    double percent(Check check) {
        return loadings.containsKey(check) ? loadings.get(check).percent() : 0;
    }
}
