package org.faultline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.faultline.cli.output.ResultOrigin;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.study.Report;
import org.faultline.study.Request;
import org.faultline.study.Result;

/** Runs a method or a saved study, and writes a report of it. */
final class ReportCommand implements CliCommand {
    /** Up to this number, the places of a calculation are explained unless others are named. */
    private static final int FEW_PLACES = 5;

    private static final List<String> PARTS = List.of("diagrams", "charts", "input", "derivations");

    @Override
    public String name() {
        return "report";
    }

    @Override
    public String summary() {
        return "Writes a report of a method or a saved study";
    }

    @Override
    public CommandSyntax syntax() {
        CommandSyntax syntax = NetworkStateOptions.declare(MethodOptions.declare(new CommandSyntax("NETWORK")))
                .option(
                        "output",
                        "FILE",
                        "The report, written whole or not at all. Its name ends in "
                                + String.join(", ", Report.endings()) + ".")
                .option(
                        "explain",
                        "ID",
                        "Add the derivation at this place. Repeatable. Default: the places of --at, if there are at most "
                                + FEW_PLACES + ".")
                .option("title", "TEXT", "Default: that of the first table.")
                .option("author", "NAME", "Who prepared it, for the title block.")
                .option("omit", "LIST", "Leave out any of " + String.join(", ", PARTS) + ", with commas between.")
                .flag("wide", "Show the detail columns too. A workbook always has them.");
        return VerdictGates.declare(syntax).withFindings();
    }

    @Override
    public CommandSyntax help(CommandArguments arguments) {
        return MethodOptions.describe(syntax(), arguments, true);
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        Path output = output(arguments);
        Set<String> omitted = arguments.has("omit")
                ? Parameter.selection("omit", "", PARTS, "").parse(arguments.all("omit"))
                : Set.of();
        Optional<String> title = arguments.value("title");
        String author = arguments.value("author").orElse("");
        var calculation = new RequestedCalculation(
                arguments,
                new OutputDestination(Optional.of(output), OutputDestination.Format.TABLE),
                false,
                console.names(),
                findings);
        Result result = calculation.result(ProgressOutput.of(arguments, console));
        int status = VerdictGates.status(arguments, result, findings);
        ResultOrigin origin = calculation.origin();
        Report report = new Report(origin.calculator(), origin.request(), result)
                .titled(title.orElse(result.table().title()))
                .withFact("Prepared by", author)
                .withSource(arguments.path(0))
                .withFindings(findings.list())
                .with(Report.Part.DIAGRAMS, !omitted.contains("diagrams"))
                .with(Report.Part.CHARTS, !omitted.contains("charts"))
                .with(Report.Part.INPUT, !omitted.contains("input"))
                .with(Report.Part.DETAILS, arguments.has("wide"));
        for (var fact : origin.state().entrySet()) {
            report = report.withFact(fact.getKey(), fact.getValue());
        }
        if (!omitted.contains("derivations")) {
            report = arguments.has("explain")
                    ? report.explaining(arguments.all("explain"))
                    : withOwnPlaces(report, findings);
        }
        report.write(output, findings);
        return status;
    }

    private static Path output(CommandArguments arguments) {
        String name = arguments
                .value("output")
                .orElseThrow(() -> new UsageException("--output is missing; name the report's file"));
        if (Report.endings().stream().noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
            throw new UsageException("--output: the name must end in one of " + String.join(", ", Report.endings()));
        }
        return CommandArguments.path("--output", name);
    }

    /** A whole line is not explained, since it stands for many places. */
    private static Report withOwnPlaces(Report report, Findings findings) {
        Request request = report.request();
        List<String> places = request.get(Parameter.AT);
        boolean isFew = places.isEmpty()
                || Location.resolve(request.network(), places, FEW_PLACES, new Findings())
                                .size()
                        <= FEW_PLACES;
        return isFew ? report.explainingIfAble(places, findings) : report;
    }
}
