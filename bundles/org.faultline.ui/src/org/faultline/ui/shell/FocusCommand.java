package org.faultline.ui.shell;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** A menu command whose meaning depends on where the focus is. Views and pages say what it does on their controls. */
public enum FocusCommand {
    CUT("cut", "Cu&t"),
    COPY("copy", "&Copy"),
    PASTE("paste", "&Paste"),
    DELETE("delete", "&Delete"),
    SELECT_ALL("selectAll", "Select &All"),
    RENAME("rename", "Re&name"),
    ROTATE("rotate", "R&otate"),
    ZOOM_IN("zoomIn", "Zoom &In"),
    ZOOM_OUT("zoomOut", "Zoom &Out"),
    ZOOM_TO_FIT("zoomToFit", "Zoom to &Fit"),
    EXPORT_DIAGRAM("", "&Diagram…");

    final String command;
    final String label;

    FocusCommand(String command, String label) {
        this.command = command;
        this.label = label;
    }

    /** Says what this verb does while the focus is on a control or within it. */
    public void on(Control control, Runnable action) {
        control.setData(key(), action);
    }

    /** Does it where the focus is. Verbs about the view of the diagram work from anywhere. */
    public void perform() {
        Control focus = Display.getCurrent().getFocusControl();
        if (performOnText(focus)) {
            return;
        }
        for (Control control = focus; control != null; control = control.getParent()) {
            if (control.getData(key()) instanceof Runnable action) {
                action.run();
                return;
            }
        }
        if (compareTo(ZOOM_IN) >= 0) {
            NetworkEditor.active().flatMap(editor -> search(editor.pages())).ifPresent(Runnable::run);
        }
    }

    private Optional<Runnable> search(Control control) {
        if (control.getData(key()) instanceof Runnable action) {
            return Optional.of(action);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .flatMap(child -> search(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    /** In a text field the keys keep their usual meaning, and never act on the selected elements. */
    private boolean performOnText(@Nullable Control focus) {
        if (compareTo(ZOOM_IN) >= 0) {
            return false;
        }
        if (focus instanceof Text text) {
            edit(text::cut, text::copy, text::paste, text::selectAll, () -> {
                if (text.getSelectionCount() == 0) {
                    text.setSelection(text.getCaretPosition(), text.getCaretPosition() + 1);
                }
                if (text.getEditable()) {
                    text.insert("");
                }
            });
        } else if (focus instanceof StyledText text) {
            edit(text::cut, text::copy, text::paste, text::selectAll, () -> text.invokeAction(ST.DELETE_NEXT));
        } else if (focus instanceof Combo combo) {
            edit(
                    combo::cut,
                    combo::copy,
                    combo::paste,
                    () -> combo.setSelection(new Point(0, combo.getText().length())),
                    () -> deleteIn(combo));
        } else {
            return false;
        }
        return true;
    }

    private void edit(Runnable cut, Runnable copy, Runnable paste, Runnable selectAll, Runnable delete) {
        Map.of(CUT, cut, COPY, copy, PASTE, paste, SELECT_ALL, selectAll, DELETE, delete)
                .getOrDefault(this, () -> {})
                .run();
    }

    private static void deleteIn(Combo combo) {
        Point range = combo.getSelection();
        String text = combo.getText();
        if ((combo.getStyle() & SWT.READ_ONLY) == 0 && range.x < text.length()) {
            combo.setText(text.substring(0, range.x) + text.substring(Math.max(range.y, range.x + 1)));
            combo.setSelection(new Point(range.x, range.x));
        }
    }

    private String key() {
        return FocusCommand.class.getName() + name();
    }
}
