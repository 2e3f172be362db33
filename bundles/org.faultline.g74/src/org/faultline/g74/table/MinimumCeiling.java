package org.faultline.g74.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;

/**
 * Keeps minimum fault levels at or below the maximum ones. Each case has its own load flow, so a tap may come to rest higher in
 * the minimum one, or its X/R may be higher. The state of the maximum is then the one with the lower level.
 */
public final class MinimumCeiling {
    /** A share of the level, and no level itself. */
    private static final String CONVERTERS = "ikss_converters_ka";

    /** A smaller difference is not worth a remark. */
    private static final double NOTED_KA = 1e-4;

    private MinimumCeiling() {}

    /** @param maximum has the same rows */
    public static Table applied(TableType type, Table minimum, Table maximum) {
        var table = Table.of(
                type,
                minimum.title(),
                IntStream.range(0, minimum.rowCount()).boxed().toList());
        List<Column> levels = minimum.columns().stream()
                .filter(column -> Set.of("kA", "MVA").contains(column.unit())
                        && !column.id().equals(CONVERTERS))
                .toList();
        for (Column column : minimum.columns()) {
            int own = minimum.indexOf(column.id());
            int other = levels.contains(column) ? maximum.indexOf(column.id()) : -1;
            if (minimum.isNumber(own)) {
                table.number(
                        column,
                        row -> other >= 0 && maximum.number(row, other) < minimum.number(row, own)
                                ? maximum.number(row, other)
                                : minimum.number(row, own));
            } else if (column != Column.NOTE && column != Column.DOUBTS) {
                table.text(column, row -> minimum.text(row, own));
            }
        }
        return table.notes(row -> {
                    String lowered = levels.stream()
                            .filter(column -> column.unit().equals("kA")
                                    && minimum.number(row, column.id()) > maximum.number(row, column.id()) + NOTED_KA)
                            .map(Column::label)
                            .collect(Collectors.joining(", "));
                    return minimum.notes(row)
                            .with(lowered.isEmpty() ? "" : "the maximum case gives less, and is taken for " + lowered);
                })
                .build();
    }
}
