package org.faultline.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts in examples/scripts against I"k = c·Un/(√3·Zk), worked out here. */
class ExamplesTest {
    private static final Path SCRIPTS = Ran.EXAMPLES.resolve("scripts");
    private static final double SOURCE_KV = 1.1 * 11 / Math.sqrt(3);

    @TempDir
    Path folder;

    @Test
    void theCurrentFallsAlongTheFeeder() {
        List<String> lines = feeder(4, "f.faultline").lines().toList();
        assertEquals("id,ikss_ka,ip_ka", lines.get(0));
        assertEquals(6, lines.size());
        double xq = SOURCE_KV / 13.1 / Math.sqrt(1.01);
        for (int n = 0; n <= 4; n++) {
            double r = 0.1 * xq + n * 0.082;
            double x = xq + n * 0.04;
            double ikss = SOURCE_KV / Math.hypot(r, x);
            String[] cells = lines.get(n + 1).split(",");
            assertEquals("B" + n, cells[0]);
            assertEquals(ikss, Double.parseDouble(cells[1]), 1e-9);
            assertEquals(
                    (1.02 + 0.98 * Math.exp(-3 * r / x)) * Math.sqrt(2) * ikss, Double.parseDouble(cells[2]), 1e-9);
        }
    }

    @Test
    void theReactorIsTheSmallestThatMeetsTheLimit() throws IOException {
        double xq = SOURCE_KV / 25 / Math.sqrt(1.01);
        double ohmPerPercent = 11 / (Math.sqrt(3) * 1.25) / 100;
        double neededOhm = Math.sqrt(Math.pow(SOURCE_KV / 13.1, 2) - Math.pow(0.1 * xq, 2)) - xq;
        double percent = Math.ceil(100 * neededOhm / ohmPerPercent) / 100;
        double ikss = SOURCE_KV / Math.hypot(0.1 * xq, xq + percent * ohmPerPercent);
        Path report = folder.resolve("r.html");
        Path script = SCRIPTS.resolve("size-reactor.groovy");
        assertEquals(
                String.format(Locale.ROOT, "ukR = %.2f %% gives %.4f kA\n", percent, ikss),
                Ran.command(script, 13.1, report).good());
        assertTrue(Files.readString(report).contains("Reactor R1"));
        assertEquals(3, Ran.command(script, 1).status());
    }

    @Test
    void aBadFileDoesNotStopTheFolder() throws IOException {
        feeder(1, "a.faultline");
        Files.writeString(folder.resolve("b.faultline"), "not a network");
        feeder(2, "c.faultline");
        Ran ran = Ran.command(SCRIPTS.resolve("process-folder.groovy"), folder);
        assertEquals(1, ran.status());
        List<String> lines = ran.out().lines().toList();
        assertEquals(4, lines.size(), ran.toString());
        assertTrue(lines.get(2).matches("b.faultline,,,\"?cannot read.*"), lines.get(2));
        for (String line : List.of(lines.get(1), lines.get(3))) {
            assertEquals("B0", line.split(",")[1]);
            assertEquals(13.1, Double.parseDouble(line.split(",")[2]), 1e-9);
        }
    }

    private String feeder(int sections, String name) {
        return Ran.command(SCRIPTS.resolve("build-feeder.groovy"), sections, folder.resolve(name))
                .good();
    }
}
