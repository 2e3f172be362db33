package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.base.Metamodels;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Files of every release still open with all their values. The JDK's XML parser says what those are. */
class FrozenSampleTest {
    private static final Path FOLDER = Samples.ROOT.resolve("tests/org.faultline.model.tests/frozen");

    /** A sample stands for users' files, so it never changes. docs/file-format.md says how to add one. */
    private static final Map<String, String> SHA_256 = Map.of(
            "ratings.faultline",
            "ded0ed5d92b5bbb863433fcceaa505ac086f9b203f36cac05bcf885ae84f0062",
            "1.0.faultline",
            "d76854c81611bbbcd68ecc8a9c619c4ecc5a23edaa8a9620148a3156c7abd3f7",
            "characteristics.faultline",
            "f6d558c660ee3084b936026f841d6adbe3b1b5e13882518f259a30af63840a5b",
            "units.faultline",
            "32039c26f61ccfe710d3b8f342358971bafb60ffa1ee6400d6d359745c415dd1",
            "couplings.faultline",
            "9d04e780ddb1082b59ca3f7efdbb8ef1f78f90aaaba2f5be916f89f55a22cf44");

    static Set<String> samples() {
        return SHA_256.keySet();
    }

    @Test
    void noSampleHasChanged() throws Exception {
        Map<String, String> found = new HashMap<>();
        for (String name : FOLDER.toFile().list()) {
            byte[] bytes = Files.readAllBytes(FOLDER.resolve(name));
            found.put(
                    name,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        }
        assertEquals(SHA_256, found, "restore the sample, and put what is new into another");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyValueIsReadAndOutlastsASave(String name, @TempDir Path folder) throws Exception {
        Network network = read(FOLDER.resolve(name));
        compare(xml(name), network, new HashSet<>());
        Path saved = folder.resolve(name);
        new NetworkFile(saved).write(network, new Findings());
        compare(xml(name), read(saved), new HashSet<>());
    }

    @Test
    void theSamplesHoldEveryKindAttributeAndChoice() throws Exception {
        Set<String> seen = new HashSet<>();
        for (String name : samples()) {
            compare(xml(name), read(FOLDER.resolve(name)), seen);
        }
        List<String> wanted = new ArrayList<>();
        for (EPackage metamodel : Metamodels.all()) {
            for (EClassifier classifier : metamodel.getEClassifiers()) {
                if (Metamodels.isOwn(metamodel.getNsURI()) && classifier instanceof EClass type && !type.isAbstract()) {
                    wanted.add(type.getName());
                    type.getEAllStructuralFeatures().forEach(feature -> wanted.addAll(partsOf(type, feature)));
                }
            }
        }
        assertTrue(wanted.containsAll(List.of("Line.lengthKm", "Bend.x", "LineEarthing.returnPath=earthWire")));
        wanted.removeAll(seen);
        assertEquals(List.of(), wanted, "add a frozen sample that has these");
    }

    private static List<String> partsOf(EClass type, EStructuralFeature feature) {
        String name = type.getName() + "." + feature.getName();
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream()
                    .map(choice -> name + "=" + choice.getLiteral())
                    .toList();
        }
        return feature.isMany()
                ? List.of(feature.getEContainingClass().getName() + "." + feature.getName())
                : List.of(name);
    }

    /** Asserts that an object has just what its XML element has, and notes the parts of the metamodel that occur. */
    private static void compare(Node element, EObject object, Set<String> seen) {
        EClass type = object.eClass();
        seen.add(type.getName());
        Map<String, String> given = attributesOf(element);
        String kind = given.remove("xsi:type");
        assertTrue(kind == null || kind.equals(type.getEPackage().getNsPrefix() + ":" + type.getName()), kind);
        List<Node> children = IntStream.range(0, element.getChildNodes().getLength())
                .mapToObj(element.getChildNodes()::item)
                .filter(child -> child.getNodeType() == Node.ELEMENT_NODE)
                .toList();
        assertEquals(children.size(), object.eContents().size());
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            String place = type.getName() + "." + feature.getName();
            Object value = object.eGet(feature);
            String text = given.remove(feature.getName());
            if (value instanceof List<?> contents) {
                List<Node> own = children.stream()
                        .filter(child -> child.getNodeName().equals(feature.getName()))
                        .toList();
                assertEquals(own.size(), contents.size(), place);
                for (int i = 0; i < own.size(); i++) {
                    compare(own.get(i), (EObject) contents.get(i), seen);
                    seen.addAll(partsOf(type, feature));
                }
            } else if (text == null) {
                assertEquals(feature.getDefaultValue(), value, place);
            } else {
                assertEquals(
                        value instanceof Double ? Double.valueOf(text).toString() : text,
                        value instanceof Asset asset ? asset.getId() : String.valueOf(value),
                        place);
                seen.add(value instanceof Enumerator ? place + "=" + text : place);
            }
        }
        assertEquals(Map.of(), given, type.getName());
    }

    private static Map<String, String> attributesOf(Node element) {
        NamedNodeMap attributes = element.getAttributes();
        return IntStream.range(0, attributes.getLength())
                .mapToObj(attributes::item)
                .filter(attribute -> !attribute.getNodeName().startsWith("xmlns"))
                .collect(Collectors.toMap(Node::getNodeName, Node::getNodeValue));
    }

    private static Node xml(String name) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(FOLDER.resolve(name).toFile())
                .getDocumentElement();
    }

    private static Network read(Path file) throws DataException {
        var findings = new Findings();
        Network network = new NetworkFile(file).read(findings);
        assertEquals(List.of(), findings.list());
        return network;
    }
}
