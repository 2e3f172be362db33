package org.faultline.cli;

import java.util.List;
import org.faultline.cli.OutputDestination.Format;
import org.faultline.cli.output.DerivationText;
import org.faultline.cli.output.ResultJson;
import org.faultline.cli.output.ResultOrigin;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.Explanation;

/** Writes the derivation of the results at a place. */
final class ExplainCommand implements CliCommand {
    private static final List<Format> FORMATS = List.of(Format.TABLE, Format.JSON);

    @Override
    public String name() {
        return "explain";
    }

    @Override
    public String summary() {
        return "Shows how the results at the place named by --at come about";
    }

    @Override
    public CommandSyntax syntax() {
        CommandSyntax syntax = NetworkStateOptions.declare(MethodOptions.declare(new CommandSyntax("NETWORK")));
        return OutputDestination.declare(syntax, FORMATS).withFindings();
    }

    @Override
    public CommandSyntax help(CommandArguments arguments) {
        return MethodOptions.describe(syntax(), arguments, false)
                .remark(List.of("Here --at must be given, directly or by the study."));
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        var destination = OutputDestination.of(arguments, FORMATS);
        var calculation = new RequestedCalculation(arguments, destination, true, console.names(), findings);
        Explanation explanation = calculation.perform(Calculator::explain, ProgressOutput.of(arguments, console));
        findings.addAll(explanation.findings());
        findings.throwIfErrors();
        ResultOrigin origin = calculation.origin();
        destination.write(console, out -> {
            if (destination.format() == Format.JSON) {
                ResultJson.writeDerivations(origin, explanation.derivations(), findings.list(), out);
            } else {
                DerivationText.write(explanation.derivations(), origin, out);
            }
        });
        return ExitStatus.DONE;
    }
}
