package org.faultline.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Table;
import org.faultline.study.text.ReadableTable;

/** Which results are in doubt and which way: a line for each code, with those that may be low first. */
final class DoubtSummary {
    private static final int MOST_ROWS = 12;

    /** The doubts of one code in one table. */
    private record Line(String table, Doubt first, Set<String> texts, Set<String> rows) {
        String listed() {
            return rows.stream().limit(MOST_ROWS).collect(Collectors.joining("; "))
                    + (rows.size() > MOST_ROWS ? "; and " + (rows.size() - MOST_ROWS) + " more" : "");
        }
    }

    private DoubtSummary() {}

    /** That no current can flow puts no result in doubt, so it is left to the rows' notes. */
    static List<ReportBlock> of(List<Table> tables) {
        List<Line> lines = new ArrayList<>();
        tables.forEach(table -> lines.addAll(lines(table)));
        if (lines.isEmpty()) {
            return List.of();
        }
        lines.sort(Comparator.comparing((Line line) -> !line.first().direction().mayBeLow())
                .thenComparing(line -> line.first().direction() == Direction.MAY_BE_HIGH)
                .thenComparing(line -> line.first().code()));
        Table list = ReportContents.table(lines)
                .text(
                        Column.of("direction", "Direction", ""),
                        line -> line.first().direction().word().replace('-', ' '))
                .text(Column.of("code", "Code", ""), line -> line.first().code())
                .text(Column.of("table", "Table", ""), line -> tables.size() > 1 ? line.table() : "")
                .text(Column.of("rows", "Rows", ""), Line::listed)
                .text(
                        Column.of("reason", "Reason", ""),
                        line -> (line.texts().size() > 1 ? "in the first row: " : "")
                                + line.first().text())
                .build();
        return List.of(
                new ReportBlock.Heading("Results in doubt", false),
                new ReportBlock.Paragraph(
                        "The direction is that of the current, loading or voltage. A headroom errs the other way.",
                        ReportBlock.Tone.QUIET),
                new ReportBlock.Grid(ReadableTable.ofData(list), ""));
    }

    private static List<Line> lines(Table table) {
        Map<Doubt.Kind, Line> lines = new LinkedHashMap<>();
        var names = new RowNames(table);
        for (int row = 0; row < table.rowCount(); row++) {
            for (Doubt doubt : table.notes(row).doubts()) {
                if (doubt.direction() != Direction.NO_CURRENT) {
                    Line line = lines.computeIfAbsent(
                            doubt.kind(),
                            kind -> new Line(table.id(), doubt, new LinkedHashSet<>(), new LinkedHashSet<>()));
                    line.texts().add(doubt.text());
                    line.rows().add(names.of(row));
                }
            }
        }
        return List.copyOf(lines.values());
    }
}
