package org.faultline.g74.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.equipment.Conductor;
import org.faultline.model.network.Line;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The catalog's ohms against the other columns of the policy's Annex 1. */
class AnnexCatalogTest {
    /** The tables have two to four digits, and were not all worked out from the printed ohms. */
    private static final double PRINTED = 0.015;

    private static List<Line> types;

    @BeforeAll
    static void read() throws DataException {
        Path file = Path.of(
                System.getProperty("faultline.root"), "bundles/org.faultline.g74/catalogs/spen-annex-1.faultline");
        var findings = new Findings();
        types = new NetworkFile(file)
                .read(findings).getElements().stream().map(Line.class::cast).toList();
        assertEquals(List.of(), findings.list());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "annex-1.csv", delimiter = ';')
    void agreesWithThePrintedColumns(
            String name, double kv, Double zOhm, double rPercent, double xPercent, Double zPercent) {
        Line type = named(name);
        double percentPerOhm = 1e4 / (kv * kv);
        double modulusOhm = Math.hypot(type.getROhmPerKm(), type.getXOhmPerKm());
        assertPrinted(rPercent, type.getROhmPerKm() * percentPerOhm);
        assertPrinted(xPercent, type.getXOhmPerKm() * percentPerOhm);
        assertPrinted(zOhm, modulusOhm);
        assertPrinted(zPercent, modulusOhm * percentPerOhm);
    }

    @Test
    void crossSectionsFitTheResistances() {
        assertEquals(79, types.stream().map(Line::getTypeName).distinct().count());
        for (Line type : types) {
            // IEC 60909-0, 6.4. The 300 mm² cables for 33 kV lie a fifth above it.
            double ohmPerKm =
                    1000 / (type.getConductor() == Conductor.COPPER ? 54.0 : 34.0) / type.getCrossSectionMm2();
            assertEquals(1, type.getROhmPerKm() / ohmPerKm, 0.25, type.getTypeName());
        }
    }

    @Test
    void cablesHaveTheWithstandOfThePolicy() {
        assertEquals(14.0, named("11 kV cable, 185 mm² Al, belted").getOneSecondKa());
        assertEquals(34.0, named("11 kV cable, 0.1 in² Al, belted").getNonBurstingKa());
        assertEquals(119.0, named("33 kV cable, 0.3 in² Cu, screened").getConductorK());
        assertNull(named("33 kV cable, 0.5 in² Cu, screened").getConductorK());
    }

    private static Line named(String name) {
        return types.stream()
                .filter(type -> type.getTypeName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertPrinted(Double printed, double value) {
        if (printed != null) {
            assertEquals(printed, value, PRINTED * printed);
        }
    }
}
