package org.faultline.g74.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Placement;
import org.faultline.circuit.SwitchSides;
import org.faultline.circuit.SwitchSides.Port;
import org.faultline.circuit.SwitchSides.Side;
import org.faultline.g74.fault.CurrentPath;
import org.faultline.g74.fault.Fault;
import org.faultline.g74.fault.Levels;
import org.faultline.g74.fault.Options;
import org.faultline.g74.fault.Preparation;
import org.faultline.g74.fault.Solver;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.study.Notes;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** One row for each switch, side of the fault and kind of fault: the currents through the switch, at its own break time. */
public final class SwitchTable {
    private record Row(Side side, FaultType type, Levels levels, boolean failed, Notes notes) {}

    private SwitchTable() {}

    /** @throws DataException if the faults beside the switches lack data, or the load flow does not converge */
    public static Table of(Request request, Options options, Findings findings) throws DataException {
        List<Side> sides = SwitchSides.of(request, findings);
        Solver solver = new Preparation(
                        request, options, sides.stream().map(Side::location).toList(), findings)
                .solve();
        int types = options.faults().size();
        Row[] rows = new Row[sides.size() * types];
        SwitchSides.byNode(sides, solver.topology()).parallelStream().forEach(indices -> {
            for (int i = 0; i < types; i++) {
                Fault fault = solver.fault(
                        solver.sites().get(indices.get(0)), options.faults().get(i));
                for (int index : indices) {
                    rows[index * types + i] = row(sides.get(index), fault);
                }
            }
        });
        Stream.of(rows)
                .filter(Row::failed)
                .forEach(row -> findings.add(new Finding(
                        Finding.Severity.WARNING,
                        row.side().device().getId(),
                        "",
                        "has no result for " + row.type().id() + ": "
                                + row.notes().text())));
        var table = SwitchSides.table(Columns.title(SwitchSides.subject(request), options), List.of(rows), Row::side)
                .text(Columns.fault(options), row -> row.type().id())
                .number(Columns.IKSS, row -> row.levels().initialKa());
        return Columns.withLevels(table, Row::levels).notes(Row::notes).build();
    }

    private static Row row(Side side, Fault fault) {
        List<CurrentPath.Leg> legs = new ArrayList<>();
        for (Port port : side.ports()) {
            Placement placement = fault.solver().topology().placementOf(port.element());
            if (placement != null) {
                legs.add(new CurrentPath.Leg(placement, port.index(), side.isRest() ? 1 : -1));
            }
        }
        Double ownMs = side.device().getBreakTimeMs();
        double breakMs = ownMs == null
                ? fault.solver().options().breakMs(side.device().getFromBus().getUnKv())
                : ownMs;
        Levels levels = fault.levels(new CurrentPath(side.isRest() ? 1 : 0, legs), breakMs);
        return new Row(
                side, fault.type(), levels, fault.hasFailed(), side.notes().with(fault.notes(levels)));
    }
}
