package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.InternalEObject;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Writing and reading again keeps ids and results, and all that is lost on the way is reported. */
class RoundTripTest {
    @Test
    void aPandapowerNetworkComesBackAsItWas() throws Exception {
        Network network = Sample.everything()
                .row("bus", "index=70 vn_kv=20.0 name='a \\u0022b\\u0022 ⚡'")
                .read()
                .network();
        Written written = Written.of(network);
        Reading back = written.read();
        assertEquals(
                Assets.all(network).map(Asset::getId).sorted().toList(),
                back.ids().stream().sorted().toList());
        assertTrue(written.json().contains("\\\"index\\\":[0,1,2,3,70]"));
        assertEquals("a \"b\" ⚡", back.asset("bus-70").getName());
        for (Asset asset : Assets.all(network).toList()) {
            for (Field field : Field.of(asset.eClass())) {
                if (asset.eIsSet(field.feature()) && !field.name().equals("name")) {
                    back.has(asset.getId(), asset.getClass(), field.name() + "=" + field.text(asset));
                }
            }
        }
    }

    @Test
    void otherIdsFollowTheIndicesThatAreKept() throws Exception {
        Written written = Written.of(
                "Load id=Süd bus=A", "Load id=load-4 bus=A", "Load id=line-0 bus=A", "Load id=load-04 bus=B");
        assertTrue(written.json().contains("\\\"index\\\":[5,4,6,7]"));
        assertEquals(
                List.of("H", "A", "B", "Süd", "load-4", "line-0", "load-04"),
                written.read().ids());
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("faultline.root"), "examples"))) {
            return files.filter(path -> path.toString().endsWith(".faultline"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleKeepsItsIdsAndThreePhaseCurrents(Path example) throws Exception {
        Network network = new NetworkFile(example).read(new Findings());
        Written written = Written.of(network);
        Reading back = written.read();
        Assets.all(network)
                .filter(asset -> !back.ids().contains(asset.getId()))
                .forEach(asset -> written.says(asset.eClass().getName() + " is left out"));
        back.network().setLvTolerancePercent(network.getLvTolerancePercent());
        Table before = Calculator.named("iec60909").run(new Request(network)).table();
        Table after =
                Calculator.named("iec60909").run(new Request(back.network())).table();
        for (int row = 0; row < before.rowCount(); row++) {
            double ka = before.number(row, "ikss_ka");
            assertEquals(ka, after.number(row, "ikss_ka"), Double.isNaN(ka) ? 0 : 1e-9 * ka, before.text(row, "id"));
        }
    }

    static List<String> kinds() {
        return NetworkPackage.eINSTANCE.getEClassifiers().stream()
                .filter(kind -> kind instanceof EClass type
                        && !type.isAbstract()
                        && NetworkPackage.Literals.ELEMENT.isSuperTypeOf(type))
                .map(EClassifier::getName)
                .toList();
    }

    /** Whatever attribute the metamodel has or gains: setting it changes the file, or the writer names it. */
    @ParameterizedTest
    @MethodSource("kinds")
    void noAttributeIsDroppedInSilence(String kind) throws Exception {
        var type = (EClass) NetworkPackage.eINSTANCE.getEClassifier(kind);
        String terminals = Terminal.of(type).stream()
                .map(terminal -> " " + terminal.reference().getName() + "=A")
                .collect(Collectors.joining());
        List<Field> attributes = Field.of(type).stream()
                .filter(field -> !(field.feature() instanceof EReference))
                .toList();
        for (Field field : attributes) {
            Network network = Written.network(kind + " id=X" + terminals);
            Element element = network.getElements().get(0);
            attributes.stream()
                    .filter(other -> other.isNumber() && other != field)
                    .forEach(other -> other.set(element, other.parse("2")));
            Written before = Written.of(network);
            field.set(
                    element,
                    field.feature().getEType() instanceof EEnum choices
                            ? choices.getELiterals().get(1).getInstance()
                            : field.get(element) instanceof Boolean flag ? Boolean.valueOf(!flag) : field.parse("3"));
            Written after = Written.of(network);
            assertTrue(
                    !after.json().equals(before.json())
                            || after.remarks().stream()
                                    .anyMatch(remark -> remark.startsWith(kind + "." + field.name() + " ")
                                            || remark.startsWith(kind + " is left out")),
                    field.name());
        }
    }

    @Test
    void whatOtherBundlesAddIsCounted() throws Exception {
        EPackage other = EcoreFactory.eINSTANCE.createEPackage();
        Network network = Written.network(
                "Switch id=S1 fromBus=A toBus=B breakKa=20", "Switch id=S2 fromBus=A toBus=B breakKa=25");
        network.getElements().add((Element) instance(other, "Limiter", NetworkPackage.Literals.BRANCH));
        network.getBuses().get(1).getAttachments().add((Attachment)
                instance(other, "Relay", NetworkPackage.Literals.ATTACHMENT));
        network.getScenarios().add(NetworkFactory.eINSTANCE.createScenario());
        network.getStudies().add(NetworkFactory.eINSTANCE.createStudy());
        Written.of(network)
                .says(
                        "Limiter is left out, so it is missing from all results",
                        "Relay is left out (once, at A)",
                        "Scenario is left out",
                        "Study is left out",
                        "Switch.breakKa is left out (2 times, first at S1)");
    }

    @Test
    void couplingsAndEarthsAreNamedAndTheEarthedLineIsOut() throws Exception {
        String line = " fromBus=A toBus=B lengthKm=2 rOhmPerKm=0.1 xOhmPerKm=0.4";
        Written written = Written.of(
                "Line id=P" + line,
                "Line id=Q earthed=true" + line,
                "Coupling id=M firstLine=P secondLine=Q x0OhmPerKm=0.7");
        assertTrue(
                written.remarks()
                        .containsAll(
                                List.of(
                                        "Line.earthed is left out; the line is only out of service (once, at Q)",
                                        "Coupling is left out, so earth-fault currents near its lines may be too high or too low (once, at M)")),
                written.remarks()::toString);
        assertTrue(written.remarks().stream().noneMatch(remark -> remark.contains("LineOutage")));
        assertEquals(
                List.of(true, false),
                written.read().network().getElements().stream()
                        .map(Element::isInService)
                        .toList());
    }

    private static EObject instance(EPackage ePackage, String name, EClass parent) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        type.getESuperTypes().add(parent);
        ePackage.getEClassifiers().add(type);
        EObject object = parent == NetworkPackage.Literals.BRANCH ? new Branch() {} : new Attachment() {};
        ((InternalEObject) object).eSetClass(type);
        return object;
    }
}
