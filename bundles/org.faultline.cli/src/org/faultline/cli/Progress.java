package org.faultline.cli;

import java.util.List;
import java.util.function.DoubleConsumer;

/** Says on standard error how far a long calculation has come. A short one says nothing. */
final class Progress implements DoubleConsumer {
    private static final long PAUSE_NS = 2_000_000_000;

    private final Console console;
    private long toldAtNs = System.nanoTime();
    private int toldPercent;

    private Progress(Console console) {
        this.console = console;
    }

    static DoubleConsumer of(Arguments arguments, Console console) {
        return arguments.has(Syntax.QUIET) ? share -> {} : new Progress(console);
    }

    @Override
    public synchronized void accept(double share) {
        int percent = (int) (100 * share);
        if (percent > toldPercent && percent < 100 && System.nanoTime() - toldAtNs >= PAUSE_NS) {
            console.tell(List.of("progress: " + percent + " %"));
            toldAtNs = System.nanoTime();
            toldPercent = percent;
        }
    }
}
