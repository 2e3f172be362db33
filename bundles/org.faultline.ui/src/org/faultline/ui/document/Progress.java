package org.faultline.ui.document;

import java.util.function.DoubleConsumer;
import org.eclipse.swt.widgets.Display;

/** Passes the progress of one calculation to the UI thread, a few times a second at most. */
final class Progress implements DoubleConsumer {
    private static final long PAUSE_NS = 400_000_000;

    private final Display display = Display.getCurrent();
    private final Runnable changed;
    private long toldAtNs = System.nanoTime();
    private volatile String text = "";

    Progress(Runnable changed) {
        this.changed = changed;
    }

    String text() {
        return text;
    }

    @Override
    public synchronized void accept(double share) {
        if (System.nanoTime() - toldAtNs >= PAUSE_NS && !display.isDisposed()) {
            toldAtNs = System.nanoTime();
            text = (int) (100 * share) + " %";
            display.asyncExec(changed);
        }
    }
}
