package org.faultline.script;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.study.Invocation;

/** What came of the command {@code script}. */
record Ran(int status, String out, List<String> findings) {
    static final Path EXAMPLES = Path.of(System.getProperty("faultline.root"), "examples");

    /** One line: 10 kA at the 11 kV bus A, and a reactance from there to B. */
    static final String NETWORK = "def net = create(frequencyHz: 50); net.add('Bus', id: 'A', unKv: 11);"
            + " net.add('Bus', id: 'B', name: 'Board', unKv: 11);"
            + " net.add('Feeder', id: 'Q', bus: 'A', ikssMaxKa: 10, rxMax: 0);"
            + " net.add('SeriesImpedance', id: 'Z', fromBus: 'A', toBus: 'Board', rOhm: 0, xOhm: 1)\n";

    static Ran command(Object... words) {
        var out = new ByteArrayOutputStream();
        var findings = new Findings();
        List<String> texts = Stream.of(words).map(String::valueOf).toList();
        int status;
        try {
            status = new ScriptCommand()
                    .run(new Invocation(
                            texts, InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), findings));
        } catch (DataException e) {
            findings.addAll(e.findings());
            status = 1;
        }
        return new Ran(
                status,
                out.toString(StandardCharsets.UTF_8).replace("\r\n", "\n"),
                findings.list().stream()
                        .map(finding -> finding.severity().word() + ": " + finding.text())
                        .toList());
    }

    /** Runs a text, which gets the folder and that of the examples as its arguments. */
    static Ran script(Path folder, String text) throws IOException {
        return command(Files.writeString(folder.resolve("my net.groovy"), text), folder, EXAMPLES);
    }

    /** Standard output, of a run that must have succeeded. */
    String good() {
        assertEquals(0, status, findings.toString());
        return out;
    }

    List<String> errors() {
        return findings.stream().filter(line -> line.startsWith("error")).toList();
    }
}
