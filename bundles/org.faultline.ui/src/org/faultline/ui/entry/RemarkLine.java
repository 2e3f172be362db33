package org.faultline.ui.entry;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.faultline.ui.entry.FieldRemarks.Remark;
import org.faultline.ui.shell.MainWindow;

/** A wrapping line of remarks in a grid layout. It takes no room while there are none. */
final class RemarkLine {
    private static final int MOST = 3;

    private final Label label;
    private final GridData place;
    private List<Remark> shown = List.of();

    RemarkLine(Composite parent, int columns) {
        label = new Label(parent, SWT.WRAP);
        label.setVisible(false);
        place = GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(1, SWT.DEFAULT)
                .exclude(true)
                .create();
        label.setLayoutData(place);
    }

    /** Returns whether the parent needs a new layout. */
    boolean show(List<Remark> remarks) {
        if (remarks.equals(shown)) {
            return false;
        }
        shown = List.copyOf(remarks);
        String text = remarks.stream()
                .sorted(Comparator.comparing(Remark::severity))
                .limit(MOST)
                .map(Remark::text)
                .collect(Collectors.joining("\n"));
        label.setText(
                MainWindow.plain(remarks.size() > MOST ? text + "\n… and " + (remarks.size() - MOST) + " more" : text));
        FieldRemarks.worst(remarks).map(EntryStyle::of).ifPresent(label::setForeground);
        label.setVisible(!remarks.isEmpty());
        place.exclude = remarks.isEmpty();
        return true;
    }
}
