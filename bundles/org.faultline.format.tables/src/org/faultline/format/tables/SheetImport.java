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
import org.faultline.study.io.ReadLimits;

/** Reads a network from sheets, whatever kind of file they are in. */
final class SheetImport {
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

    private SheetImport() {}

    static Network read(List<? extends SheetSource> sheets, Findings findings) throws IOException, DataException {
        List<SheetKind> kinds = SheetKind.installed();
        Map<String, SheetSource> byKind = match(sheets, kinds, findings);
        var remarks = new SheetFindings(findings);
        var assembly = new SheetNetworkBuilder(remarks);
        var values = new CellValueParser(assembly, remarks);
        for (SheetKind kind : kinds) {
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
    static long count(List<? extends SheetSource> sheets, long most) throws IOException, DataException {
        List<SheetKind> kinds = SheetKind.installed();
        long[] count = {0};
        for (SheetSource sheet : sheets) {
            Optional<SheetKind> kind = SheetKind.named(kinds, sheet.name()).filter(SheetKind::isAsset);
            if (kind.isPresent() && count[0] <= most) {
                count[0]--;
                sheet.read(new HeadingMatcher(kind.get()), (number, cells) -> ReadLimits.checkElements(++count[0]));
            }
        }
        return Math.max(0, count[0]);
    }

    private static Map<String, SheetSource> match(
            List<? extends SheetSource> sheets, List<SheetKind> kinds, Findings findings) throws DataException {
        Map<String, String> names = new LinkedHashMap<>();
        kinds.forEach(kind -> names.put(kind.name(), kind.name()));
        kinds.forEach(kind -> names.putIfAbsent(Field.labelOf(kind.type()), kind.name()));
        names.putAll(OTHER_WORDS);
        Map<String, SheetSource> byKind = new HashMap<>();
        for (SheetSource sheet : sheets) {
            Optional<SheetKind> kind = SheetKind.named(kinds, sheet.name());
            if (kind.isPresent()) {
                SheetSource earlier = byKind.putIfAbsent(kind.get().name(), sheet);
                if (earlier != null) {
                    findings.add(
                            Severity.ERROR,
                            sheet.place() + ": holds the kind " + kind.get().name() + ", as " + earlier.place()
                                    + " does; join them or remove one");
                }
            } else if (!sheet.name().equalsIgnoreCase(HelpSheet.NAME)) {
                String hint = HeadingMatcher.nearest(sheet.name(), names);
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
                                    .map(sheet -> SheetCell.quoted(sheet.name()))
                                    .reduce((a, b) -> a + ", " + b)
                                    .map(found -> "; it has " + found)
                                    .orElse(""));
        }
        return byKind;
    }
}
