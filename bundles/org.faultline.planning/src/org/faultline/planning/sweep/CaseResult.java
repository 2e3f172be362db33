package org.faultline.planning.sweep;

import java.util.List;
import org.faultline.model.Finding;

/**
 * The results of one case.
 *
 * @param values one for each row of the base state, NaN where there is none; empty if the case could not be calculated
 * @param findings its warnings and notes, or the errors that stopped it
 */
record CaseResult(double[] values, boolean isUpdate, List<Finding> findings) {
    boolean hasFailed() {
        return findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }
}
