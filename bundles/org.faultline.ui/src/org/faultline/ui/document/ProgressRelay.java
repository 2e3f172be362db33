package org.faultline.ui.document;

import java.util.function.DoubleConsumer;
import org.eclipse.swt.widgets.Display;

/** Passes the progress of one calculation to the UI thread, a few times a second at most. */
final class ProgressRelay implements DoubleConsumer {
    private static final long PAUSE_NS = 400_000_000;

    private static final long LONG_NS = 2_000_000_000L;

    private final Display display = Display.getCurrent();
    private final Runnable changed;
    private final long startNs = System.nanoTime();
    private long toldAtNs = startNs;
    private volatile boolean isLong;
    private volatile String text = "";

    ProgressRelay(Runnable changed) {
        this.changed = changed;
    }

    String text() {
        return text;
    }

    /** Whether the calculation has gone on for too long to be repeated unasked. */
    boolean isLong() {
        return isLong;
    }

    @Override
    public synchronized void accept(double share) {
        isLong = System.nanoTime() - startNs >= LONG_NS;
        if (System.nanoTime() - toldAtNs >= PAUSE_NS && !display.isDisposed()) {
            toldAtNs = System.nanoTime();
            text = (int) (100 * share) + " %";
            display.asyncExec(changed);
        }
    }
}
