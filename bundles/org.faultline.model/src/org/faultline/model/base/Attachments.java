package org.faultline.model.base;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

/** Which classes of attachment a network or an asset takes. A class says so in its detail {@code attachesTo}. */
public final class Attachments {
    /** What follows from one set of installed metamodels. */
    private record Installed(Set<String> uris, Map<EClass, List<Field>> fields) {}

    private static volatile Installed installed = new Installed(Set.of(), Map.of());

    private Attachments() {}

    /** The fields of a class, then those of the attachments that it takes. This loads every installed metamodel. */
    public static List<Field> fieldsOf(EClass kind) {
        if (!(kind == NetworkPackage.Literals.NETWORK || NetworkPackage.Literals.ASSET.isSuperTypeOf(kind))) {
            return Field.of(kind);
        }
        Installed known = installed;
        if (!known.uris().equals(EPackage.Registry.INSTANCE.keySet())) {
            known = new Installed(Set.copyOf(EPackage.Registry.INSTANCE.keySet()), new ConcurrentHashMap<>());
            installed = known;
        }
        return known.fields().computeIfAbsent(kind, key -> Stream.concat(Stream.of(kind), offeredFor(kind))
                .flatMap(type -> Field.of(type).stream())
                .toList());
    }

    /** The names of the classes that take an attachment. There are none for one that is not entered in fields, as a diagram. */
    public static List<String> ownersOf(EClass type) {
        String names = EcoreUtil.getAnnotation(type, Field.ANNOTATION, "attachesTo");
        return names == null
                ? List.of()
                : Stream.of(names.split(",")).map(String::strip).toList();
    }

    /** Whether a class, or one that it extends, takes an attachment. */
    public static boolean takes(EClass kind, EClass type) {
        List<String> names = ownersOf(type);
        return names.contains(kind.getName())
                || kind.getEAllSuperTypes().stream().anyMatch(parent -> names.contains(parent.getName()));
    }

    /** The attachments of a network or an asset. */
    public static List<Attachment> of(EObject owner) {
        return owner instanceof Asset asset ? asset.getAttachments() : ((Network) owner).getAttachments();
    }

    /** An asset's attachment of a class, or null. It makes no list for an asset that has none. */
    public static <T extends Attachment> @Nullable T find(Asset asset, Class<T> type) {
        if (asset.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
            for (Attachment attachment : asset.getAttachments()) {
                if (type.isInstance(attachment)) {
                    return type.cast(attachment);
                }
            }
        }
        return null;
    }

    /** Whether users meet a field as its owner's own: it is, or the network's metamodel adds it by an attachment. */
    public static boolean countsAsOwn(Field field) {
        return field.attachment().map(Attachments::isBuiltIn).orElse(true);
    }

    /** Whether a class of attachment holds what a built-in kind has gained since its release. */
    public static boolean isBuiltIn(EClass type) {
        return type.getEPackage() == NetworkPackage.eINSTANCE && !ownersOf(type).isEmpty();
    }

    private static Stream<EClass> offeredFor(EClass kind) {
        return Stream.concat(Stream.of(NetworkPackage.eINSTANCE), Metamodels.all().stream())
                .distinct()
                .flatMap(metamodel -> metamodel.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && NetworkPackage.Literals.ATTACHMENT.isSuperTypeOf(type))
                .filter(type -> takes(kind, type));
    }
}
