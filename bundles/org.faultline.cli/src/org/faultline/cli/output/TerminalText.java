package org.faultline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;

/** Text for a terminal. */
public final class TerminalText {
    /** The column at which prose and formulas are wrapped. */
    static final int LINE_WIDTH = 100;

    private TerminalText() {}

    /** The text with control characters, and those that reorder a line, written as escapes. */
    public static String printable(String text) {
        int first = 0;
        while (first < text.length() && !isControl(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        var safe = new StringBuilder();
        for (char c : text.toCharArray()) {
            switch (c) {
                case '\n' -> safe.append("\\n");
                case '\r' -> safe.append("\\r");
                case '\t' -> safe.append("\\t");
                default -> safe.append(isControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
            }
        }
        return safe.toString();
    }

    /** The text, with spaces after it up to a width. */
    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    /** Such as {@code 1 error} or {@code 2 errors}. */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code a, b and 3 more}. */
    public static String firstOf(List<String> items, int limit) {
        return items.size() <= limit
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, limit)) + " and " + (items.size() - limit) + " more";
    }

    /** How many columns of a terminal the text takes. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            width += c < 0x300 ? 1 : width(c);
            i += Character.charCount(c);
        }
        return width;
    }

    /** Writes text after a lead, wrapped at spaces, with later lines under the first. */
    static void writeWrapped(String lead, String text, Writer out) throws IOException {
        int indent = width(lead);
        var line = new StringBuilder(lead);
        int used = 0;
        for (String word : printable(text).split(" ")) {
            if (used > 0 && indent + used + 1 + width(word) > LINE_WIDTH) {
                out.append(line).append('\n');
                line = new StringBuilder(" ".repeat(indent));
                used = 0;
            }
            line.append(used > 0 ? " " : "").append(word);
            used += (used > 0 ? 1 : 0) + width(word);
        }
        out.write(line.toString().stripTrailing() + "\n");
    }

    private static int width(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean wide = c >= 0x2E80 && c <= 0xA4CF
                || c >= 0xAC00 && c <= 0xD7A3
                || c >= 0xF900 && c <= 0xFAFF
                || c >= 0xFF01 && c <= 0xFF60
                || c >= 0x1F300 && c <= 0x1FAFF
                || c >= 0x20000 && c <= 0x3FFFD;
        return wide ? 2 : 1;
    }

    private static boolean isControl(char c) {
        return Character.isISOControl(c) || c >= 0x2028 && c <= 0x202E || c >= 0x2066 && c <= 0x2069;
    }
}
