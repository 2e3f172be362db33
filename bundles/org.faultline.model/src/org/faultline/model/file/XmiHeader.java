package org.faultline.model.file;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.base.ForeignXml;
import org.faultline.model.base.Metamodels;
import org.faultline.model.base.StandIns;
import org.faultline.model.network.Network;

/** The namespaces that a network's file declares, and the bundles that provide those from outside the product. */
final class XmiHeader {
    private static final Map<String, String> FRAMING =
            Map.of("xmi", XmiWriter.XMI, "xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);

    private final Map<String, String> uriByPrefix = new TreeMap<>(FRAMING);
    private final Map<EPackage, String> prefixes = new HashMap<>();
    private final Set<String> uris = new TreeSet<>();
    private final Map<String, String> recordedBundles = new HashMap<>();

    /** @throws DataException if the file could not be read back as the same network */
    XmiHeader(Network network) throws DataException {
        Set<EClass> classes = new HashSet<>(List.of(network.eClass()));
        Set<String> ids = new HashSet<>();
        for (Iterator<EObject> all = network.eAllContents(); all.hasNext(); ) {
            EObject object = all.next();
            if (!StandIns.is(object)) {
                classes.add(object.eClass());
            }
            String id = EcoreUtil.getID(object);
            if (id != null && !ids.add(id)) {
                throw XmiWriter.refused(object, "id", "is used more than once");
            }
        }
        for (EClass type : classes) {
            checkStorable(type);
        }
        classes.stream()
                .map(EClass::getEPackage)
                .distinct()
                .sorted(Comparator.comparing((EPackage metamodel) -> !Metamodels.isOwn(metamodel.getNsURI()))
                        .thenComparing(EPackage::getNsURI))
                .forEach(this::declare);
        StandIns.in(network).forEach(standIn -> StandIns.foreign(standIn).ifPresent(this::declare));
    }

    String qualified(EClass type) {
        return prefixes.get(type.getEPackage()) + ":" + type.getName();
    }

    /** The root element's attributes, in order. */
    Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("xmi:version", "2.0");
        new TreeMap<>(FRAMING).forEach((prefix, uri) -> attributes.put(XmiNamespaces.declaration(prefix), uri));
        uriByPrefix.forEach((prefix, uri) -> attributes.put(XmiNamespaces.declaration(prefix), uri));
        var locations = new StringJoiner(" ");
        uris.stream().filter(uri -> !Metamodels.isOwn(uri)).forEach(uri -> Metamodels.bundleOf(uri)
                .or(() -> Optional.ofNullable(recordedBundles.get(uri)))
                .ifPresent(bundle -> locations.add(uri).add(XmiNamespaces.BUNDLE + bundle)));
        if (locations.length() > 0) {
            attributes.put("xsi:schemaLocation", locations.toString());
        }
        return attributes;
    }

    /** The declarations that foreign XML must make itself, since the root has other uses for their prefixes. */
    Map<String, String> lacking(ForeignXml foreign) {
        Map<String, String> declarations = new TreeMap<>();
        foreign.prefixes().forEach((prefix, uri) -> {
            if (!uri.equals(uriByPrefix.get(prefix))) {
                declarations.put(XmiNamespaces.declaration(prefix), uri);
            }
        });
        return declarations;
    }

    /** Two bundles may have chosen one prefix. The second gets a number. */
    private void declare(EPackage metamodel) {
        String wanted = Objects.requireNonNullElse(metamodel.getNsPrefix(), "");
        String prefix = wanted;
        for (int number = 2; prefix.isEmpty() || uriByPrefix.containsKey(prefix); number++) {
            prefix = wanted + "_" + number;
        }
        uriByPrefix.put(prefix, metamodel.getNsURI());
        prefixes.put(metamodel, prefix);
        uris.add(metamodel.getNsURI());
    }

    private void declare(ForeignXml foreign) {
        foreign.prefixes().forEach((prefix, uri) -> {
            if (!prefix.isEmpty()) {
                uriByPrefix.putIfAbsent(prefix, uri);
            }
        });
        uris.addAll(foreign.prefixes().values());
        recordedBundles.putAll(foreign.bundles());
    }

    private static void checkStorable(EClass type) throws DataException {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            boolean contains = feature instanceof EReference reference && reference.isContainment();
            if (feature.isMany() && !contains && !feature.isTransient()) {
                throw new DataException(type.getName() + "." + feature.getName()
                        + " is a list of values, which the file cannot hold; use contained objects");
            }
        }
    }
}
