package org.faultline.model.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.faultline.model.Field;

/** The installed EMF packages. One that cannot be loaded counts as missing, and its cause is kept. */
public final class Metamodels {
    private static final Set<String> OWN = Set.of(
            "urn:faultline:network", "urn:faultline:equipment", "urn:faultline:diagram", "urn:faultline:earthing");

    /** By namespace. A class whose initialiser has failed gives its cause only once. */
    private static final Map<String, String> FAILURES = new ConcurrentHashMap<>();

    private Metamodels() {}

    /** Whether a namespace comes with the product. */
    public static boolean isOwn(String uri) {
        return OWN.contains(uri);
    }

    /** Loads every package but those of Eclipse itself, in the order of their namespaces. */
    public static List<EPackage> all() {
        return List.copyOf(EPackage.Registry.INSTANCE.keySet()).stream()
                .filter(uri -> !isOfEclipse(uri))
                .sorted()
                .flatMap(uri -> find(uri).stream())
                .toList();
    }

    /** The package of a namespace, if it is installed and sound. */
    public static Optional<EPackage> find(String uri) {
        if (FAILURES.containsKey(uri)) {
            return Optional.empty();
        }
        try {
            EPackage metamodel = EPackage.Registry.INSTANCE.getEPackage(uri);
            if (metamodel == null) {
                return Optional.empty();
            }
            if (!isOwn(uri)) {
                // A faulty annotation is found here, and not in the midst of other work.
                metamodel.getEClassifiers().stream()
                        .filter(EClass.class::isInstance)
                        .forEach(type -> Field.of((EClass) type));
            }
            return Optional.of(metamodel);
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            FAILURES.putIfAbsent(uri, FailureText.cause(e));
            return Optional.empty();
        }
    }

    /** Why an installed package could not be loaded. */
    public static Optional<String> failure(String uri) {
        return Optional.ofNullable(FAILURES.get(uri));
    }

    /** The installed bundle that declares a namespace. */
    public static Optional<String> bundleOf(String uri) {
        return declarations()
                .filter(declared -> uri.equals(declared.getAttribute("uri")))
                .map(declared -> declared.getContributor().getName())
                .findFirst();
    }

    /** A line for each declared package that is faulty. This loads them all. */
    public static List<String> problems() {
        List<String> problems = new ArrayList<>();
        Map<String, String> bundles = new HashMap<>();
        for (IConfigurationElement declared : declarations().toList()) {
            String bundle = declared.getContributor().getName();
            String uri = Objects.requireNonNullElse(declared.getAttribute("uri"), "");
            String subject = (uri.isEmpty() ? "a metamodel" : "the metamodel " + uri) + " of the bundle " + bundle;
            if (uri.isEmpty() || declared.getName().equals("package") && declared.getAttribute("class") == null) {
                problems.add(subject + " is not used: its plugin.xml gives no " + (uri.isEmpty() ? "uri" : "class"));
            } else if (!isOfEclipse(uri)) {
                if (bundles.containsKey(uri)) {
                    problems.add(subject + " is declared by " + bundles.get(uri) + " too, and only one is used");
                } else if (find(uri).isEmpty()) {
                    problems.add(subject + " cannot be loaded (" + FAILURES.getOrDefault(uri, "it is null") + ")");
                }
                bundles.putIfAbsent(uri, bundle);
            }
        }
        return problems;
    }

    private static boolean isOfEclipse(String uri) {
        return uri.startsWith("http://www.eclipse.org") || uri.startsWith("http://www.w3.org");
    }

    private static Stream<IConfigurationElement> declarations() {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        return registry == null
                ? Stream.empty()
                : Stream.of("generated_package", "dynamic_package")
                        .flatMap(point ->
                                Stream.of(registry.getConfigurationElementsFor("org.eclipse.emf.ecore", point)));
    }
}
