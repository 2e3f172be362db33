package org.faultline.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faultline.diagram.Primitive;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.model.network.Bus;
import org.faultline.ui.diagram.DiagramExport;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Results on the diagram. */
class DiagramResultsTest extends InWorkbench {
    @Test
    void boxesAreStaleFromTheEditUntilTheNextResult() {
        Document document = openExample("iec-400v");
        var diagram = new DiagramDriver(document);
        assertEquals(List.of("F1", "0.4 kV", "I\"k 34.62 kA", "S\"k 23.99 MVA", "ip 70.86 kA"), diagram.texts("F1"));
        assertTrue(diagram.texts("Q").contains("I\"k 10.00 kA"));
        assertFalse(diagram.looksStale("F1"));

        document.edit("Trip", () -> document.asset("T2").orElseThrow().setInService(false));
        assertTrue(diagram.looksStale("F1"));
        assertTrue(diagram.messages().contains("Out of date"));
        settle();
        assertFalse(diagram.looksStale("F1"));
        assertFalse(diagram.texts("F1").contains("I\"k 34.62 kA"));
        assertEquals(List.of("F1", "0.4 kV"), diagram.press("Show results").texts("F1"));
    }

    @Test
    void allFaultsGiveALineEach() {
        Document document = openExample("iec-400v");
        document.studies().setSetup(StudySetup.DEFAULT.with("fault", List.of("all")));
        List<String> texts = new DiagramDriver(document).texts("F1");
        assertEquals(6, texts.size());
        assertTrue(texts.contains("k3: I\"k 34.62 kA"), texts.toString());
    }

    @Test
    void loadingsAreShownInWords() {
        Document document = openExample("iec-400v");
        document.edit("Limit", () -> ((Bus) document.asset("Q").orElseThrow()).setLimitK3Ka(8.5));
        document.studies().setSetup(new StudySetup("duty", "", Map.of()));
        var diagram = new DiagramDriver(document);
        assertTrue(
                diagram.texts("Q").contains("118 % EXCEEDED"),
                diagram.texts("Q").toString());
        assertEquals(List.of("F1", "0.4 kV"), diagram.texts("F1"));
    }

    @Test
    void aScenarioIsNamedWithWhatItChanges() {
        Document document = openExample("iec-400v");
        document.studies().setSetup(StudySetup.DEFAULT.withScenario("T2-only"));
        var diagram = new DiagramDriver(document);
        assertTrue(diagram.messages().contains("shows the base state. The results are for scenario T2-only"));
        assertTrue(diagram.texts("T1").contains("Scenario: out of service"));

        document.edit("Spoil", () -> ((Bus) document.asset("Q").orElseThrow()).setUnKv(null));
        settle();
        assertTrue(diagram.messages().contains("shows the base state. The study is for scenario T2-only"));
    }

    /** The transformers are Dyn5, so their two sides are 150° apart. L1 is fed backwards, through T2. */
    @ParameterizedTest
    @ValueSource(strings = {"k3", "k2", "k2e", "k1"})
    void arrowsPointTowardsTheFault(String fault) {
        Document document = openExample("iec-400v");
        document.studies().setSetup(StudySetup.DEFAULT.with("fault", List.of(fault)));
        var diagram = new DiagramDriver(document);
        diagram.click("F1");
        assertTrue(diagram.item("F1").note(Role.FAULT).isPresent());
        assertEquals(List.of("down"), arrows(diagram, "Grid"));
        assertEquals(List.of("down", "down"), arrows(diagram, "T1"));
        assertEquals(List.of("down", "down"), arrows(diagram, "T2"));
        assertEquals(List.of("down"), arrows(diagram, "L2"));
        assertEquals(List.of("up"), arrows(diagram, "L1"));
        assertEquals(List.of(), arrows(diagram, "L3"));
    }

    @Test
    void currentsGoWithTheEdit() {
        Document document = openExample("iec-400v");
        DiagramDriver diagram = new DiagramDriver(document).click("F3");
        assertTrue(diagram.texts("L4").contains("6.942 kA"));
        assertTrue(diagram.messages().contains("a fault at F3"));
        document.edit("Trip", () -> document.asset("T2").orElseThrow().setInService(false));
        assertEquals(List.of(), arrows(diagram, "L4"));
    }

