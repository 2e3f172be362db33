package org.faultline.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.faultline.model.Finding.Severity;
import org.faultline.ui.document.Document;

/** Lists what is wrong, doubtful or assumed, and leads to the field concerned. Its tab counts the errors. */
public final class ProblemsView extends LazyView {
    private static final String NAME = "Problems";

    @Override
    protected void createContent(Composite parent, Document document) {
        var list = new ProblemList(Widgets.stack(parent), document);
        parent.addListener(SWT.Dispose, event -> setPartName(NAME));
        follow(document, parent, () -> {
            long errors = document.studies().problems().stream()
                    .takeWhile(finding -> finding.severity() == Severity.ERROR)
                    .count();
            setPartName(errors == 0 ? NAME : NAME + " (" + errors + ")");
            if (isShown()) {
                list.refresh();
            }
        });
    }
}
