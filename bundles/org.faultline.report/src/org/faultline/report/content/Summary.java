package org.faultline.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.report.content.Block.Paragraph;
import org.faultline.report.content.Block.Tone;
import org.faultline.study.Column;
import org.faultline.study.Report;
import org.faultline.study.Table;
import org.faultline.study.Verdict;
import org.faultline.study.text.Cells;
import org.faultline.study.text.Decimals;

/** What a reader must know first: violations, then warnings, then the range of the results. */
final class Summary {
    private static final int MOST_ROWS = 25;
    private static final int MOST_WARNINGS = 6;

    private record Range(Column column, String highest, String highestAt, String lowest, String lowestAt, long empty) {}

    private Summary() {}

    static List<Block> of(Report report) {
        List<Block> blocks = new ArrayList<>();
        List<Table> tables = report.result().tables();
        tables.stream()
                .filter(table -> table.loadings().isPresent())
                .findFirst()
                .ifPresentOrElse(
                        table -> addVerdicts(table, blocks),
                        () -> blocks.add(new Paragraph(
                                "These results are not judged against any rating or limit.", Tone.QUIET)));
        List<String> warnings = Remarks.grouped(report.findings(), false).stream()
                .map(Remarks.Group::text)
                .toList();
        if (!warnings.isEmpty()) {
            blocks.add(new Block.Heading("Warnings", false));
            warnings.stream().limit(MOST_WARNINGS).forEach(text -> blocks.add(new Paragraph(text, Tone.DOUBT)));
            addRest(warnings.size() - MOST_WARNINGS, "the findings", blocks);
        }
        tables.stream().filter(table -> table.rowCount() > 0).forEach(table -> addRanges(table, blocks));
        return blocks;
    }

    /** What a row is about: its place, and its fault where those differ. */
    static String rowName(Table table, int row) {
        var name = new StringJoiner(", ");
        for (int column = 0; column < table.columns().size(); column++) {
            Column key = table.columns().get(column);
            boolean tellsApart = List.of("at", "id", "terminal").contains(key.id())
                    || key.id().equals("fault") && !key.isDetail();
            if (tellsApart
                    && !table.isNumber(column)
                    && !table.text(row, column).isEmpty()) {
                name.add((key.id().equals("at") ? "fault at " : "") + table.text(row, column));
            }
        }
        return name.length() == 0 ? "row " + (row + 1) : name.toString();
    }

    private static void addVerdicts(Table table, List<Block> blocks) {
        Table.Loadings columns = table.loadings().orElseThrow();
        IntFunction<Verdict> verdict = row -> Verdict.of(table.text(row, columns.verdict()));
        Map<String, Verdict> worst = new HashMap<>();
        IntStream.range(0, table.rowCount())
                .forEach(row -> worst.merge(
                        table.text(row, columns.asset()), verdict.apply(row), (a, b) -> a.compareTo(b) > 0 ? a : b));
        ToIntFunction<Verdict> count = wanted -> Collections.frequency(worst.values(), wanted);
        int exceeded = count.applyAsInt(Verdict.EXCEEDED);
        int unassessed = count.applyAsInt(Verdict.UNASSESSED);
        String lead = worst.isEmpty()
                ? "Nothing has a rating or limit to be judged against."
                : exceeded > 0
                        ? "Violations: a rating or limit is exceeded at " + exceeded + " of " + worst.size()
                                + " assets."
                        : unassessed > 0
                                ? "No violation was found, but " + unassessed + " of " + worst.size()
                                        + " assets could not be assessed."
                                : "No violation: no rating or limit is exceeded at any of the " + worst.size()
                                        + " assets.";
        blocks.add(new Paragraph(
                lead, exceeded > 0 ? Tone.BAD : unassessed > 0 || worst.isEmpty() ? Tone.DOUBT : Tone.GOOD));
        List<Integer> rows = IntStream.range(0, table.rowCount())
                .boxed()
                .filter(row -> verdict.apply(row).compareTo(Verdict.OK) > 0)
                .sorted(Comparator.<Integer, Verdict>comparing(verdict::apply)
                        .reversed()
                        .thenComparingDouble(row -> -table.number(row, columns.percent())))
                .toList();
        if (!rows.isEmpty()) {
            long violations = rows.stream()
                    .filter(row -> verdict.apply(row) == Verdict.EXCEEDED)
                    .count();
            int shown = (int) Math.max(violations, Math.min(MOST_ROWS, rows.size()));
            blocks.add(new Block.Grid(Cells.ofResults(excerpt(table, rows.subList(0, shown)), false), ""));
            addRest(rows.size() - shown, "the results", blocks);
        }
        if (!worst.isEmpty()) {
            blocks.add(new Paragraph(
                    Stream.of(Verdict.values())
                            .sorted(Comparator.reverseOrder())
                            .filter(each -> count.applyAsInt(each) > 0)
                            .map(each -> count.applyAsInt(each) + " " + each.word())
                            .collect(Collectors.joining(", ", "Verdicts: ", ".")),
                    Tone.PLAIN));
        }
    }

