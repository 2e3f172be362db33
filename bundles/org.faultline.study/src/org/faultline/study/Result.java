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

    /** The first table. */
    public Table table() {
        return tables.get(0);
    }
}
