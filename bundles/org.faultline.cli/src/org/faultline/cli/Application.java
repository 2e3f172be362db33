package org.faultline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.study.internal.Dropin;

/** The headless Eclipse application. */
public final class Application implements IApplication {
    /** Names the text that the start script puts before each argument, so that Equinox takes none for its own. */
    private static final String PREFIX_PROPERTY = "faultline.argumentPrefix";

    @Override
    public Object start(@Nullable IApplicationContext context) {
        Object given = context == null ? null : context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        String[] args = given instanceof String[] words ? words : new String[0];
        return run(withoutPrefix(args, System.getProperty(PREFIX_PROPERTY, "")));
    }

    @Override
    public void stop() {
        // A command ends by itself or with the process.
    }

    /** Runs one command on the process's own streams, and gives its exit status. */
    static int run(String[] args) {
        // System.out would hide a closed pipe or a full disk.
        var console = new CommandStreams(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv("FAULTLINE_DEBUG") != null);
        console.tell(Dropin.warnings().stream().map("warning: "::concat).toList());
        // Other threads may still fill the heap while the dispatcher reports that it is full, so this needs none of it.
        byte[] full = "error: out of memory; allow more with FAULTLINE_JAVA_OPTS=-Xmx and a size\n"
                .getBytes(StandardCharsets.UTF_8);
        Runtime runtime = Runtime.getRuntime();
        try {
            return Dispatcher.standard().run(List.of(args), console);
        } catch (OutOfMemoryError e) {
            System.err.write(full, 0, full.length);
            System.err.flush();
            runtime.halt(ExitStatus.FAILED);
            return ExitStatus.FAILED;
        }
    }

    static String[] withoutPrefix(String[] args, String prefix) {
        return Stream.of(args)
                .map(arg -> arg.startsWith(prefix) ? arg.substring(prefix.length()) : arg)
                .toArray(String[]::new);
    }
}
