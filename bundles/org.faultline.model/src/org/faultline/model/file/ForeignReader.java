package org.faultline.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EObject;
import org.faultline.model.Field;
import org.faultline.model.base.ForeignXml;
import org.faultline.model.base.ForeignXml.Node;
import org.faultline.model.base.StandIns;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Change;
import org.faultline.model.network.Network;
import org.faultline.model.network.Scenario;
import org.xml.sax.Attributes;

/** Keeps the XML of the elements and attachments whose bundle is missing. */
final class ForeignReader {
    private record Open(Node node, Set<String> declared) {}

    private final XmiNamespaces namespaces;
    private final Map<String, EObject> byId;
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final List<EObject> standIns = new ArrayList<>();
    private Map<String, String> prefixes = new TreeMap<>();

    /** @param byId the objects read so far */
    ForeignReader(XmiNamespaces namespaces, Map<String, EObject> byId) {
        this.namespaces = namespaces;
        this.byId = byId;
    }

    /** Whether an object's XML attribute is one of its fields, and so not only kept as text. */
    static boolean isField(EObject standIn, String attribute) {
        return Field.of(standIn.eClass()).stream()
                .anyMatch(field -> field.name().equals(attribute));
    }

    /** How many elements of foreign XML are open. */
    int depth() {
        return open.size();
    }

    /** Starts a stand-in. An element's terminals are its attributes that are named as terminals are, and hold a bus's id. */
    EObject begin(String tag, String typeName, boolean isElement, Attributes attributes) {
        prefixes = new TreeMap<>();
        start(tag, Map.of(), attributes);
        String uri = namespaces.missing(typeName).orElseThrow();
        prefixes.put(XmiNamespaces.prefixOf(typeName), uri);
        Node node = open.element().node();
        List<String> terminals = node.attributes().keySet().stream()
                .filter(name -> isElement && name.matches("bus|\\w+Bus"))
                .filter(name -> byId.get(node.attributes().get(name)) instanceof Bus)
                .toList();
        EObject standIn = StandIns.create(
                new StandIns.Kind(uri, XmiNamespaces.localOf(typeName), isElement, terminals, namespaces.need(uri)),
                new ForeignXml(node, prefixes, namespaces.bundles(), new TreeSet<>()));
        standIns.add(standIn);
        return standIn;
    }

    /** @param declared the namespaces that the element declares, by prefix */
    void start(String tag, Map<String, String> declared, Attributes attributes) {
        var node = new Node(tag, new LinkedHashMap<>(), new ArrayList<>());
        if (!open.isEmpty()) {
            endText();
            open.element().node().content().add(node);
        }
        open.push(new Open(node, declared.keySet()));
        declared.forEach((prefix, uri) -> node.attributes().put(XmiNamespaces.declaration(prefix), uri));
        if (open.size() > 1) {
            use(XmiNamespaces.prefixOf(tag));
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            node.attributes().put(attributes.getQName(i), attributes.getValue(i));
            for (String name : List.of(attributes.getQName(i), attributes.getValue(i))) {
                if (name.indexOf(':') > 0) {
                    use(XmiNamespaces.prefixOf(name.strip()));
                }
            }
        }
    }

    void characters(char[] more, int start, int length) {
        text.append(more, start, length);
    }

    void end() {
        endText();
        open.pop();
    }

    /** Notes which ids each stand-in may refer to, by its XML or by a scenario's change to it. */
    void finish(Network network) {
        for (EObject standIn : standIns) {
            ForeignXml foreign = StandIns.foreign(standIn).orElseThrow();
            foreign.xml().attributes().forEach((name, value) -> {
                if (!isField(standIn, name)) {
                    mention(foreign, value);
                }
            });
            foreign.xml().content().forEach(part -> mention(foreign, part));
        }
        for (Scenario scenario : standIns.isEmpty() ? List.<Scenario>of() : network.getScenarios()) {
            for (Change change : scenario.getChanges()) {
                if (change.getTarget() != null
                        && change.getValue() != null
                        && !isField(change.getTarget(), change.getAttribute())) {
                    StandIns.foreign(change.getTarget()).ifPresent(foreign -> mention(foreign, change.getValue()));
                }
            }
        }
    }

    private void mention(ForeignXml foreign, Object part) {
        if (part instanceof Node node) {
            node.attributes().values().forEach(value -> mention(foreign, value));
            node.content().forEach(inner -> mention(foreign, inner));
        } else if (part instanceof String value && byId.containsKey(value)) {
            foreign.mentions().add(value);
        }
    }

    private void use(String prefix) {
        if (!prefix.equals(XMLConstants.XML_NS_PREFIX)
                && open.stream().noneMatch(outer -> outer.declared().contains(prefix))) {
            namespaces.uri(prefix).ifPresent(uri -> prefixes.put(prefix, uri));
        }
    }

    private void endText() {
        if (!text.isEmpty()) {
            open.element().node().content().add(text.toString());
            text.setLength(0);
        }
    }
}
