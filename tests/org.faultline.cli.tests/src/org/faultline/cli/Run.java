package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** What a command line gave when run in this process. */
record Run(int status, String out, String err) {
    static Run of(Object... words) {
        return withInput(new byte[0], words);
    }

    static Run withInput(byte[] input, Object... words) {
        return by(Dispatcher.standard(), input, false, words);
    }

    static Run by(Dispatcher dispatcher, byte[] input, boolean debug, Object... words) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = dispatcher.run(
                Stream.of(words).map(Object::toString).toList(),
                new CommandStreams(new ByteArrayInputStream(input), out, err, debug));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** The lines of standard output of a run that succeeded. */
    List<String> lines() {
        assertEquals(0, status, err);
        return out.lines().toList();
    }

    /** Asserts a failure that wrote no result and said each of these things. */
    void failed(int expectedStatus, String... messages) {
        assertEquals(expectedStatus, status, err);
        assertEquals("", out);
        for (String message : messages) {
            assertTrue(err.contains(message), () -> "'" + message + "' is not in: " + err);
        }
    }
}
