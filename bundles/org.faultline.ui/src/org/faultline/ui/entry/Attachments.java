package org.faultline.ui.entry;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Field;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;

/** The data that other bundles keep with a network or an asset. */
final class Attachments {
    private Attachments() {}

    /** The installed classes of attachment whose detail {@code attachesTo} names this class or one that it extends. */
    static List<EClass> offeredFor(EClass kind) {
        if (kind.getEStructuralFeature("attachments") == null) {
            return List.of();
        }
        List<String> names = Stream.concat(Stream.of(kind), kind.getEAllSuperTypes().stream())
                .map(EClass::getName)
                .toList();
        return List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
                .filter(uri -> !uri.startsWith("http://www.eclipse.org"))
                .sorted()
                .map(EPackage.Registry.INSTANCE::getEPackage)
                .filter(Objects::nonNull)
                .flatMap(metamodel -> metamodel.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && NetworkPackage.Literals.ATTACHMENT.isSuperTypeOf(type))
                .filter(type -> names.contains(
                        Objects.toString(EcoreUtil.getAnnotation(type, Field.ANNOTATION, "attachesTo"), "")))
                .toList();
    }

    static @Nullable EObject find(EObject owner, EClass type) {
        for (Attachment attachment : listOf(owner)) {
            if (attachment.eClass() == type) {
                return attachment;
            }
        }
        return null;
    }

    static EObject create(EObject owner, EClass type) {
        var attachment = (Attachment) EcoreUtil.create(type);
        listOf(owner).add(attachment);
        return attachment;
    }

    private static List<Attachment> listOf(EObject owner) {
        return owner instanceof Asset asset ? asset.getAttachments() : ((Network) owner).getAttachments();
    }
}
