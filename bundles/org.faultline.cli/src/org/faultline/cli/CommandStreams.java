package org.faultline.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.faultline.cli.output.AssetNames;
import org.faultline.cli.output.TerminalText;
import org.faultline.model.DataException;
import org.faultline.study.NetworkFile;

/**
 * The standard streams of a command.
 *
 * @param debug whether an unexpected failure shows its stack trace
 * @param place what stands before each message, such as the line of a batch
 * @param names of the network that the command has read, for its messages
 */
record CommandStreams(
        InputStream in, OutputStream out, OutputStream err, boolean debug, String place, AssetNames names) {
    /** Writes text. It leaves the writer open. */
    @FunctionalInterface
    interface Content {
        void writeTo(Writer out) throws IOException;

        /** Writes it as UTF-8. */
        default void encodeTo(OutputStream stream) throws IOException {
            var writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
            writeTo(writer);
            writer.flush();
        }
    }

    CommandStreams(InputStream in, OutputStream out, OutputStream err, boolean debug) {
        this(in, out, err, debug, "", new AssetNames());
    }

    CommandStreams at(String otherPlace) {
        return new CommandStreams(in, out, err, debug, otherPlace, new AssetNames());
    }

    /** Writes to standard output. */
    void print(Content content) throws DataException {
        try {
            content.encodeTo(out);
        } catch (IOException e) {
            throw new DataException("cannot write to standard output: " + NetworkFile.cause(e));
        }
    }

    /** Writes lines to standard error, and tells whether they arrived. */
    boolean tell(List<String> lines) {
        Content content = writer -> {
            for (String line : lines) {
                writer.write(place + TerminalText.printable(line) + "\n");
            }
        };
        try {
            content.encodeTo(err);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
