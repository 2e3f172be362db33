package org.faultline.iec60909.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** The results of one calculation, read by row id. Settings are written as {@code fault=k1 T1.inService=false}. */
record Sheet(Table table, List<Finding> findings) {
    private static final Path EXAMPLES = Path.of(System.getProperty("faultline.root"), "examples");

    static Network example(String name) throws DataException {
        return new NetworkFile(EXAMPLES.resolve(name + ".faultline")).read(new Findings());
    }

    static Sheet ofExample(String name, String settings) throws DataException {
        return of(example(name), settings);
    }

    /** Buses are written as {@code A:20}; elements one to a line, as {@code Feeder Q bus=A ikssMaxKa=10}. */
    static Sheet ofText(String buses, String elements, String settings) throws DataException {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        for (String text : buses.split(" ")) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId(text.split(":")[0]);
            bus.setUnKv(Double.valueOf(text.split(":")[1]));
            network.getBuses().add(bus);
        }
        var assignments = new StringBuilder();
        for (String line : elements.lines().filter(text -> !text.isBlank()).toList()) {
            String[] words = line.strip().split(" +");
            var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(words[0]));
            element.setId(words[1]);
            network.getElements().add(element);
            Stream.of(words).skip(2).forEach(word -> assignments
                    .append(words[1])
                    .append('.')
                    .append(word)
                    .append(' '));
        }
        return of(network, assignments + settings);
    }

    static Sheet of(Network network, String settings) throws DataException {
        var findings = new Findings();
        var changes = new Changes(network, findings);
        var request = new Request(network);
        String method = "iec60909";
        for (String setting : settings.strip().split(" +")) {
            String[] parts = setting.split("=", 2);
            String[] place = parts[0].split("\\.");
            if (parts[0].equals("scenario")) {
                changes.applyScenario(parts[1]);
            } else if (parts[0].equals("method")) {
                method = parts[1];
            } else if (place.length == 2) {
                changes.set(place[0], place[1], parts[1]);
            } else if (!setting.isEmpty()) {
                request = request.with(parts[0], parts[1].split(";"));
            }
        }
        findings.throwIfErrors();
        Result result = Calculator.named(method).run(request);
        return new Sheet(result.table(), result.findings());
    }

    /** A value of the first row with this id; {@code T/lv} names a terminal, and {@code S/to} a side of a switch. */
    double number(String id, String column) {
        return table.number(row(id), column);
    }

    String text(String id, String column) {
        return table.text(row(id), column);
    }

    void assertWithin(double percent, double expected, String id, String column) {
        assertEquals(expected, number(id, column), Math.abs(expected) * percent / 100, id + " " + column);
    }

    boolean says(String start) {
        return findings.stream().anyMatch(finding -> finding.text().startsWith(start));
    }

    private int row(String id) {
        String[] parts = id.split("/");
        String part = table.id().equals("switches") ? "side" : "terminal";
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.text(row, "id").equals(parts[0])
                        && (parts.length == 1 || table.text(row, part).equals(parts[1])))
                .findFirst()
                .orElseThrow();
    }
}
