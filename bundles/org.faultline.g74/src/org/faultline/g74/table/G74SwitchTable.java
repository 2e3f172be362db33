package org.faultline.g74.table;

import java.util.List;
import java.util.stream.Stream;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.flow.CurrentPath;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.engine.flow.SwitchSides.Side;
import org.faultline.engine.table.FaultTables;
import org.faultline.g74.fault.G74Fault;
import org.faultline.g74.fault.G74Input;
import org.faultline.g74.fault.G74Options;
import org.faultline.g74.fault.G74Study;
import org.faultline.g74.fault.MakeAndBreak;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Notes;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/** One row for each switch, side of the fault and kind of fault: the currents through the switch, at its own break time. */
public final class G74SwitchTable {
    private record Row(Side side, FaultType type, MakeAndBreak levels, boolean failed, Notes notes) {}

    private G74SwitchTable() {}

    /** @throws DataException if the faults beside the switches lack data, or the load flow does not converge */
    public static Table of(Request request, G74Options options, Findings findings) throws DataException {
        List<Side> sides = SwitchSides.of(request, findings);
        G74Study solver = new G74Input(
                        request, options, sides.stream().map(Side::location).toList(), findings)
                .solve();
        int types = options.faults().size();
        Row[] rows = new Row[sides.size() * types];
        SwitchSides.byFault(sides, solver.topology()).stream().toList().parallelStream()
                .forEach(indices -> {
                    FaultSite site = solver.sites()
                            .get(indices.get(0))
                            .with(sides.get(indices.get(0)).state().in(solver.topology()));
                    for (int i = 0; i < types; i++) {
                        G74Fault fault = solver.fault(site, options.faults().get(i), options.faultOhm(), Trace.NONE);
                        for (int index : indices) {
                            rows[index * types + i] = row(sides.get(index), fault, solver);
                        }
                    }
                });
        Stream.of(rows)
                .filter(Row::failed)
                .forEach(row -> FaultTables.warnOfNo(
                        "result", row.side().device().getId(), row.type().id(), row.notes(), findings));
        var table = SwitchSides.table(options.tables().title(SwitchSides.subject(request)), List.of(rows), Row::side);
        options.tables().withFault(table, row -> row.type().id()).number(G74Columns.IKSS, row -> row.levels()
                .initialKa());
        G74Columns.withExact(G74Columns.withLevels(table, Row::levels), List.of(rows), Row::levels, options);
        return SwitchSides.finish(table, request, Row::side, Row::notes);
    }

    private static Row row(Side side, G74Fault fault, G74Study study) {
        Double ownMs = side.device().getBreakTimeMs();
        double breakMs = ownMs == null
                ? study.options().breakMs(side.device().getFromBus().getUnKv())
                : ownMs;
        MakeAndBreak levels = fault.levels(CurrentPath.through(side, study.topology()), breakMs);
        return new Row(
                side,
                fault.type(),
                levels,
                fault.hasFailed(),
                side.notes().with(fault.notes(levels)).with(side.isWhole() ? Notes.NONE : fault.notesOfParts()));
    }
}
