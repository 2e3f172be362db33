package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The .faultline file: nothing is lost on the way out or in, and every fault is named. */
class NetworkFileTest {
    private static final String AWKWARD = " <b>&amp; \"Süd\" #1/a:b\n\t=1+1 ⚡𝛀 ";

    @TempDir
    Path folder;

    private final Findings findings = new Findings();

    @ParameterizedTest
    @ValueSource(strings = {"a.faultline", "A.FAULTLINE.gz"})
    void everyFieldOfEveryKindSurvivesASave(String name) throws Exception {
        Network network = withEveryField(AWKWARD);
        var file = new NetworkFile(folder.resolve(name));
        file.write(network, findings);
        assertTrue(EcoreUtil.equals(network, file.read(findings)));
        assertEquals(List.of(), findings.list());
    }

    @Test
    void plainEmfReadsTheSameNetwork() throws Exception {
        Network network = withEveryField("plain");
        Path path = folder.resolve("a.faultline");
        new NetworkFile(path).write(network, findings);
        var resource = new XMIResourceImpl(URI.createFileURI(path.toString()));
        resource.load(Map.of());
        assertTrue(EcoreUtil.equals(network, resource.getContents().get(0)));
    }

    @Test
    void examplesAreSavedByteForByteAsTheyAre() throws Exception {
        try (var files = Files.list(Samples.ROOT.resolve("examples"))) {
            List<Path> examples =
                    files.filter(path -> path.toString().endsWith(".faultline")).toList();
            assertFalse(examples.isEmpty());
            for (Path example : examples) {
                Path copy = folder.resolve("copy.faultline");
                new NetworkFile(copy).write(new NetworkFile(example).read(findings), findings);
                assertEquals(Files.readString(example), Files.readString(copy));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkOverridesTheDeclaration(String encoding) throws Exception {
        String text = "\uFEFF<?xml version='1.0' encoding='UTF-8'?>\r\n" + Samples.around("<buses id='Süd'/>");
        var file = new NetworkFile(Files.write(folder.resolve("a.faultline"), text.getBytes(encoding)));
        assertEquals("Süd", file.read(findings).getBuses().get(2).getId());
    }

    @Test
    void unsetIsNotZero() throws Exception {
        Network network = Samples.write(
                        folder,
                        Samples.around("<elements xsi:type='network:Line' id='L' rOhmPerKm='0' xOhmPerKm=' '/>"))
                .read(findings);
        var line = (Line) network.getElements().get(0);
        assertEquals(0.0, line.getROhmPerKm());
        assertNull(line.getXOhmPerKm());
    }

    @Test
    void everyFaultInTheFileIsListedWithItsLine() throws Exception {
        Samples.write(
                        folder,
                        Samples.around(
                                """
                <elements xsi:type="network:Line" id="L" fromBus="X" toBus="L" lengthKm="1,5" xOhmPerkm="1"/>
                <elements xsi:type="network:Lien" id="M"/>
                <elements xsi:type="network:Switch" id="A" closed="flase" rOhm="NaN" kind="braker" rating="1"/>
                <element id="N"/>
                <buses xmlns:x="urn:other" xsi:type="x:Ring" id="O"/>
                """))
                .salvage(findings);
        assertEquals(
                List.of(
                        "L.lengthKm: '1,5' is not a number; use a decimal point and no separators (line 5)",
                        "L.xOhmPerkm: must be spelt xOhmPerKm (line 5)",
                        "M: the type 'network:Lien' is unknown; did you mean 'Line'? (line 6)",
                        "A.closed: 'flase' is neither true nor false (line 7)",
                        "A.rOhm: 'NaN' is not a number (line 7)",
                        "A.kind: 'braker' is not one of unknown, breaker, loadSwitch, disconnector, fuse (line 7)",
                        "A.rating: a Switch has no such attribute (line 7)",
                        "A.id: is used more than once (line 7)",
                        "N: <element> does not belong in a Network; did you mean 'elements'? (line 8)",
                        "O: the type 'x:Ring' needs the bundle that provides urn:other, which is not installed (line 9)",
                        "L.fromBus: refers to 'X', which is not in the file (line 5)",
                        "L.toBus: refers to 'L', which is a Line, not a Bus (line 5)"),
                Samples.texts(findings, Finding.Severity.ERROR));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "formatVersion=\"1\" | formatVersion=\"2\" | format version 2 and needs a newer Faultline",
                "formatVersion=\"1\" | name=\"x\" | no valid formatVersion",
                "urn:faultline:network | urn:other | not a Faultline network",
                "</network:Network> | <bus | damaged at line 5",
                "<network:Network | <!DOCTYPE x [<!ENTITY e SYSTEM \"secret.txt\">]><network:Network | a DOCTYPE is not allowed",
                "<network:Network | <?xml version=\"1.0\" encoding=\"nonsense\"?><network:Network | encoding 'nonsense' is unknown"
            })
    void aFileThatCannotBeReadSaysWhy(String from, String to, String cause) throws Exception {
        NetworkFile file = Samples.write(folder, Samples.around("").replace(from, to));
        String message =
                assertThrows(DataException.class, () -> file.read(findings)).getMessage();
        assertTrue(message.startsWith("cannot read " + file.path()) && message.contains(cause), message);
    }

    @Test
    void aDamagedFileGivesFindingsAndNeverACrash() throws Exception {
        byte[] sound = Files.readAllBytes(Samples.ROOT.resolve("examples/iec-test-network.faultline"));
        var random = new Random(1);
        int refused = 0;
        int rounds = Integer.getInteger("faultline.fuzz", 400);
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = sound.clone();
            for (int i = random.nextInt(3); i >= 0; i--) {
                int at = random.nextInt(bytes.length);
                boolean digit = Character.isDigit(bytes[at]);
                bytes[at] = (byte)
                        (digit
                                ? "0-e9 .".charAt(random.nextInt(6))
                                : random.nextInt(8) == 0 ? random.nextInt(256) : 'a');
            }
            if (round % 4 == 0) {
                bytes = rearranged(sound, random);
            }
            var found = new Findings();
            try {
                Network network = new NetworkFile(Files.write(folder.resolve("a.faultline"), bytes)).salvage(found);
                Calculator.review(network, found);
                found.throwIfErrors();
                assertTrue(Calculator.named("iec60909")
                                .run(new Request(network).with("fault", "all"))
                                .table()
                                .rowCount()
                        > 0);
            } catch (DataException e) {
                assertFalse(e.getMessage().isBlank());
                refused++;
            }
        }
        assertTrue(refused > rounds / 4 && refused < rounds, "refused " + refused);
    }

    @Test
    void aFailedSaveLeavesTheOldFileAndNothingElse() throws Exception {
        NetworkFile file = Samples.write(folder, "old");
        Network network = withEveryField("plain");
        network.getElements().get(3).setName("bell \u0007");
        assertTrue(assertThrows(DataException.class, () -> file.write(network, findings))
                .getMessage()
                .contains("U+0007"));
        assertEquals("old", Files.readString(file.path()));
        assertArrayEquals(new String[] {"network.faultline"}, folder.toFile().list());
    }

    @Test
    void aReferenceThatWouldDangleIsNotSaved() {
        Network network = withEveryField("plain");
        network.getBuses().clear();
        var file = new NetworkFile(folder.resolve("a.faultline"));
        assertTrue(assertThrows(DataException.class, () -> file.write(network, findings))
                .getMessage()
                .contains("not in the network"));
    }

    @Test
    void aSaveFollowsALinkAndKeepsPermissions() throws Exception {
        Path real = Samples.write(folder, "old").path();
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.faultline"), real);
        new NetworkFile(link).write(withEveryField("plain"), findings);
        assertTrue(Files.isSymbolicLink(link) && Files.readString(real).startsWith("<?xml"));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    /** The file cut short, with a line lost or two exchanged, or with an extreme number. */
    private static byte[] rearranged(byte[] file, Random random) {
        List<String> lines =
                new ArrayList<>(new String(file, StandardCharsets.UTF_8).lines().toList());
        List<String> numbers = List.of("0", "-1", "1e308", "1e-320", "1e999", "2147483648");
        int at = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> lines.subList(at, lines.size()).clear();
            case 1 -> lines.remove(at);
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            default -> lines.set(
                    at,
                    lines.get(at)
                            .replaceFirst("=\"[\\d.]+\"", "=\"" + numbers.get(random.nextInt(numbers.size())) + '"'));
        }
        return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    }

    /** One object of every class, with every field set to something other than its default. */
    private static Network withEveryField(String text) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        addChildren(network);
        List<EObject> all = new ArrayList<>(List.of(network));
        network.eAllContents().forEachRemaining(all::add);
        var random = new Random(5);
        for (EObject object : all) {
            for (Field field : Field.of(object.eClass())) {
                EClassifier type = field.feature().getEType();
                Class<?> java = type.getInstanceClass();
                object.eSet(
                        field.feature(),
                        type instanceof EClass
                                ? all.stream()
                                        .filter(type::isInstance)
                                        .findFirst()
                                        .orElseThrow()
                                : type instanceof EEnum choices
                                        ? choices.getELiterals().get(1).getInstance()
                                        : java == String.class
                                                ? text + random.nextInt(1 << 30)
                                                : java == boolean.class
                                                        ? (Object) !(Boolean)
                                                                field.feature().getDefaultValue()
                                                        : java == Double.class
                                                                ? (Object) (random.nextGaussian()
                                                                        * Math.pow(10, random.nextInt(40) - 20))
                                                                : (Object) (2 + random.nextInt(9)));
            }
        }
        return network;
    }

    @SuppressWarnings("unchecked")
    private static void addChildren(EObject parent) {
        for (EReference part : parent.eClass().getEAllContainments()) {
            for (EClassifier classifier : NetworkPackage.eINSTANCE.getEClassifiers()) {
                if (classifier instanceof EClass type
                        && !type.isAbstract()
                        && part.getEReferenceType().isSuperTypeOf(type)) {
                    EObject child = EcoreUtil.create(type);
                    ((List<EObject>) parent.eGet(part)).add(child);
                    addChildren(child);
                }
            }
        }
    }
}
