package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.faultline.product.tests.Installation.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the archives hold, and what their script says about Java. */
class ArchivesTest {
    private static final Path DIST = Installation.ROOT.resolve("target/dist");

    /** These number each of their bundles apart, so the notices give the release. */
    private static final Pattern RELEASES = Pattern.compile("\\| Eclipse (Platform|Modeling).*");

    private static Installation product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = Installation.unpack(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz, gtk.linux.x86_64, faultline",
        "macos-aarch64.tar.gz, cocoa.macosx.aarch64, faultline",
        "macos-x86_64.tar.gz, cocoa.macosx.x86_64, faultline",
        "windows-x86_64.zip, win32.win32.x86_64, faultline.cmd"
    })
    void eachHasItsOwnPartsAndANoticeForEveryLibrary(String archive, String swt, String script) throws Exception {
        List<String> names = names(DIST.resolve("faultline-" + archive));
        Stream.of(
                        script,
                        "api/index.html",
                        "api/faultline-sources.jar",
                        "README.md",
                        "docs/install.md",
                        "licences/DejaVu.txt",
                        "examples/iec-400v.faultline")
                .forEach(name -> assertTrue(names.contains("faultline/" + name), name));
        assertTrue(names.stream().noneMatch(name -> name.matches(".*/(target|src-gen)/.*")));
        List<String[]> bundles = names.stream()
                .map(Pattern.compile("faultline/plugins/([^/]+)_(\\d+\\.\\d+\\.\\d+)[^/]*/?")::matcher)
                .filter(matcher -> matcher.matches())
                .map(matcher -> new String[] {matcher.group(1), matcher.group(2)})
                .toList();
        assertEquals(
                List.of("org.eclipse.swt." + swt),
                bundles.stream()
                        .map(bundle -> bundle[0])
                        .filter(id -> id.matches("org.eclipse.swt.(gtk|cocoa|win32).*"))
                        .toList());
        List<String> notices = Files.readAllLines(product.home().resolve("docs/third-party.md"));
        for (String[] bundle : bundles) {
            assertTrue(
                    bundle[0].startsWith("org.faultline.")
                            || notices.stream().anyMatch(row -> covers(row, bundle[0], bundle[1])),
                    "docs/third-party.md lacks " + String.join(" ", bundle));
        }
    }

    @Test
    void theWindowsScriptHasWindowsLineEnds() throws IOException {
        try (var zip = new ZipFile(DIST.resolve("faultline-windows-x86_64.zip").toFile())) {
            byte[] bytes =
                    zip.getInputStream(zip.getEntry("faultline/faultline.cmd")).readAllBytes();
            assertTrue(new String(bytes, StandardCharsets.US_ASCII).matches("(.*\r\n)+"));
        }
    }

    @Test
    void aWindowsCommandLineIsSplitAsByTheCRuntime() {
        String line = "  \"a b\"\\\"c\\d\"e\"\"f\\\\\"\tnext";
        String err = product.run(
                        Map.of("FAULTLINE_JAVA_OPTS", "-Dfaultline.windowsArguments", "FAULTLINE_ARGUMENTS", line))
                .err();
        assertTrue(err.startsWith("error: unknown command 'a b\"c\\de\"f\\'"), err);
    }

    @Test
    void theLinksOfTheManualStayInsideTheArchive() throws IOException {
        try (var files = Files.walk(product.home())) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                Pattern.compile("]\\(([^):#]+)[)#]")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertTrue(
                                Files.exists(page.resolveSibling(link.group(1))), page + " " + link.group()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"11.0.2", "1.8.0_392"})
    void aMissingOrOldJavaGivesAPlainMessage(String version, @TempDir Path javaHome) throws IOException {
        Map<String, String> variables = Map.of("JAVA_HOME", javaHome.toString());
        String advice = ". Install Java 17 or later, or set JAVA_HOME to it.\n";
        assertEquals(
                new Outcome(1, "", "error: Java was not found in " + javaHome + advice),
                product.run(variables, "help"));

        Path java = Files.createDirectory(javaHome.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2019-01-15' >&2\n");
        assertTrue(java.toFile().setExecutable(true));
        var tooOld = new Outcome(1, "", "error: " + java + " is Java " + version + ", which is too old" + advice);
        assertEquals(tooOld, product.run(variables, "help"));

        Files.writeString(java, "#!/bin/sh\n");
        Files.writeString(javaHome.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
        assertEquals(tooOld, product.run(variables, "help"));
    }

    private static boolean covers(String row, String id, String version) {
        return (row.contains("| " + version + " |") || RELEASES.matcher(row).matches())
                && Pattern.compile("`([^`]+)`")
                        .matcher(row)
                        .results()
                        .anyMatch(name -> id.matches(name.group(1).replace("*", ".*")));
    }

    private static List<String> names(Path archive) throws IOException {
        if (archive.toString().endsWith(".zip")) {
            try (var zip = new ZipFile(archive.toFile())) {
                return zip.stream().map(entry -> entry.getName()).toList();
            }
        }
        try (var lines =
                new ProcessBuilder("tar", "-tzf", archive.toString()).start().inputReader()) {
            return lines.lines().toList();
        }
    }
}
