package org.faultline.cli;

import org.faultline.model.DataException;
import org.faultline.model.Findings;

/** A verb of the command line. It keeps nothing from one run to the next. */
interface CliCommand {
    String name();

    /** One line for the list of commands. */
    String summary();

    CommandSyntax syntax();

    /** The syntax that {@code --help} shows, which may depend on the other arguments. */
    default CommandSyntax help(CommandArguments arguments) {
        return syntax();
    }

    /**
     * Does the work and gives the exit status. The caller prints the findings, whether it succeeds or not.
     *
     * @throws UsageException if the arguments are wrong
     */
    int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException;
}
