package org.faultline.ui.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.EditorPart;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentNotice;

/** The editor of one open network. Closing it closes the document. */
public final class NetworkEditor extends EditorPart {
    static final String ID = "org.faultline.ui.network";

    private @Nullable CTabFolder folder;

    /** The editor that is on top. */
    public static Optional<NetworkEditor> active() {
        return MainWindow.page()
                .map(IWorkbenchPage::getActiveEditor)
                .filter(NetworkEditor.class::isInstance)
                .map(NetworkEditor.class::cast);
    }

    /** All open editors. */
    public static List<NetworkEditor> all() {
        return MainWindow.page().stream()
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(NetworkEditor.class::isInstance)
                .map(NetworkEditor.class::cast)
                .toList();
    }

    public Document document() {
        return ((Input) getEditorInput()).document();
    }

    /** Brings the page with this label to the front. */
    public void showPage(String name) {
        Stream.of(pages().getItems())
                .filter(item -> item.getText().equals(name))
                .forEach(pages()::setSelection);
    }

    CTabFolder pages() {
        return Objects.requireNonNull(folder);
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(document().storage().name());
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        var tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        folder = tabs;
        IConfigurationElement[] contributions =
                RegistryFactory.getRegistry().getConfigurationElementsFor("org.faultline.ui.pages");
        Arrays.sort(contributions, Comparator.comparing(contribution -> contribution.getAttribute("order")));
        for (IConfigurationElement contribution : contributions) {
            SafeRunner.run(() -> {
                Control control =
                        ((NetworkPage) contribution.createExecutableExtension("class")).create(tabs, document());
                var item = new CTabItem(tabs, SWT.NONE);
                item.setText(contribution.getAttribute("name"));
                item.setControl(control);
            });
        }
        tabs.setSelection(0);
        document().listen(tabs, notice -> {
            if (notice instanceof DocumentNotice.Saved) {
                setPartName(document().storage().name());
                firePropertyChange(PROP_TITLE);
                firePropertyChange(PROP_DIRTY);
            }
        });
        document().studies().follow();
    }

    @Override
    public void setFocus() {
        CTabItem shown = pages().getSelection();
        if (shown != null) {
            shown.getControl().setFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return document().storage().isDirty();
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // A cancelled monitor keeps the editor, and the workbench, from closing.
        IProgressMonitor.nullSafe(monitor).setCanceled(!DocumentSaver.save(document()));
    }

    @Override
    public void doSaveAs() {
        DocumentSaver.saveAs(document());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void dispose() {
        document().close();
        Display.getCurrent().asyncExec(StartPage::fillEmptyWindow);
        super.dispose();
    }

    /** A document as the workbench sees it. It is not restored at the next start. */
    record Input(Document document) implements TransientInput {
        @Override
        public String getName() {
            return document.storage().name();
        }

        @Override
        public String getToolTipText() {
            return document.storage().path().map(Path::toString).orElse(getName());
        }
    }
}
