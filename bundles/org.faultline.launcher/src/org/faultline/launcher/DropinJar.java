package org.faultline.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A bundle's copy in the configuration area, with the name of the drop-in that it came from. */
record DropinJar(String source, Path copy, String id, String version) {
    static final Comparator<DropinJar> BY_VERSION = Comparator.<DropinJar, int[]>comparing(
                    DropinJar::numbers, Arrays::compare)
            .thenComparing(DropinJar::version);

    /** Reads the manifest, and refuses what Equinox would pass over in silence. */
    static DropinJar read(String source, Path copy) throws IOException {
        try (var jar = new JarFile(copy.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String name = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "");
            String id = name.split(";", 2)[0].strip();
            String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0")
                    .strip();
            if (!id.matches("[\\w.-]+")) {
                throw new IOException("it is not a bundle, since its manifest has no valid Bundle-SymbolicName");
            }
            if (!version.matches("\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?")) {
                throw new IOException("its Bundle-Version, '" + version + "', is not like 1.2.3");
            }
            var extensions = jar.getEntry("plugin.xml");
            if (extensions != null) {
                if (!name.matches(".*;\\s*singleton\\s*:?=\\s*\"?true.*")) {
                    throw new IOException("it has a plugin.xml, so its Bundle-SymbolicName needs ;singleton:=true");
                }
                checkXml(jar.getInputStream(extensions));
            }
            return new DropinJar(source, copy, id, version + ".0".repeat(Math.max(0, 3 - version.split("\\.").length)));
        }
    }

    private int[] numbers() {
        return Arrays.stream(version.split("\\."))
                .limit(3)
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static void checkXml(InputStream in) throws IOException {
        try (in) {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, new DefaultHandler());
        } catch (SAXException | ParserConfigurationException e) {
            String place = e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
            throw new IOException("its plugin.xml is faulty" + place + ": " + e.getMessage(), e);
        }
    }
}
