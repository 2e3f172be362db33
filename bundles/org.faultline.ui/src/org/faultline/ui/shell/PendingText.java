package org.faultline.ui.shell;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Text in the field that has the focus. It counts only once the field is left, and a menu or a key does not leave it. */
public final class PendingText {
    private static final String UNDO = PendingText.class.getName();

    private PendingText() {}

    /** @param dropper drops what was typed in the field and not yet applied, and says whether there was any */
    public static void onUndo(Text field, BooleanSupplier dropper) {
        field.setData(UNDO, dropper);
    }

    static void apply() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof Text || focus instanceof Combo) {
            focus.notifyListeners(SWT.FocusOut, new Event());
        }
    }

    /** Gives false if there was nothing to take back. */
    static boolean undo() {
        return Display.getCurrent().getFocusControl() instanceof Text field
                && field.getData(UNDO) instanceof BooleanSupplier dropper
                && dropper.getAsBoolean();
    }
}
