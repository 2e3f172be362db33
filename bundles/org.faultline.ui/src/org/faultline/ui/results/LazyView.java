package org.faultline.ui.results;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.DocumentView;

/** A view that leaves its work until it can be seen. */
abstract class LazyView extends DocumentView {
    final boolean isShown() {
        return getSite().getPage().isPartVisible(this);
    }

    /** Runs the action now, after every notice, and whenever the view comes to the front. */
    final void follow(Document document, Widget owner, Runnable action) {
        IWorkbenchPage page = getSite().getPage();
        var listener = new IPartListener2() {
            @Override
            public void partVisible(@Nullable IWorkbenchPartReference part) {
                if (part != null && part.getPart(false) == LazyView.this) {
                    action.run();
                }
            }
        };
        page.addPartListener(listener);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(listener));
        document.listen(owner, notice -> action.run());
        action.run();
    }
}
