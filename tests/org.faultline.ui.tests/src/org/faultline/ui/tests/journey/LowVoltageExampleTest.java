package org.faultline.ui.tests.journey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.shell.DocumentSaver;
import org.faultline.ui.shell.FocusCommand;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.tests.InWorkbench;
import org.faultline.ui.tests.diagram.DiagramDriver;
import org.faultline.ui.tests.entry.PropertiesDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The 400 V example of IEC TR 60909-4, clause 5, built from an empty file as the tutorial does it. */
class LowVoltageExampleTest extends InWorkbench {
    private static final String PUBLISHED_AT_F1 = "I\"k 34.62 kA";

    @TempDir
    Path folder;

    @Test
    void isDrawnSwitchedSavedAndReopened() {
        Document document = DocumentOpener.newNetwork();
        settle();
        fill("lvTolerancePercent=6");
        var diagram = new DiagramDriver(document);
        drawBuses(diagram);
        FocusCommand.ZOOM_TO_FIT.perform();
        drawElements(diagram);
        assertShows(PUBLISHED_AT_F1, diagram, "F1");
        assertShows("I\"k 34.12 kA", diagram, "F2");

        // T2 and L2 alone give 14.12 kA, worked with rounded figures (Schneider Electric, Cahier Technique 158).
        diagram.pick("Switch").click(160, 225);
        diagram.click(600, 40).doubleClick("S1");
        String alone = diagram.texts("F2").stream()
                .filter(text -> text.startsWith("I\"k "))
                .findFirst()
                .orElseThrow();
        assertEquals(14.12, Double.parseDouble(alone.split(" ")[1]), 0.001 * 14.12);
        document.undo();
        assertShows(PUBLISHED_AT_F1, diagram, "F1");

        Path file = folder.resolve("board.faultline");
        assertTrue(DocumentSaver.saveTo(document, file));
        assertTrue(MainWindow.page().orElseThrow().closeAllEditors(true));
        Document reopened = DocumentOpener.open(file).orElseThrow();
        settle();
        assertShows(PUBLISHED_AT_F1, new DiagramDriver(reopened), "F1");
        assertTrue(EcoreUtil.equals(document.network(), reopened.network()));
    }

    private static void drawBuses(DiagramDriver diagram) {
        diagram.pick("Bus").drag(120, 100, 440, 100);
        fill("id=Q unKv=20");
        diagram.pick("Bus").drag(120, 250, 220, 250);
        fill("id=F1 unKv=0,4");
        diagram.pick("Bus").drag(340, 250, 440, 250);
        fill("id=T2-LV unKv=0.4");
        diagram.pick("Bus").drag(120, 330, 440, 330);
        fill("id=F2 unKv=0.4");
        diagram.pick("Bus").drag(240, 410, 320, 410);
        fill("id=joint unKv=0.4");
        diagram.pick("Bus").drag(240, 490, 320, 490);
        fill("id=F3 unKv=0.4");
    }

    private static void drawElements(DiagramDriver diagram) {
        diagram.pick("Feeder").click(280, 98);
        fill("ikssMaxKa=10 rxMax=0.1");
        String transformer = " urHvKv=20 urLvKv=0.41 ukrPercent=4 vectorGroup=Dyn5";
        diagram.pick("Transformer").click(160, 100).click(160, 250);
        fill("srMva=0.63 pkrKw=6.5" + transformer);
        diagram.pick("Transformer").click(400, 100).click(400, 250);
        fill("srMva=0.4 pkrKw=4.6" + transformer);
        diagram.pick("Line").click(160, 250).click(160, 330);
        fill("lengthKm=0.01 parallel=2 rOhmPerKm=0.077 xOhmPerKm=0.079");
        diagram.pick("Line").click(400, 250).click(400, 330);
        fill("lengthKm=0.004 parallel=2 rOhmPerKm=0.208 xOhmPerKm=0.068");
        diagram.pick("Line").click(280, 330).click(280, 410);
        fill("lengthKm=0.02 rOhmPerKm=0.271 xOhmPerKm=0.087");
        diagram.pick("Line").click(280, 410).click(280, 490);
        fill("lengthKm=0.05 rOhmPerKm=0.3704 xOhmPerKm=0.297");
    }

    private static void fill(String fields) {
        for (String field : fields.split(" ")) {
            PropertiesDriver.enter(field.split("=")[0], field.split("=")[1]);
        }
    }

    private static void assertShows(String text, DiagramDriver diagram, String bus) {
        settle();
        assertTrue(
                diagram.texts(bus).contains(text) && !diagram.looksStale(bus),
                () -> bus + " shows " + diagram.texts(bus));
    }
}
