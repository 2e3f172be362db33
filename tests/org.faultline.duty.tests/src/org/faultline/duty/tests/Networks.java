package org.faultline.duty.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.VoltageLevel;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** Small networks from lines of text, and ways to read their results. */
final class Networks {
    /** At 11 kV and c = 1.1 it gives 10 kA into any fault to earth, with R/X = 0.1. */
    static final String GRID = "Feeder Grid bus=A ikssMaxKa=10 rxMax=0.1 x0x1Max=1 r0x0Max=0.1 vmPu=1";

    private Networks() {}

    /** Each line is a class, an id, and attributes. A later line with the same id adds attributes. */
    static Network of(String... lines) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        Map<String, EObject> byId = new HashMap<>();
        for (String line :
                String.join("\n", lines).lines().filter(text -> !text.isBlank()).toList()) {
            String[] words = line.strip().split(" +");
            EObject object = byId.computeIfAbsent(words[1], id -> create(network, words[0], id));
            for (String word : List.of(words).subList(2, words.length)) {
                String[] pair = word.split("=");
                EStructuralFeature feature = object.eClass().getEStructuralFeature(pair[0]);
                if (feature == null) {
                    Field.named(object.eClass(), pair[0]).set(object, Double.valueOf(pair[1]));
                    continue;
                }
                object.eSet(
                        feature,
                        feature.getEType() instanceof EDataType type
                                ? EcoreUtil.createFromString(type, pair[1])
                                : byId.get(pair[1]));
            }
        }
        return network;
    }

    /** @param settings each as {@code id=value} */
    static Result run(String method, Network network, String... settings) throws DataException {
        Request request = new Request(network);
        for (String setting : settings) {
            request = request.with(setting.split("=")[0], setting.split("=")[1]);
        }
        return Calculator.named(method).run(request);
    }

    /** The first row with these texts, each as {@code column=value}. */
    static Row row(Table table, String... texts) {
        return new Row(
                table,
                IntStream.range(0, table.rowCount())
                        .filter(row -> Stream.of(texts).allMatch(text -> table.text(row, text.split("=")[0])
                                .equals(text.split("=")[1])))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no row " + List.of(texts))));
    }

    static boolean warns(Result result, String text) {
        return result.findings().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.text().contains(text));
    }

    /** A row of a table. */
    record Row(Table table, int index) {
        double number(String column) {
            return table.number(index, column);
        }

        String text(String column) {
            return table.text(index, column);
        }
    }

    private static EObject create(Network network, String kind, String id) {
        EObject object = EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind));
        if (object instanceof VoltageLevel level) {
            network.getVoltageLevels().add(level);
            return level;
        }
        ((Asset) object).setId(id);
        if (object instanceof Bus bus) {
            network.getBuses().add(bus);
        } else {
            network.getElements().add((Element) object);
        }
        return object;
    }
}
