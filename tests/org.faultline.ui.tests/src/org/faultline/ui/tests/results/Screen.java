package org.faultline.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.Perspective;
import org.faultline.ui.tests.InWorkbench;

/** Works the widgets of one view as a user would. */
record Screen(Control root) {
    /** The view that holds a control of this type and text, brought to the front. */
    private static Screen of(String viewId, Predicate<Control> landmark, int levelsUp) {
        MainWindow.showView(viewId);
        InWorkbench.settle();
        Control found = InWorkbench.controls(MainWindow.shell(), Control.class)
                .filter(Control::isVisible)
                .filter(landmark)
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < levelsUp; i++) {
            found = found.getParent();
        }
        return new Screen(found);
    }

    static Screen study() {
        return of(
                Perspective.STUDY,
                control -> control instanceof Button button && button.getText().equals("Live"),
                2);
    }

    static Screen problems() {
        return of(
                Perspective.PROBLEMS,
                control -> control instanceof Button button && button.getText().matches("\\d+ notes?"),
                2);
    }

    static Screen results(String tab) {
        Screen screen = of(
                Perspective.RESULTS,
                control -> control instanceof CTabFolder folder
                        && Stream.of(folder.getItems())
                                .anyMatch(item -> item.getText().equals("Derivation")),
                0);
        var folder = (CTabFolder) screen.root;
        folder.setSelection(Stream.of(folder.getItems())
                .filter(item -> item.getText().equals(tab))
                .findFirst()
                .orElseThrow());
        fire(folder, SWT.Selection);
        return screen;
    }

    static void fire(Widget widget, int type) {
        widget.notifyListeners(type, new Event());
        InWorkbench.settle();
    }

    <T extends Control> Stream<T> all(Class<T> type) {
        return InWorkbench.controls(root, type).filter(Control::isVisible);
    }

    <T extends Control> T the(Class<T> type) {
        return all(type).findFirst().orElseThrow();
    }

    <T extends Control> T field(Class<T> type, String toolTip) {
        return all(type)
                .filter(control -> toolTip.equals(control.getToolTipText()))
                .findFirst()
                .orElseThrow();
    }

    Button button(String text) {
        return all(Button.class)
                .filter(button -> button.getText().matches(text))
                .reduce((first, last) -> last)
                .orElseThrow();
    }

    void press(String text) {
        Button button = button(text);
        assertTrue(button.isEnabled(), text);
        button.setSelection(!button.getSelection());
        fire(button, SWT.Selection);
    }

    void follow(String text) {
        fire(
                all(Link.class)
                        .filter(link -> link.getText().contains(">" + text + "<"))
                        .findFirst()
                        .orElseThrow(),
                SWT.Selection);
    }

    /** Picks an item in the first list that offers it. */
    void pick(String item) {
        pick(
                all(Combo.class)
                        .filter(combo -> combo.indexOf(item) >= 0)
                        .findFirst()
                        .orElseThrow(),
                item);
    }

    void pick(Combo combo, String item) {
        combo.select(combo.indexOf(item));
        fire(combo, SWT.Selection);
    }

    void type(String label, String text) {
        all(Text.class)
                .filter(field -> label.equals(field.getToolTipText()) || label.equals(field.getMessage()))
                .findFirst()
                .orElseThrow()
                .setText(text);
        InWorkbench.settle();
    }

    void assertSays(String part) {
        String words = Stream.concat(
                        all(Label.class).map(Label::getText), all(CLabel.class).map(CLabel::getText))
                .collect(Collectors.joining("\n"));
        assertTrue(words.contains(part), words);
    }

    List<String> headings() {
        return Stream.of(the(Table.class).getColumns())
                .map(TableColumn::getText)
                .toList();
    }

    List<String> column(String heading) {
        int index = headings().indexOf(heading);
        assertTrue(index >= 0, headings().toString());
        return Stream.of(the(Table.class).getItems())
                .map(item -> item.getText(index))
                .toList();
    }

    List<String> selected() {
        return Stream.of(the(Table.class).getSelection())
                .map(TableItem::getText)
                .toList();
    }

    void sort(String heading) {
        fire(the(Table.class).getColumn(headings().indexOf(heading)), SWT.Selection);
    }

    void click(int row, String heading, boolean twice) {
        Table table = the(Table.class);
        table.setSelection(row);
        InWorkbench.settle();
        awaitPaint(table);
        Rectangle cell = table.getItem(row).getBounds(headings().indexOf(heading));
        var event = new Event();
        event.setBounds(new Rectangle(cell.x + cell.width / 2, cell.y + cell.height / 2, 0, 0));
        event.item = table.getItem(row);
        table.notifyListeners(SWT.MouseDown, event);
        table.notifyListeners(SWT.Selection, event);
        if (twice) {
            table.notifyListeners(SWT.DefaultSelection, event);
        }
        InWorkbench.settle();
    }

    /** GTK places rows and columns at its next frame, which an idle event loop does not wait for. */
    private static void awaitPaint(Table table) {
        var painted = new AtomicBoolean();
        Listener listener = event -> painted.set(true);
        table.addListener(SWT.Paint, listener);
        table.redraw();
        InWorkbench.waitUntil(painted::get);
        table.removeListener(SWT.Paint, listener);
    }
}
