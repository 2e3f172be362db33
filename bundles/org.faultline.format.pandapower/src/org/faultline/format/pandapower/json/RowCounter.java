package org.faultline.format.pandapower.json;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;

/**
 * Counts the rows of tables by their lists of indices, in constant memory. A parser would have to hold each table, which
 * is one string. This passes over backslashes, so it does not matter in how many strings a table lies, and over zero
 * bytes, so neither does the encoding.
 */
public final class RowCounter {
    private static final int LONGEST_KEY = 16;

    private final Set<String> tables;
    private final StringBuilder word = new StringBuilder();
    private String quoted = "";
    private String key = "";
    private boolean escaped;
    private boolean inTable;
    private boolean inIndex;
    private boolean inLabel;
    private long count;

    private RowCounter(Set<String> tables) {
        this.tables = tables;
    }

    /** The rows of the tables of these names. It stops once they are more than {@code most}. */
    public static long count(InputStream in, Set<String> tables, long most) throws IOException {
        var counter = new RowCounter(tables);
        byte[] buffer = new byte[1 << 16];
        for (int length = 0; length >= 0 && counter.count <= most; length = in.read(buffer)) {
            for (int i = 0; i < length; i++) {
                if (buffer[i] < 0 || buffer[i] > ' ') {
                    counter.unescape((char) buffer[i]);
                }
            }
        }
        return counter.count;
    }

    private void unescape(char next) {
        if (next != '\\' && (!escaped || next == '"')) {
            if (inIndex) {
                index(next);
            } else {
                structure(next);
            }
        }
        escaped = next == '\\';
    }

    private void index(char next) {
        inIndex = next != ']';
        boolean label = inIndex && next != ',';
        count += label && !inLabel ? 1 : 0;
        inLabel = label;
    }

    private void structure(char next) {
        switch (next) {
            case '"' -> {
                quoted = word.toString();
                word.setLength(0);
            }
            case ':' -> key = quoted;
            case ',' -> key = "";
            case '{' -> inTable = key.isEmpty() || key.equals("_object") ? inTable : tables.contains(key);
            case '[' -> inIndex = inTable && key.equals("index");
            default -> {
                if (word.length() < LONGEST_KEY) {
                    word.append(next);
                }
            }
        }
    }
}
