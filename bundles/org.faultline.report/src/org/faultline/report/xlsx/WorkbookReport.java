package org.faultline.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.faultline.model.Findings;
import org.faultline.report.content.ReportBlock;
import org.faultline.report.content.ReportContents;
import org.faultline.report.content.ReportSection;
import org.faultline.study.Report;
import org.faultline.study.ReportWriter;

/** A report as a workbook. Each table of results or input has a sheet of its own, with every column and every digit. */
public final class WorkbookReport implements ReportWriter {
    private static final int LONGEST_NAME = 26;

    @Override
    public void write(Report report, OutputStream out, Findings findings) throws IOException {
        ReportContents contents = ReportContents.of(report, findings);
        try (var book = new Workbook(out, "Faultline", null)) {
            fill(book, contents, findings);
        }
    }

    private static void fill(Workbook book, ReportContents contents, Findings findings) throws IOException {
        Set<String> taken = new HashSet<>();
        Function<String, ReportSheet> sheets =
                name -> new ReportSheet(book.newWorksheet(freeName(name, taken)), findings);
        for (ReportSection section : contents.sections()) {
            List<ReportBlock> blocks = new ArrayList<>();
            if (taken.isEmpty()) {
                blocks.add(new ReportBlock.Heading(contents.title(), false));
                blocks.addAll(contents.front());
                blocks.add(new ReportBlock.Heading(section.title(), false));
            }
            Map<ReportBlock.Grid, String> apart = new LinkedHashMap<>();
            for (ReportBlock block : section.blocks()) {
                if (block instanceof ReportBlock.Grid grid && !grid.sheet().isEmpty()) {
                    apart.put(grid, ((ReportBlock.Heading) blocks.remove(blocks.size() - 1)).text());
                } else {
                    blocks.add(block);
                }
            }
            if (!blocks.isEmpty()) {
                sheets.apply(section.title()).fill(blocks);
            }
            for (var entry : apart.entrySet()) {
                ReportBlock.Grid grid = entry.getKey();
                for (int first = 0; first < grid.cells().table().rowCount(); first += ReportSheet.MOST_ROWS) {
                    sheets.apply(grid.sheet()).fill(entry.getValue(), grid, first);
                }
            }
        }
    }

    /** A spreadsheet allows few characters in a sheet's name, and does not tell letter case apart. */
    private static String freeName(String wanted, Set<String> taken) {
        String plain = wanted.replaceAll("[^\\p{L}\\p{N} _.-]", "-");
        String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + " " + number;
        }
        return name;
    }
}
