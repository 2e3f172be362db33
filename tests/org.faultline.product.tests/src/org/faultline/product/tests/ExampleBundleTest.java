package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Unpacks the Linux archive outside the checkout, builds its copy of examples/fault-limiter against the update site, drops in
 * the jar, and uses it from the command line with no display.
 */
class ExampleBundleTest {
    private static final String JAR = "com.example.limiter_1.0.0.jar";

    @TempDir
    static Path folder;

    private static Installation product;
    private static Path network;
    private static Outcome batch;

    @BeforeAll
    static void buildAndRun() throws Exception {
        product = Installation.unpack(folder);
        Path example = product.home().resolve("examples/fault-limiter");
        network = Files.copy(example.resolve("substation.faultline"), folder.resolve("substation.faultline"));
        Path site = Installation.ROOT.resolve("target/dist/faultline-update-site.zip");
        String mvn = Installation.ROOT.resolve("releng/mvn").toString();
        Process maven = new ProcessBuilder(mvn, "-B", "-Dfaultline.site=" + site, "package")
                .directory(example.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(maven.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, maven.waitFor(), log);
        Path dropins = Files.createDirectories(folder.resolve("my data/faultline/dropins"));
        Files.copy(example.resolve("target/" + JAR), dropins.resolve(JAR));
        Files.writeString(
                folder.resolve("commands"),
                """
                calc %1$s --at B --format csv --output iec.csv
                calc %1$s --method limiter --format csv --output limiter.csv
                convert %1$s book.xlsx
                calc book.xlsx --at B --format csv --output book.csv
                report %1$s --method limiter --output report.html
                calc %1$s --set Bypass.closed=true --output bypassed.txt
                calc --help
                """
                        .formatted(network.getFileName()));
        batch = product.run(Map.of(), "batch", "commands");
        assertEquals(0, batch.status(), batch.err());
    }

    @Test
    void itsElementLimitsTheCurrent() throws IOException {
        assertEquals(ikssKa(8 * 0.05), number("iec.csv", 1, "ikss_ka"), 1e-6);
        assertEquals(ikssKa(8 * 0.05), number("book.csv", 1, "ikss_ka"), 1e-6);
    }

    @Test
    void itsMethodRunsAndIsInTheHelpAndTheReport() throws IOException {
        assertEquals(ikssKa(0.05), number("limiter.csv", 2, "prospective_ka"), 1e-6);
        assertEquals(ikssKa(8 * 0.05), number("limiter.csv", 2, "limited_ka"), 1e-6);
        assertTrue(batch.out().contains("Prospective and limited currents"), batch.out());
        String report = Files.readString(folder.resolve("report.html"));
        assertTrue(report.contains("currents through the limiters") && report.contains("Fault current limiter (1)"));
    }

    @Test
    void itsRuleWarns() {
        assertTrue(batch.err().contains("is bypassed by the closed switch Bypass"), batch.err());
    }

    @Test
    void withoutTheJarTheFileNamesItsBundle() {
        Outcome outcome =
                product.run(Map.of("FAULTLINE_DROPINS", folder.resolve("none").toString()), "calc", network.toString());
        assertEquals(1, outcome.status());
        assertEquals("", outcome.out());
        assertTrue(outcome.err().contains("the bundle com.example.limiter"), outcome.err());
    }

    /** IEC 60909-0, (4), (5) and (33), behind the feeder's 25 kA with R/X = 0.1 and the limiter's 0.02 Ω. */
    private static double ikssKa(double limiterXOhm) {
        double sourceKv = 1.1 * 11 / Math.sqrt(3);
        double feederXOhm = sourceKv / 25 / Math.sqrt(1.01);
        return sourceKv / Math.hypot(0.1 * feederXOhm + 0.02, feederXOhm + limiterXOhm);
    }

    private static double number(String file, int line, String column) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        return Double.parseDouble(
                lines.get(line).split(",")[List.of(lines.get(0).split(",")).indexOf(column)]);
    }
}
