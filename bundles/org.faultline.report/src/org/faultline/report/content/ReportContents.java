package org.faultline.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultline.model.Findings;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Parameter;
import org.faultline.study.Report;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.text.ReadableTable;
import org.faultline.study.text.StepText;

/**
 * What a report says, in order.
 *
 * @param front what stands under the title
 */
public record ReportContents(String title, List<ReportBlock> front, List<ReportSection> sections) {
    /** Adds a warning for what is left out. */
    public static ReportContents of(Report report, Findings findings) {
        List<ReportSection> sections = Stream.of(
                        new ReportSection("Summary", ReportSummary.of(report)),
                        new ReportSection("Settings", List.of(settings(report))),
                        new ReportSection(
                                "Diagrams",
                                report.has(Report.Part.DIAGRAMS) ? ReportDiagrams.of(report, findings) : List.of()),
                        new ReportSection("Results", results(report)),
                        new ReportSection(
                                "Charts",
                                report.has(Report.Part.CHARTS)
                                        ? ReportCharts.of(report.result().tables())
                                        : List.of()),
                        new ReportSection("Findings and assumptions", GroupedFindings.of(report.findings())),
                        new ReportSection("Derivations", derivations(report)),
                        new ReportSection(
                                "Input data",
                                report.has(Report.Part.INPUT)
                                        ? InputData.of(report.request().network())
                                        : List.of()))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        return new ReportContents(
                report.title(),
                List.of(
                        new ReportBlock.Facts(report.titleBlock()),
                        new ReportBlock.Signatures(List.of("Prepared", "Checked", "Approved"))),
                sections);
    }

    /** The start of a table that is not a result. */
    static <R> Table.Builder<R> table(List<R> rows) {
        return Table.of(new TableType("", ""), "", rows);
    }

    private static ReportBlock settings(Report report) {
        Map<String, List<String>> given = report.request().settings();
        Function<Parameter<?>, String> value = parameter -> {
            String text = String.join(
                    parameter.kind() == Parameter.Kind.TEXT ? "; " : ", ",
                    given.getOrDefault(parameter.id(), List.of(parameter.defaultText())));
            return !text.isEmpty()
                    ? (text + " " + parameter.unit()).strip()
                    : parameter == Parameter.AT ? "all" : "not given";
        };
        Table table = table(report.calculator().parameters())
                .text(Column.of("setting", "Setting", ""), Parameter::label)
                .text(Column.of("value", "Value", ""), value::apply)
                .text(
                        Column.of("origin", "Origin", ""),
                        parameter -> given.containsKey(parameter.id()) ? "given" : "default")
                .text(
                        Column.of("meaning", "Meaning", ""),
                        parameter -> parameter == Parameter.AT ? "" : parameter.help())
                .build();
        return table.rowCount() == 0
                ? new ReportBlock.Paragraph("The method has no settings.", ReportBlock.Tone.PLAIN)
                : new ReportBlock.Grid(ReadableTable.ofData(table), "");
    }

    private static List<ReportBlock> results(Report report) {
        List<ReportBlock> blocks = new ArrayList<>();
        for (Table table : report.result().tables()) {
            blocks.add(new ReportBlock.Heading(table.title(), false));
            blocks.add(
                    table.rowCount() == 0
                            ? new ReportBlock.Paragraph("The table has no rows.", ReportBlock.Tone.QUIET)
                            : new ReportBlock.Grid(
                                    ReadableTable.ofResults(table, report.has(Report.Part.DETAILS)), table.id()));
        }
        return blocks;
    }

    private static List<ReportBlock> derivations(Report report) {
        List<ReportBlock> blocks = new ArrayList<>();
        for (Derivation derivation : report.derivations()) {
            blocks.add(new ReportBlock.Heading(derivation.title(), false));
            for (Derivation.Section section : derivation.sections()) {
                if (!section.title().isEmpty()) {
                    blocks.add(new ReportBlock.Heading(section.title(), true));
                }
                blocks.add(new ReportBlock.Working(
                        section.steps().stream().map(ReportContents::line).toList()));
            }
        }
        return blocks;
    }

    private static ReportBlock.Working.Line line(Derivation.Step step) {
        boolean isDefault = step.kind() == Derivation.Kind.DEFAULT;
        return new ReportBlock.Working.Line(
                step.symbol(),
                step.value().isEmpty() ? List.of() : StepText.sides(step),
                (isDefault ? "Default: " : "") + step.source(),
                isDefault);
    }
}
