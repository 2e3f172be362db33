package org.faultline.cli;

import org.faultline.model.Findings;

/** Gives the workbench its place in help. The start script runs it as an application of its own, since it needs a display. */
final class WorkbenchCommand implements CliCommand {
    @Override
    public String name() {
        return "workbench";
    }

    @Override
    public String summary() {
        return "Opens the workbench, with a network if one is named";
    }

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax("[NETWORK]");
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) {
        throw new UsageException("the workbench opens only from the faultline script, and not within a batch");
    }
}
