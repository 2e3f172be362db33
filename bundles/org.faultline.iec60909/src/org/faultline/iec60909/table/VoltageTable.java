package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.Components;
import org.faultline.circuit.FaultType;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Flows;
import org.faultline.iec60909.fault.Options;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** One row for each bus and fault: the line-to-earth voltages that remain at the instant of the fault. */
public final class VoltageTable {
    public static final TableType TYPE = new TableType("voltages", "The voltages that remain at every bus.");

    private static final Components UNKNOWN = new Components(Complex.NAN, Complex.NAN, Complex.NAN);

    private record Row(Fault fault, Bus bus, Components kv) {
        double perUnit(Complex value) {
            return value.abs() * Math.sqrt(3) / bus.getUnKv();
        }
    }

    private VoltageTable() {}

    public static Table of(Partials partials, Options options) {
        List<Row> rows = new ArrayList<>();
        for (Fault fault : partials.existing()) {
            Flows flows = partials.flows(fault, true);
            for (Bus bus : fault.topology().network().getBuses()) {
                int node = fault.topology().node(bus);
                rows.add(new Row(
                        fault,
                        bus,
                        flows.isInFaultedIsland(node)
                                ? Partials.cleaned(flows.voltageKv(node), bus.getUnKv())
                                : UNKNOWN));
            }
        }
        boolean balanced = options.faults().equals(List.of(FaultType.K3));
        var table = Columns.perFault(TYPE, "retained voltages", rows, Row::fault, options)
                .text(Columns.ID, row -> row.bus().getId())
                .text(Columns.NAME, row -> row.bus().getName())
                .number(Columns.UN, row -> row.bus().getUnKv());
        for (int line = 1; line <= 3; line++) {
            int number = line;
            boolean isDetail = balanced && line > 1;
            table.number(
                            new Column("u_l" + line + "_kv", "U L" + line, "kV", isDetail),
                            row -> row.kv().line(number).abs())
                    .number(
                            new Column("u_l" + line + "_pu", "U L" + line, "p.u.", isDetail),
                            row -> row.perUnit(row.kv().line(number)))
                    .number(
                            Column.detail("angle_l" + line + "_degree", "Angle L" + line, "°"),
                            row -> Columns.degrees(row.kv().line(number)));
        }
        return table.number(
                        Column.detail("u1_pu", "U(1)", "p.u."),
                        row -> row.perUnit(row.kv().positive()))
                .number(
                        Column.detail("u2_pu", "U(2)", "p.u."),
                        row -> row.perUnit(row.kv().negative()))
                .number(
                        Column.detail("u0_pu", "U(0)", "p.u."),
                        row -> row.perUnit(row.kv().zero()))
                .text(Columns.NOTE, row -> row.kv() == UNKNOWN ? "not connected to the fault" : "")
                .build();
    }
}
