package org.faultline.g74.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.faultline.circuit.Placement;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.table.CurveTable;
import org.faultline.engine.table.ElementRow;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.FaultTables.Row;
import org.faultline.engine.table.VoltageTable;
import org.faultline.g74.fault.Decrement;
import org.faultline.g74.fault.G74Fault;
import org.faultline.g74.fault.G74Study;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Injection;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The tables with several rows for each fault: what it does elsewhere, and in time. Their currents include the load current. */
public record G74PartialTables(G74Study study, Findings findings) {
    /** @param type {@link ElementRow#BRANCHES} or {@link ElementRow#SOURCES} */
    public Table currents(TableType type) throws DataException {
        boolean injections = type == ElementRow.SOURCES;
        List<Placement> placements = study.topology().placements().stream()
                .filter(placement -> placement.element() instanceof Injection == injections)
                .toList();
        List<Row<ElementRow<MakeAndBreak>>> rows = inEachLine(2L * placements.size(), fault -> {
            List<ElementRow<MakeAndBreak>> currents = new ArrayList<>();
            for (Placement placement : placements) {
                for (int port = 0; port < placement.terminalCount() && fault.reaches(placement); port++) {
                    MakeAndBreak levels = injections
                            ? fault.fedBy(placement)
                            : fault.levels(CurrentPath.into(placement, port, fault.place()), fault.breakMs());
                    currents.add(new ElementRow<>(
                            placement.element(),
                            port,
                            levels.linesKa(),
                            levels,
                            levels.notes().with(fault.notesAtBreak(levels)).with(fault.notesAt(placement.node(port)))));
                }
            }
            return currents;
        });
        var table = G74Columns.withLevels(ElementRow.table(type, study.options().tables(), rows), row -> row.value()
                .further());
        return G74Columns.withExact(table, rows, row -> row.value().further(), study.options())
                .notes(row -> row.notes(row.value().notes(), Quantity.PEAK))
                .build();
    }

    public Table voltages() throws DataException {
        return VoltageTable.of(
                study.options().tables(),
                inEachLine(study.topology().network().getBuses().size(), G74Fault::voltages));
    }

    public Table curves() throws DataException {
        double hz = study.topology().network().getFrequencyHz();
        int steps = CurveTable.stepCount(Decrement.LAST_MS / 1000, hz);
        return CurveTable.of(study.options().tables(), rows(steps, fault -> fault.curve(steps)));
    }

    private <T> List<Row<T>> inEachLine(long rowsEach, Function<G74Fault, List<T>> values) throws DataException {
        if (!study.options().isBalanced()) {
            study.checkPhaseShifts(findings);
        }
        return rows(rowsEach, values);
    }

    private <T> List<Row<T>> rows(long rowsEach, Function<G74Fault, List<T>> values) throws DataException {
        return FaultTables.rows(
                study.faultCount(), index -> study.fault(index, Trace.NONE), rowsEach, values, findings);
    }
}
