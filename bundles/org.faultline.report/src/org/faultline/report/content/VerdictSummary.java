package org.faultline.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.report.content.ReportBlock.Paragraph;
import org.faultline.report.content.ReportBlock.Tone;
import org.faultline.study.Table;
import org.faultline.study.Verdict;
import org.faultline.study.text.ReadableTable;

/** How the assets stand against their ratings and limits, over all tables that judge them. */
final class VerdictSummary {
    private static final int MOST_ROWS = 25;

    private final Map<String, Verdict> worst = new HashMap<>();
    private final Set<String> mayBeLow = new HashSet<>();
    private final List<ReportBlock> excerpts = new ArrayList<>();

    private VerdictSummary() {}

    static List<ReportBlock> of(List<Table> tables) {
        List<Table> judged =
                tables.stream().filter(table -> table.loadings().isPresent()).toList();
        if (judged.isEmpty()) {
            return List.of(new Paragraph("These results are not judged against any rating or limit.", Tone.QUIET));
        }
        var verdicts = new VerdictSummary();
        judged.forEach(verdicts::add);
        if (verdicts.worst.isEmpty()) {
            return List.of(new Paragraph("Nothing has a rating or limit to be judged against.", Tone.DOUBT));
        }
        List<ReportBlock> blocks = new ArrayList<>(List.of(verdicts.lead()));
        blocks.addAll(verdicts.excerpts);
        blocks.add(verdicts.tally());
        return blocks;
    }

    /** A row is shown unless it has passed, or an earlier table has said as much of its asset. */
    private void add(Table table) {
        Table.Loadings columns = table.loadings().orElseThrow();
        IntFunction<Verdict> verdict = row -> Verdict.of(table.text(row, columns.verdict()));
        IntFunction<String> asset = row -> table.text(row, columns.asset());
        List<Integer> rows = IntStream.range(0, table.rowCount())
                .boxed()
                .filter(row -> verdict.apply(row).compareTo(Verdict.OK) > 0
                        && verdict.apply(row).compareTo(worst.getOrDefault(asset.apply(row), Verdict.OK)) > 0)
                .sorted(Comparator.<Integer, Verdict>comparing(verdict::apply)
                        .reversed()
                        .thenComparingDouble(row -> -table.number(row, columns.percent())))
                .toList();
        if (!rows.isEmpty()) {
            long violations = rows.stream()
                    .filter(row -> verdict.apply(row) == Verdict.EXCEEDED)
                    .count();
            int shown = (int) Math.max(violations, Math.min(MOST_ROWS, rows.size()));
            excerpts.add(
                    new ReportBlock.Grid(ReadableTable.ofResults(excerpt(table, rows.subList(0, shown)), false), ""));
            ReportSummary.addRest(rows.size() - shown, "the results", excerpts);
        }
        IntStream.range(0, table.rowCount())
                .filter(row -> Tone.mayBeLow(table, row))
                .forEach(row -> mayBeLow.add(asset.apply(row)));
        IntStream.range(0, table.rowCount())
                .forEach(
                        row -> worst.merge(asset.apply(row), verdict.apply(row), (a, b) -> a.compareTo(b) > 0 ? a : b));
    }

    private ReportBlock lead() {
        int exceeded = count(Verdict.EXCEEDED);
        int unassessed = count(Verdict.UNASSESSED);
        String all = worst.size() + " assets";
        if (exceeded > 0) {
            return new Paragraph(
                    "Violations: a rating or limit is exceeded at " + exceeded + " of " + all + ".", Tone.BAD);
        }
        List<String> reservations = new ArrayList<>();
        if (unassessed > 0) {
            reservations.add(unassessed + " of " + all + " could not be assessed");
        }
        if (!mayBeLow.isEmpty()) {
            reservations.add("the loading of " + mayBeLow.size() + " of " + all + " may be low");
        }
        return reservations.isEmpty()
                ? new Paragraph("No violation: no rating or limit is exceeded at any of the " + all + ".", Tone.GOOD)
                : new Paragraph("No violation was found, but " + String.join(", and ", reservations) + ".", Tone.DOUBT);
    }

    private ReportBlock tally() {
        return new Paragraph(
                Stream.of(Verdict.values())
                        .sorted(Comparator.reverseOrder())
                        .filter(each -> count(each) > 0)
                        .map(each -> count(each) + " " + each.word())
                        .collect(Collectors.joining(", ", "Verdicts: ", ".")),
                Tone.PLAIN);
    }

    private int count(Verdict wanted) {
        return Collections.frequency(worst.values(), wanted);
    }

    private static Table excerpt(Table table, List<Integer> rows) {
        var excerpt = ReportContents.table(rows).loadings(table.loadings().orElseThrow());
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
}
