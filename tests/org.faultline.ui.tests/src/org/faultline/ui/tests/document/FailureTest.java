package org.faultline.ui.tests.document;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.widgets.Display;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** A failure in the event loop. It is logged on purpose, so this test does not watch the log. */
class FailureTest {
    @Test
    void isShownToTheUser() {
        String shown = InWorkbench.answering("OK", () -> Display.getCurrent().asyncExec(() -> {
            throw new IllegalStateException("broken on purpose");
        }));
        assertTrue(shown.contains("broken on purpose"), shown);
    }
}
