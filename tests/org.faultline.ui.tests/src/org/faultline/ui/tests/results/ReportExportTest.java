package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.ReportExport;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Export of a report from the workbench. */
class ReportExportTest extends InWorkbench {
    @Test
    void reportsTheCurrentResultAndExplainsTheSelectedBus(@TempDir Path folder) throws IOException {
        Document document = openExample("iec-test-network");
        Screen.results("Table");
        document.select(List.of(document.asset("4").orElseThrow()), this);
        Path file = folder.resolve("report.html");
        assertTrue(ReportExport.exportTo(document, file));
        String html = Files.readString(file);
        assertTrue(html.contains("short circuit at 4")
                && html.contains("16.228")
                && html.contains("iec-test-network.faultline"));
    }

    @Test
    void aResultThatWentOutOfDateWhileTheFileWasChosenIsNotExported(@TempDir Path folder) {
        Document document = openExample("iec-400v");
        document.studies().setLive(false);
        document.edit("Trip", () -> document.asset("T2").orElseThrow().setInService(false));
        Path file = folder.resolve("report.html");
        assertTrue(answering("OK", () -> assertFalse(ReportExport.exportTo(document, file)))
                .contains("not up to date"));
        assertFalse(Files.exists(file));
    }

    @Test
    void theTypeChosenInTheDialogReplacesTheSuggestedEnding() {
        List<String> endings = List.of(".pdf", ".html", ".xlsx");
        assertEquals("a.pdf", MainWindow.completed("a.pdf", endings, 0));
        assertEquals("a.xlsx", MainWindow.completed("a.pdf", endings, 2));
        assertEquals("a.html", MainWindow.completed("a.html", endings, 0));
        assertEquals("a.html.gz", MainWindow.completed("a.html.gz", endings, 2));
        assertEquals("a.1.html", MainWindow.completed("a.1", endings, 1));
    }
}
