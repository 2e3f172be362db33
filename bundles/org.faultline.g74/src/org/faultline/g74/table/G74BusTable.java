package org.faultline.g74.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.LineColumns;
import org.faultline.g74.fault.G74Fault;
import org.faultline.g74.fault.G74Options;
import org.faultline.g74.fault.G74Study;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** One row for each location and kind of fault, and the derivation of such a row. */
public final class G74BusTable {
    public static final TableType TYPE = new TableType("buses", "The make and break currents at each fault location.");

    private record Row(
            FaultSite site, FaultType type, MakeAndBreak levels, double preFaultPu, List<Complex> ohms, Notes notes) {
        static Row of(G74Fault fault) {
            MakeAndBreak levels = fault.levels();
            List<Complex> ohms = List.of(fault.ohm(0), fault.ohm(1), fault.ohm(2));
            return new Row(fault.place(), fault.type(), levels, fault.preFaultPu(), ohms, fault.notes(levels));
        }

        double mva(double ka) {
            return Math.sqrt(3) * site.unKv() * ka;
        }
    }

    private G74BusTable() {}

    /** Warns of each fault that has a pre-fault voltage and yet no result. */
    public static Table of(G74Study solver, Findings findings) {
        List<Row> rows = IntStream.range(0, solver.faultCount())
                .parallel()
                .mapToObj(index -> Row.of(solver.fault(index, Trace.NONE)))
                .toList();
        for (Row row : rows) {
            if (Double.isNaN(row.levels().initialKa()) && !Double.isNaN(row.preFaultPu())) {
                FaultTables.warnOfNo(
                        "result", row.site().location().id(), row.type().id(), row.notes(), findings);
            }
        }
        return table(rows, solver.options());
    }

    /** @param ceiling the study of the maximum, for one of the minimum */
    public static Derivation derivation(G74Study solver, Optional<G74Study> ceiling, int index) {
        var trace = new Trace();
        Row row = Row.of(solver.fault(index, trace));
        Table own = table(List.of(row), solver.options());
        Table results = ceiling.map(other -> MinimumCeiling.applied(
                        TYPE, own, table(List.of(Row.of(other.fault(index, Trace.NONE))), other.options())))
                .orElse(own);
        trace.section("Results");
        FaultTables.writeNotes(results.notes(0), trace);
        FaultTables.writeResults(results, Set.of(), trace);
        return trace.derivation(solver.options().tables().lead() + row.type().description() + " fault at "
                + row.site().location().id() + " (" + Numbers.exact(row.site().unKv()) + " kV)");
    }

    private static Table table(List<Row> rows, G74Options options) {
        var table = options.tables()
                .perFault(TYPE, options.tables().title("make and break currents"), rows, Row::site, Row::type)
                .number(G74Columns.IKSS, row -> row.levels().initialKa());
        LineColumns.twoLinesAndEarth(table, row -> row.levels().linesKa(), options.faults());
        G74Columns.withLevels(table, Row::levels)
                .number(
                        Column.detail("skss_mva", "S\"", "MVA"),
                        row -> row.mva(row.levels().initialKa()))
                .number(
                        Column.detail("break_mva", "Break level", "MVA"),
                        row -> row.mva(row.levels().rmsBreakKa()))
                .number(
                        Column.detail("ikss_converters_ka", "I\" of converters", "kA"),
                        row -> row.levels().initialKa() - row.levels().offsetKa())
                .number(Column.detail("vm_pu", "U before", "p.u."), Row::preFaultPu);
        options.tables().withImpedances(table, (row, sequence) -> row.ohms().get(sequence));
        return G74Columns.withExact(table, rows, Row::levels, options)
                .notes(Row::notes)
                .build();
    }
}
