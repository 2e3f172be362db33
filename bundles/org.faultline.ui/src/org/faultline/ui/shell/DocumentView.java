package org.faultline.ui.shell;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.faultline.ui.document.Document;

/** A view of the network whose editor is on top. Its content is made anew for each. */
public abstract class DocumentView extends ViewPart {
    private @Nullable Composite frame;

    /** Fills the view. The parent has a fill layout, and its children are disposed of when the document changes. */
    protected abstract void createContent(Composite parent, Document document);

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        var area = new Composite(parent, SWT.NONE);
        area.setLayout(new FillLayout());
        frame = area;
        Windows.followActiveDocument(getSite().getPage(), area, active -> {
            Stream.of(area.getChildren()).forEach(Control::dispose);
            var content = new Composite(area, SWT.NONE);
            var layout = new FillLayout();
            content.setLayout(layout);
            active.ifPresentOrElse(document -> createContent(content, document), () -> {
                layout.marginWidth = 8;
                layout.marginHeight = 8;
                new Label(content, SWT.WRAP).setText("No network is open.");
            });
            area.layout(true, true);
        });
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(frame).setFocus();
    }
}
