package org.faultline.report.content;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultline.study.Column;
import org.faultline.study.Table;

/** What each row of a table is about: its place, and whatever else tells it from the other rows. */
public final class RowNames {
    /** The ids of the columns that can name a row. */
    public static final List<String> KEYS = List.of("at", "id", "terminal", "side", "check", "fault");

    private static final List<String> PLACES = List.of("at", "id", "terminal");

    private static final List<String> EVENTS = List.of("conductor", "event");

    private final Table table;
    private final int[] columns;

    RowNames(Table table) {
        this.table = table;
        int[] few = columns(key -> PLACES.contains(key.id()) || key.id().equals("fault") && !key.isDetail());
        Set<String> seen = new HashSet<>();
        boolean suffice = IntStream.range(0, table.rowCount()).allMatch(row -> seen.add(name(row, few)));
        columns = suffice ? few : columns(key -> KEYS.contains(key.id()) || EVENTS.contains(key.id()));
    }

    String of(int row) {
        return name(row, columns);
    }

    private int[] columns(Predicate<Column> isWanted) {
        return IntStream.range(0, table.columns().size())
                .filter(column ->
                        !table.isNumber(column) && isWanted.test(table.columns().get(column)))
                .toArray();
    }

    private String name(int row, int[] keys) {
        var name = new StringJoiner(", ");
        for (int column : keys) {
            if (!table.text(row, column).isEmpty()) {
                name.add((table.columns().get(column).id().equals("at") ? "fault at " : "") + table.text(row, column));
            }
        }
        return name.length() == 0 ? "row " + (row + 1) : name.toString();
    }
}
