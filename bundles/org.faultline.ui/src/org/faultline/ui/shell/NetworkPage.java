package org.faultline.ui.shell;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.faultline.ui.document.Document;

/** A tab of the network editor, contributed to {@code org.faultline.ui.pages}. Each editor has instances of its own. */
public interface NetworkPage {
    /** Makes the page's control. It is disposed of when the document closes. */
    Control create(Composite parent, Document document);
}
