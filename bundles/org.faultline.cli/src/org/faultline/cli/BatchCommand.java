package org.faultline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.faultline.cli.output.TerminalText;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.NetworkFile;

/** Runs one command for each line of a file, in one process. */
final class BatchCommand implements CliCommand {
    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String summary() {
        return "Runs one command per line of a file, in one process";
    }

    @Override
    public CommandSyntax syntax() {
        return new CommandSyntax("FILE")
                .remark(
                        List.of(
                                "FILE may be - for standard input. Quotes, backslashes and # comments are as in a shell, but",
                                "nothing is expanded. It goes on after a failure, and ends with the first failure's status.",
                                "--fail-on-violation and --fail-on-unassessed give status 3, unless a line fails in another way."));
    }

    @Override
    public int run(CommandArguments arguments, CommandStreams console, Findings findings) throws DataException {
        List<String> lines = read(arguments, console);
        List<String> failed = new ArrayList<>();
        int commands = 0;
        int firstFailure = ExitStatus.DONE;
        for (int number = 1; number <= lines.size(); number++) {
            OptionalInt status = run(lines.get(number - 1), console.at("line " + number + ": "));
            commands += status.isPresent() ? 1 : 0;
            if (status.orElse(ExitStatus.DONE) != ExitStatus.DONE) {
                firstFailure =
                        failed.isEmpty() || firstFailure == ExitStatus.VIOLATION ? status.getAsInt() : firstFailure;
                failed.add(Integer.toString(number));
            }
        }
        if (commands == 0) {
            findings.add(Severity.WARNING, "the batch holds no command");
        } else if (!failed.isEmpty()) {
            findings.add(
                    Severity.ERROR,
                    failed.size() + " of " + TerminalText.counted(commands, "command") + " failed: "
                            + (failed.size() == 1 ? "line " : "lines ") + TerminalText.firstOf(failed, 20));
        }
        return firstFailure;
    }

    /** The line's exit status, or none if it holds no command. */
    private OptionalInt run(String line, CommandStreams console) {
        try {
            List<String> words = BatchText.words(line);
            if (words.isEmpty()) {
                return OptionalInt.empty();
            }
            if (words.get(0).equals("faultline") || words.get(0).equals("./faultline")) {
                words = words.subList(1, words.size());
            }
            if (words.isEmpty()) {
                throw new UsageException("the command is missing");
            }
            if (words.get(0).equals(name())) {
                throw new UsageException("a batch cannot run another batch");
            }
            return OptionalInt.of(Dispatcher.standard().run(words, console));
        } catch (UsageException e) {
            console.tell(List.of("error: " + e.getMessage()));
            return OptionalInt.of(ExitStatus.WRONG_USAGE);
        }
    }

    private static List<String> read(CommandArguments arguments, CommandStreams console) throws DataException {
        boolean piped = arguments.operand(0).equals("-");
        try {
            return BatchText.lines(piped ? console.in().readAllBytes() : Files.readAllBytes(arguments.path(0)));
        } catch (IOException e) {
            throw new DataException(
                    "cannot read " + (piped ? "standard input" : arguments.operand(0)) + ": " + NetworkFile.cause(e));
        }
    }
}
