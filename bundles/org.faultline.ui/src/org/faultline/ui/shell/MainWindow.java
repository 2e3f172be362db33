package org.faultline.ui.shell;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.faultline.model.DataException;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.SupersedingJob;

/** The workbench's one window: its page, its dialogs, and waiting for work without freezing it. */
public final class MainWindow {
    private static int waiting;

    private MainWindow() {}

    public static Optional<IWorkbenchPage> page() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .map(IWorkbenchWindow::getActivePage)
                .filter(Objects::nonNull)
                .findFirst();
    }

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Brings a view to the front, and opens it first if it is closed. */
    public static void showView(String id) {
        page().ifPresent(page -> SafeRunner.run(() -> page.showView(id)));
    }

    /** Brings a view that is open to the front of its stack, and leaves the focus where it is. */
    public static void uncoverView(String id) {
        page().filter(page -> page.findViewReference(id) != null && !page.isPageZoomed())
                .ifPresent(page -> SafeRunner.run(() -> page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE)));
    }

    /** Calls the listener now, and whenever another network's editor, or none, comes to the front. */
    public static void followActiveDocument(IWorkbenchPage page, Widget owner, Consumer<Optional<Document>> listener) {
        var follower = new IPartListener2() {
            private @Nullable Optional<Document> told;

            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                update();
            }

            @Override
            public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
                update();
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                owner.getDisplay().asyncExec(this::update);
            }

            void update() {
                Optional<Document> active = NetworkEditor.active().map(NetworkEditor::document);
                if (!owner.isDisposed() && !active.equals(told)) {
                    told = active;
                    listener.accept(active);
                }
            }
        };
        page.addPartListener(follower);
        owner.addListener(SWT.Dispose, event -> page.removePartListener(follower));
        follower.update();
    }

    /** Whether a file is being read or written behind a waiting window. */
    static boolean isWaiting() {
        return waiting > 0;
    }

    /** Runs work in the background while the window paints but takes no input. If it fails, a dialog says why. */
    public static <T> Optional<T> await(String failureTitle, SupersedingJob.Work<T> work) {
        List<T> answer = new ArrayList<>();
        waiting++;
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    answer.add(work.run(monitor::isCanceled));
                } catch (DataException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof DataException failure) {
                FindingsDialog.show(failureTitle, failure.findings());
            } else {
                ILog.of(MainWindow.class).error(failureTitle, e.getCause());
                FindingsDialog.show(
                        failureTitle, new DataException("an unexpected failure: " + e.getCause()).findings());
            }
        } catch (InterruptedException e) {
            return Optional.empty();
        } finally {
            waiting--;
        }
        return answer.stream().findFirst();
    }

    /**
     * Asks for a file to write, and before replacing one.
     *
     * @param endings such as {@code .svg}; the chosen one is added if the user types none of them
     */
    public static Optional<Path> askWhereToWrite(String title, Document document, List<String> endings) {
        var dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(endings.stream().map(ending -> "*" + ending).toArray(String[]::new));
        dialog.setFilterPath(folderOf(document));
        dialog.setFileName(document.storage().name().replaceFirst("(\\.\\w+)?(\\.gz)?$", "") + endings.get(0));
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        Path completed = Path.of(completed(chosen, endings, Math.max(0, dialog.getFilterIndex())));
        return completed.equals(Path.of(chosen))
                        || !Files.exists(completed)
                        || MessageDialog.openConfirm(shell(), title, plain(completed + " exists. Replace it?"))
                ? Optional.of(completed)
                : Optional.empty();
    }

    /** Where a dialog that writes for a document starts. */
    static String folderOf(Document document) {
        return document.storage()
                .path()
                .map(Path::getParent)
                .orElseGet(RecentFiles::folder)
                .toString();
    }

    /**
     * The name to write to. The dialog leaves the first ending in the name when another type is chosen in its list.
     *
     * @param type the position among the endings of the type that is chosen
     */
    public static String completed(String name, List<String> endings, int type) {
        String plain = name.toLowerCase(Locale.ROOT);
        if (type > 0 && plain.endsWith(endings.get(0))) {
            return name.substring(0, name.length() - endings.get(0).length()) + endings.get(type);
        }
        return endings.stream().anyMatch(plain.replaceFirst("\\.gz$", "")::endsWith) ? name : name + endings.get(type);
    }

    /** Users' text for a label, a menu or a dialog, where an ampersand would otherwise mark a mnemonic. */
    public static String plain(String text) {
        return text.replace("&", "&&");
    }
}
