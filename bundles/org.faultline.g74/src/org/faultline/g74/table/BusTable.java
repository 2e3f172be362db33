package org.faultline.g74.table;

import java.util.List;
import java.util.Set;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.LineColumns;
import org.faultline.g74.fault.Fault;
import org.faultline.g74.fault.Levels;
import org.faultline.g74.fault.Options;
import org.faultline.g74.fault.Site;
import org.faultline.g74.fault.Solver;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** One row for each location and kind of fault, and the derivation of such a row. */
public final class BusTable {
    public static final TableType TYPE = new TableType("buses", "The make and break currents at each fault location.");

    private record Row(Site site, FaultType type, Levels levels, double preFaultPu, List<Complex> ohms, Notes notes) {
        static Row of(Fault fault) {
            Levels levels = fault.levels();
            List<Complex> ohms = List.of(fault.ohm(0), fault.ohm(1), fault.ohm(2));
            return new Row(fault.site(), fault.type(), levels, fault.preFaultPu(), ohms, fault.notes(levels));
        }

        Location location() {
            return site.location();
        }

        double mva(double ka) {
            return Math.sqrt(3) * site.unKv() * ka;
        }
    }

    private BusTable() {}

    /** Warns of each fault that has a pre-fault voltage and yet no result. */
    public static Table of(Solver solver, Findings findings) {
        List<Row> rows = solver.map(Row::of);
        for (Row row : rows) {
            if (Double.isNaN(row.levels().initialKa()) && !Double.isNaN(row.preFaultPu())) {
                findings.add(new Finding(
                        Finding.Severity.WARNING,
                        row.location().id(),
                        "",
                        "has no result for " + row.type().id() + ": "
                                + row.notes().text()));
            }
        }
        return table(rows, solver.options());
    }

    public static Derivation derivation(Solver solver, Site site, FaultType type) {
        var trace = new Trace();
        Row row = Row.of(solver.fault(site, type, solver.options().faultOhm(), trace));
        trace.section("Results");
        if (!row.notes().isEmpty()) {
            trace.remark("Note: " + row.notes().text() + ".");
        }
        Table table = table(List.of(row), solver.options());
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (Set.of("kA", "MVA").contains(column.unit()) && Double.isFinite(table.number(0, i))) {
                trace.given(column.label(), table.number(0, i), column.unit(), "");
            }
        }
        return trace.derivation("G74: " + type.description() + " fault at "
                + site.location().id() + " (" + Numbers.exact(site.unKv()) + " kV)");
    }

    private static Table table(List<Row> rows, Options options) {
        var table = Table.of(TYPE, Columns.title("make and break currents", options), rows)
                .text(Columns.ID, row -> row.location().id())
                .text(Columns.NAME, row -> row.location().name())
                .number(Columns.UN, row -> row.site().unKv());
        LineColumns.distances(table, rows, Row::location)
                .text(Columns.fault(options), row -> row.type().id())
                .number(Columns.IKSS, row -> row.levels().initialKa());
        LineColumns.twoLinesAndEarth(table, row -> row.levels().linesKa(), options.faults());
        Columns.withLevels(table, Row::levels)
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
        List<String> sequences =
                List.of("", "2", "0").subList(0, options.isBalanced() ? 1 : options.involvesEarth() ? 3 : 2);
        for (String id : sequences) {
            int sequence = sequences.indexOf(id);
            String label = id.isEmpty() ? "" : "(" + id + ")";
            table.number(
                            Column.detail("rk" + id + "_ohm", "Rk" + label, "Ω"),
                            row -> row.ohms().get(sequence).re())
                    .number(
                            Column.detail("xk" + id + "_ohm", "Xk" + label, "Ω"),
                            row -> row.ohms().get(sequence).im());
        }
        return table.notes(Row::notes).build();
    }
}
