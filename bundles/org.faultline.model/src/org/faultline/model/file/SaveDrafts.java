package org.faultline.model.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;

/** Names the hidden file or folder in which a save is prepared, and removes those that a killed process has left. */
public final class SaveDrafts {
    private SaveDrafts() {}

    /** A new name in a folder, for a draft of the target. Abandoned drafts of that target go first, to free their space. */
    public static Path next(Path folder, Path target) {
        String lead = ".faultline-"
                + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
        removeAbandoned(folder, lead);
        return folder.resolve(
                lead + ProcessHandle.current().pid() + "-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** Removes a draft, if it is there. A folder holds only files, and links are not followed. */
    public static void remove(Path draft) throws IOException {
        if (Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(draft)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        }
        Files.deleteIfExists(draft);
    }

    private static void removeAbandoned(Path folder, String lead) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                folder, file -> String.valueOf(file.getFileName()).startsWith(lead))) {
            for (Path file : files) {
                String rest = String.valueOf(file.getFileName()).substring(lead.length());
                if (rest.matches("[0-9]{1,18}-[0-9a-f]+\\.tmp")
                        && isAbandoned(file, Long.parseLong(rest.split("-")[0]))) {
                    remove(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The save does not depend on it, and reports for itself what is wrong with the folder.
        }
    }

    /** A process that started after the last write has only inherited the number. */
    private static boolean isAbandoned(Path draft, long pid) throws IOException {
        Instant written =
                Files.getLastModifiedTime(draft, LinkOption.NOFOLLOW_LINKS).toInstant();
        return ProcessHandle.of(pid)
                .map(owner ->
                        owner.info().startInstant().filter(written::isBefore).isPresent())
                .orElse(true);
    }
}
