package org.faultline.planning.sweep;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding;
import org.faultline.study.Doubt;

/**
 * The results of one case.
 *
 * @param values one for each row of the base state, NaN where there is none; empty if the case could not be calculated
 * @param doubts those of the swept quantity, by row; null if the case is an update, and so has those of the base state
 * @param verdicts by the key of each row, if the method judges them
 * @param findings its warnings and notes, or the errors that stopped it
 */
record CaseResult(
        double[] values,
        @Nullable Map<Integer, List<Doubt>> doubts,
        Map<String, SweepVerdicts.Judgement> verdicts,
        List<Finding> findings) {

    boolean hasFailed() {
        return findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }
}
