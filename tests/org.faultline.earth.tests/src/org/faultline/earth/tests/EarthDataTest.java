package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.DOUBLE;
import static org.faultline.earth.tests.Sample.POTENTIAL;
import static org.faultline.earth.tests.Sample.earth;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Earthing data that are missing, wrong or typed in another way. */
class EarthDataTest {
    @Test
    void allThatIsMissingComesAsOneList() throws DataException {
        Sample sample = Sample.annex("b");
        Stream.of("B", "AB", "Source-B")
                .forEach(id -> sample.get(id).getAttachments().clear());
        earth(sample.get("B"), "otherEarthXOhm", 0.5);
        earth(sample.get("BC"), "spanM", null, "footingOhm", null, "xqOhmPerKm", null);
        assertEquals(
                Set.of(
                        "B.gridOhm",
                        "B.otherEarthROhm",
                        "AB.returnPath",
                        "Source-B.starPoint",
                        "BC.spanM",
                        "BC.footingOhm",
                        "BC.xqOhmPerKm"),
                errors(sample, "at=B").keySet());
    }

    @Test
    void dataThatContradictEachOther() {
        Sample sample = RandomGrid.of(1);
        earth(sample.get("H0"), "gridOhm", 9);
        earth(sample.get("L6"), "towersOf", sample.get("L0"));
        earth(sample.get("L8"), "reductionFactor", 0.5);
        earth(sample.get("L10"), "spacing12Mm", 60);
        earth(sample.get("QB2"), "starPoint", "local", "reductionFactor", 0.5);
        assertTrue(errors(sample, "")
                .keySet()
                .containsAll(Set.of(
                        "H0.gridOhm", "L6.towersOf", "L8.reductionFactor", "L10.spacing12Mm", "QB2.reductionFactor")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                " 0 = 4.5 ;7 - 9 = 25; ",
                "0=4.5\r\n7–9=25",
                "0\u00A0=\u00A04.5 Ω;\t7-9=25 Ohm",
                "9=25;8=25;7=2.5e1;0=4.50"
            })
    void footingsAsPeopleTypeThem(String text) throws DataException {
        Sample sample = Sample.annex("b");
        earth(sample.get("BC"), "footings", text);
        List<Row> rows = sample.rows("at=BC solution=explicit");
        for (int tower = 0; tower < 12; tower++) {
            Row row = rows.get(tower + 1);
            row.matches("it_ka", row.number("ue_kv") / (tower == 0 ? 4.5 : tower >= 7 && tower <= 9 ? 25 : 10));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0=4,5|decimal point",
                "0=4, 7=25|semicolons",
                "0=4 7=25|semicolons",
                "0:4|semicolons",
                "-1=4|semicolons",
                "0=|not a number",
                "0=NaN|not a number",
                "9-7=4|backwards",
                "249=4|only 249 towers",
                "0=0|above 0",
                "0-3=4; 2=5|second time",
                "0=x; 9-7=4|backwards"
            })
    void wrongFootings(String text, String words) throws DataException {
        Sample sample = Sample.annex("b");
        earth(sample.get("BC"), "footings", text);
        String message = errors(sample, "").get("BC.footings");
        assertTrue(message.contains(words), message);
    }

    static IntStream seeds() {
        return IntStream.range(0, 270);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDamagedNetworkGivesFindingsAndNoException(int seed) {
        var random = new Random(31L * seed);
        RandomRoute.Kind[] kinds = RandomRoute.Kind.values();
        Sample sample =
                seed < 150 ? RandomGrid.of(seed) : new RandomRoute(kinds[seed % kinds.length], seed, false, 1).sample;
        if (seed % 3 == 0) {
            sample.all(Equivalent.class).forEach(source -> source.setEarthed(false));
        }
        List<EObject> objects = new ArrayList<>(List.of(sample.network()));
        sample.network().eAllContents().forEachRemaining(objects::add);
        for (int i = 0; i < 1 + seed % (seed < 150 ? 25 : 5); i++) {
            damage(objects, random);
        }
        assertDoesNotThrow(() -> Calculator.review(sample.network(), new Findings()));
        for (String settings : List.of("", "at=B2,L7,L6@0.5,L10@1")) {
            runIfSound(
                    POTENTIAL,
                    sample.request(settings + " steps=2 table=places,split,stations,towers,profile,sheaths solution="
                            + List.of("auto", "standard", "explicit", "auto").get(seed / 6 % 4)));
            runIfSound(DOUBLE, sample.request(settings + " steps=2 table=pairs,seconds,rises"));
        }
    }

    /** What stops a run must have been found beforehand. */
    private static void runIfSound(String method, Request request) {
        var findings = new Findings();
        Calculator calculator = Calculator.named(method);
        assertDoesNotThrow(() -> calculator.findProblems(request, findings));
        if (!findings.hasErrors()) {
            assertDoesNotThrow(() -> calculator.run(request));
        }
    }

    private static void damage(List<EObject> objects, Random random) {
        EObject object = objects.get(random.nextInt(objects.size()));
        var features = object.eClass().getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany() && object.eIsSet(feature))
                .toList();
        int kind = random.nextInt(5);
        if (object instanceof Asset asset && kind == 0) {
            asset.setInService(false);
        } else if (object instanceof Asset asset && kind == 1 && object.eContainer() instanceof Network network) {
            (asset instanceof Bus ? network.getBuses() : network.getElements()).remove(asset);
        } else if (!features.isEmpty()) {
            var feature = features.get(random.nextInt(features.size()));
            List<?> values = feature instanceof EReference reference
                    ? objects.stream()
                            .filter(reference.getEReferenceType()::isInstance)
                            .toList()
                    : object.eGet(feature) instanceof Double
                            ? List.of(0.0, -1.0, 0.4, Double.NaN, Double.POSITIVE_INFINITY)
                            : List.of();
            if (kind == 2 || values.isEmpty()) {
                object.eUnset(feature);
            } else {
                object.eSet(feature, values.get(random.nextInt(values.size())));
            }
        }
    }

    private static Map<String, String> errors(Sample sample, String settings) {
        return assertThrows(DataException.class, () -> sample.run(POTENTIAL, settings)).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .collect(Collectors.toMap(finding -> finding.id() + "." + finding.attribute(), Finding::message));
    }
}
