package org.faultline.ui.tests.entry;

import static org.faultline.ui.tests.entry.PropertiesDriver.enter;
import static org.faultline.ui.tests.entry.PropertiesDriver.field;
import static org.faultline.ui.tests.entry.PropertiesDriver.read;
import static org.faultline.ui.tests.entry.PropertiesDriver.type;
import static org.faultline.ui.tests.entry.PropertiesDriver.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.network.Change;
import org.faultline.model.network.Line;
import org.faultline.model.network.Scenario;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.shell.Icons;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;
import org.junit.jupiter.api.Test;

/** Entering data in the Properties view. */
class PropertiesTest extends OnExample {
    @Test
    void checksNumbersAndTakesADecimalComma() {
        select("T1");
        enter("srMva", "1,25");
        assertEquals(1.25, transformer("T1").getSrMva());
        assertEquals("1.25", read("srMva"));
        Map.of(
                        "1,234.5",
                        "one decimal sign",
                        "1,000",
                        "Write 1.000 or 1000",
                        "1.234.567",
                        "one decimal sign",
                        "1 000",
                        "no thousands separators",
                        "0",
                        "must be above 0",
                        "NaN",
                        "not a number")
                .forEach((text, reason) -> {
                    enter("srMva", text);
                    assertEquals(1.25, transformer("T1").getSrMva());
                    assertEquals(text, read("srMva"));
                    assertTrue(words().contains(reason), words());
                });
        Widgets.press(field("srMva"), SWT.ESC, 0);
        assertEquals("1.25", read("srMva"));
        document.undo();
        assertEquals("0.63", read("srMva"));
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void unsetsWhatIsEmptiedOrExcluded() {
        select("T1");
        enter("urrPercent", "1.1");
        assertNull(transformer("T1").getPkrKw());
        assertEquals("", read("pkrKw"));
        enter("ukrPercent", "");
        assertNull(transformer("T1").getUkrPercent());
        assertTrue(words().contains("missing"), words());
        assertEquals(
                Icons.of(Finding.Severity.ERROR), PropertiesDriver.tabs().get(1).getImage());
    }

    @Test
    void givesPendingTextToTheObjectItWasTypedFor() {
        select("T1");
        Text field = type("ukrPercent", "5");
        select("T2");
        assertSame(field, PropertiesDriver.shown("ukrPercent").orElseThrow());
        assertEquals(5, transformer("T1").getUkrPercent());
        assertEquals("4", field.getText());
        type("ukrPercent", "6").notifyListeners(SWT.FocusOut, new Event());
        assertEquals(6, transformer("T2").getUkrPercent());
        type("ukrPercent", "600");
        select("T1");
        assertEquals(6, transformer("T2").getUkrPercent());
        assertEquals("5", field.getText());
        assertTrue(words().contains("of Transformer T2 was not changed"), words());
        type("ukrPercent", "7");
        DocumentOpener.newNetwork();
        settle();
        assertEquals(7, transformer("T1").getUkrPercent());
    }

    @Test
    void editsIdsReferencesFlagsAndChoices() {
        Line line = line("L1");
        select("L1");
        enter("id", "L2");
        assertTrue(words().contains("The id L2 is taken"), words());
        enter("id", "Main");
        enter("toBus", "T1");
        assertTrue(words().contains("No bus has the id 'T1'"), words());
        enter("toBus", "joi");
        enter("inService", "false");
        enter("kind", "overhead");
        assertEquals(
                List.of("Main", "joint", false, LineKind.OVERHEAD),
                List.of(line.getId(), line.getToBus().getId(), line.isInService(), line.getKind()));
    }

    @Test
    void editsSeveralObjectsAsOneStep() {
        select("T1", "T2");
        assertEquals("4", read("ukrPercent"));
        assertFalse(field("id").isEnabled());
        assertEquals("different", ((Text) field("srMva")).getMessage());
        type("srMva", "9");
        type("srMva", "").notifyListeners(SWT.FocusOut, new Event());
        assertEquals(Optional.empty(), document.undoLabel());
        enter("srMva", "1");
        assertEquals(
                List.of(1.0, 1.0),
                List.of(transformer("T1").getSrMva(), transformer("T2").getSrMva()));
        document.undo();
        assertEquals(
                List.of(0.63, 0.4),
                List.of(transformer("T1").getSrMva(), transformer("T2").getSrMva()));
        select();
        assertEquals("50", read("frequencyHz"));
    }

    @Test
    void editsAScenarioAndSaysWhatItOverrides() {
        Scenario scenario = document.network().getScenarios().get(0);
        Change change = scenario.getChanges().get(0);
        document.studies().setSetup(StudySetup.DEFAULT.withScenario("T2-only"));
        document.select(List.of(change), this);
        assertEquals("false", read("value"));
        enter("attribute", "Resistive part");
        enter("value", "1,5");
        assertEquals(List.of("urrPercent", "1.5"), List.of(change.getAttribute(), change.getValue()));
        document.select(List.of(scenario), this);
        enter("name", "Lossy");
        assertEquals("Lossy", document.studies().setup().scenario());
        MainWindow.showView(Perspective.STUDY);
        document.reveal(transformer("T1"), "pkrKw");
        settle();
        assertSame(
                PropertiesDriver.shown("pkrKw").orElseThrow(),
                Display.getCurrent().getFocusControl());
        assertTrue(words().contains("Scenario 'Lossy' overrides this: 1.5 %"), words());
        assertTrue(words().contains("Scenario 'Lossy' overrides this: Resistive part = 1.5 %"), words());
    }

    @Test
    void showsEveryFieldOfEveryKind() {
        document.studies().setLive(false);
        for (EClass kind : NetworkParts.kinds()) {
            document.edit("Add", () -> document.select(List.of(NetworkParts.create(document.network(), kind)), this));
            Field.of(kind).stream().sorted(Comparator.comparing(Field::group)).forEach(each -> field(each.name()));
        }
    }

    @Test
    void whatIsTypedAfterTabReplacesTheValue() {
        select("L1");
        PropertiesDriver.type("lengthKm", "0.5").traverse(SWT.TRAVERSE_TAB_NEXT, new Event());
        ((Text) Display.getCurrent().getFocusControl()).insert("3");
        assertEquals("3", read("parallel"));
    }
}
