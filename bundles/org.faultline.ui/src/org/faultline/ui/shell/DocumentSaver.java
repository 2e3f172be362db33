package org.faultline.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.faultline.model.Findings;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentFile;

/** Saves documents, and watches for files that change on disk. */
public final class DocumentSaver {
    private static final String NATIVE = ".faultline";

    /** The version on disk that the user has already been told of, so that each is announced once. */
    private static final Map<Document, String> ANNOUNCED = new WeakHashMap<>();

    private DocumentSaver() {}

    /** Saves to the document's file, or asks for one. It gives false if nothing was saved. */
    public static boolean save(Document document) {
        Optional<Path> file = document.storage().path();
        if (file.isEmpty()) {
            return saveAs(document);
        }
        if (document.storage().hasChangedOnDisk() && Files.exists(file.get())) {
            ANNOUNCED.put(document, DocumentFile.stampOf(file.get()));
            int choice = MessageDialog.open(
                    MessageDialog.WARNING,
                    MainWindow.shell(),
                    "The file has changed",
                    MainWindow.plain(
                            file.get()
                                    + " was changed by another program. If you overwrite it, that version is kept as the backup."),
                    SWT.NONE,
                    "Save As…",
                    "Overwrite",
                    "Cancel");
            if (choice != 1) {
                return choice == 0 && saveAs(document);
            }
        }
        return saveTo(document, file.get());
    }

    static boolean saveAs(Document document) {
        return MainWindow.askWhereToWrite("Save the network", document, List.of(NATIVE))
                .filter(file -> saveTo(document, file))
                .isPresent();
    }

    public static boolean saveTo(Document document, Path file) {
        var findings = new Findings();
        Optional<Runnable> saved = MainWindow.await(
                "The network was not saved.", document.storage().saving(DocumentOpener.canonical(file), findings));
        saved.ifPresent(finish -> {
            finish.run();
            RecentFiles.add(DocumentOpener.canonical(file));
            warn("The network was saved.", findings);
        });
        return saved.isPresent();
    }

    /** Offers to reload each open file that another program has changed. */
    public static void checkFilesOnDisk() {
        if (MainWindow.isWaiting()) {
            // The change may be our own save.
            return;
        }
        for (NetworkEditor editor : NetworkEditor.all()) {
            DocumentFile storage = editor.document().storage();
            storage.path().filter(file -> storage.hasChangedOnDisk()).ifPresent(file -> {
                String stamp = DocumentFile.stampOf(file);
                if (!stamp.equals(ANNOUNCED.put(editor.document(), stamp))) {
                    offerReload(editor, file, stamp);
                }
            });
        }
    }

    private static void offerReload(NetworkEditor editor, Path file, String stamp) {
        DocumentFile storage = editor.document().storage();
        if (!Files.exists(file)) {
            storage.markUnsaved();
            MessageDialog.openWarning(
                    MainWindow.shell(),
                    "The file is gone",
                    MainWindow.plain(file + " was moved or deleted. Save the network to keep it."));
            return;
        }
        String question = file + " was changed by another program."
                + (storage.isDirty() ? " Reloading it drops your unsaved changes." : "");
        if (MessageDialog.open(
                        MessageDialog.WARNING,
                        MainWindow.shell(),
                        "The file has changed",
                        MainWindow.plain(question),
                        SWT.NONE,
                        "Keep Mine",
                        "Reload")
                != 1) {
            storage.markUnsaved();
            return;
        }
        DocumentOpener.read(file, storage.name())
                .ifPresentOrElse(
                        fresh -> {
                            fresh.storage().attach(file, stamp);
                            fresh.studies().setLive(editor.document().studies().isLive());
                            fresh.studies().setSetup(editor.document().studies().setup());
                            fresh.setOnCommonBase(editor.document().isOnCommonBase());
                            DocumentOpener.show(fresh);
                            editor.getSite().getPage().closeEditor(editor, false);
                        },
                        storage::markUnsaved);
    }

    static void warn(String title, Findings findings) {
        if (!findings.list().isEmpty()) {
            FindingsDialog.show(title, findings.list());
        }
    }
}
