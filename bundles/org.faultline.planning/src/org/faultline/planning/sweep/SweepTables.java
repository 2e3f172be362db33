package org.faultline.planning.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.planning.sweep.SweepEnvelope.Effect;
import org.faultline.planning.sweep.SweepEnvelope.Reading;
import org.faultline.planning.sweep.SweepVerdicts.Judgement;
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
        // The rows of the base state come first, and then any assets that are rated only in some cases.
        int count = base.rowCount();
        List<Judgement> more = envelope.verdicts.beyondBase();
        IntFunction<Judgement> judged =
                row -> row < count ? envelope.verdicts.ofRow(subject.key(base, row)) : more.get(row - count);
        BiFunction<String, Integer, String> text =
                (id, row) -> row < count && base.indexOf(id) >= 0 ? base.text(row, id) : "";
        var none = new Reading(Double.NaN, SweepCase.BASE, List.of());
        BiFunction<Reading[], Integer, Reading> reading = (all, row) -> row < count ? all[row] : none;
        var table = Table.of(
                        BUSES,
                        title,
                        IntStream.range(0, count + more.size()).boxed().toList())
                .text(
                        Column.ID,
                        row -> row < count
                                ? base.text(row, "id")
                                : judged.apply(row).asset())
                .text(Column.NAME, row -> text.apply("name", row))
                .numberIf(
                        base.indexOf("un_kv") >= 0,
                        Column.UN,
                        row -> row < count ? base.number(row, "un_kv") : Double.NaN);
        if (subject.hasFaults()) {
            table.text(Column.of("fault", "Fault", ""), row -> text.apply("fault", row));
        }
        table.number(column.apply("highest", "Highest"), row -> reading.apply(envelope.highest, row)
                        .value())
                .text(Column.of("highest_case", "in", ""), row -> reading.apply(envelope.highest, row)
                        .caseLabel())
                .number(column.apply("lowest", "Lowest"), row -> reading.apply(envelope.lowest, row)
                        .value())
                .text(Column.of("lowest_case", "in", ""), row -> reading.apply(envelope.lowest, row)
                        .caseLabel())
                .number(column.apply("base", "Base"), row -> reading.apply(envelope.base, row)
                        .value())
                .number(
                        Column.detail("lost_cases", "Cases with no value", ""),
                        row -> row < count ? envelope.lostCount[row] : Double.NaN)
                .notes(row -> row < count
                        ? note(base, envelope, row)
                        : Notes.of("not rated in the base state")
                                .with(judged.apply(row).notes()));
        if (base.loadings().isPresent()) {
            withVerdict(table, judged::apply, Column.ID)
                    .text(
                            Column.of("verdict_case", "in", ""),
                            row -> judged.apply(row).state().label());
        }
        return table.build();
    }

    static Table cases(String title, SweptMethod subject, SweepEnvelope envelope) {

        boolean isJudged = subject.base().loadings().isPresent();
        List<Effect> rows = new ArrayList<>(envelope.effects);
        if (isJudged && envelope.verdicts.isBaseWorst()) {
            rows.add(0, new Effect(SweepCase.BASE, false, 0, 0, -1, 0, -1, Notes.NONE));
        }
        var table = Table.of(CASES, title, rows)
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
                .notes(Effect::notes);
        if (isJudged) {
            Column asset = Column.of("verdict_at", "at", "");
            withVerdict(table, effect -> envelope.verdicts.ofCase(effect.state()), asset)
                    .text(
                            asset,
                            effect -> envelope.verdicts.ofCase(effect.state()).asset());
        }
        return table.build();
    }

    private static <R> Table.Builder<R> withVerdict(
            Table.Builder<R> table, Function<R, Judgement> judged, Column asset) {
        return table.number(SweepVerdicts.LOADING, row -> judged.apply(row).percent())
                .text(SweepVerdicts.VERDICT, row -> judged.apply(row).verdict().word())
                .loadings(new Table.Loadings(asset.id(), SweepVerdicts.LOADING.id(), SweepVerdicts.VERDICT.id()));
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
