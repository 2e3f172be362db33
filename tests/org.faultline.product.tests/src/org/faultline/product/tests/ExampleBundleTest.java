package org.faultline.product.tests;

import org.junit.jupiter.api.BeforeAll;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/**
 * Unpacks the Linux archive outside the checkout, builds its copy of examples/fault-limiter against the update site, drops in
 * the jar, and uses it from the command line with no display.
 */
class ExampleBundleTest {
    private static final Path ROOT = Path.of(System.getProperty("faultline.root"));
    private static final String EXAMPLE = "faultline/examples/fault-limiter";
    private static final String NETWORK = EXAMPLE + "/substation.faultline";
    private static final String JAR = "com.example.limiter_1.0.0.jar";

    @TempDir
    static Path folder;

    private static Outcome batch;

    private record Outcome(int status, String out, String err) {}

    @BeforeAll
    static void buildAndRun() throws Exception {
        Path dist = ROOT.resolve("target/dist");
        succeed("tar", "-xzf", dist.resolve("faultline-linux-x86_64.tar.gz").toString());
        succeed(
                ROOT.resolve("releng/mvn").toString(),
                "-B",
                "-q",
                "-f",
                EXAMPLE,
                "-Dfaultline.site=" + dist.resolve("faultline-update-site.zip"),
                "package");
        Files.copy(
                folder.resolve(EXAMPLE + "/target/" + JAR),
                Files.createDirectory(folder.resolve("dropins")).resolve(JAR));
        Files.writeString(folder.resolve("commands"), """
                calc %1$s --at B --format csv --output iec.csv
                calc %1$s --method limiter --format csv --output limiter.csv
                convert %1$s book.xlsx
                calc book.xlsx --at B --format csv --output book.csv
                report %1$s --method limiter --output report.html
                calc %1$s --set Bypass.closed=true --output bypassed.txt
                calc --help
                """.formatted(NETWORK));
        batch = succeed("faultline/faultline", "batch", "commands");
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
    void withoutTheJarTheFileNamesItsBundle() throws Exception {
        Outcome outcome = run("no dropins", "faultline/faultline", "calc", NETWORK);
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

    private static Outcome succeed(String... command) throws Exception {
        Outcome outcome = run("dropins", command);
        assertEquals(0, outcome.status(), outcome::toString);
        return outcome;
    }

    private static Outcome run(String dropins, String... command) throws Exception {
        Path err = Files.createTempFile(folder, "err", "");
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("FAULTLINE_DROPINS", folder.resolve(dropins).toString());
        // The script that starts Maven keeps its own copy in the cache.
        if (command[0].startsWith("faultline")) {
            builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        }
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), out, Files.readString(err));
    }
}
