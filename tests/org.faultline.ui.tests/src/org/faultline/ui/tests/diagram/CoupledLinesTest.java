package org.faultline.ui.tests.diagram;

import static org.faultline.ui.tests.diagram.Sketches.asset;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.faultline.diagram.Xy;
import org.faultline.model.Assets;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A double circuit in the diagram, whose lines L1 and L2 have the coupling C1. */
class CoupledLinesTest extends InWorkbench {
    private Document document;
    private DiagramDriver diagram;

    @BeforeEach
    void drawAndCouple() {
        document = DocumentOpener.newNetwork();
        diagram = new DiagramDriver(document);
        diagram.pick("Bus").drag(100, 100, 300, 100);
        diagram.pick("Bus").drag(100, 260, 300, 260);
        diagram.pick("Line").click(140, 100).click(140, 260);
        diagram.pick("Line").click(240, 100).click(240, 260);
        selectBoth().choose("Add Coupling");
    }

    @Test
    void theCouplingIsSelectedButNeverDrawn() {
        assertEquals(List.of("C1"), Sketches.selection(document));
        assertEquals(List.of("L1", "L2"), linesOf(document, "C1"));
        diagram.click(450, 200).choose("Add Missing");
        assertTrue(diagram.messages().contains("Nothing is missing"), diagram.messages());
        document.undo();
        assertTrue(document.asset("C1").isEmpty());
    }

    @Test
    void aCopyOfBothLinesHasTheirCoupling() {
        diagram.click(140, 180).choose("Copy").click(450, 200).choose("Paste");
        assertTrue(document.asset("C2").isEmpty());
        document.undo();
        selectBoth().choose("Copy").click(450, 200).choose("Paste");
        assertEquals(List.of("L3", "L4"), linesOf(document, "C2"));
        Document other = DocumentOpener.newNetwork();
        new DiagramDriver(other).click(200, 200).choose("Paste");
        assertEquals(List.of("L1", "L2"), linesOf(other, "C1"));
    }

    @Test
    void aLineThatIsCutBringsItsCouplingBack() {
        diagram.click(140, 180).choose("Cut");
        assertTrue(document.asset("C1").isEmpty());
        diagram.click(450, 200).choose("Paste");
        assertEquals(List.of("L1", "L2"), linesOf(document, "C1"));
        DiagramDriver other =
                new DiagramDriver(DocumentOpener.newNetwork()).click(200, 200).choose("Paste");
        assertTrue(other.messages().contains("Not pasted, for want of a bus or an element: C1."), other.messages());
    }

    @Test
    void puttingAnEarthedLineInServiceRemovesItsEarths() {
        Line line = asset(document, "L2", Line.class);
        diagram.click(240, 180).choose("Take out and Earth");
        assertTrue(Assets.isEarthed(line) && !line.isInService());
        diagram.choose("Remove Earths");
        assertFalse(Assets.isEarthed(line) || line.isInService());
        document.undo();
        assertTrue(Assets.isEarthed(line));
        diagram.choose("Put in Service");
        assertTrue(Assets.isInService(line));
    }

    private DiagramDriver selectBoth() {
        return diagram.click(140, 180).click(new Xy(240, 180), SWT.SHIFT);
    }

    private static List<String> linesOf(Document holder, String id) {
        Coupling coupling = asset(holder, id, Coupling.class);
        List<Line> lines = List.of(coupling.getFirstLine(), coupling.getSecondLine());
        assertTrue(lines.stream().allMatch(holder::contains));
        return lines.stream().map(Line::getId).toList();
    }
}
