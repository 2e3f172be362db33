package org.faultline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.check.StandInRules;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;

/** Writes a valid network in another format. */
final class ConvertCommand implements CliCommand {
    @Override
    public String name() {
        return "convert";
    }

    @Override
    public String summary() {
        return "Converts a network between formats, by file name";
    }

    @Override
    public CommandSyntax syntax() {
        return NetworkStateOptions.declare(new CommandSyntax("IN", "OUT")).withFindings();
    }

    @Override
    public CommandSyntax help(CommandArguments arguments) {
        List<String> lines = new ArrayList<>(List.of("Formats, also gzipped:"));
        NetworkFile.formats().forEach(format -> lines.add("  " + format));
        return syntax().remark(lines);
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        var state = NetworkStateOptions.of(arguments);
        Path in = arguments.path(0);
        Path out = arguments.path(1);
        OutputDestination.protect(in, out);

        Network network = new NetworkFile(in).salvage(findings);
        console.names().learn(network);
        state.applyTo(network, findings);
        validate(network, findings);
        findings.throwIfErrors();
        new NetworkFile(out).write(network, findings);
        return ExitStatus.DONE;
    }

    /** An element whose bundle is missing stops a calculation, but whether it can be written is for the format to say. */
    private static void validate(Network network, Findings findings) {
        var unknown = new Findings();
        StandInRules.check(network, unknown);
        Set<Finding> harmless = Set.copyOf(unknown.list());
        var all = new Findings();
        Calculator.validate(network, all);
        for (Finding found : all.list()) {
            findings.add(
                    harmless.contains(found)
                            ? new Finding(Severity.WARNING, found.id(), found.attribute(), found.message())
                            : found);
        }
    }
}
