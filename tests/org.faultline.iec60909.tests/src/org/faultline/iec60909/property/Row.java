package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** One row of a result table, and the ways to get rows and compare them. */
record Row(Table table, int index) {
    /** Runs the default method. A setting is written as its name, a space, and its values with spaces between. */
    static List<Row> run(Network network, String... settings) {
        return run(Calculator.DEFAULT_ID, network, settings);
    }

    static List<Row> run(String method, Network network, String... settings) {
        try {
            return Calculator.named(method).run(request(network, settings)).tables().stream()
                    .flatMap(table -> IntStream.range(0, table.rowCount()).mapToObj(index -> new Row(table, index)))
                    .toList();
        } catch (DataException e) {
            throw new AssertionError(e.findings().toString(), e);
        }
    }

    static Request request(Network network, String... settings) {
        var request = new Request(network);
        for (String setting : settings) {
            String[] words = setting.split(" ");
            request = request.with(words[0], Arrays.copyOfRange(words, 1, words.length));
        }
        return request;
    }

    static Asset asset(Network network, String id) {
        return Stream.<Asset>concat(network.getBuses().stream(), network.getElements().stream())
                .filter(asset -> asset.getId().equals(id))
                .findFirst()
                .orElseThrow();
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

    /** The fault's location. */
    String at() {
        return text(isIn("buses") ? "id" : "at");
    }

    /** The line currents or, in the table of voltages, the line-to-earth voltages. */
    Phases phases() {
        return Phases.of(line -> Complex.polar(
                number(isIn("voltages") ? "u_l" + (line + 1) + "_kv" : "ikss_l" + (line + 1) + "_ka"),
                Math.toRadians(number("angle_l" + (line + 1) + "_degree"))));
    }

    /** The table and the texts that tell this row from all others of a run. */
    String key() {
        return Stream.of("at", "fault", "id", "terminal")
                .filter(column -> table.indexOf(column) >= 0)
                .map(this::text)
                .collect(Collectors.joining(" ", table.id() + " ", ""));
    }

    void expect(String column, double expected, double tolerance) {
        assertEquals(expected, number(column), tolerance, () -> key() + " " + column);
    }

    void expect(String column, double expected) {
        expect(column, expected, Double.isNaN(expected) ? 0 : 1e-7 * Math.abs(expected) + 1e-9);
    }

    void expect(Phases expected, double tolerance) {
        double error = phases().plus(expected.times(-1)).largest();
        assertTrue(error <= tolerance, () -> key() + ": expected " + expected + " but was " + phases());
    }

    /** Compares every column of this row but the named ones. Angles count by the phasors that they belong to. */
    void expectSame(Row other, String... except) {
        for (int column = 0; column < table.columns().size(); column++) {
            String id = table.columns().get(column).id();
            if (List.of(except).contains(id)) {
                continue;
            }
            if (!table.isNumber(column)) {
                assertEquals(text(id), other.text(id), () -> key() + " " + id);
            } else if (!id.startsWith("angle")) {
                other.expect(id, number(id));
            } else if (id.contains("l1") && !Double.isNaN(phases().largest())) {
                other.expect(phases(), 1e-7 * phases().largest() + 1e-9);
            }
        }
    }
}
