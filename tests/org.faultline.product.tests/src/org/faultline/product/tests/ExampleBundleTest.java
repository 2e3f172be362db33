package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
                folder.resolve("works.faultline"),
                Files.readString(network)
                        .replace(
                                "  <studies",
                                """
                        <elements xsi:type="limiter:FaultLimiter" id="FL2" fromBus="A" toBus="B" xOhm="0.1" gain="8" triggerKa="5"/>
                        <elements xsi:type="network:Motor" id="M" bus="B" prMw="4" urKv="11" cosPhi="0.8" efficiencyPercent="100"
                            lockedRotorRatio="5" rx="0.1" polePairs="1"/>
                        <studies"""));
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
                calc %1$s --method first-cycle --format csv --output first.csv
                calc %1$s --method first-cycle --at B --fault k1 --pre-fault 1.05 --format csv --output earth.csv
                calc %1$s --method first-cycle --at A --set Q.rxMax=0.01 --format csv --output doubt.csv
                calc %1$s --method first-cycle --at C --set L1.inService=false --format csv --output dead.csv
                calc works.faultline --method first-cycle --at B --set FL1.rOhm=0 --set Q.rxMax=0 --set M.rx=0 --format csv --output works.csv
                explain %1$s --method first-cycle --at B --output first.txt
                calc %1$s --method duty --currents first-cycle --format csv --output duty.csv
                calc %1$s --method sweep --of first-cycle --at B --format csv --output sweep.csv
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
    void itsOwnRulesGiveTheCurrentsWithALimiterFailed() throws IOException {
        assertEquals(25, number("first.csv", 1, "first_ka"), 1e-6);
        assertEquals(firstKa(0.05), number("first.csv", 2, "first_ka"), 1e-6);
        assertEquals(2.7 * firstKa(0.05), number("first.csv", 2, "crest_ka"), 1e-6);
        assertEquals(List.of("", "FL1"), List.of(text("first.csv", 1, "failed"), text("first.csv", 2, "failed")));
        // All three sequences are equal up to B.
        assertEquals(1.05 * firstKa(0.05), number("earth.csv", 1, "earth_ka"), 1e-6);
        String derivation = Files.readString(folder.resolve("first.txt"));
        assertTrue(
                derivation.contains("with FL1 failed")
                        && derivation.contains(String.format(Locale.ROOT, "%.5f kA", firstKa(8 * 0.05))),
                derivation);
    }

    /** With FL1 failed, FL2 gets too little current to trigger, so both stay normal. The motor has 4.84 Ω, and then 1.5 times that. */
    @Test
    void itsMotorsDecayAndAFailedLimiterStarvesItsNeighbour() throws IOException {
        double kv = 11 / Math.sqrt(3);
        double gridKa = kv / (kv / 25 + 0.05 * 0.1 / 0.15);
        assertEquals(gridKa + kv / 4.84, number("works.csv", 1, "first_ka"), 1e-6);
        assertEquals(gridKa + kv / 4.84 / 1.5, number("works.csv", 1, "parting_ka"), 1e-6);
    }

    @Test
    void itsRowsHaveItsOwnDoubtsAndTheEngines() throws IOException {
        assertEquals("", text("first.csv", 1, "doubts"));
        assertEquals("crest-factor-low:may-be-low", text("doubt.csv", 1, "doubts"));
        assertEquals("not-supplied:no-current", text("dead.csv", 1, "doubts"));
    }

    @Test
    void dutyAndSweepTakeItsCurrents() throws IOException {
        assertEquals(firstKa(0.05), number("sweep.csv", 1, "base_ka"), 1e-6);
        assertEquals(2.7 * firstKa(0.05), number("duty.csv", 1, "duty_ka"), 1e-6);
        assertEquals("exceeded", text("duty.csv", 1, "verdict"));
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

    /** The same at 1 p.u., at which the feeder gives its 25 kA. */
    private static double firstKa(double limiterXOhm) {
        double sourceKv = 11 / Math.sqrt(3);
        double feederXOhm = sourceKv / 25 / Math.sqrt(1.01);
        return sourceKv / Math.hypot(0.1 * feederXOhm + 0.02, feederXOhm + limiterXOhm);
    }

    private static double number(String file, int line, String column) throws IOException {
        return Double.parseDouble(text(file, line, column));
    }

    private static String text(String file, int line, String column) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve(file));
        return lines.get(line).split(",", -1)[List.of(lines.get(0).split(",")).indexOf(column)];
    }
}
