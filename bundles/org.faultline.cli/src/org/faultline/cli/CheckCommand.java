package org.faultline.cli;

import java.nio.file.Path;
import java.util.List;
import org.faultline.cli.OutputDestination.Format;
import org.faultline.cli.output.FindingLines;
import org.faultline.cli.output.ResultJson;
import org.faultline.cli.output.TerminalText;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.text.ProductVersion;

/** Lists every problem in a network. The findings are its result, so they go to standard output. */
final class CheckCommand implements CliCommand {
    private static final List<Format> FORMATS = List.of(Format.values());

    @Override
    public String name() {
        return "check";
    }

    @Override
    public String summary() {
        return "Lists every problem in the data";
    }

    @Override
    public CommandSyntax syntax() {
        return OutputDestination.declare(NetworkStateOptions.declare(new CommandSyntax("NETWORK")), FORMATS)
                .withFindings();
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        var destination = OutputDestination.of(arguments, FORMATS);
        var state = NetworkStateOptions.of(arguments);
        Path file = arguments.path(0);
        destination.protect(file);

        var found = new Findings();
        Network network = new NetworkFile(file).salvage(found);
        console.names().learn(network);
        state.applyTo(network, found);
        Calculator.review(network, found);

        List<Finding> list = found.list();
        String count = file + ": " + FindingLines.count(list);
        var detail = new FindingLines.Detail(arguments.detail().notes(), false);
        destination.write(
                console,
                switch (destination.format()) {
                    case TABLE -> out -> {
                        for (String line : FindingLines.of(console.names().addedTo(list), detail)) {
                            out.write(TerminalText.printable(line) + "\n");
                        }
                        out.write(TerminalText.printable(count) + "\n");
                    };
                    case CSV -> out -> FindingLines.writeCsv(list, out);
                    case JSON -> out -> ResultJson.writeFindings(ProductVersion.version(), file.toString(), list, out);
                });
        if (found.hasErrors()) {
            findings.add(Severity.ERROR, count);
            return ExitStatus.FAILED;
        }
        return ExitStatus.DONE;
    }
}
