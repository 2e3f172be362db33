package org.faultline.simultaneous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.set.FaultSet;
import org.faultline.engine.set.PlacedConductor;
import org.faultline.engine.set.SolvedFaultSet;
import org.faultline.engine.table.ElementRow;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.FaultTables.Row;
import org.faultline.engine.table.VoltageTable;
import org.faultline.model.network.Injection;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Impedance;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/**
 * The tables of one set of faults.
 *
 * @param label the events as the user wrote them
 */
record FaultSetTables(SolvedFaultSet solved, Topology topology, String label, FaultTables tables) {
    static final TableType FAULTS =
            new TableType("faults", "The current and the voltage of each conductor that is shorted or open.");

    /** @param kv to earth, or across a break */
    private record EventRow(
            PlacedConductor place, String event, String conductor, Complex ka, Complex kv, double beforeKa) {}

    Table faults() {
        FaultSet set = solved.set();
        List<EventRow> rows = new ArrayList<>();
        for (int contact = 0; contact < set.contacts().size(); contact++) {
            String event = "short " + (contact + 1);
            Impedance each = set.contacts().get(contact).each();
            for (int index = set.firstOf(contact); index < set.firstOf(contact + 1); index++) {
                PlacedConductor place = set.touching().get(index);
                Complex ka = solved.contactKa(index);
                rows.add(new EventRow(
                        place,
                        event,
                        "L" + place.line() + (place.conductor().isBeyondBreak() ? ", to end" : ""),
                        ka,
                        solved.commonKv(contact).plus(ka.times(new Complex(each.rOhm(), each.xOhm()))),
                        Double.NaN));
            }
            if (set.contacts().get(contact).isEarthed()) {
                rows.add(new EventRow(
                        set.touching().get(set.firstOf(contact)),
                        event,
                        "E",
                        solved.earthKa(contact),
                        solved.commonKv(contact),
                        Double.NaN));
            }
        }
        for (int index = 0; index < set.open().size(); index++) {
            PlacedConductor place = set.open().get(index);
            rows.add(new EventRow(
                    place,
                    "open",
                    "L" + place.line(),
                    solved.exists() ? Complex.ZERO : Complex.NAN,
                    solved.breakKv(index),
                    solved.beforeKa(index)));
        }
        return Table.of(FAULTS, tables.title("currents and voltages"), rows)
                .text(Column.ID, row -> row.place().placeId())
                .text(Column.NAME, row -> row.place().site().location().name())
                .number(Column.UN, row -> row.place().site().unKv())
                .text(Column.of("conductor", "Conductor", ""), EventRow::conductor)
                .text(Column.of("event", "Event", ""), EventRow::event)
                .number(Column.of("ikss_ka", "I\"k", "kA"), row -> size(row.ka(), scaleKa()))
                .number(
                        Column.detail("angle_degree", "Angle", "°"),
                        row -> size(row.ka(), scaleKa()) == 0
                                ? 0
                                : Math.toDegrees(row.ka().arg()))
                .number(
                        Column.of("u_kv", "U, to earth or across", "kV"),
                        row -> size(row.kv(), row.place().site().unKv()))
                .numberIf(!set.open().isEmpty(), Column.of("before_ka", "I before", "kA"), EventRow::beforeKa)
                .notes(row ->
                        solved.exists() && Double.isNaN(row.ka().plus(row.kv()).re())
                                ? solved.notes().with(SolvedFaultSet.UNDETERMINED)
                                : solved.notes())
                .build();
    }

    Table branches() {
        return currents(
                ElementRow.BRANCHES,
                () -> ElementRow.ofBranches(topology, solved.atTerminals(), scaleKa(), (element, port, ka) -> ka));
    }

    Table sources() {
        return currents(ElementRow.SOURCES, () -> topology.placements().stream()
                .filter(source -> source.element() instanceof Injection)
                .map(source -> {
                    SequenceValues ka = solved.state().ka(source, 0).times(-1).cleaned(scaleKa());
                    return new ElementRow<>(source.element(), 0, ka, ka, Notes.NONE);
                })
                .toList());
    }

    Table voltages() {
        return VoltageTable.of(
                tables, rows(() -> VoltageTable.of(topology, solved.state(), solved::isInFaultedIsland).stream()
                        .map(row -> Double.isNaN(row.kv().zero().re())
                                        && row.notes().isEmpty()
                                ? new VoltageTable.Voltage(row.bus(), row.kv(), Notes.of(SolvedFaultSet.UNDETERMINED))
                                : row)
                        .toList()));
    }

    private Table currents(TableType type, Supplier<List<ElementRow<SequenceValues>>> values) {
        return ElementRow.table(type, tables, rows(values))
                .notes(row -> row.notes(row.value().notes(), Quantity.INITIAL))
                .build();
    }

    private <T> List<Row<T>> rows(Supplier<List<T>> values) {
        return solved.exists()
                ? values.get().stream()
                        .map(value -> new Row<>(label, "set", solved.notes().doubts(), value))
                        .toList()
                : List.of();
    }

    /** A load flow is exact to about a billionth of the fault level, so less than that is no current. */
    private double scaleKa() {
        return 100 * solved.usualKa();
    }

    private static double size(Complex value, double scale) {
        return value.abs() < 1e-11 * scale ? 0 : value.abs();
    }
}
