package org.faultline.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultline.diagram.results.ResultBoxes;
import org.faultline.report.content.ReportBlock.Paragraph;
import org.faultline.report.content.ReportBlock.Tone;
import org.faultline.study.Column;
import org.faultline.study.Report;
import org.faultline.study.Table;
import org.faultline.study.text.ColumnDecimals;
import org.faultline.study.text.FindingKinds;
import org.faultline.study.text.ReadableTable;

/** What a reader must know first: violations, then doubts and warnings, then the range of the results. */
final class ReportSummary {
    private static final int MOST_WARNINGS = 6;

    private record Range(Column column, String highest, String highestAt, String lowest, String lowestAt, long empty) {}

    private ReportSummary() {}

    static List<ReportBlock> of(Report report) {
        List<Table> tables = report.result().tables();
        List<ReportBlock> blocks = new ArrayList<>(VerdictSummary.of(tables));
        blocks.addAll(DoubtSummary.of(tables));
        List<String> warnings = FindingKinds.variedFirst(
                        GroupedFindings.grouped(report.findings(), false),
                        group -> group.attribute() + " " + group.message())
                .stream()
                .map(GroupedFindings.Group::text)
                .toList();
        if (!warnings.isEmpty()) {
            blocks.add(new ReportBlock.Heading("Warnings", false));
            warnings.stream().limit(MOST_WARNINGS).forEach(text -> blocks.add(new Paragraph(text, Tone.DOUBT)));
            addRest(warnings.size() - MOST_WARNINGS, "the findings", blocks);
        }
        tables.stream().filter(table -> table.rowCount() > 0).forEach(table -> addRanges(table, blocks));
        return blocks;
    }

    private static void addRanges(Table table, List<ReportBlock> blocks) {
        var names = new RowNames(table);
        List<Range> ranges = ResultBoxes.quantities(table).stream()
                .map(column -> range(table, column, names))
                .toList();
        if (ranges.isEmpty()) {
            return;
        }
        blocks.add(new ReportBlock.Heading(
                "Range of the results: " + table.id() + ", " + table.rowCount()
                        + (table.rowCount() == 1 ? " row" : " rows"),
                false));
        blocks.add(new ReportBlock.Grid(
                ReadableTable.ofData(ReportContents.table(ranges)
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

    private static Range range(Table table, int index, RowNames names) {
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
        var decimals = ColumnDecimals.of(table, index);
        IntFunction<String> text = row -> (decimals.text(table.number(row, index)) + " " + column.unit()).strip();
        return new Range(
                column,
                text.apply(highest),
                names.of(highest),
                text.apply(lowest),
                names.of(lowest),
                table.rowCount() - rows.size());
    }

    static void addRest(int count, String where, List<ReportBlock> blocks) {
        if (count > 0) {
            blocks.add(new Paragraph("And " + count + " more, in " + where + ".", Tone.DOUBT));
        }
    }
}
