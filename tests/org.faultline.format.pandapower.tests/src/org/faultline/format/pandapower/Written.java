package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.format.pandapower.write.PandapowerWriter;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;

/** A network that was written, with what the writer said and what the reader makes of the file. */
record Written(String json, List<String> remarks) {
    static Written of(Network network) throws IOException, DataException {
        var out = new ByteArrayOutputStream();
        var findings = new Findings();
        new PandapowerWriter().write(network, out, findings);
        return new Written(
                out.toString(StandardCharsets.UTF_8),
                findings.list().stream().map(Finding::text).toList());
    }

    /** Buses H at 110 kV, and A and B at 20 kV, with elements such as {@code Line id=L fromBus=A lengthKm=2}. */
    static Network network(String... elements) throws DataException {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        for (String id : List.of("H", "A", "B")) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId(id);
            bus.setUnKv(id.equals("H") ? 110.0 : 20.0);
            network.getBuses().add(bus);
        }
        for (String text : elements) {
            String[] words = text.split(" ");
            var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(words[0]));
            for (int i = 1; i < words.length; i++) {
                String[] parts = words[i].split("=");
                Field field = Field.named(element.eClass(), parts[0]);
                field.set(
                        element,
                        field.feature() instanceof EReference
                                ? new Assets(network).find(parts[1], Asset.class, "asset")
                                : field.parse(parts[1]));
            }
            network.getElements().add(element);
        }
        return network;
    }

    static Written of(String... elements) throws IOException, DataException {
        return of(network(elements));
    }

    Reading read() throws DataException {
        return Reading.of(json);
    }

    /** Asserts that some remark starts with each of these. */
    Written says(String... starts) {
        for (String start : starts) {
            assertTrue(remarks.stream().anyMatch(remark -> remark.startsWith(start)), start + " is not in " + remarks);
        }
        return this;
    }
}
