package org.faultline.equipment.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A generated class that extends a built-in kind and was compiled against release 1.0. */
class GeneratedKindTest {
    private static final String URI = "urn:test:cable";

    /** LINE_FEATURE_COUNT of release 1.0. */
    private static final int DEPTH_ID = 39;

    private static final String FILE =
            """
            <network:Network formatVersion="1" frequencyHz="50" xmlns:network="urn:faultline:network" xmlns:cable="%s"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <buses id="A" unKv="10"/>
              <buses id="B" unKv="10"/>
              <elements xsi:type="network:Feeder" id="Q" bus="A" ikssMaxKa="10" rxMax="0.1"/>
              <elements xsi:type="cable:Buried" id="C" fromBus="A" toBus="B" lengthKm="1" rOhmPerKm="0.1" xOhmPerKm="0.1" depthM="1.2"/>
              <elements xsi:type="cable:Buried" id="D" inService="false" fromBus="A" toBus="B" lengthKm="1" rOhmPerKm="0.1" xOhmPerKm="0.1" earthed="true"/>
            </network:Network>""";

    @TempDir
    Path folder;

    /** Its reflective methods are as the generator writes them, with the feature's number built in. */
    private static final class Buried extends Line {
        private final EClass type;
        private Object depthM;

        Buried(EClass type) {
            this.type = type;
        }

        @Override
        protected EClass eStaticClass() {
            return type;
        }

        @Override
        public Object eGet(int id, boolean resolve, boolean coreType) {
            return id == DEPTH_ID ? depthM : super.eGet(id, resolve, coreType);
        }

        @Override
        public void eSet(int id, Object value) {
            if (id == DEPTH_ID) {
                depthM = value;
            } else {
                super.eSet(id, value);
            }
        }

        @Override
        public boolean eIsSet(int id) {
            return id == DEPTH_ID ? depthM != null : super.eIsSet(id);
        }
    }

    @AfterEach
    void uninstall() {
        EPackage.Registry.INSTANCE.remove(URI);
    }

    @Test
    void itIsALine() throws IOException, DataException {
        install();
        Network network = read();
        assertEquals(1.2, ((Buried) network.getElements().get(1)).depthM);
        assertTrue(Assets.isEarthed((Line) network.getElements().get(2)));
        assertEquals(
                2,
                Calculator.named("iec60909").run(new Request(network)).table().rowCount());
    }

    private Network read() throws IOException, DataException {
        return new NetworkFile(Files.writeString(folder.resolve("cable.faultline"), FILE.formatted(URI)))
                .read(new Findings());
    }

    private void install() {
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
        metamodel.setNsURI(URI);
        metamodel.getEClassifiers().add(type);
        metamodel.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass wanted) {
                return new Buried(wanted);
            }
        });
        EPackage.Registry.INSTANCE.put(URI, metamodel);
    }
}
