package org.faultline.ui.tests.diagram;

import static org.faultline.ui.tests.diagram.Sketches.asset;
import static org.faultline.ui.tests.diagram.Sketches.selection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.SceneItem.Wire;
import org.faultline.diagram.Xy;
import org.faultline.model.Field;
import org.faultline.model.Terminal;
import org.faultline.model.network.Element;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** Adding equipment with the palette. */
class DrawingTest extends InWorkbench {
    @Test
    void drawsBusesAndElementsWhereTheyAreClicked() {
        Document document = DocumentOpener.newNetwork();
        assertEquals(1, Diagrams.of(document.network()).size());
        assertFalse(document.storage().isDirty());
        DiagramDriver diagram = Sketches.substation(document);

        assertEquals(
                List.of(new Xy(100, 100), new Xy(300, 100)), diagram.item("B1").bar());
        assertEquals(new Xy(150, 40), diagram.item("Q1").anchor());
        assertEquals(
                new Xy(150, 100), diagram.item("Q1").wires().get(0).points().get(0));
        assertEquals(new Xy(200, 180), diagram.item("T1").anchor());
        Transformer transformer = asset(document, "T1", Transformer.class);
        assertEquals("B1", transformer.getHvBus().getId());
        assertEquals("B2", transformer.getLvBus().getId());
        assertNull(transformer.getHvBus().getUnKv());
        assertNull(transformer.getUrHvKv());
        assertEquals(List.of("T1"), selection(document));
        assertTrue(diagram.item("B1").note(Role.BADGE).isPresent());

        document.undo();
        assertEquals(3, diagram.sheet().scene().items().size());
        assertFalse(diagram.sheet().viewer().getEditDomain().getCommandStack().canUndo());
    }

    @Test
    void everyKindHasATool() {
        Document document = DocumentOpener.newNetwork();
        var diagram = new DiagramDriver(document);
        diagram.pick("Bus")
                .click(200, 100)
                .pick("Bus")
                .click(200, 260)
                .pick("Bus")
                .drag(340, 140, 340, 220);
        assertEquals(
                List.of(new Xy(140, 100), new Xy(260, 100)), diagram.item("B1").bar());
        List<Xy> clicks = List.of(new Xy(200, 100), new Xy(200, 260), new Xy(340, 180));
        for (EClass kind : NetworkParts.kinds().stream()
                .filter(kind -> kind != NetworkPackage.Literals.COUPLING)
                .filter(type -> type != NetworkPackage.Literals.BUS)
                .toList()) {
            diagram.pick(Field.labelOf(kind));
            clicks.subList(0, Terminal.of(kind).size()).forEach(point -> diagram.click(point, 0));
            var added = (Element) document.selection().get(0);
            assertEquals(kind, added.eClass());
            assertTrue(diagram.item(added.getId()).wires().stream().allMatch(Wire::landed), kind.getName());
            document.undo();
        }
    }

    @Test
    void saysWhatToClickAndCancels() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        assertTrue(diagram.pick("Transformer").messages().contains("click the HV busbar"));
        assertTrue(diagram.click(400, 180).messages().contains("There is no busbar here"));
        assertTrue(diagram.click(260, 100).messages().contains("click the LV busbar"));
        assertTrue(diagram.click(280, 100).messages().contains("a busbar of its own"));
        diagram.key(SWT.ESC).click(260, 260);
        assertEquals(2, document.network().getElements().size());
        assertEquals(List.of("B2"), selection(document));
    }

    @Test
    void aSwitchIsABaySwitchOnALeadAndACouplerBetweenBusbars() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        diagram.pick("Switch").click(200, 235).pick("Switch").drag(280, 100, 280, 260);
        Switch bay = asset(document, "S1", Switch.class);
        assertEquals(
                List.of("B2", "T1"),
                List.of(bay.getFromBus().getId(), bay.getToElement().getId()));
        assertNull(bay.getToBus());
        assertEquals("B2", asset(document, "S2", Switch.class).getToBus().getId());

        assertTrue(bay.isClosed());
        diagram.click(200, 180).doubleClick("S1");
        assertFalse(bay.isClosed());
        assertEquals(Optional.of("Open Switch"), document.undoLabel());
    }

    @Test
    void aBaySwitchGoesOnTheNearestLead() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        diagram.pick("Line").click(270, 100).click(270, 260);
        diagram.pick("Line").click(280, 100).click(280, 260);
        diagram.pick("Switch").click(277, 230);
        Switch bay = asset(document, "S1", Switch.class);
        assertEquals(
                List.of("B2", "L2"),
                List.of(bay.getFromBus().getId(), bay.getToElement().getId()));
    }

    @Test
    void renamesInPlaceAndRefusesATakenId() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        diagram.click(260, 100).choose("Rename").enter("T1");
        assertTrue(diagram.messages().contains("The id T1 is taken"));
        diagram.enter("R&D");
        assertEquals("R&D", diagram.texts("R&D").get(0));
    }

    @Test
    void removingFromTheDiagramKeepsTheEquipment() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        diagram.click("Q1").choose("Take out of Service").choose("Remove from Diagram");
        assertFalse(asset(document, "Q1", Feeder.class).isInService());
        assertTrue(diagram.texts("B1").contains("+1 not shown"));
        diagram.press("Add missing").click("Q1").choose("Delete from Network");
        assertEquals(Optional.empty(), document.asset("Q1"));
    }

    @Test
    void whatIsAddedHasItsPropertiesInSight() {
        Document document = DocumentOpener.newNetwork();
        MainWindow.showView(Perspective.STUDY);
        new DiagramDriver(document).pick("Bus").click(100, 100);
        var page = MainWindow.page().orElseThrow();
        assertTrue(page.isPartVisible(page.findView(Perspective.PROPERTIES)));
    }

    @Test
    void aToolTipDoesNotOutliveWhatItSays() {
        Document document = openExample("gb-132-33-11kv");
        var diagram = new DiagramDriver(document);
        diagram.doubleClick("CB-11");
        assertFalse(asset(document, "CB-11", Switch.class).isClosed());
        assertNull(diagram.sheet().viewer().getControl().getToolTipText());
    }
}
