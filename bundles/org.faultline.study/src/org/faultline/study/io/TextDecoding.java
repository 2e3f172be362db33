package org.faultline.study.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Opens text as people save it: UTF-8 or UTF-16 with or without a byte-order mark, or Windows-1252. */
public final class TextDecoding {
    /** Bytes that can be read more than once. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private TextDecoding() {}

    /** The text without its byte-order mark. Bytes that are not valid UTF-8 anywhere make all of it Windows-1252. */
    public static BufferedReader open(Bytes bytes) throws IOException {
        Charset charset = charsetOf(bytes);
        var text = new BufferedReader(new InputStreamReader(bytes.open(), charset), 1 << 16);
        try {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            return text;
        } catch (IOException e) {
            text.close();
            throw e;
        }
    }

    /** The encoding that {@link #open} takes. */
    public static Charset charsetOf(Bytes bytes) throws IOException {
        try (InputStream in = bytes.open()) {
            int first = in.read();
            int second = in.read();
            if (first == 0xFF && second == 0xFE || first > 0 && second == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (first == 0xFE && second == 0xFF || first == 0 && second > 0) {
                return StandardCharsets.UTF_16BE;
            }
            if (first == 0xEF && second == 0xBB && in.read() == 0xBF) {
                return StandardCharsets.UTF_8;
            }
        }
        try (Reader strict = new InputStreamReader(bytes.open(), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        }
    }
}
