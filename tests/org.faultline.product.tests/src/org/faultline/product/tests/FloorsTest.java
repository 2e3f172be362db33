package org.faultline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A bundle uses only lower floors, or follows an arrow on its own. docs/architecture.md draws the same floors. */
class FloorsTest {
    private static final String PREFIX = "org.faultline.";
    private static final List<String> FLOORS = List.of(
            "launcher numerics model",
            "study circuit engine diagram",
            "iec60909 thermal earth loadflow g74 simultaneous duty planning format.pandapower format.tables format.cgmes format.psse",
            "report",
            "cli script ui ui.diagram gef.compat");
    private static final Set<String> ARROWS = Set.of(
            "circuit > study",
            "engine > study",
            "engine > circuit",
            "diagram > study",
            "thermal > iec60909",
            "earth > iec60909",
            "g74 > loadflow",
            "ui.diagram > ui");
    private static final Pattern DISPLAY = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4\\.ui).*");
    private static final Pattern GEF = Pattern.compile("org\\.eclipse\\.(gef|draw2d).*");

    static Stream<String> bundles() {
        return Stream.of(bundlesFolder().toFile().list())
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyWhatItsFloorAllows(String bundle) throws IOException {
        assertTrue(floor(bundle) > 0, bundle + " has no floor");
        boolean drawsDiagrams = bundle.equals("ui.diagram") || bundle.equals("gef.compat");
        for (String used : dependencies(bundle)) {
            assertTrue(
                    drawsDiagrams
                            || bundle.equals("ui")
                            || !DISPLAY.matcher(used).matches(),
                    bundle + " must run with no display, but uses " + used);
            assertTrue(drawsDiagrams || !GEF.matcher(used).matches(), bundle + " must not use GEF");
            if (used.startsWith(PREFIX)) {
                String other = bundles()
                        .filter(name -> (used + ".").startsWith(PREFIX + name + "."))
                        .max(Comparator.comparingInt(String::length))
                        .orElseThrow();
                assertTrue(
                        floor(other) < floor(bundle) || ARROWS.contains(bundle + " > " + other),
                        bundle + " must not use " + other);
            }
        }
    }

    @Test
    void numericsDependsOnNothing() throws IOException {
        assertEquals(List.of(), dependencies("numerics"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void everyPackageHasNullAnnotations(String bundle) throws IOException {
        try (var files = Files.walk(bundlesFolder().resolve(PREFIX + bundle).resolve("src"))) {
            for (Path folder : files.filter(Files::isRegularFile)
                    .map(Path::getParent)
                    .distinct()
                    .toList()) {
                assertTrue(
                        Files.readString(folder.resolve("package-info.java")).contains("@NonNullByDefault\n"),
                        folder.toString());
            }
        }
    }

    private static int floor(String bundle) {
        return IntStream.range(0, FLOORS.size())
                        .filter(i -> List.of(FLOORS.get(i).split(" ")).contains(bundle))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static List<String> dependencies(String bundle) throws IOException {
        try (InputStream in =
                Files.newInputStream(bundlesFolder().resolve(PREFIX + bundle).resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package", "Fragment-Host")
                    .map(headers::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(header ->
                            Stream.of(header.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }
    }

    private static Path bundlesFolder() {
        return Path.of(System.getProperty("faultline.root"), "bundles");
    }
}
