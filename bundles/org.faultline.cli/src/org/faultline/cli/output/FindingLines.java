package org.faultline.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.study.text.Csv;
import org.faultline.study.text.FindingKinds;

/** Findings as lines for people: notes, then warnings, then errors. */
public final class FindingLines {
    /**
     * How much is shown. Errors always are.
     *
     * @param collapsed whether many warnings or notes about one attribute are cut short
     */
    public record Detail(boolean notes, boolean collapsed) {
        public static final Detail NORMAL = new Detail(true, true);
    }

    /** How many lines about one attribute, and how many ids in one line, are shown. */
    private static final int SHOWN = 5;

    /** From how many findings with the same message one line is made. */
    private static final int MERGED_FROM = 3;

    private FindingLines() {}

    public static void writeCsv(List<Finding> findings, Writer out) throws IOException {
        Csv.writeRecord(List.of("severity", "id", "attribute", "message"), out);
        for (Finding finding : findings) {
            Csv.writeRecord(
                    List.of(finding.severity().word(), finding.id(), finding.attribute(), finding.message()), out);
        }
    }

    /** The lines. Control characters are still in them. */
    public static List<String> of(List<Finding> findings, Detail detail) {
        List<String> lines = new ArrayList<>();
        for (Severity severity : List.of(Severity.INFO, Severity.WARNING, Severity.ERROR)) {
            if (severity == Severity.INFO && !detail.notes()) {
                continue;
            }
            List<Finding> some = findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .toList();
            List<String> texts = severity != Severity.ERROR && detail.collapsed()
                    ? collapsed(some)
                    : some.stream().map(Finding::text).toList();
            texts.forEach(text -> lines.add(severity.word() + ": " + text));
        }
        return lines;
    }

    /** Such as {@code 1 error, 0 warnings, 2 notes}. */
    public static String count(List<Finding> findings) {
        return Stream.of(Severity.ERROR, Severity.WARNING, Severity.INFO)
                .map(severity -> TerminalText.counted(
                        findings.stream()
                                .filter(finding -> finding.severity() == severity)
                                .count(),
                        severity.word()))
                .collect(Collectors.joining(", "));
    }

    /** Findings about the whole network have nothing in common, so none of them gives way to another. */
    private static List<String> collapsed(List<Finding> findings) {
        List<String> texts = new ArrayList<>();
        findings.stream().filter(finding -> finding.id().isEmpty()).forEach(finding -> texts.add(finding.text()));
        List<Finding> placed =
                findings.stream().filter(finding -> !finding.id().isEmpty()).toList();
        for (List<Finding> group : grouped(placed, Finding::attribute)) {
            int lines = 0;
            int hidden = 0;
            List<List<Finding>> folded = new ArrayList<>();
            for (List<Finding> same : grouped(group, Finding::message)) {
                if (same.size() >= MERGED_FROM) {
                    folded.add(same);
                } else {
                    same.forEach(finding -> folded.add(List.of(finding)));
                }
            }
            for (List<Finding> same : folded.size() > SHOWN
                    ? FindingKinds.variedFirst(folded, line -> line.get(0).message())
                    : folded) {
                if (lines++ < SHOWN) {
                    texts.add(same.size() > 1 ? merged(same) : same.get(0).text());
                } else {
                    hidden += same.size();
                }
            }
            if (hidden > 0) {
                texts.add("… and " + hidden
                        + " more; --verbose lists them all, and `faultline check` all that concern the data");
            }
        }
        return texts;
    }

    private static String merged(List<Finding> same) {
        Finding first = same.get(0);
        String ids = TerminalText.firstOf(same.stream().map(Finding::id).toList(), SHOWN);
        return (first.attribute().isEmpty() ? "" : first.attribute() + " of ") + ids + ": " + first.message();
    }

    private static Collection<List<Finding>> grouped(List<Finding> findings, Function<Finding, String> key) {
        Map<String, List<Finding>> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            groups.computeIfAbsent(key.apply(finding), unused -> new ArrayList<>())
                    .add(finding);
        }
        return groups.values();
    }
}
