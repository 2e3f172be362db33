package org.faultline.model.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Spelling;
import org.faultline.model.base.Attachments;
import org.faultline.model.base.StandIns;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a network from XMI and reports every fault with its line. EMF's own loader is not used: it splits ids at spaces,
 * reads {@code #} and {@code /} in them as paths, and takes any misspelt flag as false.
 */
@NonNullByDefault({})
public final class XmiReader extends DefaultHandler {
    /** How deep elements may lie within each other. */
    public static final int NESTING = 64;

    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    private static final int MOST_SHARED_NUMBERS = 4096;

    private record Link(EObject owner, EReference reference, String id, int line) {}

    private record Attached(EObject owner, EClass type) {
        Attachment create() {
            var attachment = (Attachment) EcoreUtil.create(type);
            Attachments.of(owner).add(attachment);
            return attachment;
        }
    }

    private final Findings findings;
    private final Network network = NetworkFactory.eINSTANCE.createNetwork();
    private final XmiNamespaces namespaces = new XmiNamespaces();
    private final Deque<EObject> open = new ArrayDeque<>();
    private final Map<String, EObject> byId = new HashMap<>();
    private final Map<String, Object> numbers = new HashMap<>();
    private final List<Link> links = new ArrayList<>();

    /** The attachments whose attributes are written on their owners. */
    private final Map<Attached, Attachment> implied = new HashMap<>();

    private final ForeignReader foreign = new ForeignReader(namespaces, byId);
    private Locator locator;
    private int skippedDepth;

    private XmiReader(Findings findings) {
        this.findings = findings;
    }

    /**
     * Reads what can be read, and adds an error to the findings for all that cannot.
     *
     * @throws DataException if it is not a network file at all, or is cut short
     */
    public static Network read(InputStream in, Findings findings) throws IOException, DataException {
        var reader = new XmiReader(findings);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            var parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(source(in), reader);
        } catch (SAXParseException e) {
            String cause = e.getMessage().contains("DOCTYPE") ? "a DOCTYPE is not allowed." : e.getMessage();
            throw new DataException("the file is damaged at line " + Math.max(1, e.getLineNumber()) + ", column "
                    + Math.max(1, e.getColumnNumber()) + ": " + cause);
        } catch (SAXException e) {
            throw new DataException(e.getMessage());
        } catch (UnsupportedEncodingException e) {
            throw new DataException("its encoding '" + e.getMessage() + "' is unknown");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        reader.links.forEach(reader::resolve);
        reader.implied.values().stream()
                .filter(made ->
                        made.eClass().getEAllStructuralFeatures().stream().noneMatch(made::eIsSet))
                .forEach(EcoreUtil::remove);
        reader.foreign.finish(reader.network);
        return reader.network;
    }

    /** An editor that saves as UTF-16 leaves the declaration as it was, so the byte-order mark decides. */
    private static InputSource source(InputStream stream) throws IOException, DataException {
        var in = new BufferedInputStream(stream);
        in.mark(2);
        int first = in.read();
        int mark = first << 8 | in.read();
        in.reset();
        if (first < 0) {
            throw new DataException("the file is empty");
        }
        return mark == 0xFEFF || mark == 0xFFFE
                ? new InputSource(new InputStreamReader(in, StandardCharsets.UTF_16))
                : new InputSource(in);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        namespaces.declare(prefix, uri);
    }

    @Override
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes) throws SAXException {
        if (open.size() + skippedDepth + foreign.depth() >= NESTING) {
            throw new SAXException("it is nested more than " + NESTING + " deep, which is the limit (line "
                    + locator.getLineNumber() + ")");
        }
        Map<String, String> declared = namespaces.enter();
        if (skippedDepth > 0) {
            skippedDepth++;
            return;
        }
        if (foreign.depth() > 0) {
            foreign.start(qualifiedName, declared, attributes);
            return;
        }
        EObject object = open.isEmpty() ? root(uri, name, attributes) : child(open.peek(), name, attributes);
        if (object == null) {
            skippedDepth = 1;
            return;
        }
        String id = Objects.requireNonNullElse(attributes.getValue("id"), idAround(object));
        for (int i = 0; i < attributes.getLength(); i++) {
            String namespace = attributes.getURI(i);
            boolean framing = namespace.equals(XmiWriter.XMI)
                    || namespace.equals(XSI)
                    || object == network && attributes.getQName(i).equals("formatVersion");
            if (!framing && (!StandIns.is(object) || ForeignReader.isField(object, attributes.getQName(i)))) {
                set(object, id, attributes.getQName(i), attributes.getValue(i));
            }
        }
        String givenId = EcoreUtil.getID(object);
        if (givenId != null && byId.putIfAbsent(givenId, object) != null) {
            error(givenId, "id", "is used more than once", locator.getLineNumber());
        }
        if (!StandIns.is(object)) {
            open.push(object);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualifiedName) {
        namespaces.leave();
        if (skippedDepth > 0) {
            skippedDepth--;
        } else if (foreign.depth() > 0) {
            foreign.end();
        } else {
            open.pop();
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (foreign.depth() > 0) {
            foreign.characters(text, start, length);
            return;
        }
        for (int i = start; i < start + length && skippedDepth == 0; i++) {
            if (!Character.isWhitespace(text[i])) {
                error(idAround(open.peek()), "", "there is text outside the attributes", locator.getLineNumber());
                return;
            }
        }
    }

    private EObject root(String uri, String name, Attributes attributes) throws SAXException {
        if (!uri.equals(NetworkPackage.eNS_URI) || !name.equals("Network")) {
            throw new SAXException("it is not a Faultline network: its root element is <" + name + ">");
        }
        String version = Objects.requireNonNullElse(attributes.getValue("formatVersion"), "")
                .strip();
        if (!version.matches("[1-9]\\d{0,8}")) {
            throw new SAXException("the root element has no valid formatVersion");
        }
        if (Integer.parseInt(version) > XmiWriter.FORMAT_VERSION) {
            throw new SAXException("it has format version " + version
                    + " and needs a newer Faultline; this one reads up to " + XmiWriter.FORMAT_VERSION);
        }
        namespaces.locate(Objects.requireNonNullElse(attributes.getValue(XSI, "schemaLocation"), ""));
        return network;
    }

    private EObject child(EObject parent, String name, Attributes attributes) {
        String id = Objects.requireNonNullElse(attributes.getValue("id"), idAround(parent));
        List<EReference> parts = parent.eClass().getEAllContainments();
        if (!(parent.eClass().getEStructuralFeature(name) instanceof EReference part) || !part.isContainment()) {
            error(
                    id,
                    "",
                    "<" + name + "> does not belong in a " + parent.eClass().getName()
                            + Spelling.suggestion(
                                    name,
                                    parts.stream().map(EReference::getName).toList())
                            + XmiNamespaces.versionHint(parent.eClass().getEPackage()),
                    locator.getLineNumber());
            return null;
        }
        try {
            EObject child = create(part, attributes);
            if (child instanceof Attachment && implied.containsKey(new Attached(parent, child.eClass()))) {
                throw new IllegalArgumentException(
                        "the attributes of its " + child.eClass().getName()
                                + " are both on the " + parent.eClass().getName() + " and in <" + name
                                + ">; put them in one place");
            }
            if (parent.eGet(part) instanceof InternalEList<?>) {
                @SuppressWarnings("unchecked")
                var list = (InternalEList<EObject>) parent.eGet(part);
                list.addUnique(child);
            } else if (parent.eIsSet(part)) {
                throw new IllegalArgumentException("<" + name + "> is given twice");
            } else {
                parent.eSet(part, child);
            }
            return child;
        } catch (IllegalArgumentException e) {
            error(id, "", e.getMessage(), locator.getLineNumber());
            return null;
        }
    }

    private EObject create(EReference part, Attributes attributes) {
        String typeName = attributes.getValue(XSI, "type");
        EClass wanted = part.getEReferenceType();
        boolean isElement = wanted == NetworkPackage.Literals.ELEMENT;
        if (typeName != null
                && (isElement || wanted == NetworkPackage.Literals.ATTACHMENT)
                && part.getEContainingClass().getEPackage() == NetworkPackage.eINSTANCE
                && namespaces.missing(typeName.strip()).isPresent()) {
            return foreign.begin(part.getName(), typeName.strip(), isElement, attributes);
        }
        EClass type = typeName == null ? wanted : namespaces.type(typeName.strip());
        if (type.isAbstract() || !wanted.isSuperTypeOf(type)) {
            throw new IllegalArgumentException(
                    "<" + part.getName() + (typeName == null ? "> has no xsi:type" : "> cannot be a " + typeName));
        }
        return EcoreUtil.create(type);
    }

    private void set(EObject object, String id, String attribute, String text) {
        try {
            Field field = Field.named(object.eClass(), attribute);
            if (!field.name().equals(attribute)) {
                throw new IllegalArgumentException("must be spelt " + field.name());
            }
            EObject holder = object instanceof Attachment || field.attachment().isEmpty()
                    ? object
                    : implied.computeIfAbsent(
                            new Attached(object, field.attachment().get()), Attached::create);
            if (!(field.feature() instanceof EReference reference)) {
                holder.eSet(field.feature(), valueOf(field, text));
            } else if (reference.getEReferenceType().isInstance(byId.get(text))) {
                holder.eSet(reference, byId.get(text));
            } else if (!text.isEmpty()) {
                links.add(new Link(holder, reference, text, locator.getLineNumber()));
            }
        } catch (IllegalArgumentException e) {
            String hint = StandIns.is(object) || !mayBeNewer(object.eClass(), attribute)
                    ? ""
                    : XmiNamespaces.versionHint(object.eClass().getEPackage());
            error(id, attribute, e.getMessage() + hint, locator.getLineNumber());
        }
    }

    /** Most numbers recur, and a large network that shares them is smaller and faster to go through. */
    private Object valueOf(Field field, String text) {
        if (field.feature().getEType() != EcorePackage.Literals.EDOUBLE_OBJECT) {
            return field.parse(text);
        }
        if (numbers.size() == MOST_SHARED_NUMBERS) {
            numbers.clear();
        }
        return numbers.computeIfAbsent(text, field::parse);
    }

    /** Whether a later metamodel could explain a fault: it may add attributes, and choices to them. */
    private static boolean mayBeNewer(EClass type, String attribute) {
        EStructuralFeature feature = type.getEStructuralFeature(attribute);
        return feature == null || feature.getEType() instanceof EEnum;
    }

    private void resolve(Link link) {
        EObject target = byId.get(link.id());
        EClass kind = link.reference().getEReferenceType();
        if (kind.isInstance(target)) {
            link.owner().eSet(link.reference(), target);
            return;
        }
        String cause = target == null
                ? "refers to '" + link.id() + "', which is not in the file"
                : "refers to '" + link.id() + "', which is a " + target.eClass().getName() + ", not a " + kind.getName()
                        + UnitTransformers.hint(link.reference())
                        + (StandIns.is(target) ? " without " + StandIns.need(target) : "");
        error(idAround(link.owner()), link.reference().getName(), cause, link.line());
    }

    /** The id of the bus or element that an object is or lies in, or empty. */
    private static String idAround(EObject object) {
        for (EObject holder = object; holder != null; holder = holder.eContainer()) {
            if (holder instanceof Asset asset) {
                return Objects.requireNonNullElse(asset.getId(), "");
            }
        }
        return "";
    }

    private void error(String id, String attribute, String message, int line) {
        findings.add(new Finding(Severity.ERROR, id, attribute, message + " (line " + line + ")"));
    }
}
