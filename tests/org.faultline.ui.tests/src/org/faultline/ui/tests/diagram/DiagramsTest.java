package org.faultline.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;
import org.faultline.ui.diagram.DiagramExport;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several diagrams, automatic drawing, finding and export. */
class DiagramsTest extends InWorkbench {
    @Test
    void aNetworkWithoutADrawingGetsOneAndStaysSaved() {
        Document document = DocumentOpener.show(new Document(Sketches.chain(4), "chain", List.of()));
        var diagram = new DiagramDriver(document);
        assertEquals(8, diagram.sheet().scene().items().size());
        assertEquals(Optional.empty(), document.undoLabel());
        Xy placed = diagram.item("N2").anchor();
        diagram.click("N2").key(SWT.ARROW_RIGHT).press("Automatic layout");
        assertEquals(placed, diagram.item("N2").anchor());
    }

    @Test
    void aLargeNetworkGrowsFromItsFeeder() {
        Document document = DocumentOpener.show(new Document(Sketches.chain(400), "chain", List.of()));
        var diagram = new DiagramDriver(document);
        assertEquals(15, diagram.sheet().diagram().getBusbars().size());
        assertTrue(diagram.texts("N14").contains("+1 not shown"));
        document.select(List.of(diagram.item("N14").asset()), this);
        diagram.choose("Expand from Here");
        assertTrue(diagram.texts("N15").contains("+1 not shown"));

        document.reveal(document.asset("N200").orElseThrow(), "");
        assertTrue(diagram.messages().contains("N200 is in no diagram"));
        controls(diagram.page(), Link.class).findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
        settle();
        assertEquals("Around N200", diagram.sheet().diagram().getName());
        assertEquals(List.of(diagram.item("N200")), diagram.sheet().selected());

        document.reveal(document.asset("N3").orElseThrow(), "");
        assertEquals("Diagram 1", diagram.sheet().diagram().getName());
        assertTrue(diagram.sheet()
                .camera()
                .visible()
                .contains(diagram.item("N3").body().centre()));
    }

    @Test
    void addsRenamesAndDeletesDiagrams() {
        Document document = openExample("iec-400v");
        var diagram = new DiagramDriver(document);
        diagram.press("New diagram").press("Rename").enter("LV");
        Combo chooser = controls(diagram.page(), Combo.class).findFirst().orElseThrow();
        assertEquals("LV", chooser.getText());
        assertEquals(List.of(), diagram.sheet().scene().items());
        assertEquals(13, diagram.press("Add missing").sheet().scene().items().size());
        diagram.press("Delete").press("Delete");
        assertEquals(List.of(), Diagrams.of(document.network()));
        assertEquals(6, document.network().getBuses().size());
        diagram.pick("Bus").click(200, 100);
        assertEquals(List.of(diagram.sheet().diagram()), Diagrams.of(document.network()));
        document.undo();
        document.undo();
        assertEquals(13, diagram.sheet().scene().items().size());
    }

    @Test
    void drawingAfterTheLastDiagramIsDeletedStartsANewOne() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram =
                new DiagramDriver(document).press("Delete").pick("Bus").click(200, 100);
        assertEquals(1, Diagrams.of(document.network()).get(0).getBusbars().size());
        assertEquals(1, Scene.of(diagram.sheet().diagram()).items().size());
    }

    @Test
    void exportsWithResultsAndWhatTheyAre(@TempDir Path folder) throws IOException {
        var diagram = new DiagramDriver(openExample("iec-400v"));
        for (String name : List.of("a.svg", "a.png", "a.pdf")) {
            DiagramExport.to(diagram.sheet(), folder.resolve(name));
        }
        String svg = Files.readString(folder.resolve("a.svg"));
        assertTrue(svg.contains("34.62 kA") && svg.contains("maximum currents, three-phase fault"));
        assertTrue(Files.readString(folder.resolve("a.png"), StandardCharsets.ISO_8859_1)
                .startsWith("PNG", 1));
        assertTrue(Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1)
                .startsWith("%PDF"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.pdf"})
    void anExportSaysWhichCharactersItLacks(String name, @TempDir Path folder) {
        Document document = openExample("iec-400v");
        document.edit("Name", () -> document.asset("F1").orElseThrow().setName("变"));
        var diagram = new DiagramDriver(document);
        DiagramExport.to(diagram.sheet(), folder.resolve(name));
        assertTrue(diagram.messages().contains("lacks 变"), diagram.messages());
    }

    @Test
    void aLayoutThatIsInterruptedLeavesOtherDiagramsAlone() {
        var diagram = new DiagramDriver(openExample("iec-400v"));
        Xy placed = diagram.click("F3").key(SWT.ARROW_RIGHT).item("F3").anchor();
        diagram.press("New diagram")
                .press("Add missing")
                .start("Automatic layout")
                .press("Delete");
        assertEquals(placed, diagram.item("F3").anchor());
    }
}
