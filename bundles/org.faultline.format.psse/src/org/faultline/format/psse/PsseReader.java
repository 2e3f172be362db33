package org.faultline.format.psse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.faultline.study.NetworkReader;
import org.faultline.study.io.ReadLimits;

/** Reads a PSS/E RAW file with the SEQ file of the same name. Either of the two may be the one that is named. */
public final class PsseReader implements NetworkReader {
    private static final Pattern NAME = Pattern.compile("(?is)(.*)\\.(raw|seq)(\\.gz)?");

    @Override
    public Network read(NetworkFile file, Findings findings) throws IOException, DataException {
        Path rawPath = rawOf(file.path());
        Optional<Path> seqPath = partner(file.path(), "seq");
        var tally = new FindingTally();
        try (var lines = new FreeFormatLines(rawPath, findings)) {
            var raw = new RawFile(lines);
            var seq = new SeqFile(findings, tally);
            if (seqPath.isPresent()) {
                findings.add(
                        Severity.INFO,
                        "the network is read from " + rawPath.getFileName() + " and its sequence data from "
                                + seqPath.get().getFileName());
                seq.read(seqPath.get());
            } else {
                findings.add(
                        Severity.WARNING,
                        "there is no " + stemOf(rawPath) + ".seq beside " + rawPath.getFileName()
                                + ", so there are no zero-sequence data for earth faults, and machines have only their ZSORCE");
            }
            var grid = new PsseNetworkBuilder(raw, seq, findings, tally);
            grid.network.setName(stemOf(rawPath).replaceAll("\\p{Cntrl}", " "));
            var voltages = new BaseVoltages(rawPath);
            Optional<RawSection> missing = raw.walk((section, rows) -> read(section, rows, grid, voltages));
            if (missing.isPresent() && missing.get().compareTo(RawSection.GNE) < 0 && !lines.hasGivenUp()) {
                findings.add(
                        Severity.WARNING,
                        rawPath.getFileName() + " stops without Q before the " + missing.get().title
                                + " data; is it cut short?");
            }
            MutualRecords.read(grid);
            seq.reportUnused();
            tally.report(findings);
            return grid.network;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public long count(NetworkFile file, long most) throws IOException, DataException {
        long[] count = {0};
        try (var lines = new FreeFormatLines(rawOf(file.path()), new Findings())) {
            new RawFile(lines).walk((section, rows) -> count[0] += section.holdsAssets ? 1 : 0);
        }
        return count[0];
    }

    private static void read(
            RawSection section, List<PsseRecord> rows, PsseNetworkBuilder grid, BaseVoltages voltages) {
        PsseRecord row = rows.get(0);
        switch (section) {
            case SYSTEM -> PsseBranches.readThreshold(row, grid);
            case BUS -> grid.readBus(row, voltages);
            case LOAD -> PsseLoads.readLoad(row, grid);
            case FIXED_SHUNT -> PsseLoads.readFixedShunt(row, grid);
            case SWITCHED_SHUNT -> PsseLoads.readSwitchedShunt(row, grid);
            case GENERATOR -> new MachineRecord(row, grid).read();
            case INDUCTION -> PsseInductionMachines.read(row, grid);
            case BRANCH -> PsseBranches.readBranch(row, grid);
            case SWITCH -> PsseBranches.readSwitch(row, grid);
            case TRANSFORMER -> new TransformerRecord(rows, grid).read();
            case TWO_TERMINAL_DC, MULTI_TERMINAL_DC -> grid.tally.warn(
                    section.title + "s are left out, so the load flow lacks their power; they feed no fault current",
                    row.text(0));
            case VSC_DC, FACTS, GNE -> grid.tally.warn(
                    section.title
                            + "s are left out, so the load flow lacks their power, and fault currents lack their infeed and any series path through them",
                    row.text(0));
            case SUBSTATION -> grid.tally.warn(
                    "substations' nodes and switches are left out, so each bus is whole even where open switches split it",
                    "from " + row.place());
            default -> grid.tally.note(section.title + " data are left out", row.text(0));
        }
    }

    private static Path rawOf(Path named) throws IOException, DataException {
        Optional<Path> raw = partner(named, "raw");
        if (raw.isEmpty()) {
            throw new DataException(
                    "a SEQ file holds only sequence data; put the network beside it as " + stemOf(named) + ".raw");
        }
        if (!raw.get().equals(named)) {
            ReadLimits.checkElements(new PsseReader().count(new NetworkFile(raw.get()), ReadLimits.ELEMENTS));
        }
        return raw.get();
    }

    /** The named file if it has this ending, else the one beside it that has. A name in the same letter case goes first. */
    private static Optional<Path> partner(Path named, String ending) throws IOException, DataException {
        if (endingOf(named).equalsIgnoreCase(ending)) {
            return Optional.of(named);
        }
        String stem = stemOf(named);
        try (Stream<Path> files = Files.list(named.toAbsolutePath().getParent())) {
            List<Path> alike = files.filter(file -> endingOf(file).equalsIgnoreCase(ending)
                            && stemOf(file).equalsIgnoreCase(stem)
                            && !Files.isDirectory(file))
                    .sorted()
                    .toList();
            List<Path> same =
                    alike.stream().filter(file -> stemOf(file).equals(stem)).toList();
            List<Path> found = same.isEmpty() ? alike : same;
            if (found.size() > 1) {
                throw new DataException("both " + found.get(0).getFileName() + " and "
                        + found.get(1).getFileName() + " could belong to it; move one away");
            }
            return found.stream().findFirst();
        }
    }

    private static String stemOf(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).replaceFirst("$1");
    }

    private static String endingOf(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? name.group(2) : "";
    }
}
