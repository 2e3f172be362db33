package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** A network as it was read, with the text of its findings. */
record Model(Network network, String findings) {
    static Model of(Path path) throws DataException {
        var findings = new Findings();
        Network network = new NetworkFile(path).read(findings);
        return new Model(
                network,
                findings.list().stream()
                        .map(finding -> finding.severity().word() + ": " + finding.text())
                        .collect(Collectors.joining("\n")));
    }

    Table calculate(String method, String bus, String... settings) throws DataException {
        var request = new Request(network).with("at", bus);
        for (int i = 0; i < settings.length; i += 2) {
            request = request.with(settings[i], settings[i + 1]);
        }
        return Calculator.named(method).run(request).table();
    }

    double ikssKa(String bus, String fault) throws DataException {
        return calculate("iec60909", bus, "fault", fault, "quantities", "ikss").number(0, "ikss_ka");
    }

    /** Checks an asset's class and some attributes, given as {@code key=value}; numbers to six digits. */
    void assertHas(String id, String type, String attributes) throws DataException {
        Asset asset = new Assets(network).find(id, Asset.class, "asset");
        assertEquals(type, asset.eClass().getName());
        for (String attribute : attributes.split(" ")) {
            String[] pair = attribute.split("=", -1);
            Field field = Field.named(asset.eClass(), pair[0]);
            assertEquals(
                    pair[1],
                    field.get(asset) instanceof Double number ? Numbers.rounded(number, 6) : field.text(asset),
                    id + "." + pair[0]);
        }
    }

    void assertSays(String text) {
        assertTrue(findings.contains(text), findings);
    }
}
