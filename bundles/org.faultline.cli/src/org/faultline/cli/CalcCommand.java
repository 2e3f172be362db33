package org.faultline.cli;

import java.util.List;
import org.faultline.cli.OutputDestination.Format;
import org.faultline.cli.output.ResultJson;
import org.faultline.cli.output.ResultOrigin;
import org.faultline.cli.output.TextTable;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Result;
import org.faultline.study.text.Csv;

/** Runs a method or a saved study, and writes its tables. */
final class CalcCommand implements CliCommand {

    private static final List<Format> FORMATS = List.of(Format.values());

    @Override
    public String name() {
        return "calc";
    }

    @Override
    public String summary() {
        return "Runs a method or a saved study";
    }

    @Override
    public CommandSyntax syntax() {
        CommandSyntax syntax = NetworkStateOptions.declare(MethodOptions.declare(new CommandSyntax("NETWORK")));
        return VerdictGates.declare(OutputDestination.declare(syntax, FORMATS)
                        .flag("wide", "Show the detail columns too. CSV and JSON always have them."))
                .withFindings();
    }

    @Override
    public CommandSyntax help(CommandArguments arguments) {
        return MethodOptions.describe(syntax(), arguments, true);
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        var destination = OutputDestination.of(arguments, FORMATS);
        var calculation = new RequestedCalculation(arguments, destination, false, console.names(), findings);
        Result result = calculation.result(ProgressOutput.of(arguments, console));
        if (destination.format() == Format.CSV && result.tables().size() != 1) {
            throw new UsageException("CSV holds one table, but there are "
                    + result.tables().size() + "; choose one with --table, or use --format json");
        }
        int status = VerdictGates.status(arguments, result, findings);
        ResultOrigin origin = calculation.origin();
        destination.write(
                console,
                switch (destination.format()) {
                    case TABLE -> out -> TextTable.write(result.tables(), origin, arguments.has("wide"), out);
                    case CSV -> out -> Csv.write(result.table(), out);
                    case JSON -> out -> ResultJson.writeTables(origin, result.tables(), findings.list(), out);
                });
        return status;
    }
}
