package org.faultline.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A tab of the Results view, contributed to {@code org.faultline.ui.resultViews}. An instance serves one network and is
 * called on the UI thread only. The workbench greys it while its result is out of date, and hides it while there is none.
 */
public interface ResultView {
    /** Makes the view's control, once, before the first {@link #show}. Release resources when it is disposed of. */
    Control create(Composite parent);

    /**
     * Shows a result. It is called while the view is visible, whenever anything in the context differs from the last one.
     * A new calculation has a new {@link ResultContext#result()}, so compare that by identity before doing much.
     */
    void show(ResultContext context);
}
