package org.faultline.ui.tests.diagram;

import static org.faultline.ui.tests.diagram.Sketches.asset;
import static org.faultline.ui.tests.diagram.Sketches.selection;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.faultline.diagram.Box;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Xy;
import org.faultline.model.network.Switch;
import org.faultline.model.network.Transformer;
import org.faultline.ui.diagram.Camera;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Moving and reshaping what is drawn. */
class ArrangingTest extends InWorkbench {
    private Document document;
    private DiagramDriver diagram;

    @BeforeEach
    void draw() {
        document = DocumentOpener.newNetwork();
        diagram = Sketches.substation(document);
    }

    @Test
    void aBusTakesItsFeederAlongAndSnaps() {
        diagram.drag(260, 100, 293, 78);
        assertEquals(new Xy(130, 80), diagram.item("B1").anchor());
        assertEquals(new Xy(180, 20), diagram.item("Q1").anchor());
        assertEquals(new Xy(200, 180), diagram.item("T1").anchor());
        diagram.key(SWT.ARROW_LEFT);
        assertEquals(new Xy(120, 80), diagram.item("B1").anchor());
        document.undo();
        document.undo();
        assertEquals(new Xy(150, 40), diagram.item("Q1").anchor());
    }

    @Test
    void anElementsLandingsFollowIt() {
        diagram.drag(200, 180, 250, 180);
        assertEquals(List.of(new Xy(250, 100), new Xy(250, 260)), List.of(landing("T1", 0), landing("T1", 1)));
    }

    @Test
    void resizingLeavesLandingsWhereTheyAre() {
        diagram.click(260, 100).drag(100, 100, 42, 111);
        assertEquals(
                List.of(new Xy(40, 100), new Xy(300, 100)), diagram.item("B1").bar());
        assertEquals(new Xy(200, 100), landing("T1", 0));
    }

    @Test
    void rotatesABusWithItsFeeder() {
        diagram.click(260, 100).choose("Rotate");
        assertEquals(
                List.of(new Xy(200, 0), new Xy(200, 200)), diagram.item("B1").bar());
        assertEquals(new Xy(260, 50), diagram.item("Q1").anchor());
        assertEquals(
                List.of(new Xy(200, 50), new Xy(240, 50)),
                diagram.item("Q1").wires().get(0).points());
    }

    @Test
    void slidesAndReconnectsALead() {
        diagram.pick("Bus").drag(340, 260, 440, 260).pick("Switch").click(200, 235);
        diagram.click(200, 180).drag(200, 260, 240, 263);
        assertEquals(new Xy(240, 260), landing("T1", 1));
        diagram.drag(240, 260, 380, 260);
        assertEquals("B3", asset(document, "T1", Transformer.class).getLvBus().getId());
        assertEquals("B3", asset(document, "S1", Switch.class).getFromBus().getId());
        diagram.drag(380, 260, 280, 100);
        assertEquals("B3", asset(document, "T1", Transformer.class).getLvBus().getId());
    }

    @Test
    void addsMovesAndRemovesABend() {
        diagram.pick("Line").click(280, 100).click(280, 260).drag(280, 180, 360, 180);
        assertEquals(360, rightmost("L1"));
        diagram.drag(360, 180, 400, 190);
        assertEquals(400, rightmost("L1"));
        diagram.doubleClick(400, 190);
        assertEquals(
                List.of(new Xy(280, 100), new Xy(280, 260)),
                diagram.item("L1").wires().get(0).points());
    }

    @Test
    void movesALabelAlone() {
        Box label = diagram.item("T1").note(Role.LABEL).orElseThrow().box();
        diagram.drag(
                label.centre().x(),
                label.centre().y(),
                label.centre().x() + 40,
                label.centre().y());
        assertEquals(
                label.left() + 40,
                diagram.item("T1").note(Role.LABEL).orElseThrow().box().left(),
                1);
        assertEquals(new Xy(200, 180), diagram.item("T1").anchor());
    }

    @Test
    void alignsAndDistributesWhatAMarqueeCatches() {
        diagram.pick("Bus")
                .click(400, 40)
                .pick("Bus")
                .click(430, 80)
                .pick("Bus")
                .click(460, 240)
                .drag(325, 10, 540, 290);
        assertEquals(List.of("B3", "B4", "B5"), selection(document));
        diagram.choose("Align", "Left").choose("Align", "Distribute Vertically");
        assertEquals(new Xy(340, 140), diagram.item("B4").anchor());
        assertEquals(new Xy(340, 240), diagram.item("B5").anchor());
    }

    @Test
    void theWheelZoomsAboutThePointer() {
        Camera camera = diagram.sheet().camera();
        Xy under = camera.toDiagram(300, 200);
        var wheel = new Event();
        wheel.x = 300;
        wheel.y = 200;
        wheel.count = 3;
        diagram.sheet().viewer().getControl().notifyListeners(SWT.MouseVerticalWheel, wheel);
        settle();
        assertEquals(1.25, camera.zoom());
        assertEquals(0, under.distance(camera.toDiagram(300, 200)), 1);
        diagram.drag(200, 180, 250, 180).press("Zoom to fit");
        assertEquals(new Xy(250, 180), diagram.item("T1").anchor());
        assertEquals(1, camera.zoom());
        assertEquals(
                0,
                camera.visible()
                        .centre()
                        .distance(diagram.sheet().scene().bounds().centre()),
                1);
    }

    private Xy landing(String id, int terminal) {
        return diagram.item(id).wires().get(terminal).points().get(0);
    }

    private double rightmost(String id) {
        return diagram.item(id).wires().get(0).points().stream()
                .mapToDouble(Xy::x)
                .max()
                .orElseThrow();
    }
}
