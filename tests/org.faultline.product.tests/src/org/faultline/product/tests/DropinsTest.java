package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars and update sites in the drop-in folder of the packaged product. */
class DropinsTest {
    private static Installation product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Installation.unpack(folder);
    }

    @Test
    void addingReplacingAndRemovingAJarTakeEffectAtTheNextStart() throws IOException {
        Path jar = Files.createDirectories(product.folder().resolve("my data/faultline/dropins"))
                .resolve("a.jar");
        Files.write(jar, withCommand("first"));
        for (Outcome outcome : product.runThreeAtOnce(Map.of(), "--help")) {
            assertTrue(outcome.out().contains("verb-first") && outcome.err().isEmpty(), outcome::toString);
        }
        var time = Files.getLastModifiedTime(jar);
        Files.setLastModifiedTime(Files.write(jar, withCommand("other")), time);
        String help = product.run(Map.of(), "--help").out();
        assertTrue(help.contains("verb-other") && !help.contains("verb-first"), help);
        Files.delete(jar);
        assertFalse(product.run(Map.of(), "--help").out().contains("verb-"));
    }

    @Test
    void whatCannotBeInstalledIsNamedWithItsCauseAndTheRestGoesOn(@TempDir Path dropins) throws IOException {
        Files.write(dropins.resolve("a.jar"), zip(Map.of("a.txt", new byte[0])));
        Files.write(dropins.resolve("b.jar"), bundle("org.faultline.study", "", "<plugin/>"));
        String needs = "Require-Bundle: absent;bundle-version=\"[2,3)\"\n";
        Files.write(dropins.resolve("c.jar"), bundle("c", needs, "<plugin/>"));
        Files.write(
                Files.createDirectories(dropins.resolve("d/plugins")).resolve("d.jar"), bundle("d", "", "<plugin/>"));
        Files.write(dropins.resolve("e.zip"), zip(Map.of("plugins/e.jar", withCommand("e"))));
        Files.copy(Installation.ROOT.resolve("target/dist/faultline-update-site.zip"), dropins.resolve("f.zip"));

        Outcome outcome = product.run(Map.of("FAULTLINE_DROPINS", dropins.toString()), "dropins");
        assertEquals(0, outcome.status());
        assertEquals(
                """
                warning: the drop-in a.jar is not installed: it is not a bundle, since its manifest has no valid \
                Bundle-SymbolicName
                warning: the drop-in b.jar (org.faultline.study 1.0.0) is not installed: Faultline has \
                org.faultline.study already
                warning: the drop-in c.jar (c 1.0.0) is not installed: it needs the bundle absent from version 2.0.0 \
                below 3.0.0
                """,
                outcome.err());
        List<String> expected = List.of(
                "Folder: " + dropins,
                "d/plugins/d.jar (d 1.0.0): installed",
                "e.zip/plugins/e.jar (a 1.0.0): installed");
        assertTrue(outcome.out().lines().toList().containsAll(expected), outcome.out());
    }

    private static byte[] withCommand(String name) throws IOException {
        return bundle(
                "a",
                "",
                "<plugin><extension point='org.faultline.study.commands'><command name='verb-" + name
                        + "' summary='A verb' class='a.A'/></extension></plugin>");
    }

    private static byte[] bundle(String id, String headers, String extensions) throws IOException {
        String manifest = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 1.0.0\n"
                + "Bundle-SymbolicName: " + id + ";singleton:=true\n" + headers;
        return zip(Map.of(
                "META-INF/MANIFEST.MF", manifest.getBytes(StandardCharsets.UTF_8),
                "plugin.xml", extensions.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
