package org.faultline.launcher;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits a Windows command line. Java reads its arguments there in the ANSI code page, which loses letters, but its
 * environment in Unicode; so faultline.cmd hands the line over in a variable.
 */
final class WindowsArguments {
    private WindowsArguments() {}

    /** By the rules of Microsoft's C runtime: backslashes escape only before a quote, and "" within quotes is one. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        var word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if (letter == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(letter);
                } else if (quoted && line.startsWith("\"", i + 1)) {
                    word.append(line.charAt(++i));
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else if (quoted || letter != ' ' && letter != '\t') {
                word.append(letter);
                begun = true;
            } else if (begun) {
                words.add(word.toString());
                word.setLength(0);
                begun = false;
            }
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }
}
