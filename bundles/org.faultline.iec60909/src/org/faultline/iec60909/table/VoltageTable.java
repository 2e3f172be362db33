package org.faultline.iec60909.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.circuit.Components;
import org.faultline.circuit.LineColumns;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Flows;
import org.faultline.iec60909.fault.Options;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** One row for each bus and fault: the line-to-earth voltages that remain at the instant of the fault. */
public final class VoltageTable {
    public static final TableType TYPE = new TableType("voltages", "The voltages that remain at every bus.");

    private static final Components UNKNOWN = new Components(Complex.NAN, Complex.NAN, Complex.NAN);

    private record Row(Fault fault, Bus bus, Components kv) {}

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
                        flows.isInFaultedIsland(node) ? flows.voltageKv(node).cleaned(bus.getUnKv()) : UNKNOWN));
            }
        }
        var table = Columns.perFault(TYPE, "retained voltages", rows, Row::fault, options)
                .text(Columns.ID, row -> row.bus().getId())
                .text(Columns.NAME, row -> row.bus().getName())
                .number(Columns.UN, row -> row.bus().getUnKv());
        return LineColumns.voltages(table, Row::kv, row -> row.bus().getUnKv(), options.faults())
                .text(Columns.NOTE, row -> row.kv() == UNKNOWN ? "not connected to the fault" : "")
                .build();
    }
}
