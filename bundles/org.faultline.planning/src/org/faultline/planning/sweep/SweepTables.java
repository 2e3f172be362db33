package org.faultline.planning.sweep;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.faultline.planning.sweep.SweepEnvelope.Effect;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/** The tables of a sweep. */
final class SweepTables {
    static final TableType BUSES =
            new TableType("buses", "The highest and lowest value at each place, and the cases that give them.");
    static final TableType CASES = new TableType(
            "cases", "What each case does: its greatest rise and fall, and the places that lose their value.");

    private SweepTables() {}

    static Table buses(String title, SweptMethod subject, SweepEnvelope envelope) {
        Table base = subject.base();
        Column quantity = subject.quantity();
        String ending = quantity.unit().isEmpty()
                ? ""
                : quantity.id().substring(Math.max(0, quantity.id().lastIndexOf('_')));
        BiFunction<String, String, Column> column =
                (id, label) -> Column.of(id + ending, label + " " + quantity.label(), quantity.unit());
        var table = Table.of(
                        BUSES,
                        title,
                        IntStream.range(0, base.rowCount()).boxed().toList())
                .text(Column.ID, row -> base.text(row, "id"))
                .text(Column.NAME, row -> base.indexOf("name") < 0 ? "" : base.text(row, "name"))
                .numberIf(base.indexOf("un_kv") >= 0, Column.UN, row -> base.number(row, "un_kv"));
        if (subject.hasFaults()) {
            table.text(Column.of("fault", "Fault", ""), row -> base.text(row, "fault"));
        }
        return table.number(column.apply("highest", "Highest"), row -> envelope.highest[row].value())
                .text(Column.of("highest_case", "in", ""), row -> envelope.highest[row].caseLabel())
                .number(column.apply("lowest", "Lowest"), row -> envelope.lowest[row].value())
                .text(Column.of("lowest_case", "in", ""), row -> envelope.lowest[row].caseLabel())
                .number(column.apply("base", "Base"), row -> envelope.base[row].value())
                .number(Column.detail("lost_cases", "Cases with no value", ""), row -> envelope.lostCount[row])
                .notes(row -> note(base, envelope, row))
                .build();
    }

    static Table cases(String title, SweptMethod subject, SweepEnvelope envelope) {

        return Table.of(CASES, title, envelope.effects)
                .text(Column.ID, effect -> effect.state().subject())
                .text(Column.of("case", "Case", ""), effect -> effect.state().label())
                .number(Column.of("rise_percent", "Greatest rise", "%"), Effect::rise)
                .text(Column.of("rise_at", "at", ""), effect -> subject.place(effect.riseRow()))
                .number(Column.of("fall_percent", "Greatest fall", "%"), Effect::fall)
                .text(Column.of("fall_at", "at", ""), effect -> subject.place(effect.fallRow()))
                .number(
                        Column.of("lost_rows", "Values lost", ""),
                        effect -> Double.isNaN(effect.rise()) ? Double.NaN : effect.lost())
                .text(Column.detail("solution", "Solution", ""), effect -> effect.isUpdate() ? "update" : "recalculate")
                .notes(Effect::notes)
                .build();
    }

    private static Notes note(Table base, SweepEnvelope envelope, int row) {
        int count = envelope.lostCount[row];
        String lost = count == 0
                ? ""
                : "no value with " + envelope.lostCase[row].label()
                        + (count > 1 ? " and in " + (count - 1) + " more" : "");
        return Notes.of(lost)
                .with(base.notes(row).keeping(doubt -> false).after("in the base state: "))
                .with(envelope.doubts(row));
    }
}
