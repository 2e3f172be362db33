package org.faultline.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewReference;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.Perspective;

/** Hosts the contributed result views as tabs. */
public final class ResultsView extends LazyView {
    @Override
    protected void createContent(Composite parent, Document document) {
        follow(document, parent, new ResultTabs(parent, document, this::isShown)::refresh);
        // The workbench makes a view when it is first shown, but the tab of Problems is to count errors before that.
        parent.getDisplay().asyncExec(() -> {
            IViewReference problems =
                    parent.isDisposed() ? null : getSite().getPage().findViewReference(Perspective.PROBLEMS);
            if (problems != null) {
                problems.getView(true);
            }
        });
    }
}
