package org.faultline.study.io;

import java.io.IOException;
import org.faultline.model.file.XmiReader;

/** How large and how deep a network's files may be. Each limit is far above real use. */
public final class ReadLimits {
    public static final long FILE_BYTES = 2L << 30;

    /** Of all that a zip or a gzipped file holds. */
    public static final long UNPACKED_BYTES = 4L << 30;

    /** How many times its own size a file may unpack to.  */
    public static final int RATIO = 250;

    /** Up to this size the ratio does not matter. */
    public static final long ANY_RATIO_BYTES = 256L << 20;

    /** Buses and elements together. */
    public static final long ELEMENTS = 5_000_000;

    /** Of XML elements or JSON values within each other. */
    public static final int NESTING = XmiReader.NESTING;

    /** Of zips within each other. */
    public static final int ARCHIVE_DEPTH = 3;

    /** Files in a folder or a zip. */
    public static final int PARTS = 10_000;

    private ReadLimits() {}

    public static void checkFile(long bytes) throws IOException {
        if (bytes > FILE_BYTES) {
            throw new IOException("it is larger than " + (FILE_BYTES >> 30) + " GiB, which is the limit");
        }
    }

    public static void checkUnpacked(long bytes, long packedBytes) throws IOException {
        if (bytes > UNPACKED_BYTES) {
            throw new IOException("it unpacks to more than " + (UNPACKED_BYTES >> 30) + " GiB, which is the limit");
        }
        if (bytes > ANY_RATIO_BYTES && bytes / RATIO > packedBytes) {
            throw new IOException("it unpacks to more than " + RATIO + " times its size, which is the limit");
        }
    }

    public static void checkElements(long count) throws IOException {
        if (count > ELEMENTS) {
            throw new IOException(
                    "it has more than " + ELEMENTS / 1_000_000 + " million buses and elements, which is the limit");
        }
    }

    public static void checkNesting(int depth) throws IOException {
        if (depth > NESTING) {
            throw new IOException("it is nested more than " + NESTING + " deep, which is the limit");
        }
    }
}
