package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.check.Validation;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;

/** What the reader made of a file, with assertions on it. */
record Reading(Network network, List<Finding> findings) {
    static Reading of(String json) throws DataException {
        return of(json.getBytes(StandardCharsets.UTF_8));
    }

    static Reading of(byte[] file) throws DataException {
        var findings = new Findings();
        try {
            return new Reading(PandapowerReader.read(new ByteArrayInputStream(file), findings), findings.list());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> ids() {
        return assets().map(Asset::getId).toList();
    }

    Asset asset(String id) {
        return assets().filter(asset -> asset.getId().equals(id)).findFirst().orElseThrow();
    }

    /** Asserts an asset's class, and values such as {@code bus=bus-1 rOhm=0.4 xOhm=null}. */
    Reading has(String id, Class<? extends Asset> type, String values) {
        Asset asset = asset(id);
        assertInstanceOf(type, asset);
        for (String value : values.split(" ")) {
            String[] parts = value.split("=", 2);
            Object actual = asset.eGet(asset.eClass().getEStructuralFeature(parts[0]));
            String place = id + "." + parts[0];
            if (actual instanceof Double number && !parts[1].equals("null")) {
                double expected = Double.parseDouble(parts[1]);
                assertEquals(expected, number, Double.isFinite(expected) ? 1e-9 * Math.abs(expected) : 0, place);
            } else {
                assertEquals(parts[1], actual instanceof Asset other ? other.getId() : String.valueOf(actual), place);
            }
        }
        return this;
    }

    /** Asserts all findings in order. Each is given as its start, with {@code *} for any text. */
    Reading reports(String... expected) {
        List<String> actual = findings.stream()
                .map(finding -> finding.severity() + " " + finding.text())
                .toList();
        assertEquals(expected.length, actual.size(), actual::toString);
        for (int i = 0; i < expected.length; i++) {
            String pattern = Pattern.quote(expected[i]).replace("*", "\\E.*\\Q") + ".*";
            assertTrue(actual.get(i).matches(pattern), expected[i] + " does not match " + actual.get(i));
        }
        return this;
    }

    Reading isQuiet() {
        return reports();
    }

    /** The errors that validation finds in the network. */
    List<String> refusals() {
        var review = new Findings();
        Validation.check(network, review);
        return review.list().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(finding -> finding.id() + "." + finding.attribute())
                .toList();
    }

    private Stream<Asset> assets() {
        return Stream.concat(network.getBuses().stream(), network.getElements().stream());
    }
}
