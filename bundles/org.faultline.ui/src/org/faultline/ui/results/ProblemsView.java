package org.faultline.ui.results;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.ui.document.Document;
import org.faultline.ui.shell.Icons;

/** Lists what is wrong, doubtful or assumed, and leads to the field concerned. Its tab counts the errors, and has the sign of the worst. */
public final class ProblemsView extends LazyView {
    private static final String NAME = "Problems";

    @Override
    protected void createContent(Composite parent, Document document) {
        var list = new ProblemList(ResultWidgets.stack(parent), document);
        parent.addListener(SWT.Dispose, event -> showOnTab(List.of()));
        follow(document, parent, () -> {
            showOnTab(document.studies().problems());
            if (isShown()) {
                list.refresh();
            }
        });
    }

    /** @param problems the worst first */
    private void showOnTab(List<Finding> problems) {
        long errors = problems.stream()
                .takeWhile(finding -> finding.severity() == Severity.ERROR)
                .count();
        setPartName(errors == 0 ? NAME : NAME + " (" + errors + ")");
        setTitleImage(
                problems.isEmpty()
                        ? Icons.image("problems")
                        : Icons.of(problems.get(0).severity()));
    }
}
