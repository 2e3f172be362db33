package org.faultline.format.cgmes.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.faultline.model.DataException;

/**
 * Writes small CGMES models. Attributes are given as {@code key=value}, where {@code #id} is a reference and {@code :name}
 * the literal of an enumeration. Each object's name is its id.
 */
final class Cim {
    static final String V2 = "http://iec.ch/TC57/2013/CIM-schema-cim16#";
    static final String V3 = "http://iec.ch/TC57/CIM100#";

    private final String namespace;
    private final String nodeClass;
    private final Map<String, StringBuilder> files = new TreeMap<>();
    private String file = "EQ";

    Cim(String namespace, String nodeClass) {
        this.namespace = namespace;
        this.nodeClass = nodeClass;
    }

    /** A bus-branch model with a 10 kA feeder of pure reactance on the 110 kV bus A, and a 20 kV bus B. */
    static Cim fed() {
        return new Cim(V2, "TopologicalNode").withFeeder();
    }

    Cim withFeeder() {
        return node("A", 110)
                .node("B", 20)
                .on(
                        "A",
                        "ExternalNetworkInjection",
                        "Q",
                        "maxInitialSymShCCurrent=10000 maxR1ToX1Ratio=0 maxZ0ToZ1Ratio=1 maxR0ToX0Ratio=0 minInitialSymShCCurrent=0");
    }

    /** T: 40 MVA, 110/20 kV, with 30.25 Ω at HV, which is 10 %. */
    Cim withTransformer(String attributes, String hv, String lv) {
        return on("A B", "PowerTransformer", "T", attributes)
                .end("T", 1, "ratedU=110 ratedS=40 x=30.25 x0=30.25 " + hv)
                .end("T", 2, "ratedU=20 ratedS=40 x=0 " + lv);
    }

    Cim in(String profile) {
        file = profile;
        return this;
    }

    Cim node(String id, int kv) {
        return add("BaseVoltage", id + "-kv", "nominalVoltage=" + kv)
                .add("VoltageLevel", id + "-level", "BaseVoltage=#" + id + "-kv")
                .add(nodeClass, id, "ConnectivityNodeContainer=#" + id + "-level");
    }

    /** Equipment with a terminal, such as {@code T.1}, on each of some nodes. */
    Cim on(String nodes, String type, String id, String attributes) {
        add(type, id, attributes);
        int number = 0;
        for (String node : nodes.split(" ")) {
            number++;
            add(
                    "Terminal",
                    id + "." + number,
                    "ConductingEquipment=#" + id + " sequenceNumber=" + number + " " + nodeClass + "=#" + node);
        }
        return this;
    }

    /** An end such as {@code T-1}. */
    Cim end(String transformer, int number, String attributes) {
        return add(
                "PowerTransformerEnd",
                transformer + "-" + number,
                "PowerTransformer=#" + transformer + " endNumber=" + number + " Terminal=#" + transformer + "." + number
                        + " " + attributes);
    }

    Cim add(String type, String id, String attributes) {
        return object(type, "ID=\"_" + id, "name=" + id + " " + attributes);
    }

    Cim about(String type, String id, String attributes) {
        return object(type, "about=\"#_" + id, attributes);
    }

    Map<String, String> texts() {
        Map<String, String> texts = new TreeMap<>();
        files.forEach((name, body) -> texts.put(
                name + ".xml",
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF xmlns:cim=\"" + namespace
                        + "\" xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\">\n" + body + "</rdf:RDF>\n"));
        return texts;
    }

    Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (var text : texts().entrySet()) {
            Files.writeString(folder.resolve(text.getKey()), text.getValue());
        }
        return folder;
    }

    Model read(Path folder) throws IOException, DataException {
        return Model.of(write(Files.createTempDirectory(folder, "model")));
    }

    private Cim object(String type, String identity, String attributes) {
        StringBuilder out = files.computeIfAbsent(file, key -> new StringBuilder());
        out.append("<cim:" + type + " rdf:" + identity + "\">\n");
        for (String attribute : attributes.strip().split(" +")) {
            String tag = "cim:" + type + "." + attribute.split("=")[0];
            String value = attribute.split("=")[1];
            out.append(
                    switch (value.charAt(0)) {
                        case '#' -> "<" + tag + " rdf:resource=\"#_" + value.substring(1) + "\"/>\n";
                        case ':' -> "<" + tag + " rdf:resource=\"" + namespace + "Kind." + value.substring(1)
                                + "\"/>\n";
                        default -> "<" + tag + ">" + value + "</" + tag + ">\n";
                    });
        }
        out.append("</cim:" + type + ">\n");
        return this;
    }
}