    @Test
    void theVoltagesOfOneFaultAreNotShownWithAnotherFault() {
        Document document = openExample("iec-400v");
        document.studies()
                .setSetup(StudySetup.DEFAULT.with("table", List.of("voltages")).with("at", List.of("F1")));
        DiagramDriver diagram = new DiagramDriver(document).click("F3");
        assertTrue(diagram.item("F1").note(Role.FAULT).isPresent());
        assertFalse(diagram.item("F3").note(Role.FAULT).isPresent());
        assertEquals(List.of(), arrows(diagram, "L4"));
        assertTrue(diagram.messages().contains("The boxes are for a fault at F1"), diagram.messages());
        assertFalse(diagram.messages().contains("F3"));
        assertEquals(List.of("down"), arrows(diagram.click("F1"), "Grid"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"duty", "loadflow"})
    void resultsThatAreNotOfTheSelectedFaultHaveNoLightning(String method) {
        Document document = openExample("gb-132-33-11kv");
        document.studies().setSetup(new StudySetup(method, "", Map.of()));
        DiagramDriver diagram = new DiagramDriver(document).click("WF");
        assertEquals("WF", document.studies().fault());
        assertTrue(document.studies().outcome().isPresent());
        assertFalse(diagram.item("WF").note(Role.FAULT).isPresent());
    }

    /** 11A lies behind two phase-shifting transformers, and G74 starts from a load flow. */
    @ParameterizedTest
    @ValueSource(strings = {"k3", "k1"})
    void arrowsOfG74PointTowardsTheFault(String fault) {
        Document document = openExample("gb-132-33-11kv");
        document.studies().setSetup(new StudySetup("g74", "", Map.of("fault", List.of(fault))));
        var diagram = new DiagramDriver(document);
        document.select(List.of(document.asset("11A").orElseThrow()), this);
        settle();
        assertEquals(List.of("down", "down"), arrows(diagram, "T1"));
        assertEquals(List.of("down", "down"), arrows(diagram, "GT1"));
    }

    @Test
    void aFallenConductorIsMarkedWhereItLiesWithAnyTable() {
        Document document = openExample("double-circuit");
        var fallen = new StudySetup("simultaneous", "", Map.of("fallen", List.of("West@0.2:L1")));
        document.studies().setSetup(fallen);
        var diagram = new DiagramDriver(document);
        assertTrue(diagram.texts("West").stream().anyMatch(text -> text.matches("@0.2 L1 open: .* kV across")));
        document.studies().setSetup(fallen.with("table", List.of("voltages")));
        diagram.click("Town");
        SceneItem west = diagram.item("West");
        assertTrue(
                west.note(Role.GAP).orElseThrow().box().bottom() < west.anchor().y());
        assertTrue(west.note(Role.FAULT).isPresent());
        assertFalse(diagram.item("Town").note(Role.FAULT).isPresent());
        assertEquals(List.of("down", "none"), arrows(diagram, "West"));
        assertTrue(diagram.messages().contains("Arrows: towards the short circuit"), diagram.messages());

        document.edit("Trip", () -> document.asset("East").orElseThrow().setInService(false));
        assertEquals(List.of(), arrows(diagram, "West"));
        settle();
        assertEquals(List.of("down", "none"), arrows(diagram, "West"));
    }

    @Test
    void anExportHasTheEventsOfASet(@TempDir Path folder) throws IOException {
        Document document = openExample("double-circuit");
        document.studies().setSetup(new StudySetup("simultaneous", "", Map.of("open", List.of("GT@hv:L2"))));
        var diagram = new DiagramDriver(document);
        assertTrue(diagram.item("GT").note(Role.GAP).isPresent());
        DiagramExport.to(diagram.sheet(), folder.resolve("open.svg"));
        String svg = Files.readString(folder.resolve("open.svg"));
        assertTrue(svg.contains("@hv L2 open: ") && svg.contains("active power"), svg);
    }

    /** Each current's arrowhead is a triangle whose last corner is its tip. */
    private static List<String> arrows(DiagramDriver diagram, String id) {
        return diagram.item(id).notes().stream()
                .filter(note -> note.role() == Role.CURRENT)
                .map(note -> note.primitives().get(note.primitives().size() - 1) instanceof Primitive.Poly head
                        ? head.points().get(2).y() > head.points().get(0).y() ? "down" : "up"
                        : "none")
                .toList();
    }
}
