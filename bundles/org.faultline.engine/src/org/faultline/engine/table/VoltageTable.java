package org.faultline.engine.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.table.FaultTables.Row;
import org.faultline.model.Numbers;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** One row for each bus and fault: the line-to-earth voltages that remain at the instant of the fault. */
public final class VoltageTable {
    public static final TableType TYPE =
            new TableType("voltages", "The voltages that remain at every bus at the start of the fault.");

    private static final Doubt.Kind INDUCED = new Doubt.Kind(
            "induced-voltage",
            Doubt.Direction.NOT_CALCULATED,
            "not connected to the fault, but a coupling induces {detail} kV in each line; it adds to the bus's own voltage at an angle that is not known, and so does what the capacitance between the circuits passes");

    /** The voltages of one bus. */
    public record Voltage(Bus bus, SequenceValues kv, Notes notes) {}

    private VoltageTable() {}

    public static List<Voltage> of(Topology topology, NetworkState state, IntPredicate isInFaultedIsland) {
        return topology.network().getBuses().stream()
                .map(bus -> at(bus, topology.node(bus), state, isInFaultedIsland))
                .toList();
    }

    private static Voltage at(Bus bus, int node, NetworkState state, IntPredicate isInFaultedIsland) {
        if (isInFaultedIsland.test(node)) {
            return new Voltage(bus, state.kv(node).cleaned(bus.getUnKv()), Notes.NONE);
        }
        Complex zeroKv = node == Topology.NONE ? Complex.ZERO : state.kv(node).zero();
        return zeroKv.abs() > 1e-9 * bus.getUnKv()
                ? new Voltage(
                        bus,
                        new SequenceValues(Complex.NAN, Complex.NAN, zeroKv),
                        Notes.of(INDUCED.about(List.of(), Numbers.rounded(zeroKv.abs(), 4))))
                : new Voltage(bus, SequenceValues.UNKNOWN, Notes.of("not connected to the fault"));
    }

    public static Table of(FaultTables tables, List<Row<Voltage>> rows) {
        Function<Row<Voltage>, Bus> bus = row -> row.value().bus();
        var table = PartColumns.named(tables.listing(TYPE, "retained voltages", rows), bus)
                .number(Column.UN, Bus::getUnKv)
                .table();
        return LineColumns.voltages(
                        table, row -> row.value().kv(), row -> bus.apply(row).getUnKv(), tables.faults())
                .notes(row -> row.notes(row.value().notes(), Quantity.INITIAL))
                .build();
    }
}
