package org.faultline.format.cgmes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.NetworkFile;
import org.faultline.study.Parts;
import org.faultline.study.io.ReadLimits;
import org.faultline.study.io.TextDecoding;

/** Streams the objects of one file of CIM XML (IEC 61970-552). */
final class RdfFile {
    /** Takes the objects of all files in turn. */
    interface Sink {
        /** @param version of CGMES, or empty if the class is not one of the CIM's own */
        void object(String file, int line, String version, String type, String id, boolean defines)
                throws DataException;

        /** An attribute of the last object. */
        void value(String key, String value, boolean isReference) throws DataException;

        boolean hasEnough();
    }

    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final Map<String, String> VERSIONS = Map.of(
            "http://iec.ch/TC57/2013/CIM-schema-cim16#",
            "2.4.15",
            "http://iec.ch/TC57/CIM100#",
            CimObjectStore.VERSION_3);
    private static final Set<String> EUROPEAN =
            Set.of("http://entsoe.eu/CIM/SchemaExtension/3/1#", "http://iec.ch/TC57/CIM100-European#");
    private static final Pattern ENCODING =
            Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']((?:iso-8859|windows)-\\d+)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_VALUE = 1 << 20;

    private final String name;
    private final XMLStreamReader xml;
    private final Sink sink;
    private final Map<String, String> keys = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private int depth;

    private RdfFile(String name, XMLStreamReader xml, Sink sink) {
        this.name = name;
        this.xml = xml;
        this.sink = sink;
    }

    /** @throws DataException with the fault of each file that is not well formed or not CGMES */
    static void scanAll(NetworkFile file, Sink sink, CgmesFindings log) throws IOException, DataException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        var failures = new Findings();
        try (Parts parts = file.parts()) {
            for (String name : parts.names()) {
                if (!name.toLowerCase(Locale.ROOT).endsWith(".xml") || sink.hasEnough()) {
                    continue;
                }
                try (Reader text = open(parts, name)) {
                    if (!new RdfFile(name, factory.createXMLStreamReader(text), sink).scan()) {
                        log.add(Severity.WARNING, name + " is not CIM XML and is left out");
                    }
                } catch (XMLStreamException e) {
                    if (e.getNestedException() instanceof IOException cause) {
                        throw cause;
                    }
                    String line = e.getLocation() == null
                            ? ""
                            : ", line " + Math.max(1, e.getLocation().getLineNumber());
                    failures.add(
                            Severity.ERROR,
                            name + line + ": "
                                    + String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", ""));
                }
            }
        }
        failures.throwIfErrors();
    }

    /** A declared code page is believed. Otherwise the bytes decide, since editors leave "UTF-8" in whatever they save. */
    private static Reader open(Parts parts, String name) throws IOException {
        try (InputStream in = parts.open(name)) {
            Matcher declared = ENCODING.matcher(new String(in.readNBytes(200), StandardCharsets.ISO_8859_1));
            if (declared.find() && Charset.isSupported(declared.group(1))) {
                return new InputStreamReader(parts.open(name), Charset.forName(declared.group(1)));
            }
        }
        return TextDecoding.open(() -> parts.open(name));
    }

    /** Returns whether the file is RDF. */
    private boolean scan() throws XMLStreamException, IOException, DataException {
        if (!nextChild() || !RDF.equals(xml.getNamespaceURI())) {
            return false;
        }
        while (!sink.hasEnough() && nextChild()) {
            object();
        }
        while (!sink.hasEnough() && xml.hasNext()) {
            next();
        }
        return true;
    }

    private void object() throws XMLStreamException, IOException, DataException {
        String type = xml.getLocalName();
        String namespace = namespace();
        if (type.equals("DifferenceModel")) {
            throw refused("it is a difference model; export the full model");
        }
        if (type.equals("FullModel")) {
            content();
            return;
        }
        if (namespace.startsWith("http://iec.ch/TC57/") && !isKnown(namespace)) {
            throw refused("the schema " + namespace + " is not that of CGMES 2.4.15 or 3.0");
        }
        String id = xml.getAttributeValue(RDF, "ID");
        String plain = plainId(id == null ? Objects.requireNonNullElse(xml.getAttributeValue(RDF, "about"), "") : id);
        if (plain.isEmpty()) {
            throw refused(type + " has neither rdf:ID nor rdf:about");
        }
        boolean standard = isKnown(namespace) || namespace.equals(RDF);
        sink.object(
                name,
                xml.getLocation().getLineNumber(),
                VERSIONS.getOrDefault(namespace, ""),
                standard ? type : xml.getPrefix() + ":" + type,
                plain,
                id != null);
        while (nextChild()) {
            attribute();
        }
    }

    private void attribute() throws XMLStreamException, IOException, DataException {
        if (!isKnown(namespace())) {
            content();
            return;
        }
        String full = xml.getLocalName();
        String key = keys.computeIfAbsent(
                full,
                qualified -> qualified.substring(qualified.indexOf('.') + 1).intern());
        String resource = xml.getAttributeValue(RDF, "resource");
        if (content()) {
            throw refused(full + " holds other elements, which CIM XML does not allow");
        }
        if (resource == null) {
            sink.value(key, text.toString().strip(), false);
        } else if (resource.indexOf('.', resource.indexOf('#')) > 0
                && isKnown(resource.substring(0, resource.indexOf('#') + 1))) {
            sink.value(key, resource.substring(resource.lastIndexOf('.') + 1), false);
        } else {
            sink.value(key, plainId(resource), true);
        }
    }

    /** Reads to the end of the present element and keeps its text. Returns whether it has elements inside. */
    private boolean content() throws XMLStreamException, IOException {
        text.setLength(0);
        boolean nested = false;
        for (int own = depth; depth >= own; ) {
            int event = next();
            nested |= depth > own;
            if (event == XMLStreamConstants.CHARACTERS && !nested) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > LONGEST_VALUE) {
                    throw refused("a value is longer than " + LONGEST_VALUE + " characters, which is the limit");
                }
            }
        }
        return nested;
    }

    private boolean nextChild() throws XMLStreamException, IOException {
        int own = depth;
        while (depth == own && xml.hasNext()) {
            next();
        }
        return depth > own;
    }

    private int next() throws XMLStreamException, IOException {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
            throw refused("a DOCTYPE is not allowed");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
            ReadLimits.checkNesting(++depth);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    private String namespace() {
        return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    }

    private XMLStreamException refused(String why) {
        return new XMLStreamException(why, xml.getLocation());
    }

    private static boolean isKnown(String namespace) {
        return VERSIONS.containsKey(namespace) || EUROPEAN.contains(namespace);
    }

    /** The mRID in any of the forms _id, #_id and urn:uuid:id. */
    private static String plainId(String reference) {
        int start = reference.startsWith("urn:uuid:") ? "urn:uuid:".length() : reference.indexOf('#') + 1;
        return reference
                .substring(reference.startsWith("_", start) ? start + 1 : start)
                .strip();
    }
}
