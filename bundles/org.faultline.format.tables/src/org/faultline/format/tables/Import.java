package org.faultline.format.tables;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.io.Limits;

/** Reads a network from sheets, whatever kind of file they are in. */
final class Import {
    /** Words that are only suggested, since they may mean something else. */
    private static final Map<String, String> OTHER_WORDS = new TreeMap<>(Map.of(
            "Cable",
            "Line",
            "Source",
            "Feeder",
            "Grid",
            "Feeder",
            "Breaker",
            "Switch",
            "Node",
            "Bus",
            "Generator",
            "SynchronousMachine"));

    private Import() {}

    static Network read(List<? extends Sheet> sheets, Findings findings) throws IOException, DataException {
        List<Kind> kinds = Kind.installed();
        Map<String, Sheet> byKind = match(sheets, kinds, findings);
        var remarks = new Remarks(findings);
        var assembly = new Assembly(remarks);
        var values = new Values(assembly, remarks);
        for (Kind kind : kinds) {
            if (byKind.containsKey(kind.name())) {
                new SheetReader(byKind.get(kind.name()), kind, assembly, values, remarks).read();
            }
        }
        values.finish();
        Network network = assembly.finish();
        remarks.finish();
        if (network.getFrequencyHz() == null) {
            findings.add(
                    Severity.WARNING,
                    "no frequency is given, and none is assumed; put 50 or 60 under the heading"
                            + " frequencyHz in a sheet or CSV file named Network");
        }
        return network;
    }

    /** Counts the rows of buses and elements, less one in each sheet for its header. */
    static long count(List<? extends Sheet> sheets, long most) throws IOException, DataException {
        List<Kind> kinds = Kind.installed();
        long[] count = {0};
        for (Sheet sheet : sheets) {
            Optional<Kind> kind = Kind.named(kinds, sheet.name()).filter(Kind::isAsset);
            if (kind.isPresent() && count[0] <= most) {
                count[0]--;
                sheet.read(new Headings(kind.get()), (number, cells) -> Limits.checkElements(++count[0]));
            }
        }
        return Math.max(0, count[0]);
    }

    private static Map<String, Sheet> match(List<? extends Sheet> sheets, List<Kind> kinds, Findings findings)
            throws DataException {
        Map<String, String> names = new LinkedHashMap<>();
        kinds.forEach(kind -> names.put(kind.name(), kind.name()));
        kinds.forEach(kind -> names.putIfAbsent(Field.labelOf(kind.type()), kind.name()));
        names.putAll(OTHER_WORDS);
        Map<String, Sheet> byKind = new HashMap<>();
        for (Sheet sheet : sheets) {
            Optional<Kind> kind = Kind.named(kinds, sheet.name());
            if (kind.isPresent()) {
                Sheet earlier = byKind.putIfAbsent(kind.get().name(), sheet);
                if (earlier != null) {
                    findings.add(
                            Severity.ERROR,
                            sheet.place() + ": holds the kind " + kind.get().name() + ", as " + earlier.place()
                                    + " does; join them or remove one");
                }
            } else if (!sheet.name().equalsIgnoreCase(Help.NAME)) {
                String hint = Headings.nearest(sheet.name(), names);
                findings.add(
                        Severity.WARNING,
                        sheet.place() + ": is not named after a kind of element and is left out" + hint);
            }
        }
        if (byKind.isEmpty()) {
            throw new DataException(
                    "it has no sheet or file named after a kind of element, such as Bus, Feeder, Transformer or Line"
                            + sheets.stream()
                                    .limit(10)
                                    .map(sheet -> Cell.quoted(sheet.name()))
                                    .reduce((a, b) -> a + ", " + b)
                                    .map(found -> "; it has " + found)
                                    .orElse(""));
        }
        return byKind;
    }
}
