package org.faultline.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;
import org.faultline.ui.shell.DocumentView;

/** Sets up what to calculate, and runs it. */
public final class StudyView extends DocumentView {
    @Override
    protected void createContent(Composite parent, Document document) {
        Composite area = ResultWidgets.stack(parent);
        var runner = new RunBar(area, document.studies());
        var form = new StudyForm(area, document);
        document.listen(area, notice -> {
            if (notice instanceof DocumentNotice.Calculated || notice instanceof DocumentNotice.Edited) {
                runner.refresh();
                form.refresh(notice instanceof DocumentNotice.Edited);
            }
        });
        runner.refresh();
        form.refresh(true);
    }
}
