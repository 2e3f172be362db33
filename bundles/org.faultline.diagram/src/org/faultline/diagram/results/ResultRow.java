package org.faultline.diagram.results;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.numerics.Complex;
import org.faultline.study.Table;

/** A row of any method's table. A column that the table lacks reads as empty or NaN. */
record ResultRow(Table table, int index) {
    static Stream<ResultRow> all(Table table) {
        return IntStream.range(0, table.rowCount()).mapToObj(index -> new ResultRow(table, index));
    }

    String text(String columnId) {
        int column = table.indexOf(columnId);
        return column < 0 || table.isNumber(column) ? "" : table.text(index, column);
    }

    double number(String columnId) {
        int column = table.indexOf(columnId);
        return column < 0 || !table.isNumber(column) ? Double.NaN : table.number(index, column);
    }

    Complex phasor(String sizeId, String degreesId) {
        return Complex.polar(number(sizeId), Math.toRadians(number(degreesId)));
    }

    /** The current in the line conductor 1, 2 or 3. */
    Complex ka(int line) {
        return phasor("ikss_l" + line + "_ka", "angle_l" + line + "_degree");
    }

    /** The voltage of a line conductor to earth. */
    Complex pu(int line) {
        return phasor("u_l" + line + "_pu", "angle_l" + line + "_degree");
    }

    /** The conductor with the highest current, and of equals the first. */
    int mostLoaded() {
        int most = 1;
        for (int line = 2; line <= 3; line++) {
            most = ka(line).abs() > ka(most).abs() * (1 + 1e-6) ? line : most;
        }
        return most;
    }
}
