package org.faultline.ui.tests.diagram;

import java.util.List;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;

/** Small networks that tests draw for themselves. */
final class Sketches {
    private Sketches() {}

    /** B1 from (100, 100) to (300, 100) with the feeder Q1 above it, B2 at y = 260, and T1 between them at x = 200. */
    static DiagramDriver substation(Document document) {
        var diagram = new DiagramDriver(document);
        diagram.pick("Bus").drag(100, 100, 300, 100);
        diagram.pick("Bus").drag(100, 260, 300, 260);
        diagram.pick("Feeder").click(150, 92);
        diagram.pick("Transformer").click(200, 100).click(208, 260);
        return diagram;
    }

    static <T> T asset(Document document, String id, Class<T> type) {
        return type.cast(document.asset(id).orElseThrow());
    }

    static List<String> selection(Document document) {
        return document.selection().stream()
                .map(asset -> ((Asset) asset).getId())
                .sorted()
                .toList();
    }

    /** A feeder at N0, and a chain of lines from there. */
    static Network chain(int buses) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        for (int i = 0; i < buses; i++) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId("N" + i);
            bus.setUnKv(11.0);
            network.getBuses().add(bus);
            if (i > 0) {
                Line line = NetworkFactory.eINSTANCE.createLine();
                line.setId("L" + i);
                line.setFromBus(network.getBuses().get(i - 1));
                line.setToBus(bus);
                network.getElements().add(line);
            }
        }
        ((Feeder) NetworkParts.create(network, NetworkPackage.Literals.FEEDER))
                .setBus(network.getBuses().get(0));
        return network;
    }
}
