package org.faultline.format.tables.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Load;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.Scenario;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written reads back as the same network. */
class RoundTripTest {
    private static final List<String> TEXTS = List.of(
            "=1+1",
            "<b>",
            "a,\"b\"",
            "'",
            "'t Hoff",
            "'=1",
            "''@x",
            " a ",
            "' a",
            "\u00A0",
            "a\u2003",
            "one\ntwo\r\nthree\r",
            "\t",
            "007",
            "1.0",
            "1E3",
            "1,234",
            "-5",
            "+x",
            "a;=1",
            "#1",
            "id",
            "_x0041_",
            "_x0041\rb",
            "_x005F_x0041_",
            "\u0001",
            "Ω süd 😀",
            "sep=;",
            "kV");

    @TempDir
    Path folder;

    static Stream<String> examples() {
        return Stream.of(Reading.EXAMPLES.toFile().list())
                .filter(name -> name.endsWith(".faultline")
                        || Files.exists(Reading.EXAMPLES.resolve(name).resolve("Bus.csv")));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleKeepsItsDataAndResults(String name) throws Exception {
        Network original = new NetworkFile(Reading.EXAMPLES.resolve(name)).read(new Findings());
        Network copy = through(through(through(original, "a.xlsx"), "csv"), "a.faultline");
        assertEquals(currents(original), currents(copy));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.xlsx.gz", "csv"})
    void textsAndNumbersStayExact(String target) throws Exception {
        Network network = empty();
        var random = new Random(7);
        for (String text : TEXTS) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId(text);
            bus.setName(text);
            bus.setUnKv(1.234);
            network.getBuses().add(bus);
            Load load = NetworkFactory.eINSTANCE.createLoad();
            load.setId("D" + text);
            load.setBus(bus);
            load.setPMw(random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
            network.getElements().add(load);
            Scenario scenario = NetworkFactory.eINSTANCE.createScenario();
            scenario.setName(text);
            Change change = NetworkFactory.eINSTANCE.createChange();
            change.setTarget(load);
            change.setValue(text);
            scenario.getChanges().add(change);
            network.getScenarios().add(scenario);
        }
        through(network, target);
    }

    @Test
    void aFormulaIsGuardedAndStaleFilesAreEmptied() throws Exception {
        through(new NetworkFile(Reading.EXAMPLES.resolve("iec-400v.faultline")).read(new Findings()), "csv");
        Network network = empty();
        network.setName("=1+1");
        through(network, "csv");
        assertTrue(Files.readAllLines(folder.resolve("csv/Network.csv")).get(1).startsWith("\"'=1+1\","));
    }

    @Test
    void aDeletedElementLeavesTheDiagram() throws Exception {
        through(new NetworkFile(Reading.EXAMPLES.resolve("iec-400v.faultline")).read(new Findings()), "csv");
        Path lines = folder.resolve("csv/Line.csv");
        Files.write(
                lines,
                Files.readAllLines(lines).stream()
                        .filter(line -> !line.startsWith("L4,"))
                        .toList());
        Reading reading = Reading.of(folder.resolve("csv"));
        reading.assertSays("warning", "'L4'", "off the diagram");
        assertFalse(reading.findings().hasErrors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "csv"})
    void anotherBundlesElementHasItsOwnSheet(String target) throws Exception {
        EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
        metamodel.setNsURI("urn:test:tables");
        metamodel.setNsPrefix("test");
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("Line");
        type.getESuperTypes().add(NetworkPackage.Literals.LOAD);
        EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
        attribute.setName("massKg");
        attribute.setEType(EcorePackage.Literals.EDOUBLE_OBJECT);
        type.getEStructuralFeatures().add(attribute);
        metamodel.getEClassifiers().add(type);
        EPackage.Registry.INSTANCE.put(metamodel.getNsURI(), metamodel);
        try {
            var element = (Element) EcoreUtil.create(type);
            element.setId("X");
            element.eSet(attribute, 12.5);
            Network network = empty();
            network.getElements().add(element);
            through(network, target);
        } finally {
            EPackage.Registry.INSTANCE.remove(metamodel.getNsURI());
        }
    }

    @Test
    void whatCannotBeWrittenLeavesNoFile() {
        Network network = empty();
        network.setDescription("x".repeat(40_000));
        assertTrue(assertThrows(DataException.class, () -> through(network, "a.xlsx"))
                .getMessage()
                .contains("at most 32767"));
        network.setFrequencyHz(Double.NaN);
        assertTrue(assertThrows(DataException.class, () -> through(network, "csv"))
                .getMessage()
                .contains("finite"));
        assertEquals(0, folder.toFile().list().length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "csv"})
    void couplingsAndEarthedLinesStay(String target) throws Exception {
        Path sample = Reading.EXAMPLES.resolveSibling("tests/org.faultline.model.tests/frozen/couplings.faultline");
        Network copy = through(new NetworkFile(sample).read(new Findings()), target);
        assertTrue(Assets.isEarthed(((Coupling) copy.getElements().get(2)).getSecondLine()));
    }

    private static Network empty() {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        return network;
    }

    /** Writes and reads a network, which must come back equal and with nothing to remark on. */
    private Network through(Network network, String name) throws DataException {
        var findings = new Findings();
        var file = new NetworkFile(folder.resolve(name));
        file.write(network, findings);
        Network copy = file.read(findings);
        assertEquals(List.of(), findings.list());
        for (Network each : List.of(network, copy)) {
            ECollections.sort(
                    each.getAttachments(),
                    Comparator.comparing(attachment -> attachment.eClass().getName()));
        }
        assertTrue(EcoreUtil.equals(network, copy), name);
        return copy;
    }

    private static List<Double> currents(Network network) throws DataException {
        Table table = Calculator.named("iec60909").run(new Request(network)).table();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.number(row, "ikss_ka"))
                .toList();
    }
}
