package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.file.AtomicFile;
import org.faultline.study.NetworkFile;
import org.faultline.study.Parts;
import org.faultline.study.internal.AtomicFolder;
import org.faultline.study.io.TextDecoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files of a folder are found and decoded as people save them, and are replaced all or not at all. */
class FolderTest {
    @TempDir
    Path folder;

    @Test
    void hiddenFilesAreLeftOutAndGzippedOnesUnpacked() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        for (String name : List.of("sub/b.csv", ".hidden.csv", "~$lock.csv")) {
            Files.writeString(folder.resolve(name), "");
        }
        try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.csv.gz")))) {
            out.write('x');
        }
        try (Parts parts = new NetworkFile(folder).parts();
                InputStream in = parts.open("a.csv")) {
            assertEquals(List.of("a.csv", "sub/b.csv"), parts.names());
            assertArrayEquals(new byte[] {'x'}, in.readAllBytes());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void textIsDecodedEvenIfOnlyItsEndTells(String encoding, boolean marked) throws IOException {
        String text = "a".repeat(100_000) + "€ Sü";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(encoding);
        try (BufferedReader reader = TextDecoding.open(() -> new ByteArrayInputStream(bytes))) {
            assertEquals(text, reader.readLine());
        }
    }

    @Test
    void onlyTheFilesThatAreWrittenAreReplaced() throws Exception {
        Path target = folder.resolve("new");
        AtomicFolder.replace(target, into -> write(into, "old", "a", "b"));
        AtomicFolder.replace(target, into -> write(into, "new", "a"));
        assertEquals("new old", Files.readString(target.resolve("a")) + " " + Files.readString(target.resolve("b")));
        assertEquals(2, target.toFile().list().length);
    }

    @Test
    void aFailureLeavesEverythingAsItWas() throws IOException {
        write(folder, "old", "a");
        Files.createDirectory(folder.resolve("b"));
        for (Path target : List.of(folder, folder.resolve("new"))) {
            assertThrows(
                    DataException.class,
                    () -> AtomicFolder.replace(target, into -> {
                        write(into, "new", "a");
                        throw new DataException("failed");
                    }));
        }
        assertThrows(IOException.class, () -> AtomicFolder.replace(folder, into -> write(into, "new", "a", "b")));
        assertThrows(
                IOException.class, () -> AtomicFolder.replace(folder.resolve("a"), into -> write(into, "new", "a")));
        assertEquals("old", Files.readString(folder.resolve("a")));
        assertEquals(Set.of("a", "b"), Set.of(folder.toFile().list()));
    }

    @Test
    void aFolderThatAKillHasLeftHalfReplacedIsRefusedUntilItIsSavedAgain() throws Exception {
        write(folder, "old", "a.csv", ".faultline-unfinished");
        DataException refusal = assertThrows(DataException.class, () -> new NetworkFile(folder).read(new Findings()));
        assertTrue(refusal.getMessage().contains("may mix old files and new ones"), refusal.getMessage());
        AtomicFolder.replace(folder, into -> write(into, "new", "a.csv"));
        assertEquals(List.of("a.csv"), List.of(folder.toFile().list()));
    }

    @Test
    void theDraftOfASaveThatIsStillRunningStays() throws Exception {
        Path file = folder.resolve("a");
        AtomicFile.replace(file, outer -> {
            AtomicFile.replace(file, inner -> inner.write('1'));
            outer.write('2');
        });
        assertEquals("2", Files.readString(file));
    }

    private static void write(Path into, String text, String... names) throws IOException {
        for (String name : names) {
            Files.writeString(into.resolve(name), text);
        }
    }
}
