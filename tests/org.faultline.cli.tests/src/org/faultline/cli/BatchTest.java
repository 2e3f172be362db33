package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The batch command and its reader. */
class BatchTest {
    @TempDir
    Path folder;

    private String calc;

    @BeforeEach
    void writeNetwork() throws IOException {
        calc = "calc '" + Networks.twoBuses(folder) + "' --method ohm --format csv --at Süd";
    }

    private static Run batch(String... lines) {
        return Run.withInput(String.join("\n", lines).getBytes(StandardCharsets.UTF_8), "batch", "-");
    }

    private static List<String> rows(Run run) {
        return run.out().lines().filter(line -> !line.startsWith("id,")).toList();
    }

    @Test
    void linesDoNotAffectEachOther() {
        Run run = batch("# it's a comment", calc + " --set A.unKv=40 --z 4 # changed", "", "faultline " + calc);
        assertEquals(List.of("A,10,40", "A,10,20"), rows(run));
        assertEquals(0, run.status(), run.err());
    }

    @Test
    void goesOnAfterAFailureAndEndsWithTheFirstStatus() {
        Run run = batch(calc + " --at C", "calc 'open", "", "batch -", calc);
        assertEquals(1, run.status());
        assertEquals(List.of("A,10,20"), rows(run));
        assertEquals(
                """
                line 1: error: no bus has the id or name 'C'
                line 2: error: the quote ' in column 6 is not closed
                line 4: error: a batch cannot run another batch
                error: 3 of 4 commands failed: lines 1, 2, 4
                """,
                run.err());
        assertEquals(2, batch("frob", calc + " --at C").status());
    }

    @Test
    void anEmptyOrMissingBatchIsReported() {
        assertEquals(new Run(0, "", "warning: the batch holds no command\n"), batch("# nothing"));
        Run.of("batch", folder.resolve("none")).failed(1, "cannot read", "no such file");
        Run.withInput(new byte[] {'P', 'K', 3, 4, 0, 0}, "batch", "-").failed(1, "it is not text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Path file = Files.write(folder.resolve("jobs"), (mark + calc + "\r\n" + calc + "\r\n").getBytes(charset));
            assertEquals(List.of("A,10,20", "A,10,20"), rows(Run.of("batch", file)));
        }
    }

    @Test
    void aLegacyCodePageSpoilsOnlyTheCommandsThatNeedIt() {
        String text = "# Süd\n" + calc + "\n" + calc.replace("Süd", "A");
        Run run = Run.withInput(text.getBytes(StandardCharsets.ISO_8859_1), "batch", "-");
        assertEquals(List.of("A,10,20"), rows(run));
        assertTrue(run.err().startsWith("line 2: error: 'S\uFFFDd' is not UTF-8"), run.err());
    }

    @Test
    void splitsAsAShellDoesButExpandsNothing() {
        assertEquals(List.of("it's", "", "a b"), BatchText.words("'it'\"'\"'s' ''\ta\\ b"));
        assertEquals(List.of("a\"b\\", "C:\\x", "C:\\x"), BatchText.words("\"a\\\"b\\\\\" \"C:\\x\" 'C:\\x'"));
        assertEquals(List.of("a#b", "#c", "#d"), BatchText.words("a#b '#c' \\#d #e 'f"));
        assertEquals(List.of("$HOME", "~", "*", "`x`", ">", "@f"), BatchText.words("$HOME ~ * `x` > @f"));
        assertThrows(UsageException.class, () -> BatchText.words("calc \\"));
        assertThrows(UsageException.class, () -> BatchText.words("\"a\\\""));
    }
}
