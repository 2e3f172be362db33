package org.faultline.ui.entry;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.ui.document.Document;

/** A check box for a flag. */
final class FlagSlotInput implements SlotInput {
    private final Button box;
    private final ValueSlot slot;
    private List<EObject> owners = List.of();

    FlagSlotInput(Composite parent, Document document, ValueSlot slot) {
        this.slot = slot;
        box = new Button(parent, SWT.CHECK);
        // The theme's background would hide the tick on GTK.
        EntryStyle.keepColours(box);
        box.addListener(
                SWT.Selection, event -> EntryRules.enter(document, owners, slot, ValueSlot.textOf(box.getSelection())));
    }

    @Override
    public Control control() {
        return box;
    }

    @Override
    public void show(List<EObject> objects) {
        owners = objects;
        Optional<String> shared = slot.sharedText(objects);
        box.setGrayed(shared.isEmpty());
        box.setText(shared.isEmpty() ? DIFFERENT : "");
        box.setSelection(shared.map(ValueSlot.textOf(true)::equals).orElse(true));
    }
}
