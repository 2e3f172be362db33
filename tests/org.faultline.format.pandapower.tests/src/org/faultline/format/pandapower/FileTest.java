package org.faultline.format.pandapower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.study.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The envelope, encodings, versions and damaged files. */
class FileTest {
    private static void assertRefused(String file, String... words) {
        String message =
                assertThrows(DataException.class, () -> Reading.of(file)).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }

    private static void assertSameNetwork(Reading actual) throws DataException {
        Reading expected = Sample.everything().read();
        assertTrue(EcoreUtil.equals(expected.network(), actual.network()));
        assertEquals(expected.findings(), actual.findings());
    }

    @Test
    void formatIsFoundByTheFileName(@TempDir Path folder) throws IOException, DataException {
        Path path = folder.resolve("grid.json.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(path))) {
            out.write(Sample.everything().json().getBytes(StandardCharsets.UTF_8));
        }
        var findings = new Findings();
        Network network = new NetworkFile(path).read(findings);
        assertEquals("Süd", network.getName());
        assertEquals(50.0, network.getFrequencyHz());
        assertNull(network.getLvTolerancePercent());
        assertEquals(List.of(), new Reading(network, findings.list()).refusals());
    }

    @Test
    void networkSurvivesTheNativeFormat(@TempDir Path folder) throws DataException {
        Network network =
                Sample.everything().row("bus", "vn_kv=1 name='a\\u0000'").read().network();
        var file = new NetworkFile(folder.resolve("grid.faultline"));
        file.write(network, new Findings());
        assertTrue(EcoreUtil.equals(network, file.read(new Findings())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) throws DataException {
        String json = Sample.everything().json();
        assertSameNetwork(Reading.of(json.getBytes(Charset.forName(encoding))));
        assertSameNetwork(Reading.of(("\uFEFF" + json).getBytes(Charset.forName(encoding))));
    }

    @Test
    void codePageIsNotGuessed() {
        byte[] file = Sample.everything().json().getBytes(StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(DataException.class, () -> Reading.of(file))
                .getMessage()
                .contains("save it as UTF-8"));
    }

    @Test
    void networkMayBeAStringOrBare() throws DataException {
        String entries = Sample.everything().entries();
        assertSameNetwork(Reading.of("{\"_object\": " + Sample.quoted(entries) + "}"));
        assertSameNetwork(Reading.of(entries));
    }

    @Test
    void classNamesPlayNoPart() throws DataException {
        assertSameNetwork(Reading.of(Sample.everything()
                .value("f_hz", "{'_module': 'numpy', '_class': 'float64', '_object': 50}")
                .json()
                .replace("DataFrame", "GeoDataFrame")
                .replace("pandapowerNet", "OwnNet")));
    }

    @Test
    void tableMayBeLongerThanTwentyMillionCharacters() throws DataException {
        String table = "{'columns':['geo','vn_kv'],'index':[0],'data':[['" + "x".repeat(21_000_000) + "',20]]}";
        new Sample().value("bus", Sample.wrapped(table)).read().has("bus-0", Bus.class, "unKv=20");
    }

    @Test
    void damageIsPlacedAndExplained() {
        String json = Sample.buses().json();
        assertRefused("", "the file is empty");
        assertRefused("{\n\"a\": 1,\n\"b\" 2}", "line 3, column 5", "colon");
        assertRefused(json.substring(0, json.length() / 2), "line 3", "cut short");
        assertRefused(json + json, "more text follows");
        assertRefused(json.replace("\"f_hz\"", "\"bus\""), "Duplicate", "bus");
        assertRefused(json.replace("110.0", "110,,"), "table 'bus' is not valid JSON at line 1");
        assertRefused(json.replace("[0, 1, 2, 3]", "[0, 1]"), "table 'bus' has 2 indices for 4 rows");
        assertRefused(Sample.buses().value("line", "null").json(), "table 'line' lacks");
        assertRefused("[".repeat(100_000), "nested");
        assertRefused("[" + "1".repeat(100_000) + "]", "too long");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "null", "3", "\"{}\"", "{}", "{\"bus\": [1]}", "{\"bus\": {\"_object\": [[1]]}}"})
    void otherJsonIsRefused(String json) {
        assertRefused(json, "not a pandapower network");
    }

    @Test
    void filesFromBeforeVersionTwoAreRefused() {
        assertRefused(Sample.buses().value("version", "1.6").json(), "1.6", "before pandapower 2.0");
        assertRefused(Sample.buses().value("version", "'1.6.1'").json(), "1.6.1", "before pandapower 2.0");
        assertRefused(Sample.buses().row("load", "p_kw=5").json(), "p_kw", "before pandapower 2.0");
        assertRefused("{\"bus\": {\"vn_kv\": {\"0\": 20}}, \"parameters\": {}}", "before pandapower 2.0");
    }

    @Test
    void onlyLaterVersionsGetAWarning() throws DataException {
        Sample.buses()
                .value("version", "2.0")
                .row("load", "p_mw=1 p_kw=1000")
                .read()
                .isQuiet();
        Sample.buses()
                .value("version", "'2.14.11'")
                .value("format_version", "'2.14.0'")
                .read()
                .isQuiet();
        Sample.buses().value("version", "'3.10.0'").read().reports("WARNING its version is '3.10.0'");
        Sample.buses().value("format_version", "'3.2.0'").read().reports("WARNING its format_version is '3.2.0'");
    }
}
