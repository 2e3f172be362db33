package org.faultline.cli;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.faultline.study.text.ProgressLines;

/** Where the progress of a calculation goes: to standard error, unless the command is to be quiet. */
final class Progress {
    private Progress() {}

    static DoubleConsumer of(Arguments arguments, Console console) {
        return arguments.has(Syntax.QUIET) ? share -> {} : new ProgressLines(line -> console.tell(List.of(line)));
    }
}
