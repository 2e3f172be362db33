package org.faultline.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.faultline.cli.output.FindingLines;
import org.faultline.cli.output.TerminalText;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Spelling;
import org.faultline.study.NetworkFile;
import org.faultline.study.SettingException;
import org.faultline.study.internal.ExtensionFailure;
import org.faultline.study.internal.ExtensionPoint;
import org.faultline.study.text.ProductVersion;

/** Runs one command line, and turns whatever comes of it into messages and an exit status. */
final class Dispatcher {
    private static final Set<String> HELP = Set.of("help", "--help", "-h");
    private static final String VERSION = "--version";
    private static final String DEBUG = "; set FAULTLINE_DEBUG=1 for details to report";

    private final List<CliCommand> commands;

    Dispatcher(List<CliCommand> commands) {
        this.commands = commands;
    }

    static Dispatcher standard() {
        return new Dispatcher(List.of(
                new CalcCommand(),
                new ExplainCommand(),
                new CheckCommand(),
                new ConvertCommand(),
                new ReportCommand(),
                new BatchCommand(),
                new DropinsCommand(),
                new WorkbenchCommand()));
    }

    int run(List<String> words, CommandStreams console) {
        if (words.isEmpty()) {
            console.tell(usage().lines().toList());
            return ExitStatus.WRONG_USAGE;
        }
        var findings = new Findings();
        var detail = FindingLines.Detail.NORMAL;
        List<String> afterwards = List.of();
        int status = ExitStatus.FAILED;
        try {
            List<String> line = HELP.contains(words.get(0)) ? helpLine(words) : words;
            if (line.isEmpty() || line.get(0).equals(VERSION)) {
                String text = line.isEmpty() ? usage() : "Faultline " + ProductVersion.version() + "\n";
                console.print(out -> out.write(text));
                console.tell(line.isEmpty() ? warnings() : List.of());
                return ExitStatus.DONE;
            }
            List<String> rest = line.subList(1, line.size());
            Optional<CliCommand> command = builtIn(line.get(0));
            if (command.isPresent()) {
                CommandArguments arguments = command.get().syntax().parse(rest);
                detail = arguments.detail();
                status = run(command.get(), arguments, console, findings);
            } else {
                status = contributed(line.get(0), findings).run(rest, console, findings);
            }
            status = status == ExitStatus.DONE && findings.hasErrors() ? ExitStatus.FAILED : status;
        } catch (UsageException | SettingException e) {
            findings.add(Severity.ERROR, (e instanceof SettingException ? "--" : "") + e.getMessage());
            afterwards = List.of(hint(words.get(0)));
            status = ExitStatus.WRONG_USAGE;
        } catch (DataException e) {
            findings.addAll(e.findings());
        } catch (OutOfMemoryError e) {
            // The other threads of a parallel stream work on after one has failed, and hold the memory until they end.
            ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.MINUTES);
            long twiceInGb = Math.max(1, Math.round(2.0 * Runtime.getRuntime().maxMemory() / (1 << 30)));
            findings.add(
                    Severity.ERROR,
                    "out of memory; allow more, for example with FAULTLINE_JAVA_OPTS=-Xmx" + twiceInGb + "g");
        } catch (RuntimeException | Error e) {
            findings.add(Severity.ERROR, e instanceof ExtensionFailure ? e.getMessage() + DEBUG : unexpected(e));
            afterwards = console.debug() ? trace(e) : List.of();
        }
        List<String> lines = new ArrayList<>(FindingLines.of(console.names().addedTo(findings.list()), detail));
        lines.addAll(afterwards);
        // A result whose warnings were lost must not pass for a clean one.
        return console.tell(lines) || status != ExitStatus.DONE ? status : ExitStatus.FAILED;
    }

    private static int run(CliCommand command, CommandArguments arguments, CommandStreams console, Findings findings)
            throws DataException {
        if (arguments.has(CommandSyntax.HELP)) {
            String help = command.help(arguments).usage(command.name(), command.summary());
            console.print(out -> out.write(help));
            return ExitStatus.DONE;
        }
        return command.run(arguments, console, findings);
    }

    /** Turns {@code help calc} into {@code calc --help}, and {@code help} into nothing. */
    private static List<String> helpLine(List<String> words) {
        List<String> line =
                new ArrayList<>(words.stream().dropWhile(HELP::contains).toList());
        if (!line.isEmpty()) {
            line.add(1, "--" + CommandSyntax.HELP);
        }
        return line;
    }

    private Optional<CliCommand> builtIn(String name) {
        return commands.stream().filter(command -> command.name().equals(name)).findFirst();
    }

    private boolean isReserved(String name) {
        return builtIn(name).isPresent() || HELP.contains(name) || name.startsWith("-");
    }

    private List<ContributedCommand> contributed() {
        return ExtensionPoint.COMMANDS.all().stream()
                .map(ContributedCommand::new)
                .filter(command -> !isReserved(command.name()))
                .toList();
    }

    private ContributedCommand contributed(String name, Findings findings) {
        for (ContributedCommand command : contributed()) {
            if (command.name().equals(name)) {
                return command;
            }
        }
        ExtensionPoint.COMMANDS.all(problem -> findings.add(Severity.WARNING, problem));
        throw new UsageException("unknown command '" + name + "'" + Spelling.suggestion(name, names()));
    }

    private List<String> names() {
        return Stream.concat(
                        commands.stream().map(CliCommand::name),
                        contributed().stream().map(ContributedCommand::name))
                .toList();
    }

    /** A line for each contribution that is not used. */
    private List<String> warnings() {
        Stream<String> reserved = ExtensionPoint.COMMANDS.all().stream()
                .filter(command -> isReserved(command.attribute("name")))
                .map(command -> command + " is not used: it cannot replace a built-in one");
        return Stream.concat(ExtensionPoint.allProblems().stream(), reserved)
                .map(problem -> Severity.WARNING.word() + ": " + problem)
                .toList();
    }

    private String hint(String name) {
        boolean known = names().contains(name);
        return "See 'faultline " + (known ? name + " " : "") + "--help'.";
    }

    private String usage() {
        var text = new StringBuilder("Usage: faultline COMMAND [ARGUMENTS]\nShort-circuit studies.\n\nCommands:\n");
        for (CliCommand command : commands) {
            text.append("  " + TerminalText.padded(command.name(), 10) + " " + command.summary() + "\n");
        }
        for (ContributedCommand command : contributed()) {
            text.append("  " + TerminalText.padded(command.name(), 10) + " " + command.summary() + "\n");
        }
        text.append("\nNetwork files, also gzipped:\n");
        NetworkFile.formats().forEach(format -> text.append("  " + format + "\n"));
        return text
                + """

                'faultline COMMAND --help' lists a command's options. 'faultline --version' gives the version.
                Exit status: 0 done, 1 bad input or failed calculation, 2 wrong usage,
                3 a violation with --fail-on-violation, or a check not made with --fail-on-unassessed.
                """;
    }

    private static String unexpected(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("");
        return "Faultline failed unexpectedly" + (message.isEmpty() ? "" : " (" + message + ")") + DEBUG;
    }

    private static List<String> trace(Throwable failure) {
        var text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString().replace("\t", "    ").lines().toList();
    }
}
