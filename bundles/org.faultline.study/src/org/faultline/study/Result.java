package org.faultline.study;

import java.util.List;
import org.faultline.model.Finding;

/** What a run gives: the tables asked for, and what the user should know about them. */
public record Result(List<Table> tables, List<Finding> findings) {
    public Result {
        tables = List.copyOf(tables);
        findings = List.copyOf(findings);
    }

    /** The first table. */
    public Table table() {
        return tables.get(0);
    }
}
