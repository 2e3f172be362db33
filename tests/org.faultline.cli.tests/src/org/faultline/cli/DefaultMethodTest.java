package org.faultline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line with the default method, on a feeder whose current is known. */
class DefaultMethodTest {
    @TempDir
    Path folder;

    private Path network;

    @BeforeEach
    void writeNetwork() throws IOException {
        network = Networks.write(
                folder,
                """
                <buses id="A" unKv="20"/>
                <elements xsi:type="network:Feeder" id="Q" bus="A" skssMaxMva="500" rxMax="0.1"/>
                """);
    }

    private double ikss(Object... options) {
        Stream<Object> command = Stream.of("calc", network, "--format", "csv");
        List<String> lines =
                Run.of(Stream.concat(command, Stream.of(options)).toArray()).lines();
        int column = List.of(lines.get(0).split(",")).indexOf("ikss_ka");
        return Double.parseDouble(lines.get(1).split(",")[column]);
    }

    @Test
    void givesTheFeedersOwnCurrent() {
        assertEquals(500 / (Math.sqrt(3) * 20), ikss(), 1e-9);
        assertEquals(250 / 20.0 / 2, ikss("--set", "Q.skssMaxMva=250", "--fault", "k2"), 1e-9);
    }

    @Test
    void explainsIt() {
        Run run = Run.of("explain", network, "--at", "A");
        assertTrue(run.lines().stream().anyMatch(line -> line.contains("= 14.4338 kA")), run.out());
    }

    @Test
    void listsMissingDataWithABadChange() {
        Run.of("calc", network, "--case", "min", "--set", "B.unKv=1").failed(1, "'B'", "error: Q.");
    }
}
