package org.faultline.planning.headroom;

import java.util.LinkedHashMap;
import java.util.Map;
import org.faultline.study.Table;

/**
 * The loading of every check of every rated asset, with plant of one size at one bus.
 *
 * @param failure why there is no result at this size; or empty
 */
record Duty(double mva, Map<Check, Loading> loadings, String failure) {
    /** One rating or limit of one asset. */
    record Check(String asset, String criterion) {}

    /** In per cent, with the fault that governs. */
    record Loading(double percent, String fault) {}

    /** From the duty method's table of checks. A check that has no loading is left out. */
    static Duty of(double mva, Table checks) {
        Table.Loadings columns = checks.loadings().orElseThrow();
        Map<Check, Loading> loadings = new LinkedHashMap<>();
        for (int row = 0; row < checks.rowCount(); row++) {
            double percent = checks.number(row, columns.percent());
            if (!Double.isNaN(percent)) {
                loadings.put(
                        new Check(checks.text(row, columns.asset()), checks.text(row, "check")),
                        new Loading(percent, checks.text(row, "fault")));
            }
        }
        return new Duty(mva, loadings, "");
    }

    /** With plant of another size. A check that loses its loading is a failure, since nobody knows that it is met. */
    Duty next(double otherMva, Table checks) {
        Duty next = of(otherMva, checks);
        return loadings.keySet().stream()
                .filter(check -> !next.loadings.containsKey(check))
                .findFirst()
                .map(lost -> new Duty(
                        otherMva,
                        next.loadings,
                        "the check " + lost.criterion() + " of " + lost.asset() + " has no value"))
                .orElse(next);
    }

    double percent(Check check) {
        return loadings.containsKey(check) ? loadings.get(check).percent() : 0;
    }
}
