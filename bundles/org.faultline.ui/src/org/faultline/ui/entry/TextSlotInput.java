package org.faultline.ui.entry;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.PendingText;

/** A text field that is checked as one types. Enter or leaving it applies the text, and Esc drops it. */
final class TextSlotInput implements SlotInput {
    private final Text text;
    private final Document document;
    private final ValueSlot slot;
    private final Runnable changed;
    private final CompletionPopup completion;
    private List<EObject> owners = List.of();
    private boolean different;
    private boolean pending;
    private boolean showing;
    private String problem = "";
    private String refusal = "";
    private IntConsumer finished = key -> {};

    /** @param changed told when the problem or the refusal changes */
    TextSlotInput(Composite parent, int style, Document document, ValueSlot slot, Runnable changed) {
        this.document = document;
        this.slot = slot;
        this.changed = changed;
        text = new Text(parent, style);
        EntryStyle.keepColours(text);
        completion = new CompletionPopup(text, this::choose);
        text.addListener(SWT.Modify, event -> typed());
        text.addListener(SWT.FocusOut, event -> commit());
        text.addListener(SWT.DefaultSelection, event -> accept(SWT.CR));
        text.addListener(SWT.KeyDown, this::pressed);
        text.addListener(SWT.Traverse, this::traversed);
        PendingText.onUndo(text, this::undo);
    }

    /** The listener gets the key that ended the entry, once its text is applied or dropped. */
    void whenFinished(IntConsumer listener) {
        finished = listener;
    }

    @Override
    public Text control() {
        return text;
    }

    @Override
    public void show(List<EObject> objects) {
        if (pending && objects.equals(owners)) {
            return;
        }
        owners = objects;
        text.setEnabled(objects.size() == 1 || !slot.isKey());
        revert();
    }

    @Override
    public void revert() {
        completion.close();
        pending = false;
        Optional<String> shared = slot.sharedText(owners);
        if (different != shared.isEmpty()) {
            different = shared.isEmpty();
            text.setMessage(different ? DIFFERENT : "");
        }
        if (!text.getText().equals(shared.orElse(""))) {
            showing = true;
            text.setText(shared.orElse(""));
            showing = false;
        }
        mark("", "");
    }

    @Override
    public boolean commit() {
        completion.close();
        // Only Enter empties differing values, since an empty field is also how they are shown.
        if (pending && different && text.getText().isEmpty()) {
            revert();
        }
        return apply();
    }

    @Override
    public String problem() {
        return problem;
    }

    @Override
    public String refusal() {
        return refusal;
    }

    /** Lists the values to choose from, if the slot has any. */
    void offerAll() {
        completion.offer(SlotChoice.completing(document.network(), owners.get(0), slot, ""), false);
    }

    private List<EObject> remaining() {
        return owners.stream().filter(document::contains).toList();
    }

    private boolean apply() {
        if (!pending) {
            return true;
        }
        pending = false;
        String why = EntryRules.enter(document, remaining(), slot, text.getText());
        if (text.isDisposed()) {
            return why.isEmpty();
        }
        if (why.isEmpty()) {
            revert();
        } else {
            pending = true;
            mark(why, why);
        }
        return why.isEmpty();
    }

    private void typed() {
        if (!showing && !owners.isEmpty()) {
            pending = true;
            String typed = text.getText();
            mark(EntryRules.problem(document, remaining(), slot, typed), "");
            completion.offer(
                    typed.isBlank() ? List.of() : SlotChoice.completing(document.network(), owners.get(0), slot, typed),
                    true);
        }
    }

    private void choose(String value) {
        text.setText(value);
        completion.close();
        accept(SWT.CR);
    }

    private void accept(int key) {
        completion.take().ifPresent(text::setText);
        completion.close();
        if (key == SWT.CR ? apply() : commit()) {
            finished.accept(key);
        }
    }

    private void drop() {
        revert();
        finished.accept(SWT.ESC);
    }

    private boolean undo() {
        boolean typed = pending;
        if (typed) {
            drop();
        }
        return typed;
    }

    private void pressed(Event event) {
        boolean down = event.keyCode == SWT.ARROW_DOWN;
        if (event.keyCode == SWT.ESC) {
            drop();
        } else if ((text.getStyle() & SWT.MULTI) != 0) {
            if (event.character == SWT.CR) {
                event.doit = false;
                accept(SWT.CR);
            }
        } else if (down || event.keyCode == SWT.ARROW_UP) {
            event.doit = false;
            if (completion.isOpen()) {
                completion.move(down ? 1 : -1);
            } else if (down && slot.meaning().feature() instanceof EReference) {
                offerAll();
            } else {
                accept(event.keyCode);
            }
        }
    }

    private void traversed(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            completion.take().ifPresent(text::setText);
            event.doit = true;
        } else if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
        }
    }

    private void mark(String newProblem, String newRefusal) {
        if (problem.isEmpty() != newProblem.isEmpty()) {
            text.setBackground(newProblem.isEmpty() ? null : EntryStyle.REFUSED);
        }
        if (!problem.equals(newProblem) || !refusal.equals(newRefusal)) {
            problem = newProblem;
            refusal = newRefusal;
            changed.run();
        }
    }
}
