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
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.network.Network;
import org.faultline.study.internal.Extension;

/** A network file in any installed format, chosen by the end of its name. It may be gzipped. */
public final class NetworkFile {
    private static final String GZIP = ".gz";

    private final Path path;

    public NetworkFile(Path path) {
        this.path = path;
    }

    /** One line for each installed format, for help. */
    public static List<String> formats() {
        return Extension.all("formats").stream()
                .map(format -> format.attribute("name") + " (" + String.join(", ", endings(format)) + ")"
                        + (format.attribute("writer").isEmpty() ? ", read only" : ""))
                .toList();
    }

    /** The file name endings, such as {@code .json}, that can be read or else written. */
    public static List<String> endings(boolean toWrite) {
        return able(toWrite ? "writer" : "reader").stream()
                .flatMap(format -> endings(format).stream())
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

    /** The file's bytes, unpacked if they are gzipped. */
    public InputStream open() throws IOException {
        var in = new BufferedInputStream(Files.newInputStream(path), 1 << 16);
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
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
            return format("reader").create("reader", NetworkReader.class).read(this, findings);
        } catch (IOException e) {
            throw new DataException("cannot read " + path + ": " + cause(e));
        } catch (DataException e) {
            throw placed("cannot read ", e);
        }
    }

    /** Writes the network. If that fails, an existing file is left as it was. */
    public void write(Network network, Findings findings) throws DataException {
        try {
            NetworkWriter writer = format("writer").create("writer", NetworkWriter.class);
            AtomicFile.replace(path, out -> {
                if (name().endsWith(GZIP)) {
                    var packed = new GZIPOutputStream(out, 1 << 16);
                    writer.write(network, packed, findings);
                    packed.finish();
                } else {
                    writer.write(network, out, findings);
                }
            });
        } catch (IOException e) {
            throw new DataException("cannot write " + path + ": " + cause(e));
        } catch (DataException e) {
            throw placed("cannot write ", e);
        }
    }

    private DataException placed(String action, DataException failure) {
        return new DataException(failure.findings().stream()
                .map(finding -> new Finding(finding.severity(), "", "", action + path + ": " + finding.text()))
                .toList());
    }

    private Extension format(String role) throws DataException {
        String name = name().endsWith(GZIP) ? name().substring(0, name().length() - GZIP.length()) : name();
        for (Extension format : able(role)) {
            if (endings(format).stream().anyMatch(name::endsWith)) {
                return format;
            }
        }
        throw new DataException("its name must end in one of " + String.join(", ", endings(role.equals("writer"))));
    }

    private static List<Extension> able(String role) {
        return Extension.all("formats").stream()
                .filter(format -> !format.attribute(role).isEmpty())
                .toList();
    }

    private String name() {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }

    private static List<String> endings(Extension format) {
        return Stream.of(format.attribute("extensions").split(","))
                .map(ending -> "." + ending.strip().toLowerCase(Locale.ROOT))
                .toList();
    }
}
