package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.Components;
import org.faultline.circuit.LineColumns;
import org.faultline.circuit.Placement;
import org.faultline.iec60909.fault.Asymmetry;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Flows;
import org.faultline.iec60909.fault.IecQuantity;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.fault.SourceCurrents;
import org.faultline.model.Field;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** One row for each source of each fault: what it feeds in at its own terminals. */
public final class SourceTable {
    public static final TableType TYPE =
            new TableType("sources", "What each feeder, machine, converter and earthing transformer gives.");

    private record Row(
            Fault fault,
            Element element,
            Components ka,
            double ratedKa,
            double peakKa,
            double breakingKa,
            double steadyKa,
            double shareKa) {}

    private SourceTable() {}

    public static Table of(Partials partials, Options options) {
        List<Row> rows = new ArrayList<>();
        for (Fault fault : partials.existing()) {
            Flows flows = partials.flows(fault, true);
            double kappa = new Asymmetry(fault).kappa(Trace.NONE);
            for (SourceCurrents own : SourceCurrents.of(flows, kappa)) {
                rows.add(new Row(
                        fault,
                        own.source().element(),
                        own.initialKa(),
                        own.source().ratedKa(),
                        own.peakKa(),
                        own.breakingKa(),
                        own.steadyKa(),
                        own.shareKa()));
            }
            for (Placement placement : fault.topology().placements()) {
                if (placement.element() instanceof Injection
                        && !placement.isInjection()
                        && flows.isInFaultedIsland(placement.node(0))) {
                    Components ka = flows.currentKa(placement, 0).times(-1);
                    double line = ka.largestLine();
                    rows.add(new Row(
                            fault,
                            placement.element(),
                            ka,
                            Double.NaN,
                            kappa * Math.sqrt(2) * line,
                            line,
                            line,
                            Double.NaN));
                }
            }
        }
        var table = Columns.perFault(TYPE, "currents of the sources", rows, Row::fault, options)
                .text(Columns.ID, row -> row.element().getId())
                .text(Columns.NAME, row -> row.element().getName())
                .text(
                        Column.of("kind", "Kind", ""),
                        row -> Field.labelOf(row.element().eClass()))
                .text(Columns.BUS, row -> ((Injection) row.element()).getBus().getId());
        return LineColumns.currents(table, row -> row.ka().cleaned(row.fault().initialKa()), options.faults())
                .number(Column.detail("ir_ka", "Ir", "kA"), Row::ratedKa)
                .numberIf(options.wants(IecQuantity.IP), Columns.IP, Row::peakKa)
                .numberIf(options.wants(IecQuantity.IB), Columns.IB, Row::breakingKa)
                .numberIf(options.wants(IecQuantity.IK), Columns.IK, Row::steadyKa)
                .number(
                        new Column(
                                "share_ka",
                                "Share at fault",
                                "kA",
                                rows.stream().allMatch(row -> Double.isNaN(row.shareKa()))),
                        Row::shareKa)
                .text(
                        Columns.NOTE,
                        row -> options.wants(IecQuantity.IK) && Double.isNaN(row.steadyKa())
                                ? "the fault is multiple-fed, so IEC 60909-0 gives Ik only for its total"
                                : "")
                .build();
    }
}
