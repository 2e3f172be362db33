package org.faultline.study.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.eclipse.jdt.annotation.Nullable;

/** Adds up what is read from the files of one network, and stops at the limit. Reading a file again does not count twice. */
public final class ReadMeter {
    private final Map<String, Long> furthest = new HashMap<>();
    private long totalBytes;
    private long packedBytes;

    public static boolean isGzipped(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.read() == 0x1f && in.read() == 0x8b;
        }
    }

    /** A file's bytes, unpacked if they are gzipped. It may be a pipe. */
    public static InputStream plain(Path file) throws IOException {
        ReadLimits.checkFile(Files.size(file));
        var in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            return gzipped ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Says that a file of this size on disk is among those read. */
    public synchronized ReadMeter including(long bytes) {
        packedBytes += bytes;
        return this;
    }

    /** Refuses a total that files say they will unpack to. */
    public synchronized void check(long bytes) throws IOException {
        ReadLimits.checkUnpacked(bytes, packedBytes);
    }

    public InputStream metered(String name, InputStream stream) {
        return new FilterInputStream(stream) {
            private long position;

            @Override
            public int read() throws IOException {
                int next = in.read();
                advance(next < 0 ? 0 : 1);
                return next;
            }

            @Override
            public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
                int count = in.read(bytes, offset, length);
                advance(Math.max(0, count));
                return count;
            }

            @Override
            public long skip(long bytes) throws IOException {
                long count = in.skip(bytes);
                advance(count);
                return count;
            }

            @Override
            public boolean markSupported() {
                return false;
            }

            private void advance(long count) throws IOException {
                position += count;
                reach(name, position);
            }
        };
    }

    private synchronized void reach(String name, long position) throws IOException {
        long before = furthest.getOrDefault(name, 0L);
        if (position > before) {
            furthest.put(name, position);
            totalBytes += position - before;
        }
        check(totalBytes);
    }
}
