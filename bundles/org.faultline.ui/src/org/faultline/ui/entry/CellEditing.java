package org.faultline.ui.entry;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Finding;
import org.faultline.model.network.Asset;
import org.faultline.ui.document.Document;
import org.faultline.ui.entry.FieldRemarks.Remark;

/** The text field that lies over a cell while it is edited. */
final class CellEditing {
    private static final int LEAST_WIDTH = 90;

    private final Canvas canvas;
    private final Document document;
    private final Consumer<Remark> told;
    private @Nullable TextSlotInput input;
    private Rectangle cell = new Rectangle(0, 0, 0, 0);
    private String place = "";

    CellEditing(Canvas canvas, Document document, Consumer<Remark> told) {
        this.canvas = canvas;
        this.document = document;
        this.told = told;
    }

    /**
     * @param typed replaces the value, unless it is empty
     * @param finished gets the key that ended the entry
     */
    void begin(List<Asset> assets, ValueSlot slot, Rectangle bounds, String typed, IntConsumer finished) {
        end();
        place = slot.label() + " of " + DisplayNames.title(assets);
        var opened = new TextSlotInput(canvas, SWT.SINGLE | SWT.BORDER, document, slot, () -> explain(slot));
        input = opened;
        Text text = opened.control();
        opened.show(List.copyOf(assets));
        opened.whenFinished(key -> {
            close();
            finished.accept(key);
        });
        text.addListener(SWT.FocusOut, event -> {
            if (input == opened && opened.refusal().isEmpty()) {
                close();
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                int key = event.detail == SWT.TRAVERSE_TAB_NEXT ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT;
                event.detail = SWT.TRAVERSE_NONE;
                if (opened.commit()) {
                    close();
                    finished.accept(key);
                }
            }
        });
        cell = bounds;
        int height = Math.max(bounds.height, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        int width = Math.max(LEAST_WIDTH, bounds.width);
        text.setBounds(
                Math.min(bounds.x, canvas.getClientArea().width - width),
                bounds.y - (height - bounds.height) / 2,
                width,
                height);
        text.setFocus();
        if (typed.isEmpty()) {
            text.selectAll();
            if (SlotChoice.areListed(slot)) {
                opened.offerAll();
            }
        } else {
            text.setText(typed);
            text.setSelection(typed.length());
        }
    }

    /** Ends the entry if its cell is no longer at this place. */
    void keepAt(Rectangle bounds) {
        if (!bounds.equals(cell)) {
            end();
        }
    }

    /** Applies what was typed. What cannot be applied is dropped, the user is told, and the answer is false. */
    boolean end() {
        TextSlotInput open = input;
        input = null;
        if (open != null) {
            String refusal = open.commit() ? "" : open.refusal();
            remove(open);
            if (!refusal.isEmpty()) {
                told.accept(new Remark(Finding.Severity.ERROR, place + " was not changed. " + refusal));
                return false;
            }
        }
        return true;
    }

    private void close() {
        TextSlotInput open = input;
        input = null;
        if (open != null) {
            remove(open);
        }
    }

    /** The field is disposed of later, since this may be within one of its own events. */
    private void remove(TextSlotInput open) {
        Text text = open.control();
        open.revert();
        if (text.isFocusControl()) {
            canvas.forceFocus();
        }
        text.setVisible(false);
        text.getDisplay().asyncExec(text::dispose);
    }

    private void explain(ValueSlot slot) {
        TextSlotInput open = input;
        if (open != null) {
            told.accept(
                    open.problem().isEmpty()
                            ? new Remark(Finding.Severity.INFO, slot.help())
                            : new Remark(Finding.Severity.ERROR, open.problem()));
        }
    }
}
