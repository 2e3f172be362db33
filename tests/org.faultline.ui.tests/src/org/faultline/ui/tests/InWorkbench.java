package org.faultline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.Latest;
import org.faultline.ui.shell.Opening;
import org.faultline.ui.shell.Windows;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests in a real workbench. Each starts with no network open, and fails on any logged error. */
public abstract class InWorkbench {
    public static final Path ROOT = Path.of(System.getProperty("faultline.root"));

    private static final long PATIENCE_MS = 60_000;

    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final ILogListener logListener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status
                    + (status.getException() == null
                            ? ""
                            : Arrays.toString(status.getException().getStackTrace())));
        }
    };

    @BeforeEach
    void watchTheLog() {
        settle();
        Platform.addLogListener(logListener);
        Windows.shell().forceActive();
    }

    @AfterEach
    void closeEverything() {
        Windows.page().orElseThrow().closeAllEditors(false);
        settle();
        Platform.removeLogListener(logListener);
        assertEquals(List.of(), errors);
    }

    public static Document openExample(String name) {
        Document document = Opening.openExample(ROOT.resolve("examples/" + name + ".faultline"))
                .orElseThrow();
        settle();
        return document;
    }

    /** Runs the event loop until no event is waiting and no calculation is under way. */
    public static void settle() {
        for (int quiet = 0; quiet < 2; quiet++) {
            waitUntil(() -> Job.getJobManager().find(Latest.class).length == 0);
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

    /** The controls of a type within a control, the control itself included. */
    public static <T> Stream<T> controls(Control within, Class<T> type) {
        Stream<T> own = Stream.of(within).filter(type::isInstance).map(type::cast);
        return within instanceof Composite parent
                ? Stream.concat(own, Stream.of(parent.getChildren()).flatMap(child -> controls(child, type)))
                : own;
    }
}
