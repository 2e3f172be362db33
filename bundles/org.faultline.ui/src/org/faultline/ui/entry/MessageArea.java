package org.faultline.ui.entry;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.faultline.model.Finding;
import org.faultline.ui.entry.FieldRemarks.Remark;
import org.faultline.ui.shell.MainWindow;

/** The line under a table. A message of several lines, such as the faults of a paste, stays in a box until it is closed or the next edit. */
final class MessageArea {
    private static final int LINES = 5;

    private final Label line;
    private final Composite box;
    private final Text list;

    MessageArea(Composite parent) {
        box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 3).applyTo(box);
        GridDataFactory.fillDefaults().exclude(true).applyTo(box);
        box.setVisible(false);
        list = new Text(box, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        list.setData("name", "refused");
        list.setForeground(EntryStyle.of(Finding.Severity.ERROR));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, LINES * list.getLineHeight())
                .applyTo(list);
        var close = new Button(box, SWT.PUSH);
        close.setText("Close");
        close.addListener(SWT.Selection, event -> closeBox());
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(close);
        line = new Label(parent, SWT.NONE);
        line.setData("name", "message");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .indent(6, 2)
                .applyTo(line);
    }

    void show(Remark remark) {
        boolean several = remark.text().contains("\n");
        line.setText(several ? "" : MainWindow.plain(remark.text()));
        line.setToolTipText(line.getText());
        line.setForeground(
                remark.severity() == Finding.Severity.INFO ? EntryStyle.QUIET : EntryStyle.of(remark.severity()));
        if (several) {
            list.setText(remark.text());
            showBox(true);
        }
    }

    void closeBox() {
        showBox(false);
    }

    private void showBox(boolean shown) {
        if (box.getVisible() != shown) {
            box.setVisible(shown);
            ((GridData) box.getLayoutData()).exclude = !shown;
            box.getParent().layout();
        }
    }
}
