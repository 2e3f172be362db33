package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.SwitchSides;
import org.faultline.circuit.SwitchSides.Side;
import org.faultline.iec60909.fault.Breaking;
import org.faultline.iec60909.fault.GeneratorLeads;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.Junction;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.fault.Site;
import org.faultline.iec60909.fault.Solver;
import org.faultline.iec60909.fault.SwitchFault;
import org.faultline.iec60909.fault.SwitchFault.Through;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/** One row for each switch, side of the fault and kind of fault: the currents through the switch, at its own times. */
public final class SwitchTable {
    private record Row(Side side, FaultType type, double tminS, double tkS, Through through) {}

    private SwitchTable() {}

    /** @throws DataException if the faults beside the switches lack data */
    public static Table of(Request request, Options options, Findings findings) throws DataException {
        List<Side> sides = SwitchSides.of(request, findings);
        var solver =
                new Solver(request, options, sides.stream().map(Side::location).toList(), true, findings);
        findings.throwIfErrors();
        int types = options.faults().size();
        Row[] rows = new Row[sides.size() * types];
        for (List<Integer> indices :
                SwitchSides.byNode(sides, solver.equipment().topology())) {
            var leads = new GeneratorLeads(solver, solver.site(indices.get(0)));
            Map<Site, List<Integer>> bySite = indices.stream()
                    .collect(Collectors.groupingBy(
                            index -> leads.siteOf(sides.get(index)), LinkedHashMap::new, Collectors.toList()));
            bySite.forEach((site, group) -> {
                var junction = new Junction(solver, site);
                for (int i = 0; i < types; i++) {
                    FaultType type = options.faults().get(i);
                    SwitchFault fault = junction.fault(type);
                    for (int index : group) {
                        rows[index * types + i] = row(sides.get(index), type, fault, options);
                    }
                }
            });
        }
        return SwitchSides.table(Columns.title(SwitchSides.subject(request), options), List.of(rows), Row::side)
                .text(new Column("fault", "Fault", "", types == 1), row -> row.type()
                        .id())
                .text(Column.detail("case", "Case", ""), row -> options.caseId())
                .number(Columns.IKSS, row -> row.through().initialKa())
                .numberIf(options.wants(IecQuantity.IP), Columns.IP, row -> row.through()
                        .peakKa())
                .numberIf(options.wants(IecQuantity.IB), Columns.IB, row -> row.through()
                        .breakingKa())
                .numberIf(options.wants(IecQuantity.IDC), Column.of("idc_ka", "iDC", "kA"), row -> row.through()
                        .dcKa())
                .numberIf(
                        options.wants(IecQuantity.IBASYN),
                        Column.detail("ibasyn_ka", "Ibasyn", "kA"),
                        row -> Breaking.asymmetricalKa(
                                row.through().breakingKa(), row.through().dcKa(), Trace.NONE))
                .numberIf(options.wants(IecQuantity.ITH), Column.of("ith_ka", "Ith", "kA"), row -> row.through()
                        .thermalKa())
                .number(Column.of("tmin_s", "tmin", "s"), Row::tminS)
                .number(Column.of("tk_s", "Tk", "s"), Row::tkS)
                .notes(row -> row.side().notes().with(row.through().notes()))
                .build();
    }

    private static Row row(Side side, FaultType type, SwitchFault fault, Options options) {
        Double breakMs = side.device().getBreakTimeMs();
        double tminS = breakMs == null ? options.tminS() : breakMs / 1000;
        List<Double> durationsS = new ArrayList<>(options.durationsS());
        durationsS.set(0, Objects.requireNonNullElse(side.device().getFaultDurationS(), durationsS.get(0)));
        return new Row(side, type, tminS, durationsS.get(0), fault.through(side, tminS, durationsS));
    }
}
