package org.faultline.cli;

import java.util.List;
import org.faultline.cli.Destination.Format;
import org.faultline.cli.output.DerivationText;
import org.faultline.cli.output.Json;
import org.faultline.cli.output.Origin;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Calculator;
import org.faultline.study.Explanation;

/** Writes the derivation of the results at a place. */
final class ExplainCommand implements Command {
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
    public Syntax syntax() {
        Syntax syntax = State.declare(MethodOptions.declare(new Syntax("NETWORK")));
        return Destination.declare(syntax, FORMATS).withFindings();
    }

    @Override
    public Syntax help(Arguments arguments) {
        return MethodOptions.describe(syntax(), arguments, false)
                .remark(List.of("Here --at must be given, directly or by the study."));
    }

    @Override
    public int run(Arguments arguments, Console console, Findings findings) throws DataException {
        var destination = Destination.of(arguments, FORMATS);
        var calculation = new Calculation(arguments, destination, true, console.names(), findings);
        Explanation explanation = calculation.perform(Calculator::explain, Progress.of(arguments, console));
        findings.addAll(explanation.findings());
        findings.throwIfErrors();
        Origin origin = calculation.origin();
        destination.write(console, out -> {
            if (destination.format() == Format.JSON) {
                Json.writeDerivations(origin, explanation.derivations(), findings.list(), out);
            } else {
                DerivationText.write(explanation.derivations(), origin, out);
            }
        });
        return Status.DONE;
    }
}
