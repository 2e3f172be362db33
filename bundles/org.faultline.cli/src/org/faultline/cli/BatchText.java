package org.faultline.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Splits a batch file into lines, and a line into words as a POSIX shell does, but expands nothing. */
final class BatchText {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';

    private BatchText() {}

    /**
     * The lines of UTF-8, UTF-16 or UTF-32 text. Bytes that are none of these spoil only the words that hold them.
     *
     * @throws IOException if it is not text
     */
    static List<String> lines(byte[] bytes) throws IOException {
        String text = new String(bytes, charset(bytes));
        if (text.indexOf('\0') >= 0) {
            throw new IOException("it is not text; save it as UTF-8");
        }
        // Files that were joined have a mark at the start of each part.
        return text.lines()
                .map(line -> !line.isEmpty() && line.charAt(0) == BYTE_ORDER_MARK ? line.substring(1) : line)
                .toList();
    }

    /** @throws UsageException if the line is not whole */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            if (isBlank(line.charAt(at))) {
                at++;
                continue;
            }
            var word = new StringBuilder();
            while (at < line.length() && !isBlank(line.charAt(at))) {
                at = readPart(line, at, word);
            }
            if (word.indexOf(String.valueOf(UNDECODABLE)) >= 0) {
                throw new UsageException("'" + word + "' is not UTF-8; save the file as UTF-8");
            }
            words.add(word.toString());
        }
        return words;
    }

    /** Appends one character or one quoted text, and gives the position after it. */
    private static int readPart(String line, int start, StringBuilder word) {
        char first = line.charAt(start);
        if (first == '\\') {
            if (start + 1 == line.length()) {
                throw new UsageException("the line ends in a backslash; a command must be on one line");
            }
            word.append(line.charAt(start + 1));
            return start + 2;
        }
        if (first != '\'' && first != '"') {
            word.append(first);
            return start + 1;
        }
        int at = start + 1;
        while (at < line.length() && line.charAt(at) != first) {
            boolean escape = first == '"'
                    && line.charAt(at) == '\\'
                    && at + 1 < line.length()
                    && "\"\\$`".indexOf(line.charAt(at + 1)) >= 0;
            word.append(line.charAt(escape ? at + 1 : at));
            at += escape ? 2 : 1;
        }
        if (at == line.length()) {
            throw new UsageException("the quote " + first + " in column " + (start + 1) + " is not closed");
        }
        return at + 1;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }

    /** A batch starts with a byte-order mark or an ASCII character, so its first bytes tell the encoding. */
    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("(fffe|..00).*")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("(feff|00..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }
}
