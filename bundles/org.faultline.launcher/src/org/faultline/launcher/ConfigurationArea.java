package org.faultline.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Equinox's configuration area for one installation with one set of drop-ins. It is named after a checksum of both and
 * appears whole or not at all, so no cache is ever stale and no process changes the bundles of another.
 */
final class ConfigurationArea {
    private static final String SETTINGS = "config.ini";
    private static final String BUNDLES = "org.eclipse.equinox.simpleconfigurator/bundles.info";
    private static final String AREA = "area-";
    private static final long KEPT_MS = TimeUnit.DAYS.toMillis(30);

    private final Path home;
    private final Path shipped;
    private final Path dropins;

    ConfigurationArea(Path home, Path dropins) {
        this.home = home;
        this.shipped = home.resolve("configuration");
        this.dropins = dropins;
    }

    /** The area in the user's cache, or else in the installation, or else one for this run alone. */
    Path area() throws IOException {
        if (!Files.isReadable(shipped.resolve(BUNDLES))) {
            throw new IOException(shipped + " is incomplete. Unpack the whole archive.");
        }
        String name = name();
        for (Path cache : List.of(UserFolders.cache(), shipped)) {
            cache.toFile().mkdirs();
            Path area = cache.resolve(name);
            if (Files.isWritable(Files.exists(area) ? area : cache)) {
                return in(cache, name);
            }
        }
        Path temporary;
        try {
            temporary = Files.createTempDirectory(
                    Path.of(System.getenv().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir"))), "faultline");
        } catch (IOException e) {
            throw new IOException("it needs a folder to write in. Set XDG_CACHE_HOME or TMPDIR to one.", e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UserFolders.delete(temporary)));
        return in(temporary, name);
    }

    private Path in(Path cache, String name) throws IOException {
        Path area = cache.resolve(name);
        if (Files.exists(area.resolve(BUNDLES))) {
            area.toFile().setLastModified(System.currentTimeMillis());
            return area;
        }
        removeUnused(cache);
        Path draft = Files.createTempDirectory(cache, AREA);
        try {
            write(draft, area);
            String now = name();
            if (!now.equals(name)) {
                // A drop-in changed while it was being copied.
                return in(cache, now);
            }
            Files.move(draft, area, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // If it is there, another process was quicker.
            if (!Files.exists(area.resolve(BUNDLES))) {
                throw new IOException(
                        "it cannot write " + area + " (" + e.getMessage() + "). Delete it if it exists.", e);
            }
        } finally {
            UserFolders.delete(draft);
        }
        return area;
    }

    private void write(Path draft, Path area) throws IOException {
        Files.write(draft.resolve(SETTINGS), Files.readAllBytes(shipped.resolve(SETTINGS)));
        List<String> lines = new ArrayList<>(Files.readAllLines(shipped.resolve(BUNDLES)));
        if (Files.exists(dropins)) {
            lines.addAll(new Dropins(draft, lines).copy(dropins, area));
        }
        Files.createDirectories(draft.resolve(BUNDLES).getParent());
        Files.write(draft.resolve(BUNDLES), lines);
    }

    private static void removeUnused(Path cache) throws IOException {
        for (Path other : UserFolders.list(cache)) {
            String name = other.getFileName().toString();
            if ((name.startsWith(AREA) || name.startsWith(ClassArchive.FOLDER))
                    && other.toFile().lastModified() < System.currentTimeMillis() - KEPT_MS) {
                UserFolders.delete(other);
            }
        }
    }

    private String name() {
        var sum = new Checksum();
        sum.add(home.toString());
        sum.add(UserFolders.cache().toString());
        sum.add(shipped.resolve(SETTINGS), 0);
        sum.add(shipped.resolve(BUNDLES), 0);
        if (Files.exists(dropins)) {
            sum.add(dropins, Dropins.DEPTH);
        }
        return AREA.concat(Long.toHexString(sum.first.getValue() << 32 | sum.second.getValue()));
    }

    /** 64 bits over names and contents. Sizes and times would miss a jar that is replaced by its like. */
    private static final class Checksum {
        final CRC32 first = new CRC32();
        final CRC32C second = new CRC32C();
        private final byte[] buffer = new byte[1 << 16];

        void add(String text) {
            byte[] bytes = text.concat("\0").getBytes(StandardCharsets.UTF_8);
            add(bytes, bytes.length);
        }

        void add(Path path, int depth) {
            add(String.valueOf(path.getFileName()));
            try {
                if (Files.isRegularFile(path)) {
                    try (var in = Files.newInputStream(path)) {
                        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                            add(buffer, count);
                        }
                    }
                } else if (depth > 0) {
                    for (Path child : UserFolders.list(path)) {
                        add(child, depth - 1);
                    }
                    add("/");
                }
            } catch (IOException e) {
                add("unreadable");
            }
        }

        private void add(byte[] bytes, int count) {
            first.update(bytes, 0, count);
            second.update(bytes, 0, count);
        }
    }
}
