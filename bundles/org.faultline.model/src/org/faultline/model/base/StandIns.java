package org.faultline.model.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.model.Assets;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/**
 * Objects in the place of elements and attachments whose bundle is missing. Each has a class made for it, with the terminals
 * that could be told, and carries its {@link ForeignXml} XML in a feature that is no field, so that copies keep it.
 */
public final class StandIns {
    /**
     * What a class is made from.
     *
     * @param need such as {@code the bundle com.example, which is not installed}
     */
    public record Kind(String uri, String name, boolean isElement, List<String> terminals, String need) {}

    /** No attribute in a file can have this name. */
    private static final String XML = "foreign XML";

    private static final Map<Kind, EClass> CLASSES = new ConcurrentHashMap<>();

    /** Marks the objects. */
    private interface StandIn {}

    /** An element of an unknown kind. */
    private static final class UnknownElement extends Element implements StandIn {}

    /** An attachment of an unknown kind. */
    private static final class UnknownAttachment extends Attachment implements StandIn {}

    /** EMF's own factory cannot extend an abstract generated class. */
    @NonNullByDefault({})
    private static final class Factory extends EFactoryImpl {
        @Override
        public EObject create(EClass type) {
            InternalEObject object = NetworkPackage.Literals.ELEMENT.isSuperTypeOf(type)
                    ? new UnknownElement()
                    : new UnknownAttachment();
            object.eSetClass(type);
            return object;
        }
    }

    private StandIns() {}

    public static EObject create(Kind kind, ForeignXml foreign) {
        EClass type = CLASSES.computeIfAbsent(kind, StandIns::classOf);
        EObject object = EcoreUtil.create(type);
        object.eSet(type.getEStructuralFeature(XML), foreign);
        return object;
    }

    public static boolean is(EObject object) {
        return object instanceof StandIn;
    }

    /** The XML that an object stands in for, if it does. */
    public static Optional<ForeignXml> foreign(EObject object) {
        return is(object)
                ? Optional.of((ForeignXml) object.eGet(object.eClass().getEStructuralFeature(XML)))
                : Optional.empty();
    }

    /** Those of a network, in the order of its assets, and then its own attachments. */
    public static List<EObject> in(Network network) {
        List<EObject> found = new ArrayList<>();
        Assets.all(network).forEach(asset -> {
            if (is(asset)) {
                found.add(asset);
            }
            // Asking for the list would make one for each asset.
            if (asset.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
                asset.getAttachments().stream().filter(StandIns::is).forEach(found::add);
            }
        });
        network.getAttachments().stream().filter(StandIns::is).forEach(found::add);
        return found;
    }

    /** The bundle that a stand-in lacks, as in {@link Kind#need}. */
    public static String need(EObject standIn) {
        return Objects.requireNonNullElse(EcoreUtil.getAnnotation(standIn.eClass(), Field.ANNOTATION, "need"), "");
    }

    /** Such as {@code the Limiter L1} or {@code the Tag of B2}. */
    public static String describe(EObject standIn) {
        String kind = "the " + standIn.eClass().getName();
        if (standIn instanceof Asset element) {
            return kind + " " + element.getId();
        }
        return kind + " of " + (standIn.eContainer() instanceof Asset owner ? owner.getId() : "the network");
    }

    /** A stand-in whose XML may refer to an id. */
    public static Optional<EObject> mentioning(Network network, String id) {
        return in(network).stream()
                .filter(standIn -> foreign(standIn).orElseThrow().mentions().contains(id))
                .findFirst();
    }

    /** An unknown attachment of an asset that has an attribute, which may be named as {@code Class:name}. */
    public static Optional<? extends EObject> holding(Asset asset, String attribute) {
        return asset.getAttachments().stream()
                .filter(attachment -> foreign(attachment)
                        .filter(kept -> kept.xml().attributes().keySet().stream()
                                .anyMatch(name -> attribute.equals(name)
                                        || attribute.equals(attachment.eClass().getName() + ":" + name)))
                        .isPresent())
                .findFirst();
    }

    private static EClass classOf(Kind kind) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(kind.name());
        type.getESuperTypes()
                .add(kind.isElement() ? NetworkPackage.Literals.ELEMENT : NetworkPackage.Literals.ATTACHMENT);
        EcoreUtil.setAnnotation(type, Field.ANNOTATION, "label", "Unknown " + kind.name());
        EcoreUtil.setAnnotation(type, Field.ANNOTATION, "need", kind.need());
        EcoreUtil.setAnnotation(type, Field.ANNOTATION, "help", "It needs " + kind.need() + ". A save keeps its data.");
        for (String name : kind.terminals()) {
            EReference terminal = EcoreFactory.eINSTANCE.createEReference();
            terminal.setName(name);
            terminal.setEType(NetworkPackage.Literals.BUS);
            terminal.setResolveProxies(false);
            EcoreUtil.setAnnotation(terminal, Field.ANNOTATION, "group", "General");
            type.getEStructuralFeatures().add(terminal);
        }
        EAttribute xml = EcoreFactory.eINSTANCE.createEAttribute();
        xml.setName(XML);
        xml.setEType(EcorePackage.Literals.EJAVA_OBJECT);
        xml.setTransient(true);
        type.getEStructuralFeatures().add(xml);

        EPackage metamodel = EcoreFactory.eINSTANCE.createEPackage();
        metamodel.setName("unknown");
        metamodel.setNsPrefix("unknown");
        metamodel.setNsURI(kind.uri());
        metamodel.setEFactoryInstance(new Factory());
        metamodel.getEClassifiers().add(type);
        return type;
    }
}
