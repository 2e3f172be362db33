package org.faultline.ui.entry;

import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentView;

/** The view that lists all parts of the network as a tree. */
public final class ExplorerView extends DocumentView {
    @Override
    protected void createContent(Composite parent, Document document) {
        ExplorerPanel.create(parent, document);
    }
}
