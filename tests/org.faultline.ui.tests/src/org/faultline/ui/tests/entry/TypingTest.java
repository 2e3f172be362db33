package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.NetworkEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of text that is typed in a field. */
class TypingTest extends OnExample {
    @ParameterizedTest
    @ValueSource(strings = {"close", "quit", "window"})
    void closingAsksAboutTextThatIsNotYetApplied(String way) {
        select("L1");
        type("lengthKm", "0.5");
        answering("Cancel", way.equals("window") ? MainWindow.shell()::close : () -> command(way));
        assertTrue(NetworkEditor.active().isPresent());
        assertEquals(0.5, line("L1").getLengthKm());
    }

    @Test
    void undoTakesBackTheTypingBeforeAnEarlierEdit() {
        select("L1");
        PropertiesDriver.enter("parallel", "3");
        type("lengthKm", "0.5");
        command("undo");
        assertEquals(3, line("L1").getParallel());
        assertEquals("0.01", PropertiesDriver.read("lengthKm"));
        command("undo");
        assertEquals(2, line("L1").getParallel());
    }

    @Test
    void anIdInAnotherLetterCaseComesBeforeALongerOne() {
        select("F1");
        PropertiesDriver.enter("id", "F30");
        select("L1");
        PropertiesDriver.enter("toBus", "f3");
        assertEquals("F3", line("L1").getToBus().getId());
    }

    @Test
    void aCharacterThatNoFileCanHoldIsRefused() {
        select("L1");
        for (String attribute : List.of("id", "name")) {
            PropertiesDriver.enter(attribute, "North\u000bfeeder");
            assertEquals(Optional.empty(), document.undoLabel());
        }
        assertTrue(PropertiesDriver.words().contains("U+000B"));
        assertFalse(document.storage().isDirty());
    }

    private static void type(String attribute, String text) {
        waitUntil(PropertiesDriver.type(attribute, text)::isFocusControl);
    }

    private static void command(String name) {
        SafeRunner.run(() -> PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand("org.faultline.ui." + name, null));
    }
}
