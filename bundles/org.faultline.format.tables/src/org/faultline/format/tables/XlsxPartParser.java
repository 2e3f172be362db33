package org.faultline.format.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.NoSuchFileException;
import java.util.function.UnaryOperator;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.faultline.study.Parts;
import org.faultline.study.io.ReadLimits;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams one XML part of a workbook, within the limits and without a DOCTYPE. */
@NonNullByDefault({})
final class XlsxPartParser extends DefaultHandler {
    /** Takes the elements of a part by their local names. */
    @NonNullByDefault
    interface Visitor {
        /** @param attributes gives an attribute by its local name, or empty text */
        void start(String name, UnaryOperator<String> attributes) throws IOException;

        /**
         * @param text the text since the last tag
         * @throws IOException to stop reading
         */
        default void end(String name, CharSequence text) throws IOException {}
    }

    private final Visitor visitor;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    private XlsxPartParser(Visitor visitor) {
        this.visitor = visitor;
    }

    static void read(Parts parts, String name, Visitor visitor) throws IOException {
        try (InputStream in = parts.open(name)) {
            parser().parse(in, new XlsxPartParser(visitor));
        } catch (SAXParseException e) {
            throw new IOException(
                    String.valueOf(e.getMessage()).contains("DOCTYPE")
                            ? "its part " + name + " has a DOCTYPE, which is not allowed"
                            : "its part " + name + " is damaged at line " + e.getLineNumber() + ", column "
                                    + e.getColumnNumber());
        } catch (SAXException e) {
            throw e.getException() instanceof IOException cause
                    ? cause
                    : new IOException("its part " + name + " is damaged");
        } catch (NoSuchFileException | UnsupportedEncodingException e) {
            throw new IOException("its part " + name + " is missing or in an unknown encoding");
        }
    }

    private static SAXParser parser() {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        try {
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        text.setLength(0);
        try {
            ReadLimits.checkNesting(++depth);
            visitor.start(name, wanted -> {
                for (int i = 0; i < attributes.getLength(); i++) {
                    if (attributes.getLocalName(i).equals(wanted)) {
                        return attributes.getValue(i);
                    }
                }
                return "";
            });
        } catch (IOException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void endElement(String uri, String name, String qualified) throws SAXException {
        depth--;
        try {
            visitor.end(name, text);
        } catch (IOException e) {
            throw new SAXException(e);
        }
        text.setLength(0);
    }

    @Override
    public void characters(char[] letters, int start, int length) throws SAXException {
        if (text.append(letters, start, length).length() > SheetSource.LONGEST) {
            throw new SAXException(new IOException(
                    "it has a text of more than " + SheetSource.LONGEST + " characters, which is the limit"));
        }
    }
}
