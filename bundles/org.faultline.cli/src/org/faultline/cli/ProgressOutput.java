package org.faultline.cli;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.faultline.study.text.ProgressLines;

/** Where the progress of a calculation goes: to standard error, unless the command is to be quiet. */
final class ProgressOutput {
    private ProgressOutput() {}

    static DoubleConsumer of(CommandArguments arguments, CommandStreams console) {
        return arguments.has(CommandSyntax.QUIET)
                ? share -> {}
                : new ProgressLines(line -> console.tell(List.of(line)));
    }
}
