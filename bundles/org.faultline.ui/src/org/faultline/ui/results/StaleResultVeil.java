package org.faultline.ui.results;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;

/** Greys whatever shows results within a control, whoever made it. It stays usable, and keeps its place and the focus. */
final class StaleResultVeil implements Listener {
    private static final String KEY = StaleResultVeil.class.getName();
    private static final Color GREY = new Color(155, 155, 155);
    private static final int ALPHA = 160;

    private final Control control;
    private final Set<Object> reasons = new HashSet<>();
    private @Nullable Color foreground;

    private StaleResultVeil(Control control) {
        this.control = control;
    }

    /** Adds or drops one reason for greying a control and those within it. They are grey while any reason is left. */
    static void set(Control control, Object reason, boolean on) {
        if (control.getData(KEY) instanceof StaleResultVeil veil) {
            veil.set(reason, on);
        } else if (on && (paintsItself(control) || showsText(control))) {
            var veil = new StaleResultVeil(control);
            control.setData(KEY, veil);
            veil.set(reason, true);
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> set(child, reason, on));
        }
    }

    @Override
    public void handleEvent(@Nullable Event event) {
        if (event == null) {
            return;
        }
        if (event.type == SWT.Paint) {
            event.gc.setAlpha(ALPHA);
            event.gc.setBackground(control.getBackground());
            event.gc.fillRectangle(event.x, event.y, event.width, event.height);
        } else if ((event.detail & SWT.SELECTED) != 0) {
            // A selected row would keep the theme's bright colours.
            event.detail &= ~(SWT.SELECTED | SWT.BACKGROUND);
            event.gc.setBackground(ResultWidgets.RULE);
            event.gc.fillRectangle(event.x, event.y, event.width, event.height);
            event.gc.setForeground(GREY);
        }
    }

    private void set(Object reason, boolean on) {
        boolean was = !reasons.isEmpty();
        if (on) {
            reasons.add(reason);
        } else {
            reasons.remove(reason);
        }
        if (was != reasons.isEmpty()) {
            return;
        }
        if (control instanceof Composite) {
            int type = showsText(control) ? SWT.EraseItem : SWT.Paint;
            control.removeListener(type, this);
            if (on) {
                control.addListener(type, this);
            }
            control.redraw();
        }
        if (showsText(control)) {
            greyText(on);
        }
    }

    private void greyText(boolean on) {
        if (on) {
            foreground = control.getForeground();
            control.setForeground(GREY);
        } else if (control.getForeground().equals(GREY)) {
            // Only a control with no colour of its own follows the theme, as selected rows must.
            control.setForeground(null);
            if (!control.getForeground().equals(foreground)) {
                control.setForeground(foreground);
            }
        }
    }

    private static boolean paintsItself(Control control) {
        return control instanceof Composite && control.isListening(SWT.Paint);
    }

    private static boolean showsText(Control control) {
        return control instanceof org.eclipse.swt.widgets.Table
                || control instanceof org.eclipse.swt.widgets.List
                || control instanceof Tree
                || control instanceof Label
                || control instanceof Link
                || control instanceof Text text && !text.getEditable();
    }
}
