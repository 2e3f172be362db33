package org.faultline.script;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.script.api.Host;
import org.faultline.study.Command;
import org.faultline.study.Invocation;
import org.faultline.study.NetworkFile;
import org.faultline.study.io.TextDecoding;
import org.faultline.study.text.ProgressLines;

/** {@code faultline script FILE [ARGS]}. */
public final class ScriptCommand implements Command {
    private static final int WRONG_USAGE = 2;
    private static final int LONGEST_BYTES = 16 << 20;
    private static final String USAGE =
            """
            Usage: faultline script FILE [ARGS]
            Runs a Groovy script, with all your rights. It finds every word after FILE in args.

                def net = open(args[0])
                net['T1'].ukrPercent = 12
                net.run('iec60909', fault: 'k1').each { println "$it.id $it.ikss_ka" }

            The manual's page on scripting describes the functions.
            """;

    @Override
    public int run(Invocation invocation) throws DataException {
        List<String> words = invocation.words();
        String first = words.isEmpty() ? "" : words.get(0);
        var out = new PrintStream(invocation.out(), true, StandardCharsets.UTF_8);
        int status = 0;
        if (first.equals("--help") || first.equals("-h")) {
            out.print(USAGE);
        } else if (first.isEmpty() || first.startsWith("-")) {
            String problem = first.isEmpty() ? "FILE is missing" : "unknown option '" + first + "'";
            invocation.findings().add(Finding.Severity.ERROR, problem + "; write faultline script FILE [ARGS]");
            status = WRONG_USAGE;
        } else {
            status = run(path(first), invocation, out);
        }
        if (out.checkError()) {
            throw new DataException("cannot write to standard output");
        }
        return status;
    }

    /** Lends the script the command's streams, and a locale with decimal points, for as long as it runs. */
    private static int run(Path file, Invocation invocation, PrintStream out) throws DataException {
        String source = read(file);
        var err = new PrintStream(invocation.err(), true, StandardCharsets.UTF_8);
        List<String> args = invocation.words().subList(1, invocation.words().size());
        InputStream formerIn = System.in;
        PrintStream formerOut = System.out;
        PrintStream formerErr = System.err;
        Locale formerLocale = Locale.getDefault();
        try {
            System.setIn(invocation.in());
            System.setOut(out);
            System.setErr(err);
            Locale.setDefault(Locale.ROOT);
            var host = new Host(file, args, invocation.findings()::add, () -> new ProgressLines(err::println));
            return GroovyRunner.run(file, source, host, invocation.findings());
        } finally {
            System.setIn(formerIn);
            System.setOut(formerOut);
            System.setErr(formerErr);
            Locale.setDefault(formerLocale);
        }
    }

    private static Path path(String name) throws DataException {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new DataException("cannot read " + name + ": " + e.getReason());
        }
    }

    private static String read(Path file) throws DataException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LONGEST_BYTES + 1);
            if (bytes.length > LONGEST_BYTES) {
                throw new IOException("a script may have at most " + (LONGEST_BYTES >> 20) + " MiB");
            }
            try (var text = TextDecoding.open(() -> new ByteArrayInputStream(bytes))) {
                return text.lines().collect(Collectors.joining("\n"));
            }
        } catch (IOException e) {
            throw new DataException("cannot read " + file + ": " + NetworkFile.cause(e));
        }
    }
}
