package org.faultline.format.psse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.faultline.model.DataException;

/** Cuts a RAW file into its heading and its records, keeping nothing. */
final class RawFile {
    private static final int OLDEST = 32;
    private static final int NEWEST = 35;
    private static final int GNE_VALUES_PER_LINE = 10;
    private static final int CORRECTION_FIELDS_PER_LINE = 18;

    final PsseRecord heading;
    final int revision;
    final String title;
    private final FreeFormatLines lines;

    /** @throws DataException if it is not a whole case of a revision that can be read */
    RawFile(FreeFormatLines lines) throws IOException, DataException {
        this.lines = lines;
        PsseRecord first = lines.next();
        if (first == null || first.has(0) && !first.isWhole(0)) {
            throw new DataException("it does not start as a PSS/E RAW file does, with a line such as 0, 100.0, 33");
        }
        heading = first;
        revision = first.integer(2, "REV", 0);
        if (revision < OLDEST || revision > NEWEST) {
            throw new DataException(first.place()
                    + (revision == 0
                            ? " gives no revision, as in files of revision 30 and older"
                            : " gives revision " + revision)
                    + "; save the case as one of the revisions " + OLDEST + " to " + NEWEST);
        }
        refuseChanges(first);
        title = (lines.title() + "\n" + lines.title()).strip();
    }

    static void refuseChanges(PsseRecord heading) throws DataException {
        if (heading.integer(0, "IC", 0) != 0) {
            throw new DataException(heading.place()
                    + ": IC is not 0, so the file holds only changes to another case; save the whole case");
        }
    }

    /**
     * Gives each record to a handler: all its rows for a transformer, else the first.
     *
     * @return the section before which the file stops without its Q, if it does
     */
    Optional<RawSection> walk(BiConsumer<RawSection, List<PsseRecord>> handler) throws IOException {
        PsseRecord first = lines.next();
        for (RawSection section : RawSection.values()) {
            if (first == null) {
                return Optional.of(section);
            }
            if (revision < section.since
                    || section == RawSection.SYSTEM && !first.startsWithWord() && !first.endsSection()) {
                continue;
            }
            if (section == RawSection.SUBSTATION) {
                if (!first.endsSection() && !first.endsFile()) {
                    handler.accept(section, List.of(first));
                }
                return Optional.empty();
            }
            if (!lines.section(section.title, first, row -> readRecord(section, row, handler))) {
                return Optional.empty();
            }
            first = lines.next();
        }
        if (first != null && !first.endsFile() && !first.endsSection()) {
            first.error("data follow the last section of revision " + revision);
        }
        return Optional.empty();
    }

    private void readRecord(RawSection section, PsseRecord first, BiConsumer<RawSection, List<PsseRecord>> handler)
            throws IOException {
        List<PsseRecord> rows = new ArrayList<>(List.of(first));
        for (long more = furtherLines(section, first); more > 0; more--) {
            PsseRecord row = lines.next();
            if (row == null) {
                return;
            }
            if (section == RawSection.TRANSFORMER) {
                rows.add(row);
            }
        }
        if (section == RawSection.CORRECTION && revision >= 34) {
            skipTable(first);
        }
        handler.accept(section, rows);
    }

    private static long furtherLines(RawSection section, PsseRecord first) {
        return switch (section) {
            case TRANSFORMER -> first.busNumber(2, "K") == 0 ? 3 : 4;
            case TWO_TERMINAL_DC, VSC_DC -> 2;
            case MULTI_TERMINAL_DC -> (long) first.integer(1, "NCONV", 0)
                    + first.integer(2, "NDCBS", 0)
                    + first.integer(3, "NDCLN", 0);
            case GNE -> {
                int counts = 3 + first.code(2, "NTERM", 1, 1, 100);
                yield 1
                        + IntStream.range(counts, counts + 3)
                                .mapToLong(index ->
                                        (first.integer(index, "a count of values", 0) + GNE_VALUES_PER_LINE - 1)
                                                / GNE_VALUES_PER_LINE)
                                .sum();
            }
            default -> 0;
        };
    }

    /** From revision 34 a table runs over full lines until a point whose factor is 0. */
    private void skipTable(PsseRecord first) throws IOException {
        PsseRecord row = first;
        while (row != null
                && row.size() >= CORRECTION_FIELDS_PER_LINE
                && row.complex(row.size() - 2, "Re(F)", "Im(F)").abs() != 0) {
            row = lines.next();
        }
    }
}
