package org.faultline.ui.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.osgi.framework.FrameworkUtil;

/** A copy of unsaved work, kept in the user's state folder until it is saved or given up, so that a crash loses nothing. */
public final class RecoveryCopy {
    private static final String NETWORK = ".faultline";
    private static final String ABOUT = ".properties";

    /** One thread, so that a copy is never written after it was discarded. */
    private static final ExecutorService WRITER = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "Faultline recovery");
        thread.setDaemon(true);
        return thread;
    });

    private final Path base = folder().resolve(UUID.randomUUID().toString());

    /**
     * Work left behind by a workbench that is no longer running.
     *
     * @param original the file that it was to be saved to, as that was at {@code stamp}
     */
    public record Leftover(Path base, String name, Optional<Path> original, String stamp) {
        public Path copy() {
            return sibling(base, NETWORK);
        }

        /** Call it only once the work is safe elsewhere, or the user has given it up. */
        public void discard() {
            WRITER.execute(() -> delete(base));
        }
    }

    /** Looks for leftovers. Copies kept by a workbench that is still running are not among them. */
    public static List<Leftover> leftovers() {
        List<Leftover> found = new ArrayList<>();
        try (var files = Files.newDirectoryStream(Files.createDirectories(folder()), "*" + ABOUT)) {
            for (Path file : files) {
                var about = new Properties();
                try (InputStream in = Files.newInputStream(file)) {
                    about.load(in);
                }
                String owner = about.getProperty("owner", "");
                Path base = file.resolveSibling(file.getFileName().toString().replace(ABOUT, ""));
                if (ProcessHandle.allProcesses()
                        .noneMatch(process -> identity(process).equals(owner))) {
                    String original = about.getProperty("original", "");
                    found.add(new Leftover(
                            base,
                            about.getProperty("name", "Recovered"),
                            original.isEmpty() ? Optional.empty() : Optional.of(Path.of(original)),
                            about.getProperty("stamp", "")));
                }
            }
        } catch (IOException e) {
            ILog.of(RecoveryCopy.class).warn("Cannot look for unsaved work in " + folder(), e);
        }
        return found;
    }

    /** Waits until every copy asked for so far is written or deleted. */
    public static void flush() {
        CompletableFuture.runAsync(() -> {}, WRITER).join();
    }

    /** @param kept told, on another thread, whether the copy was written */
    void keep(Network snapshot, String name, Optional<Path> original, String stamp, Consumer<Boolean> kept) {
        var about = new Properties();
        about.putAll(Map.of(
                "name",
                name,
                "original",
                original.map(Path::toString).orElse(""),
                "stamp",
                stamp,
                "owner",
                identity(ProcessHandle.current())));
        WRITER.execute(() -> {
            try {
                Files.createDirectories(folder());
                new NetworkFile(sibling(base, NETWORK)).write(snapshot, new Findings());
                AtomicFile.replace(sibling(base, ABOUT), out -> about.store(out, null));
                kept.accept(true);
            } catch (IOException | DataException e) {
                ILog.of(RecoveryCopy.class).warn("Cannot keep a recovery copy of " + name, e);
                kept.accept(false);
            }
        });
    }

    void discard() {
        WRITER.execute(() -> delete(base));
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryCopy.class))
                .toPath()
                .resolve("recovery");
    }

    /** A process's number alone may be used again by another. */
    private static String identity(ProcessHandle process) {
        return process.pid() + " "
                + process.info()
                        .startInstant()
                        .map(start -> start.getEpochSecond() / 10)
                        .orElse(0L);
    }

    private static Path sibling(Path base, String ending) {
        return base.resolveSibling(base.getFileName() + ending);
    }

    private static void delete(Path base) {
        try {
            Files.deleteIfExists(sibling(base, ABOUT));
            Files.deleteIfExists(sibling(base, NETWORK));
        } catch (IOException e) {
            ILog.of(RecoveryCopy.class).warn("Cannot delete the recovery copy " + base, e);
        }
    }
}
