package org.faultline.model.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.Numbers;

/** A converter's current against its retained voltage, with straight lines between the rows. All is in per unit of its rating. */
public final class CurrentTable {
    private static final double HIGHEST_VOLTAGE_PU = 1.5;
    private static final double HIGHEST_CURRENT_PU = 10;
    private static final String FORM =
            "write the voltage, the reactive current and perhaps the active current with spaces between them, and end each row with a semicolon";

    /** By rising voltage. Each has the voltage, the reactive current and perhaps the active one. */
    private final double[][] rows;

    private CurrentTable(double[][] rows) {
        this.rows = rows;
    }

    /**
     * Reads a table such as {@code 0 1.2 0; 0.5 1 0.4; 0.9 0 1}. The voltages may also fall.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static CurrentTable parse(String text) {
        List<double[]> rows = new ArrayList<>();
        for (String line : text.split("[;\\r\\n]")) {
            String row = line.replaceAll("\\h+", " ").strip();
            try {
                if (!row.isEmpty()) {
                    rows.add(parseRow(row, rows));
                }
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "row " + (rows.size() + 1) + ", '" + (row.length() > 40 ? row.substring(0, 40) + "…" : row)
                                + "': " + e.getMessage(),
                        e);
            }
        }
        if (rows.size() < 2) {
            throw new IllegalArgumentException("needs at least two rows; " + FORM);
        }
        rows.sort(Comparator.comparingDouble(row -> row[0]));
        if (rows.get(0)[0] != 0) {
            throw new IllegalArgumentException("has no row for the voltage 0, which a fault at its terminals gives");
        }
        return new CurrentTable(rows.toArray(double[][]::new));
    }

    public boolean hasActive() {
        return rows[0].length == 3;
    }

    public double highestVoltagePu() {
        return rows[rows.length - 1][0];
    }

    /** The size of the largest current in any row. */
    public double largestPu() {
        return Stream.of(rows)
                .mapToDouble(row -> Math.hypot(row[1], hasActive() ? row[2] : 0))
                .max()
                .orElseThrow();
    }

    /** Whether the reactive current anywhere rises with the voltage, as where a converter blocks in a deep dip. */
    public boolean rises() {
        return IntStream.range(1, rows.length).anyMatch(row -> rows[row][1] > rows[row - 1][1]);
    }

    /** Positive if it supports the voltage. Beyond the last row it stays as it is there. */
    public double reactivePu(double voltagePu) {
        return at(voltagePu, 1);
    }

    /** Positive into the bus. The table must have it. */
    public double activePu(double voltagePu) {
        return at(voltagePu, 2);
    }

    private double at(double voltagePu, int column) {
        int next = 1;
        while (next < rows.length - 1 && rows[next][0] < voltagePu) {
            next++;
        }
        double[] low = rows[next - 1];
        double[] high = rows[next];
        return low[column] + (high[column] - low[column]) * Math.min(1, (voltagePu - low[0]) / (high[0] - low[0]));
    }

    private static double[] parseRow(String text, List<double[]> earlier) {
        double[] row = Stream.of(text.split(" ?: ?|, | ", -1))
                .mapToDouble(CurrentTable::number)
                .toArray();
        int count = earlier.size();
        if (row.length < 2 || row.length > 3) {
            throw new IllegalArgumentException(
                    "has " + (row.length == 1 ? "one number" : row.length + " numbers") + "; " + FORM);
        }
        if (count > 0 && row.length != earlier.get(0).length) {
            throw new IllegalArgumentException("give the active current in all rows or in none");
        }
        if (row[0] < 0 || row[0] > HIGHEST_VOLTAGE_PU) {
            throw new IllegalArgumentException(
                    "the voltage must be in p.u., from 0 to " + Numbers.exact(HIGHEST_VOLTAGE_PU));
        }
        if (DoubleStream.of(row).anyMatch(value -> Math.abs(value) > HIGHEST_CURRENT_PU)) {
            throw new IllegalArgumentException(
                    "currents must be in p.u. of the rated current, up to " + Numbers.exact(HIGHEST_CURRENT_PU));
        }
        double step = count == 0 ? 1 : row[0] - earlier.get(count - 1)[0];
        if (step == 0) {
            throw new IllegalArgumentException(
                    "repeats the voltage of the row before; write a jump as a steep line, such as from 0.89 to 0.9");
        }
        if (count > 1 && step > 0 != earlier.get(1)[0] > earlier.get(0)[0]) {
            throw new IllegalArgumentException("is out of order; the voltages must all rise or all fall");
        }
        return row;
    }

    private static double number(String word) {
        if (word.contains(",")) {
            throw new IllegalArgumentException(
                    "'" + word + "' has a comma; use decimal points, and spaces between the numbers");
        }
        return Numbers.parse(word);
    }
}
