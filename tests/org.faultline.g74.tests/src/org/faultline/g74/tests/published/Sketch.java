package org.faultline.g74.tests.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** A small network, written one asset to a line: its kind, its id, and attributes as name=value. */
record Sketch(Network network) {
    static Sketch of(String lines) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        return new Sketch(network).with(lines);
    }

    /** Adds assets, or changes those whose id is there already. */
    Sketch with(String lines) {
        var findings = new Findings();
        for (String line : lines.strip().split("\n")) {
            String[] words = line.strip().split(" +");
            if (Assets.all(network).noneMatch(asset -> asset.getId().equals(words[1]))) {
                var asset = (Asset) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(words[0]));
                asset.setId(words[1]);
                if (asset instanceof Bus bus) {
                    network.getBuses().add(bus);
                } else {
                    network.getElements().add((Element) asset);
                }
            }
            var changes = new Changes(network, findings);
            Stream.of(words)
                    .skip(2)
                    .map(word -> word.split("=", 2))
                    .forEach(pair -> changes.set(words[1], pair[0], pair[1]));
        }
        assertEquals(List.of(), findings.list());
        return this;
    }

    /** @param settings each as name=value */
    Request request(String... settings) {
        var request = new Request(network);
        for (String setting : settings) {
            request = request.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return request;
    }

    Result run(String... settings) throws DataException {
        return Calculator.named("g74").run(request(settings));
    }

    /** A value for a fault at a bus. */
    double at(String bus, String column, String... settings) throws DataException {
        return Calculator.named("g74")
                .run(request(settings).with("at", bus))
                .table()
                .number(0, column);
    }

    /** A value in the row of an asset, in the table that the settings ask for. */
    double of(String id, String column, String... settings) throws DataException {
        Table table = run(settings).table();
        int row = IntStream.range(0, table.rowCount())
                .filter(i -> table.text(i, "id").equals(id))
                .findFirst()
                .orElseThrow();
        return table.number(row, column);
    }
}
