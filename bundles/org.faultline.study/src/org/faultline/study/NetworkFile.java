package org.faultline.study;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.network.Network;
import org.faultline.study.internal.AtomicFolder;
import org.faultline.study.internal.Extension;
import org.faultline.study.internal.ExtensionPoint;
import org.faultline.study.internal.NativeFormat;
import org.faultline.study.io.ReadLimits;
import org.faultline.study.io.ReadMeter;

/** A network file in any installed format, chosen by the end of its name. It may be gzipped, or be a folder. */
public final class NetworkFile {
    private static final String GZIP = ".gz";

    private static final long LARGE_BYTES = 16L << 20;

    private final Path path;

    public NetworkFile(Path path) {
        this.path = path;
    }

    /** One line for each installed format, for help. */
    public static List<String> formats() {
        return ExtensionPoint.FORMATS.all().stream()
                .map(format -> format.attribute("name") + " (" + String.join(", ", format.endings()) + ")"
                        + (format.attribute("writer").isEmpty() ? ", read only" : ""))
                .toList();
    }

    /** The file name endings, such as {@code .json}, that can be read or else written. */
    public static List<String> endings(boolean toWrite) {
        return able(toWrite ? "writer" : "reader").stream()
                .flatMap(format -> format.endings().stream())
                .toList();
    }

    /** Why a file could not be read or written, in the user's words. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof EOFException || e instanceof ZipException) {
            return "the file is cut short or its compression is damaged";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "input or output failed" : reason;
    }

    public Path path() {
        return path;
    }

    /** Whether writing to a path would replace the network: its file, its folder, or one of the files read from that. */
    public boolean includes(Path other) throws IOException {
        boolean isFolder = Files.isDirectory(path);
        if (!Files.exists(other) || !isFolder && !Files.isRegularFile(path)) {
            return false;
        }
        if (Files.isSameFile(path, other)) {
            return true;
        }
        Path folder = isFolder
                ? path.toRealPath()
                : Objects.requireNonNull(path.toAbsolutePath().getParent()).toRealPath();
        Path target = other.toRealPath();
        if (!folder.equals(target) && !folder.equals(target.getParent()) || !isFolder && Parts.isZip(path)) {
            return false;
        }
        try {
            Extension format = readingFormat();
            return hasParts(format)
                    && (folder.equals(target)
                            || new NetworkFile(target).plainName().endsWith("." + format.attribute("parts")));
        } catch (DataException e) {
            return false;
        }
    }

    /** The file's bytes, unpacked if they are gzipped. */
    public InputStream open() throws IOException {
        return new BufferedInputStream(
                new ReadMeter()
                        .including(Files.isRegularFile(path) ? Files.size(path) : ReadLimits.FILE_BYTES)
                        .metered("", ReadMeter.plain(path)),
                1 << 16);
    }

    /** The files in a folder or a zip; for another file, those in its folder. */
    public Parts parts() throws IOException {
        return Parts.of(path);
    }

    /**
     * Reads the network, and adds what was skipped or assumed to the findings.
     *
     * @throws DataException if any of it could not be read
     */
    public Network read(Findings findings) throws DataException {
        Network network = salvage(findings);
        findings.throwIfErrors();
        return network;
    }

    /**
     * Reads as much as can be read, and adds errors for the rest to the findings. After an error the network is good only
     * for finding further problems.
     *
     * @throws DataException if no network can be made of the file
     */
    public Network salvage(Findings findings) throws DataException {
        try {
            if (!Files.exists(path)) {
                throw new NoSuchFileException(path.toString());
            }
            AtomicFolder.checkWhole(path);
            Extension format = readingFormat();
            return format.call(() -> readWith(format.create("reader", NetworkReader.class), findings));
        } catch (IOException e) {
            throw new DataException("cannot read " + path + ": " + cause(e));
        } catch (DataException e) {
            throw placed("cannot read " + path, e);
        }
    }

    /** Writes the network. If that fails, an existing file is left as it was. */
    public void write(Network network, Findings findings) throws DataException {
        try {
            Extension format = writingFormat();
            Network written = NativeFormat.reducedFor(format, network, findings);
            format.call(() -> writeWith(format, written, findings));
        } catch (IOException e) {
            throw new DataException("cannot write " + path + ": " + cause(e));
        } catch (DataException e) {
            throw placed("cannot write " + path, e);
        }
    }

