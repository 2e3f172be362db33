package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, and what becomes of failures. */
class DispatcherTest {
    private static final OutputStream FULL = new OutputStream() {
        @Override
        public void write(int b) throws IOException {
            throw new IOException("No space left on device");
        }
    };

    /** A command that warns and then does as it is told. */
    private record Doing(Runnable action) implements CliCommand {
        @Override
        public String name() {
            return "do";
        }

        @Override
        public String summary() {
            return "Does";
        }

        @Override
        public CommandSyntax syntax() {
            return new CommandSyntax();
        }

        @Override
        public int run(CommandArguments arguments, CommandStreams console, Findings findings) {
            findings.add(Finding.Severity.WARNING, "red \u001b[31m\n");
            action.run();
            return ExitStatus.DONE;
        }
    }

    private static Run doing(boolean debug, Runnable action) {
        return Run.by(new Dispatcher(List.of(new Doing(action))), new byte[0], debug, "do");
    }

    @Test
    void noArgumentsAndUnknownCommandsAreWrongUsage() {
        Run.of().failed(2, "Usage: faultline", "convert");
        Run.of("chek").failed(2, "unknown command 'chek'; did you mean 'check'?");
        Run.of("help", "frob").failed(2, "unknown command 'frob'");
        Run.of("check", "x.faultline", "--verbos").failed(2, "did you mean '--verbose'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"calc", "explain", "check", "convert", "batch"})
    void everyCommandHasHelp(String command) {
        assertTrue(Run.of("--help").out().contains("  " + command + " "));
        Run help = Run.of(command, "--help");
        assertTrue(help.lines().get(0).startsWith("Usage: faultline " + command), help.out());
        assertEquals(help, Run.of("help", command));
        assertEquals(help, Run.of(command, "-h"));
    }

    @Test
    void helpFollowsTheMethodsDeclarations() {
        String help = Run.of("calc", "--method", "ohm", "--help").out().replaceAll("\\s+", " ");
        assertTrue(help.contains("--z NUMBER Impedance, in Ω. At 100 % load. Default: 2."), help);
        assertTrue(help.contains("--sign plus|minus"), help);
        assertTrue(help.contains("zones The zone of each bus"), help);
        String general = Run.of("calc", "--help").out();
        assertTrue(general.contains("Ohm's law, 100 % for") && !general.contains("--sign"), general);
    }

    @Test
    void printsTheVersion() {
        assertTrue(Run.of("--version").out().matches("Faultline \\d+\\.\\d+\\.\\d+\n"));
    }

    @Test
    void anUnexpectedFailureIsOneLineUnlessDebugging() {
        Runnable crash = () -> {
            throw new IllegalStateException("broken\nin two");
        };
        assertEquals(
                new Run(
                        1,
                        "",
                        """
                warning: red \\u001b[31m\\n
                error: Faultline failed unexpectedly (broken); set FAULTLINE_DEBUG=1 for details to report
                """),
                doing(false, crash));
        doing(true, crash).failed(1, "at org.faultline.cli.Dispatcher");
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() {
        doing(false, () -> {
                    throw new OutOfMemoryError();
                })
                .failed(1, "out of memory", "FAULTLINE_JAVA_OPTS=-Xmx");
    }

    @Test
    void outputThatCannotBeWrittenIsAFailure() {
        var err = new ByteArrayOutputStream();
        var console = new CommandStreams(InputStream.nullInputStream(), FULL, err, false);
        assertEquals(1, Dispatcher.standard().run(List.of("--version"), console));
        assertEquals(
                "error: cannot write to standard output: No space left on device\n",
                err.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aWarningThatCannotBeWrittenIsAFailure() {
        var console = new CommandStreams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), FULL, false);
        assertEquals(1, new Dispatcher(List.of(new Doing(() -> {}))).run(List.of("do"), console));
    }

    @Test
    void theStartScriptsPrefixIsTakenOffOnce() {
        assertArrayEquals(
                new String[] {"-data", "", ":x"}, Application.withoutPrefix(new String[] {":-data", ":", "::x"}, ":"));
    }
}
