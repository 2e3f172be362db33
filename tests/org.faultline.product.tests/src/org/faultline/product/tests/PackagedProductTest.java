package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line of the packaged product. */
class PackagedProductTest {
    private static final String EXAMPLE = "my tools/faultline/examples/iec-test-network.faultline";

    private static Installation product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Installation.unpack(folder);
    }

    @Test
    void severalRunsAtOnceGiveThePublishedCurrent() {
        List<Outcome> outcomes = product.runThreeAtOnce(Map.of(), "calc", EXAMPLE, "--at", "1", "--format", "csv");
        for (Outcome outcome : outcomes) {
            assertEquals(outcomes.get(0).asClean(), outcome);
            List<String> lines = outcome.out().lines().toList();
            int column = List.of(lines.get(0).split(",")).indexOf("ikss_ka");
            assertEquals(40.6447, Double.parseDouble(lines.get(1).split(",")[column]), 0.0001);
        }
    }

    @Test
    void everyMethodAndFormatIsInstalled() {
        String help = run("", "calc", "--help").out() + run("", "--help").out();
        Stream.of("iec60909", "open-line", "thermal", ".faultline", ".json")
                .forEach(word -> assertTrue(help.contains(word), word));
    }

    @Test
    void badInputAndWrongUsageHaveTheirOwnStatus() {
        Outcome bad = run("", "calc", EXAMPLE, "--set", "T1.urrPercent=20", "--set", "G3.xdssPu=");
        assertEquals(1, bad.status());
        assertEquals("", bad.out());
        assertEquals(
                List.of("error: T1.urrPercent", "error: G3.xdssPu"),
                bad.err()
                        .lines()
                        .filter(line -> !line.startsWith("note: "))
                        .map(line -> line.replaceFirst("(: [^:]*):.*", "$1"))
                        .toList());
        assertEquals(2, run("", "calc", EXAMPLE, "--fault", "k9").status());
    }

    @Test
    void scriptsRunInABatchAndCannotEndIt() throws IOException {
        Files.writeString(product.folder().resolve("end.groovy"), "[3].each { System.exit(it) }");
        Files.writeString(product.folder().resolve("my.groovy"), "printf 'Süd %.3f', open(args[0]).run()['1'].ikss_ka");
        Files.writeString(product.folder().resolve("jobs"), "script end.groovy\nscript my.groovy '" + EXAMPLE + "'\n");
        Outcome outcome = run("-Duser.language=de -Dfile.encoding=ISO-8859-1", "batch", "jobs");
        assertEquals(3, outcome.status(), outcome.err());
        assertEquals("Süd 40.645", outcome.out());
    }

    private static Outcome run(String javaOptions, String... arguments) {
        return product.run(Map.of("FAULTLINE_JAVA_OPTS", javaOptions), arguments);
    }
}
