package org.faultline.format.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;
import org.faultline.study.NetworkWriter;
import org.faultline.study.Parts;
import org.faultline.study.text.SheetText;

/** An .xlsx workbook with a sheet for each kind of element. */
public final class WorkbookFormat implements NetworkReader, NetworkWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_AT_ONCE = 1000;
    private static final int WIDEST = 40;
    private static final int LONGEST_CHOICES = 255;

    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        try (Parts parts = partsOf(file)) {
            var book = new XlsxWorkbook(parts);
            book.load();
            return SheetImport.read(book.sheets(), findings);
        }
    }

    @Override
    public long count(NetworkFile file, long most) throws IOException, DataException {
        try (Parts parts = partsOf(file)) {
            return SheetImport.count(new XlsxWorkbook(parts).sheets(), most);
        }
    }

    @Override
    public void write(Network network, OutputStream out, Findings findings) throws IOException, DataException {
        var export = new SheetExport(network, findings);
        List<SheetExport.Page> pages = export.pages();
        for (SheetExport.Page page : pages) {
            if (page.objects().size() >= Worksheet.MAX_ROWS) {
                throw new DataException("the sheet " + page.kind().name() + " needs "
                        + (page.objects().size() + 1) + " rows, and a workbook has at most " + Worksheet.MAX_ROWS
                        + "; write a folder of CSV files");
            }
        }
        try (var book = new Workbook(out, "Faultline", "1.0")) {
            for (SheetExport.Page page : pages) {
                try (Worksheet sheet = book.newWorksheet(page.kind().name())) {
                    layOut(export, page, sheet);
                    fill(export, page, sheet);
                }
            }
            try (Worksheet sheet = book.newWorksheet(HelpSheet.NAME)) {
                HelpSheet.write(sheet, pages);
            }
        }
    }

    static void styleHeader(Worksheet sheet, int columns) {
        sheet.range(0, 0, 0, columns - 1).style().bold().fillColor("DDE6F0").set();
        sheet.freezePane(1, 1);
    }

    private static Parts partsOf(NetworkFile file) throws IOException, DataException {
        try (InputStream in = file.open()) {
            int first = in.read();
            if (first == 0xD0) {
                throw new DataException(
                        "it has a password or is an old .xls file; save it as .xlsx without a password");
            }
            if (first != 'P' || in.read() != 'K' || in.read() >= ' ') {
                throw new DataException(first < 0 ? "the file is empty" : "it is not an .xlsx workbook");
            }
        }
        return file.parts();
    }

    private static void layOut(SheetExport export, SheetExport.Page page, Worksheet sheet) {
        for (int column = 0; column < page.fields().size(); column++) {
            Field field = page.fields().get(column);
            String heading = page.kind().heading(field) + (field.unit().isEmpty() ? "" : " [" + field.unit() + "]");
            int longest = page.objects().stream()
                    .limit(ROWS_AT_ONCE)
                    .mapToInt(object -> export.value(object, field) instanceof String text ? text.length() : 0)
                    .max()
                    .orElse(0);
            sheet.width(column, Math.max(12, Math.max(heading.length(), Math.min(longest, WIDEST)) * 1.1 + 2));
            if (!field.isNumber() && !CellValueParser.isFlag(field)) {
                sheet.style(column).format("@").set();
            }
            sheet.value(0, column, heading);
            String choices = String.join(",", HelpSheet.choices(field));
            if (!choices.isEmpty() && choices.length() < LONGEST_CHOICES) {
                // No error is shown, but the library spells its default style with a dotless i in Turkish.
                sheet.range(1, column, Worksheet.MAX_ROWS - 1, column)
                        .validateWithListByFormula('"' + choices + '"')
                        .errorStyle(DataValidationErrorStyle.STOP)
                        .allowBlank(true);
            }
        }
        styleHeader(sheet, page.fields().size());
        if (!page.objects().isEmpty()) {
            sheet.setTabColor("4F81BD");
        }
    }

    private static void fill(SheetExport export, SheetExport.Page page, Worksheet sheet)
            throws IOException, DataException {
        for (int row = 1; row <= page.objects().size(); row++) {
            for (int column = 0; column < page.fields().size(); column++) {
                Object value =
                        export.value(page.objects().get(row - 1), page.fields().get(column));
                if (value instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (value instanceof Boolean flag) {
                    sheet.value(row, column, flag);
                } else if (value instanceof String text && !text.isEmpty()) {
                    String guarded = ApostropheGuard.WORKBOOK.written(text);
                    if (guarded.length() > LONGEST_TEXT) {
                        throw new DataException("sheet " + page.kind().name() + ", row " + (row + 1) + ", column "
                                + SheetCell.letters(column) + ": a cell holds at most " + LONGEST_TEXT
                                + " characters; write a folder of CSV files");
                    }
                    sheet.value(row, column, SheetText.stored(guarded));
                    sheet.style(row, column).format("@").set();
                }
            }
            if (row % ROWS_AT_ONCE == 0) {
                sheet.flush();
            }
        }
    }
}
