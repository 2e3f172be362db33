package org.faultline.format.psse;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.NetworkFile;
import org.faultline.study.io.TextDecoding;

/** The lines of a file in free format: fields between commas or blanks, text in quotes, a comment after a slash. */
final class FreeFormatLines implements Closeable {
    private static final int LONGEST_LINE = 100_000;
    private static final int MOST_ERRORS = 1000;

    private final String name;
    private final Reader text;
    private final Findings findings;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder current = new StringBuilder();
    private int position;
    private int filled;
    private boolean afterReturn;
    private int number;
    private int errors;

    FreeFormatLines(Path path, Findings findings) throws IOException {
        name = String.valueOf(path.getFileName());
        text = TextDecoding.open(new NetworkFile(path)::open);
        this.findings = findings;
    }

    /** The next line that holds data, or null at the end of the file or once there are too many errors to go on. */
    @Nullable
    PsseRecord next() throws IOException {
        while (!hasGivenUp() && advance()) {
            String line = current.toString().strip();
            List<String> fields = line.startsWith("@!") ? List.of() : split(line);
            if (!fields.isEmpty()) {
                return new PsseRecord(this, number, fields);
            }
        }
        return null;
    }

    /** The next line as it stands, for a title. */
    String title() throws IOException {
        return advance() ? current.toString().strip() : "";
    }

    /** Gives each row of a section to a handler. Returns false if the data end with it. */
    boolean section(String title, @Nullable PsseRecord first, Handler handler) throws IOException {
        PsseRecord row = first;
        while (row != null && !row.endsSection() && !row.endsFile()) {
            handler.accept(row);
            row = next();
        }
        if (row == null && first != null && !hasGivenUp()) {
            error(number, "the file ends within the " + title + " data, so it is cut short");
        }
        return row != null && row.endsSection();
    }

    /** What takes the first row of a record, and reads any further ones. */
    @FunctionalInterface
    interface Handler {
        void accept(PsseRecord row) throws IOException;
    }

    void error(int line, String message) {
        if (!hasGivenUp()) {
            findings.add(Severity.ERROR, place(line) + ": " + message);
            if (++errors == MOST_ERRORS) {
                findings.add(Severity.ERROR, name + ": reading stops after " + MOST_ERRORS + " errors");
            }
        }
    }

    String place(int line) {
        return name + ", line " + line;
    }

    boolean hasGivenUp() {
        return errors >= MOST_ERRORS;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean advance() throws IOException {
        current.setLength(0);
        while (true) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, text.read(buffer));
                if (filled == 0) {
                    number += current.isEmpty() ? 0 : 1;
                    return !current.isEmpty();
                }
            }
            char next = buffer[position++];
            boolean isRest = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\r' && next != '\n') {
                append(next);
            } else if (!isRest) {
                number++;
                return true;
            }
        }
    }

    /** Control characters, such as the end mark of DOS, count as blanks. */
    private void append(char next) throws IOException {
        if (current.length() == LONGEST_LINE) {
            throw new IOException(
                    place(number + 1) + " is longer than " + LONGEST_LINE + " characters, which is the limit");
        }
        current.append(Character.isISOControl(next) || next == '\u00A0' || next >= '\uFFFE' ? ' ' : next);
    }

    private List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        boolean awaited = true;
        int at = 0;
        while (at < line.length() && line.charAt(at) != '/') {
            char first = line.charAt(at);
            int end = at + 1;
            if (first == ',') {
                if (awaited) {
                    fields.add("");
                }
                awaited = true;
            } else if (first == '\'' || first == '"') {
                end = closingQuote(line, at);
                fields.add(line.substring(at + 1, end++).strip());
                awaited = false;
            } else if (first != ' ') {
                while (end < line.length() && !separates(line.charAt(end))) {
                    end++;
                }
                fields.add(line.substring(at, end));
                awaited = false;
            }
            at = end;
        }
        return fields;
    }

    /** A quote within a word, as in O'NEIL, is part of the text. */
    private int closingQuote(String line, int opening) {
        for (int at = opening + 1; at < line.length(); at++) {
            if (line.charAt(at) == line.charAt(opening)
                    && (at + 1 == line.length() || separates(line.charAt(at + 1)))) {
                return at;
            }
        }
        error(number, "a quote is not closed");
        return line.length();
    }

    private static boolean separates(char next) {
        return next == ' ' || next == ',' || next == '/';
    }
}
