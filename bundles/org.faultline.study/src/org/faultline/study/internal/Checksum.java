package org.faultline.study.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.faultline.model.DataException;
import org.faultline.model.file.AtomicFile;
import org.faultline.model.file.XmiWriter;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;

/** SHA-256, in hexadecimal. */
public final class Checksum {
    private Checksum() {}

    public static String of(Path file) throws DataException {
        try {
            return of(out -> Files.copy(file, out));
        } catch (IOException e) {
            throw new DataException("cannot read " + file + ": " + NetworkFile.cause(e));
        }
    }

    /** That of the network's .faultline file; or why it can have none. */
    public static String of(Network network) {
        try {
            return of(out -> XmiWriter.write(network, out));
        } catch (IOException | DataException e) {
            return "none, since the network cannot be saved: " + e.getMessage();
        }
    }

    private static String of(AtomicFile.Content content) throws IOException, DataException {
        try (var out = new DigestOutputStream(OutputStream.nullOutputStream(), MessageDigest.getInstance("SHA-256"))) {
            content.writeTo(out);
            return HexFormat.of().formatHex(out.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