    private static Table excerpt(Table table, List<Integer> rows) {
        var excerpt = Contents.table(rows).loadings(table.loadings().orElseThrow());
        for (int index = 0; index < table.columns().size(); index++) {
            int column = index;
            if (table.isNumber(column)) {
                excerpt.number(table.columns().get(column), row -> table.number(row, column));
            } else {
                excerpt.text(table.columns().get(column), row -> table.text(row, column));
            }
        }
        return excerpt.build();
    }

    private static void addRanges(Table table, List<Block> blocks) {
        List<Range> ranges = ResultBoxes.quantities(table).stream()
                .map(column -> range(table, column))
                .toList();
        if (ranges.isEmpty()) {
            return;
        }
        blocks.add(new Block.Heading(
                "Range of the results: " + table.id() + ", " + table.rowCount()
                        + (table.rowCount() == 1 ? " row" : " rows"),
                false));
        blocks.add(new Block.Grid(
                Cells.ofData(Contents.table(ranges)
                        .text(Column.of("quantity", "Quantity", ""), range -> range.column()
                                .label())
                        .text(Column.of("highest", "Highest", ""), Range::highest)
                        .text(Column.of("highest_at", "at", ""), Range::highestAt)
                        .text(Column.of("lowest", "Lowest", ""), Range::lowest)
                        .text(Column.of("lowest_at", "at", ""), Range::lowestAt)
                        .text(
                                Column.of("empty", "Rows without a value", ""),
                                range -> range.empty() == 0 ? "" : Long.toString(range.empty()))
                        .build()),
                ""));
    }

    private static Range range(Table table, int index) {
        Column column = table.columns().get(index);
        List<Integer> rows = IntStream.range(0, table.rowCount())
                .filter(row -> !Double.isNaN(table.number(row, index)))
                .boxed()
                .toList();
        if (rows.isEmpty()) {
            return new Range(column, "", "", "", "", table.rowCount());
        }
        Comparator<Integer> byValue = Comparator.comparingDouble(row -> table.number(row, index));
        int highest = Collections.max(rows, byValue);
        int lowest = Collections.min(rows, byValue);
        var decimals = Decimals.of(table, index);
        IntFunction<String> text = row -> (decimals.text(table.number(row, index)) + " " + column.unit()).strip();
        return new Range(
                column,
                text.apply(highest),
                rowName(table, highest),
                text.apply(lowest),
                rowName(table, lowest),
                table.rowCount() - rows.size());
    }

    private static void addRest(int count, String where, List<Block> blocks) {
        if (count > 0) {
            blocks.add(new Paragraph("And " + count + " more, in " + where + ".", Tone.DOUBT));
        }
    }
}
