package org.faultline.ui.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.ui.document.Document;

/** A drop-down list for a slot that takes one of a few values. */
final class ChoiceSlotInput implements SlotInput {
    private final Combo combo;
    private final Document document;
    private final ValueSlot slot;
    private List<EObject> owners = List.of();
    private List<SlotChoice> choices = List.of();
    private String refusal = "";

    /** @param changed told when a choice was refused */
    ChoiceSlotInput(Composite parent, Document document, ValueSlot slot, Runnable changed) {
        this.document = document;
        this.slot = slot;
        combo = new Combo(parent, SWT.READ_ONLY);
        // Scrolling through a form must not change the values that pass under the pointer.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        combo.addListener(SWT.Selection, event -> {
            int index = combo.getSelectionIndex();
            if (index >= 0 && index < choices.size()) {
                String problem = EntryRules.enter(
                        document, owners, slot, choices.get(index).text());
                if (!problem.isEmpty()) {
                    show(owners);
                    refusal = problem;
                    changed.run();
                }
            }
        });
    }

    @Override
    public Control control() {
        return combo;
    }

    @Override
    public void show(List<EObject> objects) {
        owners = objects;
        refusal = "";
        choices = SlotChoice.listed(document.network(), objects.get(0), slot);
        Optional<String> shared = slot.sharedText(objects);
        int index = shared.map(choices.stream().map(SlotChoice::text).toList()::indexOf)
                .orElse(-1);
        String[] labels = Stream.concat(
                        choices.stream().map(SlotChoice::label),
                        index < 0 ? Stream.of(shared.orElse(DIFFERENT)) : Stream.empty())
                .toArray(String[]::new);
        if (!Arrays.equals(labels, combo.getItems())) {
            combo.setItems(labels);
        }
        combo.select(index < 0 ? choices.size() : index);
    }

    @Override
    public String refusal() {
        return refusal;
    }
}
