package org.faultline.study;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.model.Finding;

/** What a run gives: the tables asked for, and what the user should know about them. */
public record Result(List<Table> tables, List<Finding> findings) {
    public Result {
        tables = List.copyOf(tables);
        findings = List.copyOf(findings);
    }

    /** Whether a table that declares {@link Table.Loadings} has a row in which a rating or limit is exceeded. */
    public boolean hasViolation() {
        return tables.stream()
                .anyMatch(table -> table.loadings().stream().anyMatch(loadings -> IntStream.range(0, table.rowCount())
                        .anyMatch(row -> Verdict.of(table.text(row, loadings.verdict())) == Verdict.EXCEEDED)));
    }

    /**
     * Whether a table that declares {@link Table.Loadings} is empty, or has a row with a check that could not be made. An exceeded
     * row shows that only by its doubts.
     */
    public boolean hasUnassessed() {
        return tables.stream().anyMatch(table -> table.loadings().stream()
                .anyMatch(loadings -> table.rowCount() == 0
                        || IntStream.range(0, table.rowCount()).anyMatch(row -> {
                            Verdict verdict = Verdict.of(table.text(row, loadings.verdict()));
                            return verdict == Verdict.UNASSESSED
                                    || verdict == Verdict.EXCEEDED
                                            && table.notes(row).doubts().stream()
                                                    .anyMatch(doubt ->
                                                            doubt.direction() == Doubt.Direction.NOT_CALCULATED);
                        })));
    }

    /** The first table. */
    public Table table() {
        return tables.get(0);
    }
}
