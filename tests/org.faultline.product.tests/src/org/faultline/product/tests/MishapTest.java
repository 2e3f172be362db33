package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A kill, a full disk, too little memory and a closed pipe, each in a real process. */
class MishapTest {
    private static final List<String> SAVES = List.of(
            "convert NETWORK saved/a.faultline",
            "convert NETWORK saved/a.xlsx",
            "convert NETWORK saved/tables",
            "report NETWORK --quantities ikss --output saved/report.html",
            "report NETWORK --quantities ikss --output saved/report.xlsx",
            "report NETWORK --quantities ikss --omit input --output saved/report.pdf",
            "calc NETWORK --fault all --quantities ikss --output saved/a.csv");

    private static Installation product;
    private static Path saved;
    private static Map<String, String> old;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Installation.unpack(folder);
        saved = Files.createDirectory(folder.resolve("saved"));
        Mesh.write(folder.resolve("small.faultline"), 5);
        Mesh.write(folder.resolve("large.faultline"), 8000);
        old = saveSmall();
    }

    @Test
    void aKillLeavesTheOldFileAndTheNextSaveRemovesTheDraft() throws Exception {
        for (String line : saves("large")) {
            List<Path> earlier = drafts();
            Process process = product.command(Map.of(), line.split(" "))
                    .redirectError(Redirect.DISCARD)
                    .start();
            while (process.isAlive() && earlier.containsAll(drafts())) {
                Thread.sleep(1);
            }
            process.destroyForcibly().waitFor();
            assertEquals(earlier.size() + 1, drafts().size(), line);
        }
        assertEquals(
                List.of(),
                Contents.differences(old, Contents.of(saved)).stream()
                        .filter(name -> !name.contains(".faultline-"))
                        .toList());
        assertEquals(0, product.run(Map.of(), "check", "saved/tables").status());
        old = saveSmall();
        assertEquals(List.of(), drafts());
    }

    /** A limit on the size of files fails a write as a full disk does. */
    @Test
    void aFullDiskLeavesTheOldFileAndNoDraft() throws IOException {
        ProcessBuilder command = product.batch("", saves("large"));
        command.command().addAll(0, List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
        command.environment().put("LC_ALL", "C");
        Outcome outcome = product.run(command);
        assertPlain(outcome, "7 of 7 commands failed");
        for (String line : SAVES) {
            assertPlain(outcome, "error: cannot write " + line.substring(line.indexOf("saved/")) + ": File too large");
        }
        assertEquals(List.of(), Contents.differences(old, Contents.of(saved)));
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() throws IOException {
        Mesh.write(product.folder().resolve("huge.faultline"), 100_000);
        for (String line : List.of("calc huge.faultline", "calc large.faultline --method g74 --fault all")) {
            Outcome outcome =
                    product.run(Map.of("FAULTLINE_JAVA_OPTS", "-Xmx32m"), (line + " --output saved/a.csv").split(" "));
            assertPlain(outcome, "error: out of memory; allow more");
        }
        assertEquals(List.of(), Contents.differences(old, Contents.of(saved)));
    }

    /** The table is larger than any pipe's buffer, so it does not matter which side comes first. */
    @Test
    void aClosedPipeGivesOneLine() throws Exception {
        Process process = product.command(Map.of(), "calc", "large.faultline", "--fault", "all", "--quantities", "ikss")
                .start();
        process.getInputStream().close();
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertPlain(new Outcome(process.waitFor(), "", err), "error: cannot write to standard output: ");
    }

    private static void assertPlain(Outcome outcome, String message) {
        assertEquals(1, outcome.status(), outcome.err());
        assertTrue(outcome.err().contains(message), outcome.err());
        assertFalse(outcome.err().matches("(?s).*(Exception|java\\.lang|unexpected).*"), outcome.err());
    }

    private static Map<String, String> saveSmall() throws IOException {
        Outcome outcome = product.run(product.batch("", saves("small")));
        assertEquals(0, outcome.status(), outcome.err());
        return Contents.of(saved);
    }

    private static List<String> saves(String network) {
        return SAVES.stream()
                .map(line -> line.replace("NETWORK", network + ".faultline"))
                .toList();
    }

    private static List<Path> drafts() {
        return Stream.of(saved, saved.resolve("tables"))
                .flatMap(folder -> Stream.of(folder.toFile().list())
                        .filter(name -> name.startsWith("."))
                        .map(folder::resolve))
                .toList();
    }
}
