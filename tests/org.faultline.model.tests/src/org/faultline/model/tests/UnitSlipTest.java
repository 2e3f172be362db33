package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.model.Changes;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.tests.TypicalPlant.Given;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slip of a hundred or a thousand in any number of usual plant is told, or is listed with the reason why it cannot be. */
class UnitSlipTest {
    @Test
    void theTypicalPlantHasEveryNumber() throws Exception {
        Set<EStructuralFeature> given = new HashSet<>();
        for (String name : TypicalPlant.NAMES) {
            TypicalPlant.numbersOf(TypicalPlant.read(name))
                    .forEach(number -> given.add(number.field().feature()));
        }
        assertEquals(
                List.of(),
                NetworkPackage.eINSTANCE.getEClassifiers().stream()
                        .flatMap(type ->
                                type instanceof EClass kind ? TypicalPlant.fieldsOf(kind).stream() : Stream.empty())
                        .map(Field::feature)
                        .filter(feature -> !given.contains(feature))
                        .map(feature -> feature.getEContainingClass().getName() + "." + feature.getName())
                        .distinct()
                        .toList());
    }

    @Test
    void everySlipIsToldOrListed() throws Exception {
        Set<String> untold = new TreeSet<>();
        for (String name : TypicalPlant.NAMES) {
            Network network = TypicalPlant.read(name);
            assertEquals(List.of(), alarms(network));
            for (Given number : TypicalPlant.numbersOf(network)) {
                for (String sign : List.of("×", "÷")) {
                    // The larger slip is tried first, and stands for the smaller one too.
                    IntStream.of(1000, 100)
                            .filter(factor -> !isTold(network, number, sign.equals("×") ? factor : 1.0 / factor))
                            .findFirst()
                            .ifPresent(factor -> untold.add(number.place() + " " + sign + factor));
                }
            }
        }
        TypicalPlant.assertListed("untold-slips", untold);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            T2 | srMva      | 630   | T2.srMva: is 630 MVA; is it in kVA? At 0.4 kV, real plant has at most 9 MVA
            B2 | breakKa    | 13100 | B2.breakKa: is 13100 kA; is it in amperes? At 11 kV, real plant has at most 220 kA
            TU | ukrPercent | 60    | TU.ukrPercent: is 60 %; is it on another base than the rating? Then K_T is wrong
            C2 | lengthKm   | 60    | C2.lengthKm: is 60 km; is it in metres?
            C1 | cNfPerKm   | 0.44  | C1.cNfPerKm: is 0.44 nF/km; is it in µF/km?
            X1 | ukrPercent | 0.06  | X1.ukrPercent: is 0.06 %; is it in per unit?
            T4 | hvNeutralROhm | 0.01 | T4.hvNeutralROhm: is 0.01 Ω; is that meant? At 132 kV, real plant has at least 0.8 Ω
            G3 | x0Pu        | 7     | G3.x0Pu: is 7 p.u.; is it in per cent?
            V1 | srMva       | 300   | V1.srMva: is 300 MVA; is it in kVA? With this supply, real plant has at most
            """)
    void oneSlipGivesOneWarningThatNamesTheLikelyUnit(String id, String attribute, String value, String start)
            throws Exception {
        Network network = TypicalPlant.read("plant");
        var changes = new Changes(network, new Findings());
        changes.set(id, attribute, value);
        List<String> alarms = alarms(network);
        assertTrue(alarms.size() == 1 && alarms.get(0).startsWith(start), alarms::toString);
        changes.set(id, "inService", "false");
        assertEquals(List.of(), alarms(network));
    }

    @Test
    void aBasePowerIsNoSlipWithoutCorrectionButTooFewOhmsAre() throws Exception {
        Network network = TypicalPlant.read("plant");
        var changes = new Changes(network, new Findings());
        changes.set("T3", "ukrTapMaxPercent", "");
        changes.set("T3", "correction", "none");
        changes.set("T3", "srMva", "100");
        changes.set("T3", "ukrPercent", "95");
        assertEquals(List.of(), alarms(network));
        changes.set("T3", "ukrPercent", "4");
        assertTrue(alarms(network).get(0).startsWith("T3.srMva: is 100 MVA"));
    }

    @Test
    void theExamplesRaiseNoAlarm() throws Exception {
        try (Stream<Path> files = Files.list(Samples.ROOT.resolve("examples"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".faultline")).toList()) {
                assertEquals(List.of(), alarms(new NetworkFile(file).read(new Findings())), file.toString());
            }
        }
    }

    /** A warning must name the attribute, unless that is a bus's voltage, which shows at its elements. */
    private static boolean isTold(Network network, Given number, double factor) {
        String name = number.field().name();
        return number.with(number.value() * factor, () -> {
            var findings = new Findings();
            Calculator.validate(network, findings);
            return findings.hasErrors()
                    || Samples.texts(findings, Severity.WARNING).stream()
                            .anyMatch(text -> text.contains(name) || name.equals("unKv"));
        });
    }

    private static List<String> alarms(Network network) {
        var findings = new Findings();
        Calculator.validate(network, findings);
        return findings.list().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .map(Finding::text)
                .toList();
    }
}
