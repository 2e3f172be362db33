package org.faultline.ui.entry;

import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentView;

/** The view that edits the fields of whatever is selected. */
public final class PropertiesView extends DocumentView {
    @Override
    protected void createContent(Composite parent, Document document) {
        PropertiesPanel.create(parent, document);
    }
}
