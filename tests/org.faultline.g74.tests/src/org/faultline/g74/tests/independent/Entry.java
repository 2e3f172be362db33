package org.faultline.g74.tests.independent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** One row of a result table. */
record Entry(Table table, int index) {
    /** The rows of all tables of a run. A setting is its name and its values, with spaces between. */
    static List<Entry> run(String method, Network network, String... settings) {
        var request = new Request(network);
        for (String setting : settings) {
            String[] words = setting.split(" ");
            request = request.with(words[0], Arrays.copyOfRange(words, 1, words.length));
        }
        try {
            return Calculator.named(method).run(request).tables().stream()
                    .flatMap(table -> IntStream.range(0, table.rowCount()).mapToObj(index -> new Entry(table, index)))
                    .toList();
        } catch (DataException e) {
            throw new AssertionError(e.findings().toString(), e);
        }
    }

    static Map<String, Entry> byKey(List<Entry> rows) {
        return rows.stream().collect(Collectors.toMap(Entry::key, row -> row));
    }

    boolean isIn(String tableId) {
        return table.id().equals(tableId);
    }

    double number(String column) {
        return table.number(index, column);
    }

    String text(String column) {
        return table.text(index, column);
    }

    String at() {
        return text(isIn("buses") ? "id" : "at");
    }

    /** The line currents or, in the table of voltages, the voltages to earth. */
    Phasor[] phases() {
        return Phases.of(line -> {
            double size = number(isIn("voltages") ? "u_l" + (line + 1) + "_kv" : "ikss_l" + (line + 1) + "_ka");
            return size == 0 ? Phasor.ZERO : Phasor.polar(size, number("angle_l" + (line + 1) + "_degree"));
        });
    }

    /** The table and the texts that tell this row from the others of its run. */
    String key() {
        return Stream.of("at", "fault", "id", "terminal")
                .filter(column -> table.indexOf(column) >= 0)
                .map(this::text)
                .collect(Collectors.joining(" ", table.id() + " ", ""));
    }

    void expect(String column, double expected, double tolerance) {
        assertEquals(expected, number(column), tolerance, () -> key() + " " + column);
    }

    void expect(Phasor[] expected, double tolerance) {
        Phasor[] actual = phases();
        assertTrue(
                Phases.largest(Phases.of(line -> actual[line].minus(expected[line]))) <= tolerance,
                () -> key() + ": expected " + List.of(expected) + " but was " + List.of(actual));
    }
}
