package org.faultline.g74.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.faultline.circuit.FaultSettings;
import org.faultline.circuit.FaultType;
import org.faultline.g74.fault.Fault;
import org.faultline.g74.fault.Options;
import org.faultline.g74.fault.Site;
import org.faultline.g74.fault.Solver;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** Gathers the rows of a table that has many for each fault. */
final class Listing {

    /** A row with its fault. */
    record Row<T>(Site site, FaultType type, T value) {}

    private Listing() {}

    /**
     * A fault that does not exist has no rows, and a warning says why.
     *
     * @throws DataException if there would be millions
     */
    static <T> List<Row<T>> rows(Solver solver, long rowsEach, Function<Fault, List<T>> values, Findings findings)
            throws DataException {
        long faults = (long) solver.sites().size() * solver.options().faults().size();
        FaultSettings.limitRows(faults, rowsEach);
        List<Row<T>> rows = new ArrayList<>();
        for (Site site : solver.sites()) {
            for (FaultType type : solver.options().faults()) {
                Fault fault = solver.fault(site, type);
                if (fault.exists()) {
                    values.apply(fault).forEach(value -> rows.add(new Row<>(site, type, value)));
                } else {
                    findings.add(new Finding(
                            Finding.Severity.WARNING,
                            site.location().id(),
                            "",
                            "has no rows for " + type.id() + ": "
                                    + fault.notes().text()));
                }
            }
        }
        return rows;
    }

    /** Starts the table with the columns that name the fault. */
    static <T> Table.Builder<Row<T>> start(TableType type, String what, List<Row<T>> rows, Options options) {
        return Table.of(type, Columns.title(what, options), rows)
                .text(
                        Column.of("at", "Fault at", ""),
                        row -> row.site().location().id())
                .text(Columns.fault(options), row -> row.type().id());
    }
}
