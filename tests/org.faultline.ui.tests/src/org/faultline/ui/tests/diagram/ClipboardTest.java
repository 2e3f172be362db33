package org.faultline.ui.tests.diagram;

import static org.faultline.ui.tests.diagram.Sketches.asset;
import static org.faultline.ui.tests.diagram.Sketches.selection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.faultline.diagram.Xy;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** Copying, cutting, pasting and deleting. */
class ClipboardTest extends InWorkbench {
    @Test
    void pastesWithinANetworkAndIntoAnother() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        diagram.pick("Switch").click(200, 235);
        diagram.click(200, 180)
                .click(new Xy(260, 260), SWT.SHIFT)
                .choose("Copy")
                .click(450, 200)
                .choose("Paste");
        assertEquals(List.of("B3", "S2", "T2"), selection(document));
        assertEquals("B1", asset(document, "T2", Transformer.class).getHvBus().getId());
        assertEquals("B3", asset(document, "T2", Transformer.class).getLvBus().getId());
        assertEquals("T2", asset(document, "S2", Switch.class).getToElement().getId());

        Document other = DocumentOpener.newNetwork();
        DiagramDriver second = new DiagramDriver(other).click(200, 200).choose("Paste");
        assertNull(asset(other, "T1", Transformer.class).getHvBus());
        assertSame(
                other.network(),
                asset(other, "T1", Transformer.class).getLvBus().eContainer());
        assertEquals(3, second.sheet().scene().items().size());
    }

    @Test
    void cuttingABusKeepsItsElementsForPasting() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document);
        diagram.click(260, 100).choose("Cut");
        assertEquals(List.of(), document.network().getElements());
        assertTrue(diagram.messages().contains("2 connected elements were deleted too"));
        diagram.choose("Paste");
        assertEquals(List.of("B1", "Q1", "T1"), selection(document));
        assertEquals("B2", asset(document, "T1", Transformer.class).getLvBus().getId());
    }

    @Test
    void aBaySwitchIsCopiedWithItsElementOrByItself() {
        Document document = DocumentOpener.newNetwork();
        DiagramDriver diagram = Sketches.substation(document).pick("Switch").click(200, 235);
        diagram.click(new Xy(260, 260), SWT.SHIFT);
        assertEquals(List.of("B2", "S1"), selection(document));
        diagram.choose("Copy").click(450, 200).choose("Paste");
        assertEquals(List.of("B3"), selection(document));
        diagram.click("S1").choose("Copy").choose("Paste");
        assertEquals("T1", asset(document, "S2", Switch.class).getToElement().getId());
    }

    @Test
    void aBaySwitchIsNotPastedAtAnOpenTerminal() {
        DiagramDriver first = Sketches.substation(DocumentOpener.newNetwork());
        first.pick("Switch").click(200, 235).click(200, 180).choose("Copy");
        Document other = DocumentOpener.newNetwork();
        DiagramDriver second = new DiagramDriver(other).click(200, 200).choose("Paste");
        assertEquals(List.of("T1"), selection(other));
        assertTrue(second.messages().contains("Not pasted, for want of a bus or an element: S1."), second.messages());
    }

    @Test
    void cuttingSaysWhatPastingWillNotBringBack() {
        Document document = openExample("iec-400v");
        DiagramDriver diagram = new DiagramDriver(document).click("T1").choose("Cut");
        assertTrue(diagram.messages().contains("1 change of a scenario was deleted too."), diagram.messages());
        document.undo();
        assertFalse(diagram.messages().contains("deleted"));
        diagram = new DiagramDriver(openExample("iec-power-station")).click("T").choose("Cut");
        assertTrue(diagram.messages().contains("1 generator has lost its unit transformer."), diagram.messages());
    }
}
