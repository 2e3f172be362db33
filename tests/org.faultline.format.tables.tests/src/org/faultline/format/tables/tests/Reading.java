package org.faultline.format.tables.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;

/** A network as far as it could be read, and what was said about it. */
record Reading(Network network, Findings findings) {
    static final Path EXAMPLES = Path.of(System.getProperty("faultline.root"), "examples");

    static Reading of(Path path) throws DataException {
        var findings = new Findings();
        return new Reading(new NetworkFile(path).salvage(findings), findings);
    }

    /** Reads the buses A and B at 50 Hz, with one more file or another in place of one of these. */
    static Reading ofCsv(Path folder, String name, String text) throws IOException, DataException {
        Files.writeString(folder.resolve("Network.csv"), "frequencyHz\n50\n");
        Files.writeString(folder.resolve("Bus.csv"), "id,name,unKv\nA,North,10\nB,South,10\n");
        Files.writeString(folder.resolve(name), text);
        return of(folder);
    }

    /** An attribute of an asset, once the network is known to be read without error. */
    String value(String id, String attribute) throws DataException {
        findings.throwIfErrors();
        Asset asset = new Assets(network).find(id, Asset.class, "asset");
        return Field.named(asset.eClass(), attribute).text(asset);
    }

    void assertSays(String start, String... parts) {
        List<String> lines = findings.list().stream()
                .map(finding -> finding.severity().word() + ": " + finding.text())
                .toList();
        assertTrue(
                lines.stream()
                        .anyMatch(line ->
                                line.startsWith(start) && Stream.of(parts).allMatch(line::contains)),
                lines::toString);
    }
}