    private Path writeWith(Extension format, Network network, Findings findings) throws IOException, DataException {
        if (hasParts(format)) {
            AtomicFolder.replace(
                    path, folder -> format.create("writer", FolderWriter.class).write(network, folder, findings));
            return path;
        }
        NetworkWriter writer = format.create("writer", NetworkWriter.class);
        AtomicFile.replace(path, out -> {
            if (name().endsWith(GZIP)) {
                var packed = new GZIPOutputStream(out, 1 << 16);
                writer.write(network, packed, findings);
                packed.finish();
            } else {
                writer.write(network, out, findings);
            }
        });
        return path;
    }

    static DataException placed(String action, DataException failure) {
        return new DataException(failure.findings().stream()
                .map(finding -> new Finding(finding.severity(), "", "", action + ": " + finding.text()))
                .toList());
    }

    private Network readWith(NetworkReader reader, Findings findings) throws IOException, DataException {
        if (isLarge()) {
            ReadLimits.checkElements(reader.count(this, ReadLimits.ELEMENTS));
        }
        Network network = reader.read(this, findings);
        ReadLimits.checkElements(
                network.getBuses().size() + network.getElements().size());
        return network;
    }

    /** Whether there are enough bytes, once unpacked, to hold more elements than the limit. A pipe can be read only once. */
    private boolean isLarge() throws IOException {
        if (Files.isDirectory(path) || Files.isRegularFile(path) && Parts.isZip(path)) {
            try (Parts parts = parts()) {
                long bytes = 0;
                for (String name : parts.names()) {
                    bytes += bytes > LARGE_BYTES ? 0 : lengthOf(parts.open(name));
                }
                return bytes > LARGE_BYTES;
            }
        }
        return Files.isRegularFile(path)
                && (ReadMeter.isGzipped(path) ? lengthOf(open()) : Files.size(path)) > LARGE_BYTES;
    }

    /** The length of a stream, or a little more than {@link #LARGE_BYTES} if it is longer. */
    private static long lengthOf(InputStream stream) throws IOException {
        try (InputStream in = stream) {
            byte[] buffer = new byte[1 << 16];
            long length = 0;
            for (int count = 0; count >= 0 && length <= LARGE_BYTES; count = in.read(buffer)) {
                length += count;
            }
            return length;
        }
    }

    /** A folder or a zip goes by the files in it: those that lie least deep, and of these the most. */
    private Extension readingFormat() throws IOException, DataException {
        if (!Files.isDirectory(path) && !plainName().endsWith(".zip")) {
            return format("reader");
        }
        if (!Files.isDirectory(path) && !Parts.isZip(path)) {
            throw new DataException("it is not a zip");
        }
        try (Parts parts = parts()) {
            List<Extension> formats =
                    able("reader").stream().filter(NetworkFile::hasParts).toList();
            Function<Extension, IntStream> depths = format -> parts.names().stream()
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith("." + format.attribute("parts")))
                    .mapToInt(name -> name.split("/").length);
            return formats.stream()
                    .filter(format -> depths.apply(format).count() > 0)
                    .min(Comparator.<Extension>comparingInt(
                                    format -> depths.apply(format).min().orElseThrow())
                            .thenComparingLong(format -> -depths.apply(format).count()))
                    .orElseThrow(() -> new DataException("it holds no files that end in "
                            + formats.stream()
                                    .map(format -> "." + format.attribute("parts"))
                                    .collect(Collectors.joining(" or "))));
        }
    }

    /** A folder, or a name with no ending, takes the format that is written as a folder. */
    private Extension writingFormat() throws DataException {
        Optional<Extension> ofFolders =
                able("writer").stream().filter(NetworkFile::hasParts).findFirst();
        boolean isFolder = Files.isDirectory(path) && endings(true).stream().noneMatch(plainName()::endsWith)
                || !name().contains(".") && !Files.exists(path);
        return isFolder && ofFolders.isPresent() ? ofFolders.get() : format("writer");
    }

    private Extension format(String role) throws DataException {
        return Extension.forName(able(role), plainName());
    }

    private static boolean hasParts(Extension format) {
        return !format.attribute("parts").isEmpty();
    }

    private String plainName() {
        return name().endsWith(GZIP) ? name().substring(0, name().length() - GZIP.length()) : name();
    }

    private static List<Extension> able(String role) {
        return ExtensionPoint.FORMATS.all().stream()
                .filter(format -> !format.attribute(role).isEmpty())
                .toList();
    }

    private String name() {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }
}
