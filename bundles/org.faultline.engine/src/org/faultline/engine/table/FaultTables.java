package org.faultline.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/**
 * The titles and columns that name the faults of a run.
 *
 * @param lead starts each title, as in "G74: "
 * @param caseId the value of the column {@code case}, or empty if the method has none
 * @param ending ends each title, with the faults in words
 */
public record FaultTables(String lead, String caseId, List<FaultType> faults, String ending) {
    /** For ordinary faults, with an impedance in each faulted conductor. */
    public FaultTables(String lead, String caseId, List<FaultType> faults, Complex faultOhm) {
        this(
                lead,
                caseId,
                faults,
                (faults.size() == 1 ? faults.get(0).description() + " fault" : "all faults")
                        + (faultOhm.abs() > 0 ? ", fault impedance " + faultOhm + " Ω" : ""));
    }

    /** One of a fault's rows, in a table that has several for each. */
    public record Row<T>(String at, String fault, List<Doubt> doubts, T value) {
        /** The row's own notes, and the doubts of its fault about a quantity that it rests on. */
        public Notes notes(Notes own, Quantity quantity) {
            return doubts.stream()
                    .filter(doubt -> doubt.affects(quantity))
                    .map(Notes::of)
                    .reduce(own, Notes::with);
        }
    }

    /** What the tables need to know of any method's fault. */
    public interface Fault {
        FaultSite place();

        FaultType type();

        /** Whether it has currents. If not, the notes say why. */
        boolean exists();

        Notes notes();

        /** The same for its partial currents, which may have more doubts. */
        Notes notesOfParts();
    }

    public String title(String what) {
        return lead + what + ", " + ending;
    }

    /** Starts a table with one row for each fault. */
    public <R> Table.Builder<R> perFault(
            TableType type, String title, List<R> rows, Function<R, FaultSite> site, Function<R, FaultType> fault) {
        var table = Table.of(type, title, rows)
                .text(Column.ID, row -> site.apply(row).location().id())
                .text(Column.NAME, row -> site.apply(row).location().name())
                .number(Column.UN, row -> site.apply(row).unKv());
        return withFault(
                LineColumns.distances(table, rows, row -> site.apply(row).location()),
                row -> fault.apply(row).id());
    }

    /** Adds the fault and the case, which a narrow display needs only if they vary. */
    public <R> Table.Builder<R> withFault(Table.Builder<R> table, Function<R, String> fault) {
        table.text(new Column("fault", "Fault", "", faults.size() == 1), fault::apply);
        return caseId.isEmpty() ? table : table.text(Column.detail("case", "Case", ""), row -> caseId);
    }

    /** Adds R and X in each sequence that the faults involve: the positive (0), negative (1) and zero one (2). */
    public <R> Table.Builder<R> withImpedances(Table.Builder<R> table, BiFunction<R, Integer, Complex> ohm) {
        int count =
                faults.stream().anyMatch(FaultType::involvesEarth) ? 3 : faults.equals(List.of(FaultType.K3)) ? 1 : 2;
        IntStream.range(0, count).forEach(sequence -> {
            String id = List.of("", "2", "0").get(sequence);
            String label = id.isEmpty() ? "" : "(" + id + ")";
            new PartColumns<R, Complex>(table, row -> ohm.apply(row, sequence))
                    .number(Column.detail("rk" + id + "_ohm", "Rk" + label, "Ω"), Complex::re)
                    .number(Column.detail("xk" + id + "_ohm", "Xk" + label, "Ω"), Complex::im);
        });
        return table;
    }

    /** Starts a table with several rows for each fault. */
    public <T> Table.Builder<Row<T>> listing(TableType type, String what, List<Row<T>> rows) {
        return withFault(Table.of(type, title(what), rows).text(Column.of("at", "Fault at", ""), Row::at), Row::fault);
    }

    /**
     * Gathers the rows of such a table. A fault that does not exist has none, and a warning says why.
     *
     * @throws DataException if there would be millions
     */
    public static <F extends Fault, T> List<Row<T>> rows(
            int faultCount, IntFunction<F> faults, long rowsEach, Function<F, List<T>> values, Findings findings)
            throws DataException {
        FaultSettings.limitRows(faultCount, rowsEach);
        List<Row<T>> rows = new ArrayList<>();
        for (int index = 0; index < faultCount; index++) {
            F fault = faults.apply(index);
            String at = fault.place().location().id();
            if (fault.exists()) {
                values.apply(fault)
                        .forEach(value -> rows.add(new Row<>(
                                at, fault.type().id(), fault.notesOfParts().doubts(), value)));
            } else {
                warnOfNo("rows", at, fault.type().id(), fault.notes(), findings);
            }
        }
        return rows;
    }

    /** Warns that a fault has no rows or no result, and why. */
    public static void warnOfNo(String what, String id, String fault, Notes why, Findings findings) {
        findings.add(
                new Finding(Finding.Severity.WARNING, id, "", "has no " + what + " for " + fault + ": " + why.text()));
    }

    /** Gives a row's notes in its derivation, if it has any. */
    public static void writeNotes(Notes notes, Trace trace) {
        if (!notes.isEmpty()) {
            trace.remark("Note: " + notes.text() + ".");
        }
    }

    /** Ends a derivation with the currents and powers in a table's first row, but for some columns. */
    public static void writeResults(Table table, Set<String> skipped, Trace trace) {
        for (Column column : table.columns()) {
            if (Set.of("kA", "MVA").contains(column.unit())
                    && !skipped.contains(column.id())
                    && Double.isFinite(table.number(0, column.id()))) {
                trace.given(column.label(), table.number(0, column.id()), column.unit(), "");
            }
        }
    }
}
