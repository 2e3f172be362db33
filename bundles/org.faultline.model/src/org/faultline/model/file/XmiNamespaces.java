package org.faultline.model.file;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.faultline.model.Spelling;
import org.faultline.model.base.Metamodels;
import org.faultline.model.network.NetworkPackage;
import org.xml.sax.helpers.NamespaceSupport;

/** The namespaces at the point that a reader has reached, and the classes and bundles that they stand for. */
final class XmiNamespaces {
    /** Stands before a bundle's name in {@code xsi:schemaLocation}. */
    static final String BUNDLE = "platform:/plugin/";

    private final NamespaceSupport scopes = new NamespaceSupport();
    private final Map<String, String> bundles = new HashMap<>();
    private final Map<String, Optional<EPackage>> metamodels =
            new HashMap<>(Map.of(NetworkPackage.eNS_URI, Optional.of(NetworkPackage.eINSTANCE)));
    private final Map<String, String> needs = new HashMap<>();
    private final Map<String, String> pending = new LinkedHashMap<>();

    static String prefixOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    static String localOf(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** The name of the attribute that declares a prefix. */
    static String declaration(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    void declare(String prefix, String uri) {
        pending.put(prefix, uri);
    }

    /** Enters an element, and gives what it declares. */
    Map<String, String> enter() {
        scopes.pushContext();
        if (pending.isEmpty()) {
            return Map.of();
        }
        Map<String, String> declared = new LinkedHashMap<>(pending);
        pending.clear();
        declared.forEach(scopes::declarePrefix);
        return declared;
    }

    void leave() {
        scopes.popContext();
    }

    /** Notes the bundles in a list of pairs of a namespace and its location. */
    void locate(String schemaLocation) {
        String[] words = schemaLocation.strip().split("\\s+");
        for (int i = 0; i + 1 < words.length; i += 2) {
            if (words[i + 1].startsWith(BUNDLE)) {
                bundles.put(words[i], words[i + 1].substring(BUNDLE.length()).split("/", -1)[0]);
            }
        }
    }

    /** The bundles that the file names, by namespace. */
    Map<String, String> bundles() {
        return bundles;
    }

    Optional<String> uri(String prefix) {
        return Optional.ofNullable(scopes.getURI(prefix));
    }

    /** The namespace of a type, if it is declared but no installed bundle provides it. */
    Optional<String> missing(String typeName) {
        return uri(prefixOf(typeName)).filter(uri -> metamodel(uri).isEmpty() && !isMisspelt(uri));
    }

    /** Names the bundle of a missing namespace, and says why it is of no use. */
    String need(String uri) {
        return needs.computeIfAbsent(uri, key -> {
            Optional<String> installed = Metamodels.bundleOf(uri);
            String bundle = installed
                    .or(() -> Optional.ofNullable(bundles.get(uri)))
                    .map(name -> "the bundle " + name)
                    .orElse("the bundle that provides " + uri);
            return bundle + ", which "
                    + Metamodels.failure(uri)
                            .map(cause -> "cannot be loaded (" + cause + ")")
                            .orElse(installed.isPresent() ? "cannot be loaded" : "is not installed");
        });
    }

    /** @throws IllegalArgumentException with a message for the user */
    EClass type(String typeName) {
        String subject = "the type '" + typeName + "' ";
        String uri = uri(prefixOf(typeName))
                .orElseThrow(() -> new IllegalArgumentException(subject + "has no declared prefix, such as network:"));
        EPackage metamodel = metamodel(uri)
                .orElseThrow(() -> new IllegalArgumentException(
                        subject + (isMisspelt(uri) ? "has the unknown namespace " + uri : "needs " + need(uri))));
        String name = localOf(typeName);
        if (metamodel.getEClassifier(name) instanceof EClass type) {
            return type;
        }
        throw new IllegalArgumentException(subject + "is unknown"
                + Spelling.suggestion(
                        name,
                        metamodel.getEClassifiers().stream()
                                .map(EClassifier::getName)
                                .toList())
                + versionHint(metamodel));
    }

    /** What to add where another bundle's metamodel lacks a name that the file has. */
    static String versionHint(EPackage metamodel) {
        String uri = metamodel.getNsURI();
        return Metamodels.isOwn(uri)
                ? ""
                : "; the file may need a newer version of the bundle "
                        + Metamodels.bundleOf(uri).orElse("that provides " + uri);
    }

    /** A slip in one of the product's namespaces must not pass for a missing bundle, whose attachments are not used. */
    private static boolean isMisspelt(String uri) {
        return uri.matches("urn:faultline:[^:]*")
                && !Metamodels.isOwn(uri)
                && Metamodels.bundleOf(uri).isEmpty();
    }

    private Optional<EPackage> metamodel(String uri) {
        return metamodels.computeIfAbsent(uri, Metamodels::find);
    }
}
