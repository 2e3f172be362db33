package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.faultline.diagram.results.PlotAxis;
import org.faultline.diagram.results.PlotSeries;
import org.faultline.model.Finding;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.results.PlotCanvas;
import org.faultline.ui.tests.InWorkbench;
import org.faultline.ui.tests.diagram.DiagramDriver;
import org.junit.jupiter.api.Test;

/** The annexes of IEC 60909-3 in the result views. The expected values are the standard's. */
class EarthResultsTest extends InWorkbench {
    @Test
    void showsTheSplitAndTheProfileOfAnnexB() {
        Document document = openExample("iec-earth-annex-b");
        var diagram = new DiagramDriver(document);
        Screen.study().pick("stations");
        assertTrue(
                diagram.texts("B").stream().anyMatch(text -> text.matches("UE 0.972\\d kV")),
                diagram.texts("B").toString());

        Screen.study().pick("split");
        Screen results = Screen.results("Table");
        assertEquals(List.of("AB", "BC"), results.column("Id").subList(0, 2));
        for (int row = 0; row < 2; row++) {
            double ka = Double.parseDouble(results.column("3I(0) (kA)").get(row));
            assertEquals(
                    0.6 * ka,
                    Double.parseDouble(results.column("In the soil (kA)").get(row)),
                    1e-4);
        }
        assertEquals(List.of("B", "132 kV"), diagram.texts("B"));

        Screen.study().pick("profile");
        PlotCanvas canvas = Screen.results("Chart").the(PlotCanvas.class);
        PlotSeries tower = canvas.plot().series().get(0);
        assertEquals(new PlotAxis(0, 100), canvas.across());
        assertEquals(0.972, tower.y(0), 0.002);
        assertEquals(1.912, tower.y(tower.nearest(60)), 0.004);
    }

    @Test
    void explainsTheChosenSecondLocation() {
        Document document = openExample("iec-earth-annex-a");
        document.studies()
                .setSetup(new StudySetup("double-earth", "", Map.of("at", List.of("A"), "table", List.of("seconds"))));
        Screen.study().assertSays("none (default)");
        Screen results = Screen.results("Table");
        results.click(results.column("Second fault").indexOf("B"), "I\"kEE (kA)", true);
        assertTrue(
                results.the(StyledText.class).getText().contains("= 1.732"),
                results.the(StyledText.class).getText());
    }

    @Test
    void aSettingThatTheNextMethodDoesNotAllowIsLeftBehind() {
        Document document = openExample("iec-earth-annex-b");
        document.studies()
                .setSetup(StudySetup.DEFAULT.with("fault", List.of("k2")).with("steps", List.of("4")));
        for (String method : List.of("earth-potential", "double-earth", "iec60909")) {
            Screen.study().pick(method);
            assertEquals(
                    new StudySetup(method, "", Map.of("steps", List.of("4"))),
                    document.studies().setup());
            assertTrue(
                    document.studies().problems().stream()
                            .noneMatch(found -> found.severity() == Finding.Severity.ERROR),
                    document.studies().problems().toString());
        }
    }

    @Test
    void theChartOfOneLineNamesIt() {
        Document document = openExample("iec-earth-annex-b");
        document.studies()
                .setSetup(new StudySetup(
                        "earth-potential", "", Map.of("at", List.of("BC"), "table", List.of("profile"))));
        Screen.results("Chart").assertSays("BC");
    }

    @Test
    void missingEarthingDataGoByTheirLabelAndADoubleClickGoesToTheField() {
        Document document = openExample("gb-132-33-11kv");
        document.studies().setSetup(new StudySetup("earth-potential", "", Map.of("at", List.of("BSP"))));
        for (String before : List.of("id", "unKv")) {
            document.reveal(document.asset("BSP").orElseThrow(), before);
            Screen problems = Screen.problems();
            problems.click(problems.column("Field").indexOf("Grid resistance"), "Message", true);
            var field = (Text) Display.getCurrent().getFocusControl();
            assertTrue(field.isVisible());
            assertEquals("", field.getText());
        }
    }
}
