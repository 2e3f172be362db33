package org.faultline.ui.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.shell.MainWindow;

/** A drop-down list of values with labels. */
final class LabelledCombo<T> {
    /** A value and how it is shown. */
    record Option<T>(T value, String label) {}

    private final Combo combo;
    private List<Option<T>> options = List.of();

    LabelledCombo(Composite parent, String toolTip, Consumer<T> chosen) {
        combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(MainWindow.plain(toolTip));
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(options.get(combo.getSelectionIndex()).value());
            }
        });
        // Scrolling past it must not change a setting.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    }

    Combo control() {
        return combo;
    }

    void show(List<Option<T>> offered, T value) {
        String[] labels = offered.stream().map(Option::label).toArray(String[]::new);
        if (!Arrays.equals(labels, options.stream().map(Option::label).toArray())) {
            combo.setItems(labels);
        }
        options = offered;
        int index = offered.stream().map(Option::value).toList().indexOf(value);
        if (index < 0) {
            combo.deselectAll();
        } else if (index != combo.getSelectionIndex()) {
            combo.select(index);
        }
    }

    /** As {@link #show}, but a value that is not offered is added with this label, so that nothing is hidden. */
    void show(List<Option<T>> offered, T value, String otherwise) {
        List<Option<T>> all = new ArrayList<>(offered);
        if (offered.stream().noneMatch(option -> Objects.equals(option.value(), value))) {
            all.add(new Option<>(value, otherwise));
        }
        show(all, value);
    }
}
