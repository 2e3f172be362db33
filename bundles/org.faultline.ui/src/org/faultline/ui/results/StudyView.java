package org.faultline.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.Notice;
import org.faultline.ui.shell.DocumentView;

/** Sets up what to calculate, and runs it. */
public final class StudyView extends DocumentView {
    @Override
    protected void createContent(Composite parent, Document document) {
        Composite area = Widgets.stack(parent);
        var runner = new RunBar(area, document.studies());
        var form = new StudyForm(area, document);
        document.listen(area, notice -> {
            if (notice instanceof Notice.Calculated || notice instanceof Notice.Edited) {
                runner.refresh();
                form.refresh(notice instanceof Notice.Edited);
            }
        });
        runner.refresh();
        form.refresh(true);
    }
}
