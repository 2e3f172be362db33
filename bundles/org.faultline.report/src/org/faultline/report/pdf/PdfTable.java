package org.faultline.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.diagram.Primitive;
import org.faultline.report.content.ReportBlock;
import org.faultline.report.content.RowNames;
import org.faultline.study.Column;
import org.faultline.study.text.ReadableTable;

/** Sets a table with its header on every page. One that is too wide is set in parts, each with the columns that name its rows. */
final class PdfTable {
    private static final PdfTextStyle BODY = new PdfTextStyle(7.5, false, ReportBlock.Tone.PLAIN.colour());
    private static final PdfTextStyle HEAD = BODY.bold(true);
    private static final int HEAD_GROUND = 0xE4ECF3;
    private static final int RULE = 0xD8D8D8;

    /** A text column is wrapped rather than made wider than this, unless there is room. */
    private static final double WRAPPED_WIDTH = 90;

    private final PdfPages pages;
    private final ReportBlock.Grid grid;
    private final ReadableTable cells;
    private final double[] least;
    private final double[] natural;

    PdfTable(PdfPages pages, ReportBlock.Grid grid) throws IOException {
        this.pages = pages;
        this.grid = grid;
        cells = grid.cells();
        least = new double[cells.columns().size()];
        natural = new double[least.length];
        for (int column = 0; column < least.length; column++) {
            measure(column);
        }
    }

    void set() throws IOException {
        pages.need(0);
        List<List<Integer>> parts = parts();
        for (int part = 0; part < parts.size(); part++) {
            if (parts.size() > 1) {
                pages.skip(part == 0 ? 0 : 6);
                pages.need(90);
                new PdfRow(pages)
                        .cell(pages.width(), false)
                        .text(
                                "Columns, part " + (part + 1) + " of " + parts.size(),
                                BODY.in(ReportBlock.Tone.QUIET.colour()))
                        .set(Primitive.NONE);
            }
            set(parts.get(part));
        }
        for (var footnote : cells.footnotes().entrySet()) {
            new PdfRow(pages)
                    .cell(26, false)
                    .text(footnote.getValue(), BODY)
                    .cell(pages.width() - 26, false)
                    .text(footnote.getKey(), BODY)
                    .set(Primitive.NONE);
        }
    }

    private void set(List<Integer> columns) throws IOException {
        double spare = pages.width()
                - columns.stream().mapToDouble(column -> least[column]).sum();
        double wanted = columns.stream()
                .mapToDouble(column -> natural[column] - least[column])
                .sum();
        IntToDoubleFunction width = column ->
                least[column] + (natural[column] - least[column]) * (wanted <= spare ? 1 : Math.max(0, spare) / wanted);
        var head = new PdfRow(pages);
        for (int index : columns) {
            Column column = cells.columns().get(index);
            head.cell(width.applyAsDouble(index), cells.isNumber(index)).text(column.label(), HEAD);
            if (!column.unit().isEmpty()) {
                head.text(column.unit(), BODY);
            }
        }
        PdfRow.Heading heading = () -> head.on(HEAD_GROUND).set(Primitive.NONE);
        pages.need(head.height() + 3 * BODY.leading());
        heading.repeat();
        for (int index = 0; index < cells.table().rowCount(); index++) {
            var row = new PdfRow(pages);
            for (int column : columns) {
                row.cell(width.applyAsDouble(column), cells.isNumber(column))
                        .text(cells.text(index, column), style(index));
            }
            row.set(RULE, heading);
        }
    }

    private PdfTextStyle style(int row) {
        ReportBlock.Tone tone = grid.tone(row);
        return BODY.in(tone.colour()).bold(tone == ReportBlock.Tone.BAD);
    }

    private void measure(int index) throws IOException {
        Column column = cells.columns().get(index);
        double widest = pages.measure(column.unit(), BODY);
        for (int row = 0; row < cells.table().rowCount(); row++) {
            widest = Math.max(widest, pages.measure(cells.text(row, index), style(row)));
        }
        double word = 0;
        for (String each : column.label().split(" ")) {
            word = Math.max(word, Math.min(WRAPPED_WIDTH, pages.measure(each, HEAD)));
        }
        least[index] =
                Math.max(word, cells.isNumber(index) ? widest : Math.min(WRAPPED_WIDTH, widest)) + 2 * PdfRow.PADDING;
        natural[index] = Math.max(widest, pages.measure(column.label(), HEAD)) + 2 * PdfRow.PADDING;
    }

    private List<List<Integer>> parts() {
        IntPredicate isKey =
                column -> RowNames.KEYS.contains(cells.columns().get(column).id());
        List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<Integer>()));
        for (int column = 0; column < least.length; column++) {
            List<Integer> last = parts.get(parts.size() - 1);
            if (last.stream().mapToDouble(each -> least[each]).sum() + least[column] > pages.width()) {
                last = IntStream.range(0, column)
                        .filter(isKey)
                        .boxed()
                        .collect(Collectors.toCollection(ArrayList::new));
                parts.add(last);
            }
            last.add(column);
        }
        return parts;
    }
}
