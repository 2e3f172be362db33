package org.faultline.cli;

import org.faultline.model.Findings;

/** Gives the workbench its place in help. The start script runs it as an application of its own, since it needs a display. */
final class WorkbenchCommand implements Command {
    @Override
    public String name() {
        return "workbench";
    }

    @Override
    public String summary() {
        return "Opens the workbench, with a network if one is named";
    }

    @Override
    public Syntax syntax() {
        return new Syntax("[NETWORK]");
    }

    @Override
    public int run(Arguments arguments, Console console, Findings findings) {
        throw new UsageException("the workbench opens only from the faultline script, and not within a batch");
    }
}
