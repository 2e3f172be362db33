package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Table;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** The result table, and how its host shows results that are out of date or missing. */
class ResultTableTest extends InWorkbench {
    private static final String IKSS = "I\"k (kA)";

    @Test
    void sortAndSelectionOutlastARecalculation() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Table");
        assertEquals(List.of("10.000", "34.624", "33.880", "34.116", "21.424", "6.942"), results.column(IKSS));
        results.sort(IKSS);
        assertEquals(List.of("F3", "Q", "joint", "T2-LV", "F2", "F1"), results.column("Id"));
        results.click(0, IKSS, false);
        assertEquals(List.of(document.asset("F3").orElseThrow()), document.selection());

        document.edit("Shorten", () -> ((Line) document.asset("L4").orElseThrow()).setLengthKm(0.001));
        settle();
        assertEquals(List.of("Q", "F3", "joint", "T2-LV", "F2", "F1"), results.column("Id"));
        assertEquals(List.of("F3"), results.selected());

        document.select(List.of(document.asset("F1").orElseThrow()), this);
        assertEquals(List.of("F1"), results.selected());
        results.type("Filter", "f");
        results.type("Filter", "t2");
        assertEquals(List.of("T2-LV"), results.column("Id"));
        assertFalse(results.headings().contains("κ"));
        results.press("Details");
        assertTrue(results.headings().contains("κ"));
    }

    @Test
    void aPlaceOnALineIsChosenAndTheScrollPositionStays() {
        Document document = openExample("iec-400v");
        document.studies().setSetup(StudySetup.DEFAULT.with("at", List.of("L4")).with("steps", List.of("100")));
        Screen results = Screen.results("Table");
        results.click(30, IKSS, false);
        assertEquals("L4@0.3", document.studies().fault());
        assertEquals(List.of(document.asset("L4").orElseThrow()), document.selection());
        results.the(Table.class).setTopIndex(50);
        document.studies().run();
        settle();
        assertEquals(50, results.the(Table.class).getTopIndex());
        assertEquals(List.of("L4@0.3"), results.selected());
    }

    @Test
    void otherTablesFollowTheLocationAndLeaveTheSetupAlone() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Table");
        results.pick("Sources");
        results.assertSays("Choose a location");
        document.studies().chooseFault("Q");
        settle();
        assertEquals(List.of("10"), results.column(IKSS));
        results.pick("Voltages");
        results.click(1, "Id", false);
        assertEquals(List.of(document.asset("F1").orElseThrow()), document.selection());
        assertEquals("Q", document.studies().fault());
        assertEquals(StudySetup.DEFAULT, document.studies().setup());
    }

    @Test
    void anOldResultIsGreyBeforeAnyEventIsHandled() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Table");
        Table table = results.the(Table.class);
        Color ink = table.getForeground();
        var place = table.toDisplay(0, 0);
        document.studies().setLive(false);
        document.edit("Weaken", () -> ((Feeder) document.asset("Grid").orElseThrow()).setIkssMaxKa(9.0));
        results.assertSays("Out of date");
        assertNotEquals(ink, table.getForeground());
        settle();
        assertEquals(place, table.toDisplay(0, 0));
        results.follow("Run");
        results.assertSays("Up to date");
        assertEquals(ink, table.getForeground());
        assertEquals("9.000", results.column(IKSS).get(0));
    }

    @Test
    void aHiddenTableCatchesUp() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Table");
        Screen.problems();
        document.edit("Weaken", () -> ((Feeder) document.asset("Grid").orElseThrow()).setIkssMaxKa(9.0));
        settle();
        MainWindow.showView(Perspective.RESULTS);
        assertEquals("9.000", results.column(IKSS).get(0));
    }

    @Test
    void aFailedRunShowsNoNumbersAndLeadsToTheField() {
        Document document = openExample("iec-400v");
        Screen results = Screen.results("Table");
        Line line = (Line) document.asset("L4").orElseThrow();
        document.edit("Clear", () -> line.setLengthKm(null));
        settle();
        assertEquals(0, results.all(Table.class).count());
        results.assertSays("L4.lengthKm");
        assertTrue(controls(MainWindow.shell(), CTabFolder.class)
                .flatMap(folder -> Stream.of(folder.getItems()))
                .anyMatch(tab -> tab.getText().equals("Problems (1)")));

        results.follow("Show all problems");
        Screen problems = Screen.problems();
        problems.press("\\d+ notes?");
        problems.press("\\d+ warnings?");
        assertEquals(List.of("Length"), problems.column("Field"));
        List<DocumentNotice> notices = new ArrayList<>();
        document.listen(problems.root(), notices::add);
        problems.click(0, "Message", true);
        assertTrue(notices.contains(new DocumentNotice.Revealed(line, "lengthKm")));
    }

    @Test
    void rowsThatHaveNotPassedStandOut() {
        openExample("gb-132-33-11kv");
        Screen.study().pick("duty");
        Screen results = Screen.results("Table");
        List<String> verdicts = results.column("Verdict");
        assertEquals(
                3,
                Stream.of("exceeded", "warning", "ok")
                        .map(verdict -> results.the(org.eclipse.swt.widgets.Table.class)
                                .getItem(verdicts.indexOf(verdict))
                                .getBackground())
                        .distinct()
                        .count());
    }
}
