package org.faultline.format.psse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.io.ReadLimits;

/** The records of a SEQ file, by the id of the element that each belongs to. */
final class SeqFile {
    private static final int MACHINE_CZG = 10;

    private enum Part {
        GENERATOR("generator"),
        LOAD("load"),
        BRANCH("branch"),
        MUTUAL("mutual impedance"),
        TRANSFORMER("transformer"),
        SWITCHED_SHUNT("switched shunt"),
        FIXED_SHUNT("fixed shunt"),
        INDUCTION("induction machine");

        final String title;

        Part(String title) {
            this.title = title;
        }
    }

    private final Map<String, PsseRecord> records = new LinkedHashMap<>();
    private final List<PsseRecord> mutuals = new ArrayList<>();
    private final Findings findings;
    private final FindingTally tally;

    /** Of the file, or 0 if there is none. */
    private int revision;

    private boolean steps;

    /** Holds nothing until a file is read. */
    SeqFile(Findings findings, FindingTally tally) {
        this.findings = findings;
        this.tally = tally;
    }

    void read(Path path) throws IOException, DataException {
        checkSize(path);

        try (var lines = new FreeFormatLines(path, findings)) {
            revision = revisionOf(lines);
            PsseRecord first = lines.next();
            if (first != null && (revision >= 34 && first.startsWithWord() || revision >= 35 && first.endsSection())) {
                lines.section(
                        "system-wide", first, row -> tally.note("SEQ system-wide settings are left out", row.place()));
                first = lines.next();
            }
            for (Part part : Part.values()) {
                if (first == null) {
                    findings.add(
                            Severity.WARNING,
                            path.getFileName() + " stops without Q before the " + part.title
                                    + " data; is it cut short?");
                }
                if (!lines.section(part.title, first, row -> add(part, row))) {
                    return;
                }
                first = lines.next();
            }
            for (PsseRecord row = first; row != null && !row.endsFile(); row = lines.next()) {
                if (!row.endsSection()) {
                    tally.warn(
                            "fault contributions of non-conventional sources are left out; the machines' impedances are taken instead",
                            row.place());
                }
            }
        }
    }

    boolean isPresent() {
        return revision != 0;
    }

    /** Whether the program STEPS wrote it, which has connection codes of its own. */
    boolean isSteps() {
        return steps;
    }

    /** The records of zero-sequence mutual impedances. */
    List<PsseRecord> mutuals() {
        return mutuals;
    }

    /** The record of an element, which is then used up. */
    @Nullable
    PsseRecord take(String id) {
        return records.remove(id);
    }

    /** The id under which the record of a branch or a transformer is kept, whichever way round it names its buses. */
    static String key(String kind, PsseRecord row, int busCount) {
        return kind
                + IntStream.range(0, busCount)
                        .map(index -> row.busNumber(index, "a bus"))
                        .filter(number -> number != 0)
                        .sorted()
                        .mapToObj(number -> "-" + number)
                        .collect(Collectors.joining())
                + "-" + row.label(busCount);
    }

    /** How many fields STEPS has put before a machine's impedances, for its kind. They push CZG from its place. */
    static int insertedFields(PsseRecord machine) {
        for (int count = 0; count <= 2; count++) {
            if (machine.isWhole(MACHINE_CZG + count)
                    && machine.text(MACHINE_CZG + count).matches("[123]")) {
                return count;
            }
            if (!machine.isWhole(2 + count) || machine.size() < MACHINE_CZG + count + 4) {
                break;
            }
        }
        return 0;
    }

    void reportUnused() {
        records.forEach((id, row) -> tally.warn(
                "SEQ records of elements that the RAW file lacks are left out", id + " (" + row.place() + ")"));
    }

    /** The records are kept, so they are counted first. */
    private static void checkSize(Path path) throws IOException {
        try (var lines = new FreeFormatLines(path, new Findings())) {
            for (long count = 0; lines.next() != null; count++) {
                ReadLimits.checkElements(count);
            }
        }
    }

    private static int revisionOf(FreeFormatLines lines) throws IOException, DataException {
        PsseRecord heading = lines.next();
        int revision = heading == null ? 0 : heading.integer(1, "REV", 0);
        if (heading == null || revision < 33 || revision > 35) {
            throw new DataException(
                    (heading == null ? lines.place(1) : heading.place())
                            + (revision == 0
                                    ? " gives no revision, as in SEQ files of revision 32 and older"
                                    : " gives revision " + revision)
                            + "; save the sequence data as one of the revisions 33 to 35, or move the file away to do without them");
        }
        RawFile.refuseChanges(heading);
        return revision;
    }

    private void add(Part part, PsseRecord row) {
        switch (part) {
            case GENERATOR -> {
                if (!steps && insertedFields(row) > 0) {
                    steps = true;
                    findings.add(
                            Severity.WARNING,
                            row.place()
                                    + " has the layout of the program STEPS, not that of PSS/E, so the file's machines and connection codes are read as STEPS means them");
                }
                keep(key("gen", row, 1), row);
            }
            case BRANCH -> keep(key("line", row, 2), row);
            case TRANSFORMER -> keep(key("trafo", row, 3), row);
            case INDUCTION -> keep(key("induction", row, 1), row);
            case MUTUAL -> mutuals.add(row);
            case LOAD -> {
                if (row.integer(4, "GRDFLG", 0) != 0
                        && row.complex(5, "PZERO", "QZERO").abs() != 0) {
                    leaveOutEarthPath("loads", row);
                } else {
                    tally.note(
                            "the negative-sequence admittance of loads is left out, as in IEC 60909-0",
                            key("load", row, 1));
                }
            }
            default -> {
                int from = part == Part.FIXED_SHUNT || revision >= 35 ? 2 : 1;
                if (IntStream.range(from, row.size())
                        .anyMatch(index -> !row.text(index).matches("[-+0.]*([eE].*)?"))) {
                    leaveOutEarthPath("shunts", row);
                }
            }
        }
    }

    private void leaveOutEarthPath(String kind, PsseRecord row) {
        tally.warn(
                "the zero-sequence admittance of " + kind
                        + " is left out; where it stands for an earthing transformer, add one, or earth-fault currents are too low",
                "bus " + row.text(0));
    }

    private void keep(String id, PsseRecord row) {
        if (records.containsKey(id)) {
            row.error(id + " has a record already");
        }
        records.put(id, row);
    }
}
