package org.faultline.model.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.network.Network;

/** Writes a network as XMI: in the model's order, with only what is set, so that a small change is a small diff. */
public final class XmiWriter {
    /** The version of the format that this release writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    static final String XMI = "http://www.omg.org/XMI";
    private static final int LINE_WIDTH = 120;

    private final Network network;
    private final Writer out;
    private int column;

    private XmiWriter(Network network, Writer out) {
        this.network = network;
        this.out = out;
    }

    /** @throws DataException if the file could not be read back as the same network */
    public static void write(Network network, OutputStream stream) throws IOException, DataException {
        var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        new XmiWriter(network, out).writeObject(network, qualified(network.eClass()), "");
        out.flush();
    }

    private void writeObject(EObject object, String tag, String indent) throws IOException, DataException {
        out.write(indent + "<" + tag);
        column = indent.length() + tag.length() + 1;
        if (object == network) {
            writeHeader();
        } else if (object.eClass() != object.eContainmentFeature().getEType()) {
            writeAttribute("xsi:type", qualified(object.eClass()), indent);
        }
        for (Field field : Field.of(object.eClass())) {
            if (object.eIsSet(field.feature())) {
                writeAttribute(field.name(), escaped(object, field), indent);
            }
        }
        List<EObject> children = object.eContents();
        if (children.isEmpty()) {
            out.write("/>\n");
            return;
        }
        out.write(">\n");
        for (EObject child : children) {
            writeObject(child, child.eContainmentFeature().getName(), indent + "  ");
        }
        out.write(indent + "</" + tag + ">\n");
    }

    private void writeHeader() throws IOException, DataException {
        Set<EClass> classes = new HashSet<>(List.of(network.eClass()));
        Set<String> ids = new HashSet<>();
        for (Iterator<EObject> all = network.eAllContents(); all.hasNext(); ) {
            EObject object = all.next();
            classes.add(object.eClass());
            String id = EcoreUtil.getID(object);
            if (id != null && !ids.add(id)) {
                throw refused(object, "id", "is used more than once");
            }
        }
        Map<String, String> namespaces = new TreeMap<>();
        for (EClass type : classes) {
            namespaces.put(type.getEPackage().getNsPrefix(), type.getEPackage().getNsURI());
            for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
                boolean contains = feature instanceof EReference reference && reference.isContainment();
                if (feature.isMany() && !contains && !feature.isTransient()) {
                    throw new DataException(type.getName() + "." + feature.getName()
                            + " is a list of values, which the file cannot hold; use contained objects");
                }
            }
        }
        writeAttribute("formatVersion", Integer.toString(FORMAT_VERSION), "");
        writeAttribute("xmi:version", "2.0", "");
        writeAttribute("xmlns:xmi", XMI, "");
        writeAttribute("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "");
        for (var namespace : namespaces.entrySet()) {
            writeAttribute("xmlns:" + namespace.getKey(), namespace.getValue(), "");
        }
    }

    private void writeAttribute(String name, String value, String indent) throws IOException {
        int width = name.length() + value.length() + 4;
        if (column + width + 2 > LINE_WIDTH) {
            out.write("\n   " + indent);
            column = indent.length() + 3;
        }
        out.append(' ').append(name).append("=\"").append(value).append('"');
        column += width;
    }

    private String escaped(EObject object, Field field) throws DataException {
        Object value = object.eGet(field.feature());
        if (value instanceof Double number && !Double.isFinite(number)) {
            throw refused(object, field.name(), "is not a finite number");
        }
        String text = field.text(object);
        if (value instanceof EObject target
                && field.feature() instanceof EReference
                && (text.isEmpty() || !EcoreUtil.isAncestor(network, target))) {
            throw refused(object, field.name(), "refers to something that has no id or is not in the network");
        }
        var escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '"' -> escaped.append("&quot;");
                case '\n', '\r', '\t' -> escaped.append("&#").append(c).append(';');
                default -> {
                    if (c < ' ' || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF) {
                        throw refused(
                                object,
                                field.name(),
                                String.format(Locale.ROOT, "holds the character U+%04X, which XML cannot store", c));
                    }
                    escaped.appendCodePoint(c);
                }
            }
        }
        return escaped.toString();
    }

    private static DataException refused(EObject object, String attribute, String message) {
        String id = Objects.requireNonNullElse(
                EcoreUtil.getID(object), object.eClass().getName());
        return new DataException(List.of(new Finding(Finding.Severity.ERROR, id, attribute, message)));
    }

    private static String qualified(EClass type) {
        return type.getEPackage().getNsPrefix() + ":" + type.getName();
    }
}
