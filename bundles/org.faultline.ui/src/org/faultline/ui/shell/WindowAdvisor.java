package org.faultline.ui.shell;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.DocumentFile;
import org.faultline.ui.document.StudyRunner;

/** The window: its size, title and status line follow the document that is on top. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point LARGEST_FIRST_SIZE = new Point(1680, 1050);

    private @Nullable MenuBarAdvisor menus;
    private @Nullable Widget following;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(@Nullable IActionBarConfigurer configurer) {
        var created = new MenuBarAdvisor(Objects.requireNonNull(configurer));
        menus = created;
        return created;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(
                Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height - 30, LARGEST_FIRST_SIZE.y)));
        window.setTitle("Faultline");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        Shell shell = window.getShell();
        shell.addListener(
                SWT.Activate,
                event -> event.display.asyncExec(() -> {
                    if (!shell.isDisposed() && event.display.getActiveShell() == shell) {
                        DocumentSaver.checkFilesOnDisk();
                    }
                }));
        // Eclipse would make this view only when it is first shown, but its tab must tell of problems before that.
        IViewReference problems = window.getActivePage().findViewReference(Perspective.PROBLEMS);
        if (problems != null) {
            problems.getView(true);
        }
        MainWindow.followActiveDocument(window.getActivePage(), shell, active -> {
            Widget earlier = following;
            if (earlier != null) {
                earlier.dispose();
            }
            // A menu that is never shown gives the listener a life that ends with the next document.
            var owner = new Menu(shell);
            following = owner;
            active.ifPresent(document -> document.listen(owner, notice -> show(active)));
            show(active);
        });
    }

    @Override
    public boolean preWindowShellClose() {
        PendingText.apply();
        return true;
    }

    private void show(Optional<Document> active) {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Objects.requireNonNull(menus).update(active);
        String title = active.map(document -> (document.storage().isDirty() ? "*" : "")
                                + document.storage().name() + " – ")
                        .orElse("")
                + "Faultline";
        if (!title.equals(window.getTitle())) {
            window.setTitle(title);
        }
        window.getActionBarConfigurer()
                .getStatusLineManager()
                .setMessage(active.map(document -> warning(document.storage()) + status(document.studies()))
                        .orElse(""));
    }

    private static String warning(DocumentFile storage) {
        return storage.isUnprotected() ? "No recovery copy can be kept, so save your work. " : "";
    }

    private static String status(StudyRunner studies) {
        return switch (studies.state()) {
            case CURRENT -> "Results are current.";
            case RUNNING -> "Calculating…";
            case STALE -> "Results are out of date. Press F5 to calculate.";
            case FAILED -> "No results: "
                    + MainWindow.plain(studies.problems().get(0).text());
        };
    }
}
