package org.faultline.g74.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.faultline.circuit.Components;
import org.faultline.circuit.LineColumns;
import org.faultline.circuit.Placement;
import org.faultline.g74.fault.CurrentPath;
import org.faultline.g74.fault.Fault;
import org.faultline.g74.fault.Levels;
import org.faultline.g74.fault.Solver;
import org.faultline.g74.table.Listing.Row;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The tables of what a fault does elsewhere. Their currents include the load current. */
public final class PartialTables {
    public static final TableType BRANCHES =
            new TableType("branches", "The currents into every terminal of every branch.");
    public static final TableType SOURCES =
            new TableType("sources", "What each feeder, machine, converter and load feeds into its bus.");
    public static final TableType VOLTAGES =
            new TableType("voltages", "The subtransient voltages that remain at every bus.");

    private static final Components UNKNOWN = new Components(Complex.NAN, Complex.NAN, Complex.NAN);

    private final Solver solver;
    private final Findings findings;

    private record Current(Element element, Terminal terminal, Levels levels) {
        String bus() {
            return Objects.requireNonNull(terminal.bus(element)).getId();
        }
    }

    private record Voltage(Bus bus, Components kv) {}

    public PartialTables(Solver solver, Findings findings) {
        this.solver = solver;
        this.findings = findings;
    }

    public Table branches() throws DataException {
        return currents(BRANCHES, "partial currents", false);
    }

    public Table sources() throws DataException {
        return currents(SOURCES, "currents of the sources", true);
    }

    public Table voltages() throws DataException {
        List<Bus> buses = solver.topology().network().getBuses();
        List<Row<Voltage>> rows = rows(buses.size(), fault -> {
            IntFunction<Components> kv = fault.voltagesKv();
            return buses.stream()
                    .map(bus -> {
                        int node = solver.topology().node(bus);
                        return new Voltage(
                                bus,
                                fault.isInFaultedIsland(node) ? kv.apply(node).cleaned(bus.getUnKv()) : UNKNOWN);
                    })
                    .toList();
        });
        var table = Listing.start(VOLTAGES, "retained voltages", rows, solver.options())
                .text(Columns.ID, row -> row.value().bus().getId())
                .text(Columns.NAME, row -> row.value().bus().getName())
                .number(Columns.UN, row -> row.value().bus().getUnKv());
        return LineColumns.voltages(
                        table,
                        row -> row.value().kv(),
                        row -> row.value().bus().getUnKv(),
                        solver.options().faults())
                .text(Columns.NOTE, row -> row.value().kv() == UNKNOWN ? "not connected to the fault" : "")
                .build();
    }

    private Table currents(TableType type, String what, boolean injections) throws DataException {
        List<Placement> placements = solver.topology().placements().stream()
                .filter(placement -> placement.element() instanceof Injection == injections)
                .toList();
        List<Row<Current>> rows = rows(2L * placements.size(), fault -> {
            List<Current> currents = new ArrayList<>();
            for (Placement placement : placements) {
                List<Terminal> terminals = Terminal.of(placement.element().eClass());
                for (int port = 0; port < terminals.size() && fault.isInFaultedIsland(placement.node(0)); port++) {
                    Levels levels = injections
                            ? fault.fedBy(placement)
                            : fault.levels(CurrentPath.of(placement, port, 1), fault.breakMs());
                    currents.add(new Current(placement.element(), terminals.get(port), levels));
                }
            }
            return currents;
        });
        var table = Listing.start(type, what, rows, solver.options())
                .text(Columns.ID, row -> row.value().element().getId())
                .text(Columns.NAME, row -> row.value().element().getName());
        if (injections) {
            table.text(
                    Column.of("kind", "Kind", ""),
                    row -> Field.labelOf(row.value().element().eClass()));
        } else {
            table.text(
                    Column.of("terminal", "Terminal", ""),
                    row -> row.value().terminal().name());
        }
        table.text(Column.of("bus", "Bus", ""), row -> row.value().bus());
        LineColumns.currents(
                table, row -> row.value().levels().linesKa(), solver.options().faults());
        return Columns.withLevels(table, row -> row.value().levels())
                .notes(row -> row.value().levels().notes())
                .build();
    }

    private <T> List<Row<T>> rows(long rowsEach, Function<Fault, List<T>> values) throws DataException {
        if (!solver.options().isBalanced()) {
            solver.checkPhaseShifts();
        }
        return Listing.rows(solver, rowsEach, values, findings);
    }
}
