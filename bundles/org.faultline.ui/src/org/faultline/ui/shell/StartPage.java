package org.faultline.ui.shell;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.faultline.study.NetworkFile;

/** What a new user sees first: how to begin, the examples, and the recent files. */
public final class StartPage extends EditorPart {
    private static final String ID = "org.faultline.ui.start";

    private @Nullable Composite content;

    private enum Input implements TransientInput {
        ONLY;

        @Override
        public String getName() {
            return "Start";
        }

        @Override
        public String getToolTipText() {
            return "";
        }
    }

    static void open() {
        MainWindow.page().ifPresent(page -> SafeRunner.run(() -> page.openEditor(Input.ONLY, ID)));
    }

    /** Opens the page if the window would otherwise show nothing. */
    static void fillEmptyWindow() {
        if (!PlatformUI.getWorkbench().isClosing() && NetworkEditor.all().isEmpty()) {
            open();
        }
    }

    static void close(IWorkbenchPage page) {
        IEditorPart open = page.findEditor(Input.ONLY);
        if (open != null) {
            page.closeEditor(open, false);
        }
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        var scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        var page = new Composite(scroller, SWT.NONE);
        content = page;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(28, 20)
                .spacing(48, 16)
                .applyTo(page);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading(page, "Faultline", 10));

        Composite begin = column(page, "Begin");
        link(begin, "New network", "", DocumentOpener::newNetwork);
        link(begin, "Open a file…", String.join(", ", NetworkFile.endings(false)), DocumentOpener::askForFile);
        new Label(begin, SWT.NONE)
                .setText(
                        """

                1.  Pick Bus from the palette and click in the diagram.
                2.  Add a feeder, transformers and lines the same way.
                3.  Fill in their data under Properties.
                4.  Read the fault levels beside the buses.

                Results follow every edit. Problems lists what is missing.""");

        Composite examples = column(page, "Examples");
        GridDataFactory.fillDefaults().span(1, 2).applyTo(examples);
        DocumentOpener.examples()
                .forEach(file ->
                        link(examples, DocumentOpener.exampleName(file), "", () -> DocumentOpener.openExample(file)));
        if (!RecentFiles.files().isEmpty()) {
            Composite recent = column(page, "Recent");
            RecentFiles.files()
                    .forEach(file -> link(
                            recent,
                            String.valueOf(file.getFileName()),
                            file.toString(),
                            () -> DocumentOpener.open(file)));
        }
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(content).forceFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }

    private static Composite column(Composite parent, String title) {
        var column = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
        heading(column, title, 2);
        return column;
    }

    private static Label heading(Composite parent, String text, int larger) {
        var label = new Label(parent, SWT.NONE);
        FontDescriptor font =
                FontDescriptor.createFrom(label.getFont()).setStyle(SWT.BOLD).increaseHeight(larger);
        label.setFont(new LocalResourceManager(JFaceResources.getResources(), label).create(font));
        label.setText(text);
        return label;
    }

    private static void link(Composite parent, String text, String tip, Runnable action) {
        var link = new Link(parent, SWT.NONE);
        link.setText("<a>" + MainWindow.plain(text).replace('<', '‹') + "</a>");
        link.setToolTipText(tip.isEmpty() ? null : MainWindow.plain(tip));
        // The action closes this page, so it must not run within the link's own event.
        link.addListener(SWT.Selection, event -> event.display.asyncExec(action));
    }
}
