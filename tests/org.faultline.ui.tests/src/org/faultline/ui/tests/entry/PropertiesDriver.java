package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Spelling;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;
import org.faultline.ui.tests.InWorkbench;

/** Works the Properties view through its widgets, for whatever is selected. Fields go by their attribute's name. */
public final class PropertiesDriver {
    private PropertiesDriver() {}

    /**
     * Enters a value and waits for what follows. A check box takes {@code true} or {@code false}, and a list takes an entry's
     * label or the literal that it stands for.
     */
    public static void enter(String attribute, String text) {
        Control field = field(attribute);
        if (field instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(text));
            box.notifyListeners(SWT.Selection, new Event());
        } else if (field instanceof Combo combo) {
            int index = Stream.of(combo.getItems()).map(Spelling::key).toList().indexOf(Spelling.key(text));
            assertTrue(index >= 0, () -> text + " is not among " + List.of(combo.getItems()));
            combo.select(index);
            combo.notifyListeners(SWT.Selection, new Event());
        } else {
            type(attribute, text).notifyListeners(SWT.DefaultSelection, new Event());
        }
        InWorkbench.settle();
    }

    /** Replaces the text of a field, and neither presses Enter nor leaves it. */
    public static Text type(String attribute, String text) {
        var field = (Text) field(attribute);
        field.setFocus();
        field.selectAll();
        field.insert(text);
        return field;
    }

    /** What a field shows; for a check box, {@code true} or {@code false}. */
    public static String read(String attribute) {
        Control field = field(attribute);
        if (field instanceof Button box) {
            return box.getGrayed() ? box.getText() : String.valueOf(box.getSelection());
        }
        return field instanceof Combo combo ? combo.getText() : ((Text) field).getText();
    }

    /** The editor of an attribute. The view is brought forward and the tab is opened. */
    public static Control field(String attribute) {
        MainWindow.showView(Perspective.PROPERTIES);
        Optional<Control> found = shown(attribute);
        for (Iterator<CLabel> tabs = tabs().iterator(); found.isEmpty() && tabs.hasNext(); ) {
            tabs.next().notifyListeners(SWT.MouseDown, new Event());
            InWorkbench.settle();
            found = shown(attribute);
        }
        return found.orElseThrow(() -> new AssertionError("the properties have no field " + attribute));
    }

    /** The editor of an attribute, if it is in sight. */
    static Optional<Control> shown(String attribute) {
        return visible(Control.class)
                .filter(control -> attribute.equals(control.getData("attribute")))
                .findFirst();
    }

    static List<CLabel> tabs() {
        return visible(CLabel.class)
                .filter(label -> label.getData("tab") != null)
                .toList();
    }

    /** The labels, remarks and help that are in sight, a line for each. */
    static String words() {
        return visible(Label.class).map(Label::getText).collect(Collectors.joining("\n"));
    }

    static <T extends Control> Stream<T> visible(Class<T> type) {
        return InWorkbench.controls(Widgets.named("properties", Composite.class), type)
                .filter(Control::isVisible);
    }
}
