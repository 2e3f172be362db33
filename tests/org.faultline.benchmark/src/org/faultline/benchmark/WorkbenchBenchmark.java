package org.faultline.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.faultline.model.network.Line;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.StudyRunner;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.NetworkEditor;

/**
 * Times a real workbench as a user meets it, from its first start: how soon results follow an edit, and how long the UI
 * thread is ever held. The two networks are named by system properties.
 */
public final class WorkbenchBenchmark implements IStartup {
    private static final int EDITS = 40;
    private static final int PAGES = 60;
    private static final int HEARTBEAT_MS = 5;

    private Display display;
    private long lastBeat;
    private long longestGap;

    @Override
    public void earlyStartup() {
        display = PlatformUI.getWorkbench().getDisplay();
        try {
            pause(3000);
            display.syncExec(this::beat);
            timeEdits(open(System.getProperty("faultline.benchmark.edited")));
            display.syncExec(() -> MainWindow.page().orElseThrow().closeAllEditors(false));
            timeHolds(System.getProperty("faultline.benchmark.large"));
        } finally {
            display.asyncExec(() -> {
                MainWindow.page().orElseThrow().closeAllEditors(false);
                PlatformUI.getWorkbench().close();
            });
        }
    }

    /** From the edit until the new result is current and painted, with a bus selected so that its partial currents follow. */
    private void timeEdits(Document document) {
        display.syncExec(
                () -> document.select(List.of(document.network().getBuses().get(0)), this));
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < EDITS; i++) {
            pause(500);
            long start = System.nanoTime();
            display.syncExec(() -> edit(document));
            awaitResult(document);
            times.add((System.nanoTime() - start) / 1e6);
        }
        double first = times.get(0);
        Collections.sort(times);
        System.out.printf(
                Locale.ROOT,
                "%d buses, edit to painted result, ms: first %.0f, median %.0f, 90th percentile %.0f, longest %.0f (%d edits)%n",
                document.network().getBuses().size(),
                first,
                times.get(EDITS / 2),
                times.get(EDITS * 9 / 10),
                times.get(EDITS - 1),
                EDITS);
    }

    private void timeHolds(String file) {
        pause(500);
        takeLongestHoldMs();
        Document document = open(file);
        System.out.println(document.network().getBuses().size() + " buses, longest hold of the UI thread, ms:");
        report("opening");
        display.syncExec(() -> {
            NetworkEditor.active().orElseThrow().showPage("Tables");
            document.reveal(firstLine(document), "");
        });
        report("showing the table of lines");
        for (int page = 0; page < PAGES; page++) {
            display.syncExec(() -> visible(tablesPage(), Canvas.class).forEach(WorkbenchBenchmark::pageDown));
            pause(20);
        }
        report("scrolling it");
        for (int page = 0; page < PAGES; page++) {
            int top = page * document.network().getBuses().size() / PAGES;
            display.syncExec(() -> visible(MainWindow.shell(), Table.class).forEach(table -> table.setTopIndex(top)));
            pause(20);
        }
        report("scrolling the results");
        display.syncExec(() -> edit(document));
        awaitResult(document);
        report("an edit");
    }

    private Document open(String file) {
        Document document =
                display.syncCall(() -> DocumentOpener.open(Path.of(file)).orElseThrow());
        awaitResult(document);
        pause(3000);
        return document;
    }

    private void awaitResult(Document document) {
        while (display.syncCall(() -> document.studies().state()) == StudyRunner.State.RUNNING) {
            pause(1);
        }
        // Views repaint in idle time, and a timer fires only after that.
        var painted = new CompletableFuture<StudyRunner.State>();
        display.syncExec(() -> {
            MainWindow.shell().update();
            display.timerExec(1, () -> painted.complete(document.studies().state()));
        });
        if (painted.join() != StudyRunner.State.CURRENT) {
            throw new IllegalStateException("the network gives no result");
        }
    }

    private static void edit(Document document) {
        Line line = firstLine(document);
        document.edit("Length", () -> line.setLengthKm(line.getLengthKm() * 1.01));
    }

    private static Line firstLine(Document document) {
        return document.network().getElements().stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Control tablesPage() {
        return visible(MainWindow.shell(), CTabFolder.class).stream()
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().equals("Tables"))
                .findFirst()
                .orElseThrow()
                .getControl();
    }

    private static void pageDown(Control grid) {
        var key = new Event();
        key.keyCode = SWT.PAGE_DOWN;
        grid.notifyListeners(SWT.KeyDown, key);
    }

    private static <T extends Control> List<T> visible(Control within, Class<T> type) {
        List<T> found = all(within)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(Control::isVisible)
                .toList();
        if (found.isEmpty()) {
            throw new IllegalStateException("no " + type.getSimpleName() + " is in sight");
        }
        return found;
    }

    private static Stream<Control> all(Control control) {
        return control instanceof Composite parent
                ? Stream.concat(
                        Stream.of(control), Stream.of(parent.getChildren()).flatMap(WorkbenchBenchmark::all))
                : Stream.of(control);
    }

    private void report(String step) {
        pause(2500);
        System.out.printf(Locale.ROOT, "  %-28s %6.0f%n", step, takeLongestHoldMs());
    }

    private double takeLongestHoldMs() {
        return display.syncCall(() -> {
            double ms = longestGap / 1e6;
            longestGap = 0;
            return ms;
        });
    }

    private void beat() {
        long now = System.nanoTime();
        longestGap = lastBeat == 0 ? 0 : Math.max(longestGap, now - lastBeat);
        lastBeat = now;
        display.timerExec(HEARTBEAT_MS, this::beat);
    }

    private static void pause(long ms) {
        try {
            Thread.sleep(ms);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
