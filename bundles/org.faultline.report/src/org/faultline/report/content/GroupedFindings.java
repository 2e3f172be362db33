package org.faultline.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.model.Finding;
import org.faultline.study.Column;
import org.faultline.study.text.ReadableTable;

/** The findings, with those that differ only in their asset as one. */
final class GroupedFindings {
    private static final int MOST_IDS = 40;
    private static final int IDS_IN_A_SENTENCE = 4;

    /** Findings that say the same. */
    record Group(List<String> ids, String attribute, String message) {
        String text() {
            return new Finding(Finding.Severity.WARNING, listed(IDS_IN_A_SENTENCE), attribute, message).text();
        }

        String listed(int most) {
            return String.join(", ", ids.subList(0, Math.min(most, ids.size())))
                    + (ids.size() > most ? " and " + (ids.size() - most) + " more" : "");
        }
    }

    private GroupedFindings() {}

    static List<ReportBlock> of(List<Finding> findings) {
        List<ReportBlock> blocks = new ArrayList<>();
        add("Warnings", grouped(findings, false), "There are no warnings.", blocks);
        add("Assumptions and notes", grouped(findings, true), "There are no notes.", blocks);
        return blocks;
    }

    /** The notes, or else all that is more serious. */
    static List<Group> grouped(List<Finding> findings, boolean notes) {
        Map<List<String>, Group> groups = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.severity() == Finding.Severity.INFO == notes) {
                Group group = groups.computeIfAbsent(
                        List.of(finding.attribute(), finding.message()),
                        key -> new Group(new ArrayList<>(), finding.attribute(), finding.message()));
                if (!finding.id().isEmpty()) {
                    group.ids().add(finding.id());
                }
            }
        }
        return List.copyOf(groups.values());
    }

    private static void add(String heading, List<Group> groups, String ifNone, List<ReportBlock> blocks) {
        blocks.add(new ReportBlock.Heading(heading, false));
        blocks.add(
                groups.isEmpty()
                        ? new ReportBlock.Paragraph(ifNone, ReportBlock.Tone.PLAIN)
                        : new ReportBlock.Grid(
                                ReadableTable.ofData(ReportContents.table(groups)
                                        .text(Column.of("assets", "Concerns", ""), group -> group.listed(MOST_IDS))
                                        .text(Column.of("attribute", "Attribute", ""), Group::attribute)
                                        .text(Column.of("message", "Finding", ""), Group::message)
                                        .build()),
                                ""));
    }
}
