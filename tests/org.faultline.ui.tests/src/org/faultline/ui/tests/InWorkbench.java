package org.faultline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.SupersedingJob;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.shell.MainWindow;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests in a real workbench. Each starts with no network open, and fails on any logged error. */
public abstract class InWorkbench {
    public static final Path ROOT = Path.of(System.getProperty("faultline.root"));

    private static final long PATIENCE_MS = 60_000;
    private static final int DIALOG_PATIENCE_MS = 15_000;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener logListener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status
                    + (status.getException() == null
                            ? ""
                            : Arrays.toString(status.getException().getStackTrace())));
        }
    };

    /** A dialog that nobody answers would hold the tests for ever. */
    private final Listener dialogWatch = event -> {
        if (event.widget instanceof Shell dialog && (dialog.getStyle() & SWT.APPLICATION_MODAL) != 0) {
            event.display.timerExec(DIALOG_PATIENCE_MS, () -> {
                if (!dialog.isDisposed() && dialog.isVisible()) {
                    errors.add("unanswered dialog: " + textsOf(dialog));
                    dialog.close();
                }
            });
        }
    };

    @BeforeEach
    void watchTheLog() {
        settle();
        Platform.addLogListener(logListener);
        Display.getCurrent().addFilter(SWT.Show, dialogWatch);
        MainWindow.shell().forceActive();
    }

    @AfterEach
    void closeEverything() {
        MainWindow.page().orElseThrow().closeAllEditors(false);
        settle();
        Platform.removeLogListener(logListener);
        Display.getCurrent().removeFilter(SWT.Show, dialogWatch);
        assertEquals(List.of(), errors);
    }

    public static Document openExample(String name) {
        Document document = DocumentOpener.openExample(ROOT.resolve("examples/" + name + ".faultline"))
                .orElseThrow();
        settle();
        return document;
    }

    /** Runs the event loop until no event is waiting and no calculation is under way. */
    public static void settle() {
        for (int quiet = 0; quiet < 2; quiet++) {
            waitUntil(() -> Job.getJobManager().find(SupersedingJob.class).length == 0);
        }
    }

    /** Runs the event loop until it is idle and the condition holds. */
    public static void waitUntil(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.currentTimeMillis() + PATIENCE_MS;
        while (true) {
            assertTrue(System.currentTimeMillis() < deadline, "gave up waiting");
            if (!display.readAndDispatch()) {
                if (condition.getAsBoolean() && !display.readAndDispatch()) {
                    return;
                }
                display.timerExec(5, () -> {});
                display.sleep();
            }
        }
    }

    /** Runs an action that opens one dialog, presses that dialog's button, and gives the texts that it showed. */
    public static String answering(String button, Runnable action) {
        Display display = Display.getCurrent();
        List<String> shown = new ArrayList<>();
        Listener press = event -> {
            if (event.widget instanceof Shell dialog) {
                display.asyncExec(() -> Stream.of(dialog)
                        .filter(open -> !open.isDisposed() && shown.isEmpty())
                        .flatMap(open -> controls(open, Button.class))
                        .filter(candidate ->
                                candidate.getText().replace("&", "").equals(button))
                        .findFirst()
                        .ifPresent(found -> {
                            shown.add(textsOf(dialog));
                            found.notifyListeners(SWT.Selection, new Event());
                        }));
            }
        };
        display.addFilter(SWT.Show, press);
        try {
            action.run();
            waitUntil(() -> !shown.isEmpty());
        } finally {
            display.removeFilter(SWT.Show, press);
        }
        return shown.get(0);
    }

    private static String textsOf(Shell dialog) {
        return Stream.concat(
                        controls(dialog, Label.class).map(Label::getText),
                        controls(dialog, Text.class).map(Text::getText))
                .collect(Collectors.joining("\n"));
    }

    /** The controls of a type within a control, the control itself included. */
    public static <T> Stream<T> controls(Control within, Class<T> type) {
        Stream<T> own = Stream.of(within).filter(type::isInstance).map(type::cast);
        return within instanceof Composite parent
                ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> controls(child, type)))
                : own;
    }
}
