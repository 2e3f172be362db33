package org.faultline.ui.tests.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.CLabel;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.RecoveryCopy;
import org.faultline.ui.shell.DocumentOpener;
import org.faultline.ui.shell.DocumentSaver;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.shell.NetworkEditor;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is lost: backups, the prompt on close, changes on disk, and recovery after a crash. */
class FilesTest extends InWorkbench {
    @TempDir
    Path folder;

    private Path file;
    private Document document;

    @BeforeEach
    void openACopyAndChangeIt() throws IOException {
        file = Files.copy(ROOT.resolve("examples/iec-400v.faultline"), folder.resolve("grid.faultline"));
        document = DocumentOpener.open(file).orElseThrow();
        document.edit("Rename", () -> document.network().setName("Mine"));
    }

    @Test
    void aSaveKeepsTheEarlierFileAsABackup() throws IOException {
        String before = Files.readString(file);
        assertTrue(DocumentSaver.save(document));
        assertEquals(before, Files.readString(folder.resolve("grid.faultline.bak")));
        assertTrue(Files.readString(file).contains("name=\"Mine\"")
                && !document.storage().isDirty());
        assertSame(
                document,
                DocumentOpener.open(folder.resolve("./grid.faultline")).orElseThrow());
        document.undo();
        assertTrue(document.storage().isDirty());
    }

    @Test
    void closingAsksAndCanBeCalledOff() throws IOException {
        Runnable close = () -> MainWindow.page().orElseThrow().closeAllEditors(true);
        answering("Cancel", close);
        assertSame(document, NetworkEditor.active().orElseThrow().document());
        answering("Save", close);
        assertTrue(NetworkEditor.active().isEmpty() && Files.readString(file).contains("name=\"Mine\""));
    }

    @Test
    void aFailedSaveSaysWhyAndLeavesTheWorkUnsaved() {
        String shown = answering(
                "OK", () -> assertFalse(DocumentSaver.saveTo(document, folder.resolve("nowhere/grid.faultline"))));
        assertTrue(
                shown.contains("no such file or folder") && document.storage().isDirty(), shown);
    }

    @Test
    void aChangeOnDiskIsAnnouncedAndNotOverwrittenUnasked() throws IOException {
        String theirs = Files.readString(file).replace("low-voltage example", "theirs");
        Files.writeString(file, theirs);
        answering("Cancel", () -> assertFalse(DocumentSaver.save(document)));
        assertEquals(theirs, Files.readString(file));
        Files.writeString(file, theirs + "\n");
        assertTrue(answering("Reload", DocumentSaver::checkFilesOnDisk).contains("drops your unsaved changes"));
        assertEquals(
                "IEC TR 60909-4 theirs",
                NetworkEditor.active().orElseThrow().document().network().getName());
    }

    @Test
    void aReloadKeepsTheUnitsAndTheMode() throws IOException {
        document.setOnCommonBase(true);
        document.studies().setLive(false);
        Files.writeString(file, Files.readString(file) + "\n");
        answering("Reload", DocumentSaver::checkFilesOnDisk);
        Document fresh = NetworkEditor.active().orElseThrow().document();
        assertTrue(fresh != document && fresh.isOnCommonBase());
        assertFalse(fresh.studies().isLive());
    }

    @Test
    void afterAFailedReloadTheOnlyGoodCopyCountsAsUnsaved() throws IOException {
        document.undo();
        Files.writeString(file, "<broken");
        answering("OK", () -> answering("Reload", DocumentSaver::checkFilesOnDisk));
        assertTrue(document.storage().isDirty());
    }

    @Test
    void theStatusLineSaysIfNoRecoveryCopyCanBeKept() {
        document.edit("Rename", () -> document.network().setName("North\u000bgrid"));
        document.storage().markUnsaved();
        RecoveryCopy.flush();
        settle();
        assertTrue(controls(MainWindow.shell(), CLabel.class)
                .anyMatch(label -> String.valueOf(label.getText()).contains("No recovery copy")));
    }

    @Test
    void anUnreadableFileGivesTheWordsOfTheCommandLine() throws IOException {
        Path bad = Files.writeString(
                folder.resolve("bad.faultline"), Files.readString(file).replace("hvBus=\"Q\"", "hvBus=\"X\""));
        String shown = answering("OK", () -> assertEquals(Optional.empty(), DocumentOpener.open(bad)));
        assertTrue(shown.contains("error: T1.hvBus: refers to 'X'") && shown.contains("error: T2.hvBus"), shown);
    }

    @Test
    void workLeftByAWorkbenchThatDiedIsRecovered() throws IOException {
        Path kept = Platform.getStateLocation(Platform.getBundle("org.faultline.ui"))
                .toPath()
                .resolve("recovery");
        RecoveryCopy.flush();
        waitUntil(() -> kept.toFile().isDirectory()
                && kept.toFile().list((in, name) -> name.endsWith(".properties")).length == 1);
        assertEquals(List.of(), RecoveryCopy.leftovers());
        for (var own : kept.toFile().listFiles()) {
            String text = Files.readString(own.toPath()).replaceFirst("owner=.*", "owner=gone");
            Files.writeString(kept.resolve("dead-" + own.getName()), text);
        }
        MainWindow.page().orElseThrow().closeAllEditors(false);

        answering("Recover", DocumentOpener::offerRecovery);
        Document recovered = NetworkEditor.active().orElseThrow().document();
        assertEquals("Mine", recovered.network().getName());
        assertTrue(recovered.storage().isDirty() && DocumentSaver.save(recovered));
        RecoveryCopy.flush();
        assertTrue(Files.readString(file).contains("name=\"Mine\""));
        assertArrayEquals(new String[0], kept.toFile().list());
    }
}
