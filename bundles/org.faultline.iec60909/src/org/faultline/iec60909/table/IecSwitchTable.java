package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.flow.SwitchSides;
import org.faultline.engine.flow.SwitchSides.Side;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.engine.table.PartColumns;
import org.faultline.iec60909.fault.GeneratorLeads;
import org.faultline.iec60909.fault.IecOptions;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.IecSite;
import org.faultline.iec60909.fault.IecStudy;
import org.faultline.iec60909.fault.SwitchCurrents;
import org.faultline.iec60909.fault.SwitchCurrents.Through;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/** One row for each switch, side of the fault and kind of fault: the currents through the switch, at its own times. */
public final class IecSwitchTable {
    private record Row(Side side, FaultType type, double tminS, double tkS, Through through) {}

    private IecSwitchTable() {}

    /** @throws DataException if the faults beside the switches lack data */
    public static Table of(Request request, IecOptions options, Findings findings) throws DataException {
        List<Side> sides = SwitchSides.of(request, findings);
        var solver = new IecStudy(
                request, options, sides.stream().map(Side::location).toList(), true, findings);
        findings.throwIfErrors();
        int types = options.faults().size();
        Row[] rows = new Row[sides.size() * types];
        for (List<Integer> indices :
                SwitchSides.byFault(sides, solver.equipment().topology())) {
            OpenTerminals open =
                    sides.get(indices.get(0)).state().in(solver.equipment().topology());
            var leads = new GeneratorLeads(solver, solver.site(indices.get(0)).with(open));
            Map<IecSite, List<Integer>> bySite = indices.stream()
                    .collect(Collectors.groupingBy(
                            index -> leads.siteOf(sides.get(index)), LinkedHashMap::new, Collectors.toList()));
            bySite.forEach((site, group) -> {
                Map<List<Object>, NetworkState> solved = new HashMap<>();
                for (int i = 0; i < types; i++) {
                    FaultType type = options.faults().get(i);
                    var fault = new SwitchCurrents(solver.fault(site, type, Trace.NONE), solved);
                    for (int index : group) {
                        rows[index * types + i] = row(sides.get(index), type, fault, options);
                    }
                }
            });
        }
        var table = SwitchSides.table(options.tables().title(SwitchSides.subject(request)), List.of(rows), Row::side);
        options.tables().withFault(table, row -> row.type().id());
        new PartColumns<>(table, Row::through)
                .number(IecColumns.IKSS, Through::initialKa)
                .numberIf(options.wants(IecQuantity.IP), IecColumns.IP, Through::peakKa)
                .numberIf(options.wants(IecQuantity.IB), IecColumns.IB, Through::breakingKa)
                .numberIf(options.wants(IecQuantity.IDC), IecColumns.IDC, Through::dcKa)
                .numberIf(options.wants(IecQuantity.IBASYN), IecColumns.IBASYN, Through::asymmetricalKa)
                .numberIf(options.wants(IecQuantity.ITH), IecColumns.ITH, Through::thermalKa)
                .table()
                .number(Column.of("tmin_s", "tmin", "s"), Row::tminS)
                .number(Column.of("tk_s", "Tk", "s"), Row::tkS);
        IecColumns.withExact(
                table,
                row -> row.through().offset(),
                options,
                Stream.of(rows).anyMatch(row -> row.through().offset().exactPeakKa() > 0),
                true);
        return SwitchSides.finish(table, request, Row::side, row -> row.side()
                .notes()
                .with(row.through().notes()));
    }

    private static Row row(Side side, FaultType type, SwitchCurrents fault, IecOptions options) {
        Double breakMs = side.device().getBreakTimeMs();
        double tminS = breakMs == null ? options.tminS() : breakMs / 1000;
        List<Double> durationsS = new ArrayList<>(options.durationsS());
        durationsS.set(0, Objects.requireNonNullElse(side.device().getFaultDurationS(), durationsS.get(0)));
        return new Row(side, type, tminS, durationsS.get(0), fault.through(side, tminS, durationsS));
    }
}
