package org.faultline.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.faultline.cli.output.FindingLines;
import org.faultline.cli.output.Text;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Spelling;
import org.faultline.study.NetworkFile;
import org.faultline.study.SettingException;
import org.faultline.study.text.Product;

/** Runs one command line, and turns whatever comes of it into messages and an exit status. */
final class Dispatcher {
    private static final Set<String> HELP = Set.of("help", "--help", "-h");
    private static final String VERSION = "--version";

    private final List<Command> commands;

    Dispatcher(List<Command> commands) {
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
                new WorkbenchCommand()));
    }

    int run(List<String> words, Console console) {
        if (words.isEmpty()) {
            console.tell(usage().lines().toList());
            return Status.WRONG_USAGE;
        }
        var findings = new Findings();
        var detail = FindingLines.Detail.NORMAL;
        List<String> afterwards = List.of();
        int status = Status.FAILED;
        try {
            List<String> line = HELP.contains(words.get(0)) ? helpLine(words) : words;
            if (line.isEmpty() || line.get(0).equals(VERSION)) {
                String text = line.isEmpty() ? usage() : "Faultline " + Product.version() + "\n";
                console.print(out -> out.write(text));
                return Status.DONE;
            }
            Command command = command(line.get(0));
            Arguments arguments = command.syntax().parse(line.subList(1, line.size()));
            detail = arguments.detail();
            status = run(command, arguments, console, findings);
        } catch (UsageException | SettingException e) {
            findings.add(Severity.ERROR, (e instanceof SettingException ? "--" : "") + e.getMessage());
            afterwards = List.of(hint(words.get(0)));
            status = Status.WRONG_USAGE;
        } catch (DataException e) {
            findings.addAll(e.findings());
        } catch (OutOfMemoryError e) {
            long twiceInGb = Math.max(1, Math.round(2.0 * Runtime.getRuntime().maxMemory() / (1 << 30)));
            findings.add(
                    Severity.ERROR,
                    "out of memory; allow more, for example with FAULTLINE_JAVA_OPTS=-Xmx" + twiceInGb + "g");
        } catch (RuntimeException | Error e) {
            findings.add(Severity.ERROR, unexpected(e));
            afterwards = console.debug() ? trace(e) : List.of();
        }
        List<String> lines = new ArrayList<>(FindingLines.of(findings.list(), detail));
        lines.addAll(afterwards);
        // A result whose warnings were lost must not pass for a clean one.
        return console.tell(lines) || status != Status.DONE ? status : Status.FAILED;
    }

    private static int run(Command command, Arguments arguments, Console console, Findings findings)
            throws DataException {
        if (arguments.has(Syntax.HELP)) {
            String help = command.help(arguments).usage(command.name(), command.summary());
            console.print(out -> out.write(help));
            return Status.DONE;
        }
        int status = command.run(arguments, console, findings);
        return status == Status.DONE && findings.hasErrors() ? Status.FAILED : status;
    }

    /** Turns {@code help calc} into {@code calc --help}, and {@code help} into nothing. */
    private static List<String> helpLine(List<String> words) {
        List<String> line =
                new ArrayList<>(words.stream().dropWhile(HELP::contains).toList());
        if (!line.isEmpty()) {
            line.add(1, "--" + Syntax.HELP);
        }
        return line;
    }

    private Command command(String name) {
        List<String> names = commands.stream().map(Command::name).toList();
        if (!names.contains(name)) {
            throw new UsageException("unknown command '" + name + "'" + Spelling.suggestion(name, names));
        }
        return commands.get(names.indexOf(name));
    }

    private String hint(String name) {
        boolean known = commands.stream().anyMatch(command -> command.name().equals(name));
        return "See 'faultline " + (known ? name + " " : "") + "--help'.";
    }

    private String usage() {
        var text = new StringBuilder("Usage: faultline COMMAND [ARGUMENTS]\nShort-circuit studies.\n\nCommands:\n");
        for (Command command : commands) {
            text.append("  " + Text.padded(command.name(), 10) + " " + command.summary() + "\n");
        }
        text.append("\nNetwork files, also gzipped:\n");
        NetworkFile.formats().forEach(format -> text.append("  " + format + "\n"));
        return text
                + """

                'faultline COMMAND --help' lists a command's options. 'faultline --version' gives the version.
                Exit status: 0 done, 1 bad input or failed calculation, 2 wrong usage,
                3 a violation with --fail-on-violation.
                """;
    }

    private static String unexpected(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "")
                .lines()
                .findFirst()
                .orElse("");
        return "Faultline failed unexpectedly" + (message.isEmpty() ? "" : " (" + message + ")")
                + "; set FAULTLINE_DEBUG=1 for details to report";
    }

    private static List<String> trace(Throwable failure) {
        var text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString().replace("\t", "    ").lines().toList();
    }
}
