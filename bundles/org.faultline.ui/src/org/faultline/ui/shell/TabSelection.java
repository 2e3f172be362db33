package org.faultline.ui.shell;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Selects a field's text when Tab leads to it. On GTK a 2 typed into a field that holds 1 would otherwise make 21. */
final class TabSelection {
    private boolean isTabbing;

    private TabSelection() {}

    static void install(Display display) {
        var selection = new TabSelection();
        for (int type : new int[] {SWT.Traverse, SWT.KeyDown, SWT.MouseDown, SWT.FocusIn}) {
            display.addFilter(type, selection::follow);
        }
    }

    private void follow(Event event) {
        if (isTabbing
                && event.type == SWT.FocusIn
                && event.widget instanceof Text text
                && (text.getStyle() & SWT.SINGLE) != 0) {
            text.selectAll();
        }
        isTabbing = event.type == SWT.Traverse
                && (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }
}
