package org.faultline.study.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.faultline.model.DataException;

/** Replaces files in a folder only once all the new ones are written. Other files in it stay. */
public final class AtomicFolder {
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
        String hidden = ".faultline-" + Long.toHexString(new Random().nextLong()) + ".tmp";
        Path temporary = Files.createDirectory(
                exists ? folder.resolve(hidden) : folder.toAbsolutePath().resolveSibling(hidden));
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
            if (!exists) {
                Files.move(temporary, folder, StandardCopyOption.ATOMIC_MOVE);
            }
            for (Path file : filesOf(temporary)) {
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path file : filesOf(temporary)) {
                Files.delete(file);
            }
            Files.deleteIfExists(temporary);
        }
    }

    private static List<Path> filesOf(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
