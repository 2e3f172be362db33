package org.faultline.study.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.file.SaveDrafts;

/** Replaces files in a folder only once all the new ones are written. Other files in it stay. */
public final class AtomicFolder {
    private static final String MARK = ".faultline-unfinished";

    /** Writes files into an empty folder. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path folder) throws IOException, DataException;
    }

    private AtomicFolder() {}

    public static void replace(Path folder, Content content) throws IOException, DataException {
        boolean exists = Files.exists(folder);
        if (exists && !Files.isDirectory(folder)) {
            throw new IOException("this format is a folder, and a file has that name");
        }
        Path temporary = Files.createDirectory(SaveDrafts.next(
                exists ? folder : folder.toAbsolutePath().getParent(),
                folder.toAbsolutePath().normalize()));
        try {
            content.writeTo(temporary);
            for (Path file : filesOf(temporary)) {
                Path target = folder.resolve(file.getFileName());
                if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                    throw new IOException(file.getFileName() + " cannot be replaced");
                }
                try (var channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            if (exists) {
                moveFiles(temporary, folder);
            } else {
                Files.move(temporary, folder, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            SaveDrafts.remove(temporary);
        }
    }

    /** Refuses a folder that a kill has left with some old files and some new ones. */
    public static void checkWhole(Path folder) throws IOException {
        if (Files.exists(folder.resolve(MARK))) {
            throw new IOException(
                    "a save into it did not finish, so it may mix old files and new ones; save it again, or check the files and delete "
                            + MARK);
        }
    }

    /** Several files cannot be renamed in one step, so the folder is marked meanwhile. */
    private static void moveFiles(Path from, Path to) throws IOException {
        Path mark = to.resolve(MARK);
        if (!Files.exists(mark)) {
            Files.createFile(mark);
        }
        for (Path file : filesOf(from)) {
            Files.move(file, to.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.deleteIfExists(mark);
    }

    private static List<Path> filesOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
