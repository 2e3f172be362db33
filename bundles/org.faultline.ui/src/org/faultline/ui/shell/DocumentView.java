package org.faultline.ui.shell;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.faultline.ui.document.Document;

/** A view of the network whose editor is on top. Its content is made anew for each. */
public abstract class DocumentView extends ViewPart {
    /** From here the views are filled one after another, so that the window stays responsive. */
    private static final int MANY_BUSES = 1000;

    private static final int TURN_MS = 30;
    private static final Deque<Runnable> WAITING = new ArrayDeque<>();

    private @Nullable Composite frame;

    /** Fills the view. The parent has a fill layout, and its children are disposed of when the document changes. */
    protected abstract void createContent(Composite parent, Document document);

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        var area = new Composite(parent, SWT.NONE);
        area.setLayout(new FillLayout());
        frame = area;
        MainWindow.followActiveDocument(getSite().getPage(), area, active -> {
            Stream.of(area.getChildren()).forEach(Control::dispose);
            var content = new Composite(area, SWT.NONE);
            var layout = new FillLayout();
            content.setLayout(layout);
            active.ifPresentOrElse(document -> fill(content, document), () -> {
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

    private void fill(Composite content, Document document) {
        if (document.network().getBuses().size() < MANY_BUSES) {
            createContent(content, document);
            return;
        }
        WAITING.add(() -> {
            if (!content.isDisposed()) {
                createContent(content, document);
                content.layout(true, true);
            }
        });
        if (WAITING.size() == 1) {
            Display.getCurrent().timerExec(TURN_MS, DocumentView::takeTurn);
        }
    }

    private static void takeTurn() {
        SafeRunner.run(WAITING.element()::run);
        WAITING.remove();
        if (!WAITING.isEmpty()) {
            Display.getCurrent().timerExec(TURN_MS, DocumentView::takeTurn);
        }
    }
}
