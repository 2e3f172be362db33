package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.faultline.diagram.results.PlotAxis;
import org.faultline.diagram.results.PlotSeries;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.results.PlotCanvas;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** The derivation, the chart and the comparison. */
class ReportViewsTest extends InWorkbench {
    @Test
    void aDoubleClickLeadsToTheStepAndTheColumnIsRemembered() {
        Document document = openExample("iec-400v");
        Screen.results("Derivation").assertSays("Choose a location");
        Screen results = Screen.results("Table");
        results.click(3, "ip (kA)", true);
        assertTrue(marked(results).matches("(?s)i_p\t.*69.0679 kA\t8.1.1, \\(56\\)"), marked(results));

        Screen.results("Table").click(3, "I\"k (kA)", true);
        assertTrue(marked(results).matches("(?s)I\"k\t.*34.1164 kA.*"), marked(results));
        document.select(List.of(document.asset("F1").orElseThrow()), this);
        settle();
        assertTrue(marked(results).matches("(?s)I\"k\t.*34.624.*"), marked(results));
    }

    @Test
    void ofAllFaultsTheRowsOwnIsExplained() {
        Document document = openExample("iec-400v");
        document.studies()
                .setSetup(StudySetup.DEFAULT.with("fault", List.of("all")).with("at", List.of("F1")));
        Screen results = Screen.results("Table");
        results.click(3, "I\"k (kA)", true);
        assertTrue(results.the(StyledText.class).getLine(0).contains("line-to-earth"));
        assertTrue(marked(results).contains("35.7"), marked(results));
    }

    @Test
    void theChartShowsTheCurveOrTheSelectedLinesProfile() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Chart");
        document.select(List.of(document.asset("F1").orElseThrow()), this);
        settle();
        PlotCanvas canvas = results.the(PlotCanvas.class);
        assertEquals(
                List.of("i", "Top envelope", "Bottom envelope", "iDC"),
                canvas.plot().series().stream().map(PlotSeries::label).toList());
        assertEquals(2 * Math.sqrt(2) * 34.624, canvas.plot().series().get(1).y(0), 0.01);
        var wheel = new Event();
        wheel.count = 3;
        canvas.notifyListeners(SWT.MouseVerticalWheel, wheel);
        document.studies().run();
        settle();
        assertEquals(new PlotAxis(0, 0.7), canvas.across());
        results.press("Reset zoom");
        assertEquals(new PlotAxis(0, 1), canvas.across());

        document.select(List.of(document.asset("L4").orElseThrow()), this);
        settle();
        PlotSeries profile = canvas.plot().series().get(0);
        assertEquals(new PlotAxis(0, 0.05), canvas.across());
        assertEquals(21.424, profile.y(0), 0.001);
        assertEquals(6.942, profile.y(10), 0.001);
    }

    @Test
    void aKeptRunIsComparedWithTheCurrentOneAndStaysWithItsNetwork() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Comparison");
        results.type("Run 1", "Before");
        results.press("Keep this run");
        document.studies()
                .setSetup(StudySetup.DEFAULT.with("case", List.of("min")).with("at", List.of("Q", "L4@0.5")));
        settle();
        results.assertSays("Location: every bus → Q, L4@0.5; Case: max → min");
        assertEquals("-2", results.column("B − A (kA)").get(0));
        assertEquals("-20", results.column("Change (%)").get(0));
        assertEquals(List.of("only in A", "only in B"), results.column("Note").subList(5, 7));

        openExample("iec-test-network");
        Screen.results("Comparison").assertSays("Keep this run, then");
        var page = MainWindow.page().orElseThrow();
        page.closeEditor(page.getActiveEditor(), false);
        settle();
        assertEquals(
                "Before",
                Screen.results("Comparison").field(Combo.class, "Run A").getText());
    }

    @Test
    void runsOfDifferentMethodsAreCompared() {
        Document document = openExample("nahman-sample-1");
        Screen results = Screen.results("Comparison");
        results.press("Keep this run");
        document.studies().setSetup(new StudySetup("thermal", "", Map.of()));
        settle();
        results.assertSays("Method: iec60909 → thermal");
        assertEquals("0", results.column("Change (%)").get(0));
    }

    private static String marked(Screen results) {
        StyledText text = results.the(StyledText.class);
        return IntStream.range(0, text.getLineCount())
                .filter(line -> text.getLineBackground(line) != null)
                .mapToObj(text::getLine)
                .collect(Collectors.joining("\n"));
    }
}
