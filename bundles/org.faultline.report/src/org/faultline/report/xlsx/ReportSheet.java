package org.faultline.report.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;
import org.faultline.diagram.Box;
import org.faultline.diagram.export.PngExport;
import org.faultline.diagram.export.SvgExport;
import org.faultline.diagram.results.Plot;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.report.content.ReportBlock;
import org.faultline.report.content.ReportBlock.Tone;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.text.SheetText;

/** One sheet of a report, filled from the top down. Text is stored as text, so none of it is a formula. */
final class ReportSheet {
    /** A spreadsheet has a little over this many. */
    static final int MOST_ROWS = 1_000_000;

    private static final int LONGEST_TEXT = 32_000;
    private static final int WIDEST = 60;
    private static final int ROW_PIXELS = 20;
    private static final int ROWS_PER_FLUSH = 2000;
    private static final String HEAD_GROUND = "E4ECF3";

    private final Worksheet sheet;
    private final Findings findings;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int row;

    ReportSheet(Worksheet sheet, Findings findings) {
        this.sheet = sheet;
        this.findings = findings;
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    void fill(List<ReportBlock> blocks) throws IOException {
        sheet.hideGridLines();
        for (ReportBlock block : blocks) {
            add(block);
        }
        setWidths();
        sheet.finish();
    }

    /** A title, the columns' labels, their ids as in CSV, and the rows from the first one on. */
    void fill(String title, ReportBlock.Grid grid, int first) throws IOException {
        Table table = grid.cells().table();
        int end = Math.min(table.rowCount(), first + MOST_ROWS);
        add(new ReportBlock.Heading(title, false));
        head(table.columns());
        for (int column = 0; column < table.columns().size(); column++) {
            text(column, table.columns().get(column).id(), true);
            sheet.style(row, column)
                    .fillColor(HEAD_GROUND)
                    .fontColor(colour(Tone.QUIET))
                    .set();
            widths.merge(column, table.isNumber(column) ? 12 : longest(table, column), Math::max);
        }
        sheet.setAutoFilter(row, 0, row + end - first, table.columns().size() - 1);
        sheet.freezePane(1, ++row);
        sheet.repeatRows(row - 2, row - 1);
        setWidths();
        for (int index = first; index < end; index++) {
            values(grid, index, table.columns());
            if (row % ROWS_PER_FLUSH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private void add(ReportBlock block) throws IOException {
        if (block instanceof ReportBlock.Heading heading) {
            row += row == 0 ? 0 : 1;
            text(0, heading.text(), false);
            sheet.style(row++, 0).bold().fontSize(heading.isMinor() ? 11 : 13).set();
        } else if (block instanceof ReportBlock.Paragraph paragraph) {
            text(0, paragraph.text(), false);
            sheet.style(row++, 0).fontColor(colour(paragraph.tone())).set();
        } else if (block instanceof ReportBlock.Facts facts) {
            facts.lines().forEach((label, value) -> {
                text(0, label, true);
                text(1, value, false);
                row++;
            });
        } else if (block instanceof ReportBlock.Signatures signatures) {
            addSignatures(signatures);
        } else if (block instanceof ReportBlock.Figure figure) {
            addFigure(figure);
        } else if (block instanceof ReportBlock.Working working) {
            working.lines().forEach(this::addStep);
        } else {
            var grid = (ReportBlock.Grid) block;
            head(grid.cells().columns());
            IntStream.range(0, grid.cells().table().rowCount())
                    .forEach(index -> values(grid, index, grid.cells().columns()));
        }
    }

    private void addSignatures(ReportBlock.Signatures signatures) {
        List<String> headings = ReportBlock.Signatures.HEADINGS;
        row++;
        IntStream.range(0, headings.size()).forEach(column -> text(column + 1, headings.get(column), true));
        for (String role : signatures.roles()) {
            row++;
            text(0, role, true);
            sheet.range(row, 1, row, headings.size())
                    .style()
                    .borderStyle(BorderStyle.THIN)
                    .set();
        }
        row++;
    }

    private void addFigure(ReportBlock.Figure figure) throws IOException {
        var png = new ByteArrayOutputStream();
        PngExport.write(figure.scene(), 2, png);
        Box size = figure.scene().bounds().grown(SvgExport.MARGIN);
        add(new ReportBlock.Heading(figure.caption(), true));
        sheet.addImage(row, 0, png.toByteArray(), (int) size.width(), (int) size.height());
        row += (int) (1.1 * size.height() / ROW_PIXELS) + 1;
    }

    private void addStep(ReportBlock.Working.Line line) {
        List<String> sides = line.sides();
        if (!sides.isEmpty()) {
            text(0, line.symbol(), true);
            text(1, sides.get(sides.size() - 1), true);
            text(3, String.join(" = ", sides.subList(0, sides.size() - 1)), false);
        }
        int column = sides.isEmpty() ? 0 : 2;
        text(column, line.source(), !sides.isEmpty());
        sheet.style(row++, column)
                .fontColor(colour(line.isDefault() ? Tone.DOUBT : Tone.QUIET))
                .set();
    }

    private void head(List<Column> columns) {
        for (int column = 0; column < columns.size(); column++) {
            text(column, Plot.heading(columns.get(column)), true);
            sheet.style(row, column).bold().fillColor(HEAD_GROUND).set();
        }
        row++;
    }

    private void values(ReportBlock.Grid grid, int index, List<Column> columns) {
        Table table = grid.cells().table();
        for (int column = 0; column < columns.size(); column++) {
            int own = columns == table.columns() ? column : table.columns().indexOf(columns.get(column));
            if (!table.isNumber(own)) {
                text(column, table.text(index, own), true);
                if (table.text(index, own).length() > WIDEST) {
                    sheet.style(row, column).wrapText(true).set();
                }
            } else if (!Double.isNaN(table.number(index, own))) {
                number(column, table.number(index, own));
            }
        }
        if (grid.tone(index) != Tone.PLAIN) {
            sheet.range(row, 0, row, columns.size() - 1)
                    .style()
                    .fontColor(colour(grid.tone(index)))
                    .set();
        }
        row++;
    }

    /** Every digit is stored, and a long number is shown rounded. */
    private void number(int column, double value) {
        sheet.value(row, column, value);
        if (Math.rint(value * 1e6) / 1e6 != value) {
            sheet.style(row, column)
                    .format(Math.abs(value) < 0.01 ? "0.000E+00" : "0.0000")
                    .set();
        }
    }

    /** @param widens whether its column is made to fit it; else it runs on over empty cells */
    private void text(int column, String text, boolean widens) {
        if (text.length() > LONGEST_TEXT) {
            findings.add(
                    Finding.Severity.WARNING,
                    "a text of more than " + LONGEST_TEXT + " characters is cut short in the workbook");
        }
        if (!text.isEmpty()) {
            sheet.value(row, column, SheetText.stored(text.substring(0, Math.min(LONGEST_TEXT, text.length()))));
        }
        widths.merge(column, widens ? text.length() : 0, Math::max);
    }

    private void setWidths() {
        widths.forEach((column, length) -> sheet.width(column, Math.max(9, Math.min(WIDEST, length)) + 2));
    }

    private static int longest(Table table, int column) {
        return IntStream.range(0, table.rowCount())
                .map(index -> table.text(index, column).length())
                .max()
                .orElse(0);
    }

    private static String colour(Tone tone) {
        return HexFormat.of().withUpperCase().toHexDigits(tone.colour(), 6);
    }
}
