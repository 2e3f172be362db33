package org.faultline.cli;

import java.util.List;
import org.faultline.cli.Destination.Format;
import org.faultline.cli.output.Json;
import org.faultline.cli.output.Origin;
import org.faultline.cli.output.TextTable;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.Result;
import org.faultline.study.text.Csv;

/** Runs a method or a saved study, and writes its tables. */
final class CalcCommand implements Command {
    static final String FAIL_ON_VIOLATION = "fail-on-violation";
    static final String ON_VIOLATION = "End with status 3 if a rating or limit is exceeded.";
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
    public Syntax syntax() {
        Syntax syntax = State.declare(MethodOptions.declare(new Syntax("NETWORK")));
        return Destination.declare(syntax, FORMATS)
                .flag("wide", "Show the detail columns too. CSV and JSON always have them.")
                .flag(FAIL_ON_VIOLATION, ON_VIOLATION)
                .withFindings();
    }

    @Override
    public Syntax help(Arguments arguments) {
        return MethodOptions.describe(syntax(), arguments, true);
    }

    @Override
    public int run(Arguments arguments, Console console, Findings findings) throws DataException {
        var destination = Destination.of(arguments, FORMATS);
        var calculation = new Calculation(arguments, destination, false, console.names(), findings);
        Result result = calculation.result(Progress.of(arguments, console));
        if (destination.format() == Format.CSV && result.tables().size() != 1) {
            throw new UsageException("CSV holds one table, but there are "
                    + result.tables().size() + "; choose one with --table, or use --format json");
        }
        int status = status(arguments, result, findings);
        Origin origin = calculation.origin();
        destination.write(
                console,
                switch (destination.format()) {
                    case TABLE -> out -> TextTable.write(result.tables(), origin, arguments.has("wide"), out);
                    case CSV -> out -> Csv.write(result.table(), out);
                    case JSON -> out -> Json.writeTables(origin, result.tables(), findings.list(), out);
                });
        return status;
    }

    /** Call it before the findings are written, since it may add one. */
    static int status(Arguments arguments, Result result, Findings findings) {
        if (!arguments.has(FAIL_ON_VIOLATION)) {
            return Status.DONE;
        }
        if (result.tables().stream().allMatch(table -> table.loadings().isEmpty())) {
            findings.add(
                    Severity.WARNING,
                    "--" + FAIL_ON_VIOLATION
                            + " has no effect: these results are not judged against any rating or limit");
        }
        return result.hasViolation() ? Status.VIOLATION : Status.DONE;
    }
}
