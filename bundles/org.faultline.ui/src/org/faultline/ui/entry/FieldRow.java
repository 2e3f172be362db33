package org.faultline.ui.entry;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.equipment.EquipmentPackage;
import org.faultline.ui.document.Document;
import org.faultline.ui.entry.FieldRemarks.Remark;
import org.faultline.ui.shell.Icons;
import org.faultline.ui.shell.MainWindow;

/** One line of the properties: label, symbol, editor and unit, with its remarks below. */
final class FieldRow {
    static final int COLUMNS = 4;

    private static final int LABEL_WIDTH = 140;
    private static final int INPUT_WIDTH = 70;
    private static final int DESCRIPTION_LINES = 3;

    private final ValueSlot slot;
    private final SlotInput input;
    private final RemarkLine line;
    private final Consumer<Remark> help;
    private List<EObject> owners = List.of();
    private List<Remark> remarks = List.of();
    private List<Remark> typeOutcome = List.of();
    private Optional<String> typeChosen = Optional.empty();

    /**
     * @param help takes what the help line should say
     * @param relayout called when the row's height changes of its own accord
     */
    FieldRow(Composite parent, Document document, ValueSlot slot, Consumer<Remark> help, Runnable relayout) {
        this.slot = slot;
        this.help = help;
        Field meaning = slot.meaning();
        String tip = MainWindow.plain(slot.help());
        var label = new Label(parent, SWT.WRAP);
        label.setText(MainWindow.plain(slot.label()));
        label.setToolTipText(tip);

        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        SymbolTypesetter.label(parent, meaning.symbol()).setToolTipText(tip);
        input = createInput(parent, document, () -> entryChanged(relayout));
        Control control = input.control();
        control.setData("attribute", slot.field().name());
        control.setToolTipText(tip);
        control.addListener(SWT.FocusIn, event -> explain());
        boolean typed = slot.feature() == EquipmentPackage.Literals.PLATE__TYPE_NAME;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(meaning.isNumber() || typed ? 1 : 2, 1)
                .hint(
                        INPUT_WIDTH,
                        control instanceof Text text && isLong()
                                ? DESCRIPTION_LINES * text.getLineHeight()
                                : SWT.DEFAULT)
                .applyTo(control);
        if (typed) {
            addChooser(parent, document, relayout);
        } else if (meaning.isNumber()) {
            new Label(parent, SWT.NONE).setText(slot.unit());
        }
        line = new RemarkLine(parent, COLUMNS);
    }

    ValueSlot slot() {
        return slot;
    }

    SlotInput input() {
        return input;
    }

    /** Returns whether the parent needs a new layout. */
    boolean show(List<EObject> objects, List<Remark> found) {
        if (!typeOutcome.isEmpty() && !(objects.equals(owners) && typeChosen.equals(slot.sharedText(objects)))) {
            typeOutcome = List.of();
        }
        owners = objects;
        remarks = found;
        input.show(objects);
        return showRemarks();
    }

    private boolean isLong() {
        return slot.meaning().name().equals("description");
    }

    private SlotInput createInput(Composite parent, Document document, Runnable changed) {
        if (slot.isFlag()) {
            return new FlagSlotInput(parent, document, slot);
        }
        if (SlotChoice.areListed(slot)) {
            return new ChoiceSlotInput(parent, document, slot, changed);
        }
        return new TextSlotInput(
                parent,
                SWT.BORDER | (isLong() ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE),
                document,
                slot,
                changed);
    }

    private void addChooser(Composite parent, Document document, Runnable relayout) {
        var button = new Button(parent, SWT.PUSH);
        button.setImage(Icons.image("catalog"));
        button.setToolTipText("Choose a type from a catalog");
        button.addListener(SWT.Selection, event -> {
            input.commit();
            TypeChooser.open(button, button.toDisplay(0, button.getSize().y), document, owners, outcome -> {
                typeOutcome = List.of(outcome);
                typeChosen = slot.sharedText(owners);
                entryChanged(relayout);
            });
        });
    }

    private void entryChanged(Runnable relayout) {
        if (input.control().isFocusControl()) {
            explain();
        }
        if (showRemarks()) {
            relayout.run();
        }
    }

    /** While one types, a problem goes to the help line, so that the rows below do not jump with each key. */
    private void explain() {
        help.accept(
                input.problem().isEmpty()
                        ? new Remark(Finding.Severity.INFO, slot.help())
                        : new Remark(Finding.Severity.ERROR, input.problem()));
    }

    private boolean showRemarks() {
        return line.show(
                input.refusal().isEmpty()
                        ? Stream.concat(remarks.stream(), typeOutcome.stream()).toList()
                        : List.of(new Remark(Finding.Severity.ERROR, "Not applied. " + input.refusal())));
    }
}
