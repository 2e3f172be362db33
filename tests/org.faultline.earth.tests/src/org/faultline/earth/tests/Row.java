package org.faultline.earth.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.study.Table;

/** One row of a result table, with checks that name it. */
record Row(Table table, int index) {
    static List<Row> all(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(index -> new Row(table, index))
                .toList();
    }

    /** The first row with this text in a column. */
    static Row with(List<Row> rows, String column, String text) {
        return rows.stream()
                .filter(row -> row.text(column).equals(text))
                .findFirst()
                .orElseThrow();
    }

    double number(String column) {
        return table.number(index, column);
    }

    String text(String column) {
        return table.text(index, column);
    }

    Row has(String column, double expected, double tolerance) {
        assertEquals(
                expected,
                number(column),
                tolerance,
                () -> column + " of " + table.text(index, 0) + " in " + table.id());
        return this;
    }

    /** To the rounding error of two different solvers. */
    Row matches(String column, double expected) {
        return has(column, expected, 1e-7 * (1 + expected));
    }

    Row says(String words) {
        assertTrue(text("note").contains(words), () -> "'" + words + "' is not in the note: " + text("note"));
        return this;
    }

    /** Checks that it has a doubt, by its code or as {@code code:direction:ids}. */
    Row doubts(String start) {
        assertTrue((";" + text("doubts")).contains(";" + start), () -> start + " is not in " + text("doubts"));
        return this;
    }

    Row lacks(String column) {
        return has(column, Double.NaN, 0);
    }
}
