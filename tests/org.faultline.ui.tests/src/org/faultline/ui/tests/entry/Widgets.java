package org.faultline.ui.tests.entry;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.faultline.ui.tests.InWorkbench;

/** Finds the controls for data entry, and sends them what a user would. */
final class Widgets {
    private Widgets() {}

    /** The control in sight that has this name. */
    static <T extends Control> T named(String name, Class<T> type) {
        Shell window = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
        return InWorkbench.controls(window, type)
                .filter(control -> name.equals(control.getData("name")) && control.isVisible())
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in sight"));
    }

    static void press(Control control, int key, int modifiers) {
        var event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    /** Chooses an item of a control's context menu, by the labels that lead to it. */
    static void choose(Control control, String... labels) {
        Menu menu = control.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        for (String label : labels) {
            MenuItem item = Stream.of(menu.getItems())
                    .filter(candidate -> candidate.getText().replace("&", "").equals(label) && candidate.getEnabled())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("the menu does not offer " + label));
            menu = item.getMenu();
            if (menu == null) {
                item.notifyListeners(SWT.Selection, new Event());
            }
        }
        InWorkbench.settle();
    }
}
