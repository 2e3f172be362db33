package org.faultline.study.text;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Says in lines of text how far a long calculation has come. A short one says nothing. */
public final class ProgressLines implements DoubleConsumer {
    private static final long PAUSE_NS = 2_000_000_000;

    private final Consumer<String> lines;
    private long toldAtNs = System.nanoTime();
    private int toldPercent;

    public ProgressLines(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public synchronized void accept(double share) {
        int percent = (int) (100 * share);
        if (percent > toldPercent && percent < 100 && System.nanoTime() - toldAtNs >= PAUSE_NS) {
            lines.accept("progress: " + percent + " %");
            toldAtNs = System.nanoTime();
            toldPercent = percent;
        }
    }
}
