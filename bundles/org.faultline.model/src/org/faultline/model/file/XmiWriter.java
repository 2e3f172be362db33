package org.faultline.model.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.base.ForeignXml;
import org.faultline.model.base.ForeignXml.Node;
import org.faultline.model.base.StandIns;
import org.faultline.model.network.Network;

/** Writes a network as XMI: in the model's order, with only what is set, so that a small change is a small diff. */
public final class XmiWriter {
    /** The version of the format that this release writes, and the newest that it reads. */
    public static final int FORMAT_VERSION = 1;

    static final String XMI = "http://www.omg.org/XMI";
    private static final int LINE_WIDTH = 120;

    private final Network network;
    private final Writer out;
    private final XmiHeader header;
    private int column;

    /** Whether it is within foreign XML that holds text. */
    private boolean inText;

    private XmiWriter(Network network, Writer out) throws DataException {
        header = new XmiHeader(network);
        this.network = network;
        this.out = out;
    }

    /** @throws DataException if the file could not be read back as the same network */
    public static void write(Network network, OutputStream stream) throws IOException, DataException {
        var out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        new XmiWriter(network, out).writeObject(network, "network:Network", "");
        out.flush();
    }

    private void writeObject(EObject object, String tag, String indent) throws IOException, DataException {
        startTag(tag, indent);
        Optional<ForeignXml> foreign = StandIns.foreign(object);
        if (foreign.isPresent()) {
            writeStandIn(object, foreign.get(), indent);
            return;
        }
        if (object == network) {
            writeHeader();
        } else if (object.eClass() != object.eContainmentFeature().getEType()) {
            writeAttribute("xsi:type", header.qualified(object.eClass()), indent);
        }
        for (Field field : Field.of(object.eClass())) {
            if (object.eIsSet(field.feature())) {
                writeAttribute(field.name(), escaped(object, field), indent);
            }
        }
        writeParts(object, tag, object.eContents(), indent);
    }

    /** Writes the attributes in the order in which they were read, with the fields as they are now. */
    private void writeStandIn(EObject object, ForeignXml foreign, String indent) throws IOException, DataException {
        Map<String, String> attributes = new LinkedHashMap<>(foreign.xml().attributes());
        attributes.putAll(header.lacking(foreign));
        for (var attribute : attributes.entrySet()) {
            attribute.setValue(escaped(object, attribute.getKey(), attribute.getValue()));
        }
        for (Field field : Field.of(object.eClass())) {
            if (object.eIsSet(field.feature())) {
                attributes.put(field.name(), escaped(object, field));
            } else {
                attributes.remove(field.name());
            }
        }
        for (var attribute : attributes.entrySet()) {
            writeAttribute(attribute.getKey(), attribute.getValue(), indent);
        }
        List<Object> parts = new ArrayList<>(object.eContents());
        parts.addAll(foreign.xml().content());
        writeParts(object, foreign.xml().tag(), parts, indent);
    }

    /**
     * Ends a start tag, and writes the content and the end tag. Where there is text, no white space is added or dropped.
     *
     * @param parts objects, and the nodes and strings of foreign XML
     */
    private void writeParts(EObject owner, String tag, List<?> parts, String indent) throws IOException, DataException {
        String after = inText ? "" : "\n";
        if (parts.isEmpty()) {
            out.append("/>").append(after);
            return;
        }
        boolean wasInText = inText;
        inText |=
                parts.stream().anyMatch(part -> part instanceof String text && (parts.size() == 1 || !text.isBlank()));
        out.write(inText ? ">" : ">\n");
        for (Object part : parts) {
            if (part instanceof EObject child) {
                writeObject(child, child.eContainmentFeature().getName(), indent + "  ");
            } else if (part instanceof Node node) {
                writeNode(owner, node, indent + "  ");
            } else if (inText) {
                out.write(escaped(owner, tag, part.toString())
                        .replace(">", "&gt;")
                        .replace("&quot;", "\"")
                        .replace("&#10;", "\n")
                        .replace("&#9;", "\t"));
            }
        }
        out.write((inText ? "" : indent) + "</" + tag + ">" + after);
        inText = wasInText;
    }

    private void writeNode(EObject owner, Node node, String indent) throws IOException, DataException {
        startTag(node.tag(), indent);
        for (var attribute : node.attributes().entrySet()) {
            writeAttribute(attribute.getKey(), escaped(owner, attribute.getKey(), attribute.getValue()), indent);
        }
        writeParts(owner, node.tag(), node.content(), indent);
    }

    private void startTag(String tag, String indent) throws IOException {
        out.write((inText ? "" : indent) + "<" + tag);
        column = indent.length() + tag.length() + 1;
    }

    private void writeHeader() throws IOException, DataException {
        writeAttribute("formatVersion", Integer.toString(FORMAT_VERSION), "");
        for (var attribute : header.attributes().entrySet()) {
            writeAttribute(attribute.getKey(), escaped(network, attribute.getKey(), attribute.getValue()), "");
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
        return escaped(object, field.name(), text);
    }

    /** Whether XML 1.0 has this character. */
    public static boolean canStore(int c) {
        return c >= ' ' && c < 0xD800 || c == '\t' || c == '\n' || c == '\r' || c > 0xDFFF && c < 0xFFFE || c > 0xFFFF;
    }

    private static String escaped(EObject object, String attribute, String text) throws DataException {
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
                    if (!canStore(c)) {
                        throw refused(
                                object,
                                attribute,
                                String.format(Locale.ROOT, "holds the character U+%04X, which XML cannot store", c));
                    }
                    escaped.appendCodePoint(c);
                }
            }
        }
        return escaped.toString();
    }

    static DataException refused(EObject object, String attribute, String message) {
        String id = Objects.requireNonNullElse(
                EcoreUtil.getID(object), object.eClass().getName());
        return new DataException(List.of(new Finding(Finding.Severity.ERROR, id, attribute, message)));
    }
}
