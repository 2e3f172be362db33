package org.faultline.ui.entry;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A list under a text field that offers values as one types. The focus stays in the field. */
final class CompletionPopup {
    private static final int ROWS = 8;
    private static final int LEAST_WIDTH = 240;

    private final Text text;
    private final Consumer<String> chosen;
    private List<SlotChoice> choices = List.of();
    private org.eclipse.swt.widgets.@Nullable List list;

    CompletionPopup(Text text, Consumer<String> chosen) {
        this.text = text;
        this.chosen = chosen;
        text.addListener(SWT.Dispose, event -> close());
    }

    /** @param preselect whether Enter takes the first without more ado */
    void offer(List<SlotChoice> offered, boolean preselect) {
        choices = offered;
        if (offered.isEmpty()) {
            close();
            return;
        }
        var known = list;
        var shown = known != null ? known : create();
        list = shown;
        shown.setItems(offered.stream().map(SlotChoice::label).toArray(String[]::new));
        if (preselect) {
            shown.select(0);
        }
        Point corner = text.getParent().toDisplay(text.getLocation());
        Rectangle screen = text.getMonitor().getClientArea();
        int width = Math.max(LEAST_WIDTH, text.getSize().x);
        int height = (shown.getItemHeight() + 2) * Math.min(ROWS, offered.size()) + 6;
        int below = corner.y + text.getSize().y;
        shown.getShell()
                .setBounds(
                        Math.min(corner.x, screen.x + screen.width - width),
                        below + height > screen.y + screen.height ? corner.y - height : below,
                        width,
                        height);
        shown.getShell().setVisible(true);
    }

    boolean isOpen() {
        return list != null;
    }

    void move(int step) {
        var shown = list;
        if (shown != null) {
            shown.setSelection(Math.max(0, Math.min(choices.size() - 1, shown.getSelectionIndex() + step)));
        }
    }

    /** Closes the list, and gives the text of the value that was marked in it. */
    Optional<String> take() {
        var shown = list;
        int index = shown == null ? -1 : shown.getSelectionIndex();
        close();
        return index < 0 ? Optional.empty() : Optional.of(choices.get(index).text());
    }

    void close() {
        var shown = list;
        list = null;
        if (shown != null && !shown.isDisposed()) {
            shown.getShell().dispose();
        }
    }

    private org.eclipse.swt.widgets.List create() {
        var shell = new Shell(text.getShell(), SWT.ON_TOP | SWT.TOOL | SWT.NO_FOCUS);
        shell.setLayout(new FillLayout());
        var created = new org.eclipse.swt.widgets.List(shell, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL | SWT.NO_FOCUS);
        created.addListener(SWT.MouseUp, event -> text.getDisplay().asyncExec(() -> take().ifPresent(chosen)));
        return created;
    }
}
