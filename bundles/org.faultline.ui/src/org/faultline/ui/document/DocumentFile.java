package org.faultline.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;

/** A document's file: where it is, whether it needs saving, and whether someone else has changed it. */
public final class DocumentFile {
    private static final int RECOVERY_DELAY_MS = 2000;

    private final Document document;
    private final RecoveryCopy recovery = new RecoveryCopy();
    private final Runnable keepCopy = this::keepCopy;
    private String name;
    private Optional<Path> path = Optional.empty();
    private Object savedState;
    private String stamp = "";
    private boolean copyFailed;

    DocumentFile(Document document, String name) {
        this.document = document;
        this.name = name;
        savedState = document.history().state();
    }

    /** The file's name, or what to call the network until it has one. */
    public String name() {
        return name;
    }

    /** Where a save goes. It is empty for a new network, an example, and a format that cannot be written. */
    public Optional<Path> path() {
        return path;
    }

    public boolean isDirty() {
        return savedState != document.history().state();
    }

    /** Whether there is unsaved work of which no recovery copy could be written. */
    public boolean isUnprotected() {
        return copyFailed && isDirty();
    }

    /** What tells one version of a file from another. Take it before reading the file. */
    public static String stampOf(Path file) {
        try {
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException e) {
            return "missing";
        }
    }

    /** Ties the document to a file as that was at a stamp. */
    public void attach(Path file, String fileStamp) {
        path = Optional.of(file);
        name = String.valueOf(file.getFileName());
        stamp = fileStamp;
        document.tell(new DocumentNotice.Saved());
    }

    /** Marks the document as unsaved, since it holds what no file does, and keeps a recovery copy at once. */
    public void markUnsaved() {
        savedState = new Object();
        keepCopy();
        edited();
    }

    /** Whether the file differs from what was last read or saved. */
    public boolean hasChangedOnDisk() {
        return path.filter(file -> !stampOf(file).equals(stamp)).isPresent();
    }

    /**
     * Prepares a save of the network as it is now. The work may run on any thread; it keeps the file's earlier content
     * beside it as {@code NAME.bak}, and gives what is left to do on the UI thread.
     */
    public SupersedingJob.Work<Runnable> saving(Path file, Findings findings) {
        Network snapshot = document.snapshot();
        Object state = document.history().state();
        return cancelled -> {
            backUp(file, findings);
            new NetworkFile(file).write(snapshot, findings);
            String written = stampOf(file);
            return () -> {
                savedState = state;
                attach(file, written);
                edited();
            };
        };
    }

    void edited() {
        Display.getCurrent().timerExec(isDirty() ? RECOVERY_DELAY_MS : -1, keepCopy);
        if (!isDirty()) {
            recovery.discard();
        }
        document.tell(new DocumentNotice.Saved());
    }

    void close() {
        Display.getCurrent().timerExec(-1, keepCopy);
        recovery.discard();
    }

    private void keepCopy() {
        Display display = Display.getCurrent();
        recovery.keep(document.snapshot(), name, path, stamp, kept -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> copied(kept));
            }
        });
    }

    private void copied(boolean kept) {
        if (copyFailed == kept) {
            copyFailed = !kept;
            document.tell(new DocumentNotice.Saved());
        }
    }

    private static void backUp(Path file, Findings findings) throws DataException {
        if (Files.isRegularFile(file) && Files.isWritable(file)) {
            Path backup = file.resolveSibling(file.getFileName() + ".bak");
            try {
                AtomicFile.replace(backup, out -> Files.copy(file, out));
            } catch (IOException e) {
                findings.add(Finding.Severity.WARNING, "no backup was made as " + backup + ": " + NetworkFile.cause(e));
            }
        }
    }
}
