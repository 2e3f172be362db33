package org.faultline.script.api;

import groovy.lang.Binding;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding;

/** One run of a script: its variables, and where its findings and progress go. */
public final class Host extends Binding {
    private final Path script;
    private final Supplier<DoubleConsumer> progress;
    private final Consumer<Finding> standard;
    private @Nullable Consumer<Values> handler;

    /** @param progress gives a listener for each calculation */
    public Host(Path script, List<String> args, Consumer<Finding> findings, Supplier<DoubleConsumer> progress) {
        this.script = script;
        this.progress = progress;
        standard = findings;
        setVariable("args", List.copyOf(args));
    }

    Path script() {
        return script;
    }

    DoubleConsumer progress() {
        return progress.get();
    }

    void handleWith(@Nullable Consumer<Values> chosen) {
        handler = chosen;
    }

    /** Passes on warnings and notes. Those for standard error name their file, since a script may open many. */
    synchronized void tell(List<Finding> findings, @Nullable Path file) {
        Consumer<Values> chosen = handler;
        if (chosen != null) {
            Values.ofFindings(findings).forEach(chosen);
            return;
        }
        String suffix = file == null ? "" : " (" + file + ")";
        for (Finding one : findings) {
            standard.accept(new Finding(one.severity(), one.id(), one.attribute(), one.message() + suffix));
        }
    }
}
