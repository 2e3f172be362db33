package org.faultline.earth.table;

import java.util.List;
import org.faultline.earth.potential.Place;
import org.faultline.earth.potential.Survey;
import org.faultline.engine.table.LineColumns;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The current to earth and the potential rise at each fault. */
public final class PlaceTable {
    public static final TableType TYPE =
            new TableType("places", "The current to earth and the potential rise at each fault.");
    public static final TableType PROFILE =
            new TableType("profile", "The same for faults all along the lines, at every tower.", true);

    private PlaceTable() {}

    public static Table of(Survey survey) {
        return of(TYPE, "earth potential rise", survey.places(), survey);
    }

    public static Table profile(Survey survey) {
        return of(
                PROFILE,
                "earth potential rise as the fault moves along",
                survey.lines().stream().map(from -> Place.whole(from.line())).toList(),
                survey);
    }

    static Table of(List<PlaceRow> rows, TableType type, String title) {
        var table = Headings.places(type, title, rows, PlaceRow::location)
                .text(Column.of("fault", "Fault", ""), PlaceRow::type)
                .number(Headings.FAULT_KA, row -> row.asked().faultKa());
        Headings.rise(table, PlaceRow::rise);
        if (rows.stream().anyMatch(row -> !row.location().isOnLine())) {
            table.number(Column.of("worst_ue_kv", "Worst UE", "kV"), PlaceRow::worstKv)
                    .text(Column.of("worst_at", "for a fault at", ""), PlaceRow::worstAt);
        }
        if (type == PROFILE || rows.stream().anyMatch(row -> row.location().isOnLine())) {
            addLineColumns(table, rows);
        }
        return table.notes(PlaceRow::notes).build();
    }

    private static Table of(TableType type, String what, List<Place> places, Survey survey) {
        List<PlaceRow> rows = survey.cases(places)
                .map(asked -> PlaceRow.of(asked, survey, Trace.NONE))
                .toList();
        return of(rows, type, survey.title(what));
    }

    private static void addLineColumns(Table.Builder<PlaceRow> table, List<PlaceRow> rows) {
        table.text(
                        Headings.LINE,
                        row -> row.location().isOnLine()
                                ? row.location().asset().getId()
                                : "")
                .number(Headings.DISTANCE, row -> LineColumns.distanceKm(row.location()))
                .number(Headings.TOWER, PlaceRow::tower);
        Headings.jacket(table, rows, PlaceRow::asked)
                .number(
                        Column.detail("ie_from_ka", "IE, start station", "kA"),
                        row -> row.ends().get(0).ka().abs())
                .number(Headings.UE_FROM, row -> row.ends().get(0).kv().abs())
                .number(
                        Column.detail("ie_to_ka", "IE, end station", "kA"),
                        row -> row.ends().get(1).ka().abs())
                .number(Headings.UE_TO, row -> row.ends().get(1).kv().abs());
        if (rows.stream().allMatch(row -> row.location().isOnLine())) {
            table.curves(new Table.Curves(
                    Headings.DISTANCE.id(),
                    List.of(Headings.UE.id(), Headings.UE_FROM.id(), Headings.UE_TO.id()),
                    List.of(Headings.LINE.id(), Headings.JACKET.id())));
        }
    }
}
