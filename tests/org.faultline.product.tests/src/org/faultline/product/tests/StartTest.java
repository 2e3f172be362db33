package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the start script does for speed, and that it changes nothing else. */
class StartTest {
    private static final String[] CALC = {"calc", "my tools/faultline/examples/iec-test-network.faultline"};

    private static Installation product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Installation.unpack(folder);
    }

    @ParameterizedTest
    @CsvSource({"-Xmx64m, Serial", "-XX:+UseG1GC, G1", "-Xms32m -XX:+UseParallelGC, Parallel"})
    void theUserMayChooseTheCollectorAndTheHeap(String options, String collector) {
        Outcome outcome = product.run(Map.of("FAULTLINE_JAVA_OPTS", options + " -Xlog:gc:stderr"), "--version");
        assertEquals(0, outcome.status());
        assertTrue(outcome.err().contains("Using " + collector), outcome.err());
    }

    @Test
    void equinoxTakesNoArgumentForItself() {
        String err = product.run(Map.of(), "check", "-data", "x").err();
        assertTrue(err.startsWith("error: unknown option '-data'"), err);
    }

    @Test
    void oneArchiveOfClassesIsMadeAndADamagedOneDoesNoHarm() throws Exception {
        String cache = product.sharingCache().toString();
        List<Outcome> first = product.runThreeAtOnce(Map.of("XDG_CACHE_HOME", cache), CALC);
        Outcome expected = first.get(0).asClean();
        assertEquals(List.of(expected, expected, expected), first);
        ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(cache))
                .forEach(process -> process.onExit().join());
        List<Path> archives;
        try (var files = Files.walk(product.sharingCache())) {
            archives = files.filter(file -> file.endsWith("classes.jsa")).toList();
        }
        assertEquals(1, archives.size());

        var logged = Map.of("XDG_CACHE_HOME", cache, "FAULTLINE_JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");
        assertEquals(expected, product.run(logged, CALC));
        assertTrue(loaded().contains("CalcCommand source: shared objects file"));
        assertFalse(loaded().contains("picocli"));

        Path archive = archives.get(0);
        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 1);
        for (int length : new int[] {bytes.length, bytes.length / 8}) {
            Files.delete(archive);
            Files.write(archive, Arrays.copyOf(bytes, length));
            assertEquals(expected, product.run(logged, CALC));
            assertFalse(loaded().contains("CalcCommand source: shared objects file"));
        }
    }

    private static String loaded() throws IOException {
        return Files.readString(product.folder().resolve("loaded.txt"));
    }
}
