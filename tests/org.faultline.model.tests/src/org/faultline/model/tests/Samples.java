package org.faultline.model.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.study.NetworkFile;

/** Network files for the tests. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("faultline.root"));

    private Samples() {}

    /** A file with a 20 kV bus A and a 0.4 kV bus B on lines 3 and 4, and the given content from line 5. */
    static String around(String content) {
        return """
                <network:Network formatVersion="1" frequencyHz="50" xmlns:network="urn:faultline:network"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                <buses id="A" unKv="20"/>
                <buses id="B" unKv="0.4"/>
                """
                + content + "</network:Network>";
    }

    static NetworkFile write(Path folder, String text) throws IOException {
        return new NetworkFile(Files.writeString(folder.resolve("network.faultline"), text));
    }

    static List<String> texts(Findings findings, Finding.Severity severity) {
        return findings.list().stream()
                .filter(finding -> finding.severity() == severity)
                .map(Finding::text)
                .toList();
    }
}
