package org.faultline.model.base;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The XML of an element or an attachment whose bundle is missing. Nothing changes it once its file is read.
 *
 * @param prefixes the namespaces that it uses and does not declare further in, by prefix
 * @param bundles the bundles that its file names, by namespace
 * @param mentions the ids of the file that are among its values, apart from those at its terminals. They may be references
 */
public record ForeignXml(Node xml, Map<String, String> prefixes, Map<String, String> bundles, Set<String> mentions) {
    /**
     * An XML element.
     *
     * @param content nodes and strings
     */
    public record Node(String tag, Map<String, String> attributes, List<Object> content) {}
}
