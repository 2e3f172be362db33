package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A generated class that extends a built-in kind, compiled now or when that kind had one feature fewer. */
class GeneratedKindTest {
    private static final String FILE =
            """
            <network:Network formatVersion="1" frequencyHz="50" xmlns:network="urn:faultline:network" xmlns:cable="%s"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <buses id="A" unKv="10"/>
              <buses id="B" unKv="10"/>
              <elements xsi:type="network:Feeder" id="Q" bus="A" ikssMaxKa="10" rxMax="0.1"/>
              <elements xsi:type="cable:Buried" id="C" fromBus="A" toBus="B" lengthKm="1" rOhmPerKm="0.1" xOhmPerKm="0.1" depthM="1.2"/>
            </network:Network>""";

    @TempDir
    Path folder;

    private String uri;

    /** Its reflective methods are as the generator writes them, with the feature's number built in. */
    private static final class Buried extends Line {
        private final EClass type;
        private final int depthId;
        private Object depthM;

        Buried(EClass type, int depthId) {
            this.type = type;
            this.depthId = depthId;
        }

        @Override
        protected EClass eStaticClass() {
            return type;
        }

        @Override
        public Object eGet(int id, boolean resolve, boolean coreType) {
            return id == depthId ? depthM : super.eGet(id, resolve, coreType);
        }

        @Override
        public void eSet(int id, Object value) {
            if (id == depthId) {
                depthM = value;
            } else {
                super.eSet(id, value);
            }
        }

        @Override
        public boolean eIsSet(int id) {
            return id == depthId ? depthM != null : super.eIsSet(id);
        }
    }

    @AfterEach
    void uninstall() {
        EPackage.Registry.INSTANCE.remove(uri);
    }

    @Test
    void withTodaysNumbersItIsALine() throws IOException, DataException {
        install(NetworkPackage.LINE_FEATURE_COUNT);
        Network network = read();
        assertEquals(1.2, ((Buried) network.getElements().get(1)).depthM);
        assertEquals(
                2,
                Calculator.named("iec60909").run(new Request(network)).table().rowCount());
    }

    @Test
    void withOldNumbersItStopsACalculationAndKeepsItsData() throws IOException, DataException {
        install(NetworkPackage.LINE_FEATURE_COUNT - 1);
        Network network = read();
        assertRefused(network);
        new NetworkFile(folder.resolve("saved.faultline")).write(network, new Findings());
        assertTrue(Files.readString(folder.resolve("saved.faultline")).contains("depthM=\"1.2\""));
    }

    @Test
    void soDoesAnElementThatItsOwnBundleMakes() {
        Network network = new Plan("Bus A unKv=10\nFeeder Q bus=A ikssMaxKa=10").network();
        var cable = (Element) EcoreUtil.create(install(NetworkPackage.LINE_FEATURE_COUNT - 1));
        cable.setId("C");
        network.getElements().add(cable);
        assertRefused(network);
    }

    private void assertRefused(Network network) {
        String errors = assertThrows(
                        DataException.class, () -> Calculator.named("iec60909").run(new Request(network)))
                .getMessage();
        assertTrue(errors.contains(uri) && errors.contains("Buried was generated for an earlier release"), errors);
    }

    private Network read() throws IOException, DataException {
        return new NetworkFile(Files.writeString(folder.resolve("cable.faultline"), FILE.formatted(uri)))
                .read(new Findings());
    }

    private EClass install(int depthId) {
        uri = "urn:test:cable" + depthId;
        EAttribute depth = EcoreFactory.eINSTANCE.createEAttribute();
        depth.setName("depthM");
        depth.setEType(EcorePackage.Literals.EDOUBLE_OBJECT);
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("Buried");
        type.setInstanceClass(Buried.class);
        type.getESuperTypes().add(NetworkPackage.Literals.LINE);
        type.getEStructuralFeatures().add(depth);
        EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
        metamodel.setName("cable");
        metamodel.setNsPrefix("cable");
        metamodel.setNsURI(uri);
        metamodel.getEClassifiers().add(type);
        metamodel.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass wanted) {
                return new Buried(wanted, depthId);
            }
        });
        EPackage.Registry.INSTANCE.put(uri, metamodel);
        return type;
    }
}
