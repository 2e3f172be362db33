package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.faultline.model.Findings;
import org.faultline.study.NetworkFile;
import org.faultline.study.Parts;
import org.faultline.study.io.ReadLimits;
import org.faultline.study.io.ReadMeter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Past each stated limit a file is refused with the cause, and up to it, it is not. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aFileAboveTheSizeIsRefused() throws IOException {
        Path path = folder.resolve("a.faultline");
        try (var file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(ReadLimits.FILE_BYTES + 1);
        }
        assertRefused(() -> new NetworkFile(path).read(new Findings()), "larger than 2 GiB");
    }

    @Test
    void unpackedBytesAddUpOverFilesButNotOverReadings() throws IOException {
        var meter = new ReadMeter().including(ReadLimits.FILE_BYTES);
        for (String name : List.of("a", "a", "b")) {
            meter.metered(name, endless()).skipNBytes(ReadLimits.UNPACKED_BYTES / 2);
        }
        assertRefused(() -> meter.metered("c", endless()).read(), "unpacks to more than 4 GiB");
    }

    @Test
    void aSmallFileMayNotUnpackWithoutEnd() throws IOException {
        InputStream in = new ReadMeter().including(1000).metered("a", endless());
        in.skipNBytes(ReadLimits.ANY_RATIO_BYTES);
        assertRefused(in::read, "more than 250 times its size");
    }

    @Test
    void aZipThatDeclaresTooMuchIsRefusedUnread() throws IOException {
        var zip = ByteBuffer.wrap(zip(new byte[1], List.of("a", "b", "c"))).order(ByteOrder.LITTLE_ENDIAN);
        // In the central directory, the unpacked size lies 24 bytes after each entry's signature.
        for (int at = 0; at < zip.limit() - 4; at++) {
            if (zip.getInt(at) == ZipEntry.CENSIG) {
                zip.putInt(at + ZipEntry.CENLEN, Integer.MAX_VALUE);
            }
        }
        assertRefused(() -> names(zip.array()), "unpacks to more than");
    }

    @Test
    void zipsMayLieThreeDeep() throws IOException {
        byte[] three = zip(zip(zip(new byte[1], List.of("a.csv")), List.of("c.zip")), List.of("b.zip"));
        assertEquals(List.of("b.zip/c.zip/a.csv"), names(three));
        assertRefused(() -> names(zip(three, List.of("a.zip"))), "more than 3 deep");
    }

    @Test
    void theNumberOfFilesIsLimited() throws IOException {
        List<String> names = IntStream.rangeClosed(0, ReadLimits.PARTS)
                .mapToObj(i -> i + ".csv")
                .toList();
        assertEquals(
                ReadLimits.PARTS,
                names(zip(new byte[0], names.subList(0, ReadLimits.PARTS))).size());
        assertRefused(() -> names(zip(new byte[0], names)), "more than 10000 files");
    }

    @Test
    void tooManyElementsAreRefusedUnread() throws IOException {
        NetworkFile file =
                Samples.write(folder, Samples.around("<damaged" + "<buses/>".repeat((int) ReadLimits.ELEMENTS - 1)));
        assertRefused(() -> file.read(new Findings()), "more than 5 million");
    }

    @Test
    void nestingIsLimited() throws Exception {
        assertEquals(
                2, nested(ReadLimits.NESTING).salvage(new Findings()).getBuses().size());
        assertRefused(() -> nested(ReadLimits.NESTING + 1).salvage(new Findings()), "nested more than 64 deep");
    }

    private NetworkFile nested(int depth) throws IOException {
        return Samples.write(folder, Samples.around("<a>".repeat(depth - 1) + "</a>".repeat(depth - 1)));
    }

    private List<String> names(byte[] zip) throws IOException {
        try (Parts parts = new NetworkFile(Files.write(folder.resolve("a.zip"), zip)).parts()) {
            return parts.names();
        }
    }

    private static byte[] zip(byte[] content, List<String> names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    private static InputStream endless() {
        return new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public long skip(long bytes) {
                return bytes;
            }
        };
    }

    private static void assertRefused(Executable reading, String cause) {
        String message = assertThrows(Exception.class, reading).getMessage();
        assertTrue(message.contains(cause) && message.contains("which is the limit"), message);
    }
}
