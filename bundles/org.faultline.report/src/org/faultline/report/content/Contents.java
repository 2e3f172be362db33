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
import org.faultline.study.text.Cells;
import org.faultline.study.text.Steps;

/**
 * What a report says, in order.
 *
 * @param front what stands under the title
 */
public record Contents(String title, List<Block> front, List<Section> sections) {
    /** Adds a warning for what is left out. */
    public static Contents of(Report report, Findings findings) {
        List<Section> sections = Stream.of(
                        new Section("Summary", Summary.of(report)),
                        new Section("Settings", List.of(settings(report))),
                        new Section(
                                "Diagrams",
                                report.has(Report.Part.DIAGRAMS) ? Drawings.of(report, findings) : List.of()),
                        new Section("Results", results(report)),
                        new Section(
                                "Charts",
                                report.has(Report.Part.CHARTS)
                                        ? Charts.of(report.result().tables())
                                        : List.of()),
                        new Section("Findings and assumptions", Remarks.of(report.findings())),
                        new Section("Derivations", derivations(report)),
                        new Section(
                                "Input data",
                                report.has(Report.Part.INPUT)
                                        ? InputData.of(report.request().network())
                                        : List.of()))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
        return new Contents(
                report.title(),
                List.of(
                        new Block.Facts(report.titleBlock()),
                        new Block.Signatures(List.of("Prepared", "Checked", "Approved"))),
                sections);
    }

    /** The start of a table that is not a result. */
    static <R> Table.Builder<R> table(List<R> rows) {
        return Table.of(new TableType("", ""), "", rows);
    }

    private static Block settings(Report report) {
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
                ? new Block.Paragraph("The method has no settings.", Block.Tone.PLAIN)
                : new Block.Grid(Cells.ofData(table), "");
    }

    private static List<Block> results(Report report) {
        List<Block> blocks = new ArrayList<>();
        for (Table table : report.result().tables()) {
            blocks.add(new Block.Heading(table.title(), false));
            blocks.add(
                    table.rowCount() == 0
                            ? new Block.Paragraph("The table has no rows.", Block.Tone.QUIET)
                            : new Block.Grid(Cells.ofResults(table, report.has(Report.Part.DETAILS)), table.id()));
        }
        return blocks;
    }

    private static List<Block> derivations(Report report) {
        List<Block> blocks = new ArrayList<>();
        for (Derivation derivation : report.derivations()) {
            blocks.add(new Block.Heading(derivation.title(), false));
            for (Derivation.Section section : derivation.sections()) {
                if (!section.title().isEmpty()) {
                    blocks.add(new Block.Heading(section.title(), true));
                }
                blocks.add(new Block.Working(
                        section.steps().stream().map(Contents::line).toList()));
            }
        }
        return blocks;
    }

    private static Block.Working.Line line(Derivation.Step step) {
        boolean isDefault = step.kind() == Derivation.Kind.DEFAULT;
        return new Block.Working.Line(
                step.symbol(),
                step.value().isEmpty() ? List.of() : Steps.sides(step),
                (isDefault ? "Default: " : "") + step.source(),
                isDefault);
    }
}
