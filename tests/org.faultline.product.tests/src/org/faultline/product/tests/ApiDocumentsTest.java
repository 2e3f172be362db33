package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive has the Javadoc and the sources of what its own bundles export with a version, and of nothing else. */
class ApiDocumentsTest {
    private static final Pattern VERSIONED = Pattern.compile("([\\w.]+);version=");
    private static final Pattern LINK = Pattern.compile("(?:href|src)=\"([^\"#]+)");

    /** Top-level classes, as paths without an ending. */
    private static final Set<String> CLASSES = new TreeSet<>();

    private static Path api;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        Path home = Installation.unpack(folder).home();
        api = home.resolve("api");
        try (var bundles = Files.newDirectoryStream(home.resolve("plugins"), "org.faultline.*.jar")) {
            for (Path bundle : bundles) {
                try (var jar = new JarFile(bundle.toFile())) {
                    String exports =
                            String.valueOf(jar.getManifest().getMainAttributes().getValue("Export-Package"));
                    VERSIONED
                            .matcher(exports)
                            .results()
                            .forEach(export ->
                                    CLASSES.addAll(names(jar, export.group(1).replace('.', '/') + "/\\w+", ".class")));
                }
            }
        }
        assertTrue(CLASSES.containsAll(List.of("org/faultline/study/Method", "org/faultline/model/network/Bus")));
    }

    @Test
    void everyClassHasItsSourceAndAPublicOneItsPage() throws IOException {
        try (var jar = new JarFile(api.resolve("faultline-sources.jar").toFile())) {
            assertEquals(CLASSES, names(jar, ".*/\\w+", ".java"));
            for (String name : CLASSES) {
                byte[] source = jar.getInputStream(jar.getEntry(name + ".java")).readAllBytes();
                boolean isPublic = new String(source, StandardCharsets.UTF_8).contains("\npublic ");
                assertEquals(isPublic, Files.exists(api.resolve(name + ".html")), name);
            }
        }
    }

    @Test
    void thePagesNeedNothingFromOutsideTheirFolder() throws IOException {
        assertTrue(Files.readString(api.resolve("index.html")).contains("org/faultline/study/package-summary.html"));
        try (var files = Files.walk(api)) {
            for (Path file : files.toList()) {
                assertFalse(Files.isSymbolicLink(file), file.toString());
                if (file.toString().endsWith(".html")) {
                    LINK.matcher(Files.readString(file))
                            .results()
                            .map(link -> link.group(1))
                            .distinct()
                            .forEach(link -> {
                                Path target = file.resolveSibling(link).normalize();
                                assertTrue(target.startsWith(api) && Files.exists(target), file + " " + link);
                            });
                }
            }
        }
    }

    private static Set<String> names(JarFile jar, String pattern, String ending) {
        return jar.stream()
                .map(entry -> entry.getName())
                .filter(name -> name.matches(pattern + Pattern.quote(ending)))
                .map(name -> name.substring(0, name.length() - ending.length()))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
