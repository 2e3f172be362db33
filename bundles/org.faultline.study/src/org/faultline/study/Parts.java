package org.faultline.study;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.faultline.study.io.ReadLimits;
import org.faultline.study.io.ReadMeter;

/**
 * The files of a network that is a folder or a zip, with those of the zips in it. Hidden files are left out. Close it to
 * remove what had to be unpacked.
 */
public final class Parts implements Closeable {
    @FunctionalInterface
    private interface Source {
        InputStream open() throws IOException;
    }

    private final Map<String, Source> sources = new TreeMap<>();
    private final ReadMeter meter = new ReadMeter();
    private final List<ZipFile> zips = new ArrayList<>();
    private final List<Path> temporaries = new ArrayList<>();
    private long declaredBytes;

    private Parts() {}

    /** For a file that is not a zip: the files beside it, itself included. */
    static Parts of(Path path) throws IOException {
        var parts = new Parts();
        try {
            if (Files.isDirectory(path)) {
                parts.addFolder(path, "", ReadLimits.ARCHIVE_DEPTH);
            } else if (isZip(path)) {
                parts.meter.including(Files.size(path));
                parts.addZip(
                        ReadMeter.isGzipped(path) ? parts.unpacked("", () -> ReadMeter.plain(path)) : path,
                        "",
                        ReadLimits.ARCHIVE_DEPTH);
            } else {
                parts.addFolder(Objects.requireNonNull(path.toAbsolutePath().getParent()), "", 0);
            }
            return parts;
        } catch (IOException e) {
            parts.close();
            throw e;
        }
    }

    static boolean isZip(Path file) throws IOException {
        try (InputStream in = ReadMeter.plain(file)) {
            byte[] start = in.readNBytes(3);
            return start.length == 3 && start[0] == 'P' && start[1] == 'K' && start[2] < ' ';
        }
    }

    /** In order, with a slash after each folder or zip that a file lies in. A gzipped file is named without .gz. */
    public List<String> names() {
        return List.copyOf(sources.keySet());
    }

    /** The bytes of one of the {@link #names}. It may be opened any number of times. */
    public InputStream open(String name) throws IOException {
        if (!sources.containsKey(name)) {
            throw new NoSuchFileException(name);
        }
        return new BufferedInputStream(meter.metered(name, sources.get(name).open()), 1 << 16);
    }

    @Override
    public void close() throws IOException {
        for (ZipFile zip : zips) {
            zip.close();
        }
        for (Path file : temporaries) {
            Files.deleteIfExists(file);
        }
    }

    private void addFolder(Path folder, String prefix, int depth) throws IOException {
        try (var files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = prefix + file.getFileName();
                if (isHidden(name)) {
                    continue;
                }
                meter.including(Files.isRegularFile(file) ? Files.size(file) : 0);
                if (depth > 0 && Files.isDirectory(file)) {
                    addFolder(file, name + "/", depth - 1);
                } else if (Files.isRegularFile(file) && depth > 0 && endsIn(name, ".zip")) {
                    addZip(file, name + "/", ReadLimits.ARCHIVE_DEPTH);
                } else if (Files.isRegularFile(file)) {
                    add(name.replaceFirst("(?i)\\.gz$", ""), () -> ReadMeter.plain(file));
                }
            }
        }
    }

    private void addZip(Path file, String prefix, int depth) throws IOException {
        if (depth == 0) {
            throw new IOException(
                    "it has zips within zips more than " + ReadLimits.ARCHIVE_DEPTH + " deep, which is the limit");
        }
        ReadLimits.checkFile(Files.size(file));
        // Names that are not marked as UTF-8 may be in any code page, and this one takes every byte.
        var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zips.add(zip);
        for (var entries = zip.entries(); entries.hasMoreElements(); ) {
            ZipEntry entry = entries.nextElement();
            String name = prefix + entry.getName().replace('\\', '/');
            if (entry.isDirectory() || isHidden(name)) {
                continue;
            }
            declaredBytes += Math.max(0, Math.min(entry.getSize(), ReadLimits.UNPACKED_BYTES + 1));
            meter.check(declaredBytes);
            if (endsIn(name, ".zip")) {
                addZip(unpacked(name, () -> zip.getInputStream(entry)), name + "/", depth - 1);
            } else {
                add(name, () -> zip.getInputStream(entry));
            }
        }
    }

    private void add(String name, Source source) throws IOException {
        if (sources.containsKey(name)) {
            throw new IOException("it holds " + name + " twice");
        }
        sources.put(name, source);
        checkCount();
    }

    private void checkCount() throws IOException {
        if (Math.max(sources.size(), zips.size()) > ReadLimits.PARTS) {
            throw new IOException("it holds more than " + ReadLimits.PARTS + " files, which is the limit");
        }
    }

    private Path unpacked(String name, Source source) throws IOException {
        checkCount();
        Path file = Files.createTempFile("faultline-", ".zip");
        temporaries.add(file);
        try (InputStream in = meter.metered(name, source.open());
                OutputStream out = Files.newOutputStream(file)) {
            in.transferTo(out);
        }
        return file;
    }

    private static boolean endsIn(String name, String ending) {
        return name.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Also what macOS adds to a zip, and the lock files of office programs. */
    private static boolean isHidden(String name) {
        return Stream.of(name.split("/")).anyMatch(step -> step.matches("\\.[^.].*|~\\$.*|__MACOSX"));
    }
}
