package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exit status 3, on a busbar whose design limit is below its fault level. */
class ViolationTest {
    @TempDir
    Path folder;

    private Path network;

    @BeforeEach
    void writeNetwork() throws IOException {
        network = Networks.write(
                folder,
                """
                <buses id="A" unKv="20" limitK3Ka="8"/>
                <elements xsi:type="network:Feeder" id="Q" bus="A" ikssMaxKa="10" rxMax="0.1" earthed="false"/>
                """);
    }

    @Test
    void theResultsAreWrittenAndTheStatusIsThreeOnlyIfAskedFor() {
        Run run = Run.of("calc", network, "--method", "duty", "--fail-on-violation");
        assertEquals(3, run.status(), run.err());
        assertTrue(run.out().contains("exceeded"));
        assertEquals(0, Run.of("calc", network, "--method", "duty").status());
        assertEquals(
                0,
                Run.of("calc", network, "--method", "duty", "--fail-on-violation", "--set", "A.limitK3Ka=10.1")
                        .status());
    }

    @Test
    void aSweepOfDutyIsJudgedToo() {
        assertEquals(
                3,
                Run.of("calc", network, "--method", "sweep", "--of", "duty", "--fail-on-violation")
                        .status());
    }

    @Test
    void aCheckThatCouldNotBeMadeHasItsOwnFlag() {
        String flag = "--fail-on-unassessed";
        assertEquals(0, Run.of("calc", network, "--method", "duty", flag).status());
        // The exceeded limit is the bus's verdict, and must not hide its half a rating.
        assertEquals(
                3,
                Run.of("calc", network, "--method", "duty", flag, "--set", "A.shortTimeS=3")
                        .status());
        assertEquals(
                3,
                Run.of("calc", network, "--method", "duty", flag, "--set", "A.limitK3Ka=")
                        .status());
        assertEquals(
                3,
                Run.of(
                                "report",
                                network,
                                "--method",
                                "duty",
                                flag,
                                "--set",
                                "A.shortTimeS=3",
                                "--output",
                                folder.resolve("r.html"))
                        .status());
        assertTrue(Run.of("calc", network, flag).err().contains(flag + " has no effect"));
    }

    @Test
    void aMethodThatJudgesNothingSaysSo() {
        Run run = Run.of("calc", network, "--fail-on-violation");
        assertEquals(0, run.status());
        assertTrue(run.err().contains("has no effect"), run.err());
        assertTrue(Run.of("calc", network, "--fail-on-violation", "--format", "json")
                .out()
                .contains("has no effect"));
    }

    @Test
    void inABatchAViolationDoesNotHideAFailure() {
        String line = "calc '" + network + "' --method duty --fail-on-violation\n";
        assertEquals(3, batch(line + "calc '" + network + "'"));
        assertEquals(1, batch(line + "calc '" + network + "' --at B\n" + line));
    }

    private static int batch(String text) {
        return Run.withInput(text.getBytes(StandardCharsets.UTF_8), "batch", "-")
                .status();
    }
}
