package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command report, on a busbar whose design limit is below its fault level. */
class ReportCommandTest {
    @TempDir
    Path folder;

    private Path network;
    private Path page;

    @BeforeEach
    void writeNetwork() throws IOException {
        page = folder.resolve("a.html");
        network = Networks.write(
                folder,
                """
                <buses id="A" unKv="20" limitK3Ka="8"/>
                <elements xsi:type="network:Feeder" id="Q" bus="A" ikssMaxKa="10" earthed="false"/>
                """);
    }

    @Test
    void saysWhatWasChangedAndAssumedAndExplainsThePlace() throws IOException {
        assertEquals(
                List.of(),
                Run.of(
                                "report",
                                network,
                                "--output",
                                page,
                                "--at",
                                "A",
                                "--set",
                                "Q.ikssMaxKa=12.5",
                                "--author",
                                "Planning")
                        .lines());
        String html = Files.readString(page);
        for (String expected :
                List.of("Q.ikssMaxKa=12.5", "Planning", "12.5 kA", "0.1 is taken", "Derivations", "Input data")) {
            assertTrue(html.contains(expected), expected);
        }
    }

    @Test
    void leavesOutWhatIsNotWanted() throws IOException {
        Run.of("report", network, "--output", page, "--at", "A", "--omit", "input,derivations,diagrams")
                .lines();
        String html = Files.readString(page);
        assertFalse(html.contains("Derivations") || html.contains("Input data") || html.contains("<svg"));
    }

    @Test
    void aViolationIsReportedAndGivesStatusThree() throws IOException {
        assertEquals(
                3,
                Run.of("report", network, "--method", "duty", "--output", page, "--fail-on-violation")
                        .status());
        assertTrue(Files.readString(page).contains("Violations"));
    }

    @Test
    void aFailureLeavesAnEarlierReport() throws IOException {
        Files.writeString(page, "earlier");
        Run.of("report", network, "--output", page, "--explain", "B").failed(1, "'B'");
        Run.of("report", network, "--output", page, "--set", "A.unKv=-1").failed(1, "A.unKv");
        assertEquals("earlier", Files.readString(page));
    }

    @Test
    void needsAnOutputOfAKnownKind() {
        Run.of("report", network).failed(2, "--output is missing");
        Run.of("report", network, "--output", folder.resolve("a.doc")).failed(2, ".pdf");
        Run.of("report", network, "--output", page, "--omit", "summary").failed(2, "diagrams");
    }
}
