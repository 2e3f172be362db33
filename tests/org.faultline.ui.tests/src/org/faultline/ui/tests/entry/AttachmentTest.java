package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.custom.CLabel;
import org.faultline.model.Field;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.NetworkPackage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The fields of another bundle's attachment. */
class AttachmentTest extends OnExample {
    private static final String URI = "urn:faultline:test:burial";

    /** Stands for a generated class. */
    private static final class Burial extends Attachment {
        Burial(EClass type) {
            eSetClass(type);
        }
    }

    @AfterEach
    void unregister() {
        EPackage.Registry.INSTANCE.remove(URI);
    }

    @Test
    void offersATabAndAttachesAtTheFirstEdit() {
        EAttribute depth = register();
        select("T1");
        PropertiesDriver.field("id");
        assertFalse(tabNames().contains("Burial"));
        select("L1");
        assertEquals(
                List.of(
                        "General",
                        "Rating",
                        "Zero sequence",
                        "Geometry",
                        "Withstand",
                        "Earth return",
                        "Towers",
                        "Earth wires",
                        "Sheaths",
                        "Burial"),
                tabNames());
        PropertiesDriver.enter("depthM", "");
        PropertiesDriver.enter("depthM", "-1");
        assertEquals(List.of(), line("L1").getAttachments());
        PropertiesDriver.enter("depthM", "0,8");
        assertEquals(0.8, line("L1").getAttachments().get(0).eGet(depth));
        document.undo();
        assertEquals(List.of(), line("L1").getAttachments());
        assertEquals("", PropertiesDriver.read("depthM"));
    }

    private static List<String> tabNames() {
        return PropertiesDriver.tabs().stream().map(CLabel::getText).toList();
    }

    private static EAttribute register() {
        EAttribute depth = EcoreFactory.eINSTANCE.createEAttribute();
        depth.setName("depthM");
        depth.setEType(EcorePackage.Literals.EDOUBLE_OBJECT);
        EcoreUtil.setAnnotation(depth, Field.ANNOTATION, "range", "(0,)");
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("Burial");
        type.getESuperTypes().add(NetworkPackage.Literals.ATTACHMENT);
        type.getEStructuralFeatures().add(depth);
        EcoreUtil.setAnnotation(type, Field.ANNOTATION, "attachesTo", "Line");
        EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
        metamodel.setName("burial");
        metamodel.setNsPrefix("burial");
        metamodel.setNsURI(URI);
        metamodel.getEClassifiers().add(type);
        metamodel.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass kind) {
                return new Burial(kind);
            }
        });
        EPackage.Registry.INSTANCE.put(URI, metamodel);
        return depth;
    }
}
