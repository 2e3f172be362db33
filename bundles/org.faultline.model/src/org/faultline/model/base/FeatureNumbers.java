package org.faultline.model.base;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Finds generated classes that were compiled when a built-in class that they extend had fewer features. The numbers of
 * their own features are constants in their code and now mean ours, so that values would land in the wrong attribute.
 */
public final class FeatureNumbers {
    private static final Map<EClass, Boolean> OUTDATED = new ConcurrentHashMap<>();

    private FeatureNumbers() {}

    /** What is wrong with a class and how to mend it, if its numbers are out of date. */
    public static Optional<String> complaint(EClass type) {
        return OUTDATED.computeIfAbsent(type, FeatureNumbers::isOutdated)
                ? Optional.of(
                        "its class " + type.getName() + " was generated for an earlier release of Faultline; generate"
                                + " it again, with binaryCompatibleReflectiveMethods=\"true\" in its genmodel")
                : Optional.empty();
    }

    /** No code answers to the last number of such a class, and EMF then passes the question round without end. */
    private static boolean isOutdated(EClass type) {
        List<EClass> parents = type.getEAllSuperTypes();
        if (type.isAbstract()
                || Metamodels.isOwn(type.getEPackage().getNsURI())
                || parents.stream()
                        .noneMatch(
                                parent -> Metamodels.isOwn(parent.getEPackage().getNsURI()))
                || Stream.concat(Stream.of(type), parents.stream())
                        .noneMatch(each -> each.getInstanceClass() != null
                                && !Metamodels.isOwn(each.getEPackage().getNsURI()))) {
            return false;
        }
        try {
            var object = (InternalEObject) EcoreUtil.create(type);
            IntStream.range(0, type.getFeatureCount()).forEach(object::eIsSet);
            return false;
        } catch (StackOverflowError e) {
            return true;
        } catch (RuntimeException e) {
            // Its own code has answered, as a derived feature may for an object with no data.
            return false;
        }
    }
}
