package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.study.Table;

/** What a row of a result table is about, by the column ids that methods share. */
final class ResultRowKeys {
    static final String ID = "id";
    static final String AT = "at";
    static final String TERMINAL = "terminal";
    static final String FAULT = "fault";
    static final String NAME = "name";
    static final String NOTE = "note";

    private ResultRowKeys() {}

    /** A cell as exact text, or empty if the table has no such column. */
    static String text(Table table, int row, String columnId) {
        int column = table.indexOf(columnId);
        if (column < 0) {
            return "";
        }
        return table.isNumber(column) ? Double.toString(table.number(row, column)) : table.text(row, column);
    }

    static List<String> of(Table table, int row, List<String> columnIds) {
        List<String> key = new ArrayList<>(columnIds.size());
        columnIds.forEach(id -> key.add(text(table, row, id)));
        return key;
    }

    /** Whether each row is itself a location, rather than something seen during a fault elsewhere. */
    static boolean isByLocation(Table table) {
        return table.indexOf(AT) < 0;
    }

    static String location(Table table, int row) {
        return text(table, row, isByLocation(table) ? ID : AT);
    }

    /** The columns that tell the rows apart: the id, the usual others where they vary, and more if that is not enough. */
    static List<String> columns(Table table) {
        List<String> keys = new ArrayList<>();
        for (String id : List.of(AT, ID, TERMINAL, FAULT)) {
            if (table.indexOf(id) >= 0 && (id.equals(ID) || varies(table, id))) {
                keys.add(id);
            }
        }
        Stream<String> words = IntStream.range(0, table.columns().size())
                .filter(column -> !table.isNumber(column) && !table.isDoubts(column))
                .mapToObj(column -> table.columns().get(column).id());
        int distinct = distinct(table, keys);
        for (String id : Stream.concat(table.curves().map(Table.Curves::x).stream(), words)
                .toList()) {
            if (distinct < table.rowCount() && !keys.contains(id) && !id.equals(NOTE) && varies(table, id)) {
                keys.add(id);
                int more = distinct(table, keys);
                if (more == distinct) {
                    keys.remove(id);
                }
                distinct = more;
            }
        }
        return keys;
    }

    private static boolean varies(Table table, String id) {
        return IntStream.range(1, table.rowCount())
                .anyMatch(row -> !text(table, row, id).equals(text(table, 0, id)));
    }

    private static int distinct(Table table, List<String> keys) {
        Set<List<String>> seen = new HashSet<>(2 * table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            seen.add(of(table, row, keys));
        }
        return seen.size();
    }
}
