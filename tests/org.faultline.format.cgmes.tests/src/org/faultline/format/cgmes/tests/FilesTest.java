package org.faultline.format.cgmes.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.faultline.model.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How files are found, merged and refused. */
class FilesTest {
    @TempDir
    Path folder;

    @Test
    void zipOfZipsAndOneFileGiveTheWholeModel() throws Exception {
        Path zip = folder.resolve("all.zip");
        try (var outer = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (var text : Samples.station().texts().entrySet()) {
                outer.putNextEntry(new ZipEntry(text.getKey() + ".zip"));
                var inner = new ZipOutputStream(outer);
                inner.putNextEntry(new ZipEntry(text.getKey()));
                inner.write(text.getValue().getBytes(StandardCharsets.UTF_16));
                inner.finish();
            }
        }
        for (Path path :
                List.of(zip, Samples.station().write(folder.resolve("loose")).resolve("SSH.xml"))) {
            Model.of(path).assertHas("CB", "Switch", "closed=true irKa=1.25");
        }
    }

    @Test
    void secondCopyIsHarmlessButAnotherModelIsRefused() throws Exception {
        Cim.fed().write(folder.resolve("one"));
        Cim.fed().write(folder.resolve("two"));
        assertEquals(10, Model.of(folder).ikssKa("A", "k3"), 1e-9);
        Cim.fed().node("C", 10).write(folder.resolve("two"));
        assertRefused("more than one model", "one/EQ.xml and two/EQ.xml");
    }

    @Test
    void twoStatesAreRefused() throws Exception {
        Samples.station().in("SSH2").about("Breaker", "CB", "open=true").write(folder);
        assertRefused("SSH.xml and SSH2.xml differ in open of Breaker 'CB'");
    }

    @Test
    void allErrorsComeAtOnceWithTheirPlaces() throws Exception {
        Cim.fed()
                .on("A", "ACLineSegment", "L", "")
                .in("SSH")
                .on("A", "EnergyConsumer", "town", "p=1,5")
                .about("Breaker", "lost", "open=false")
                .write(folder);
        assertRefused(
                "ACLineSegment 'L': has 1 terminals but must have 2",
                "SSH.xml, line 3: EnergyConsumer 'town': p: '1,5' is not a number",
                "Breaker 'lost': is in no EQ profile");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<rdf:RDF|<!DOCTYPE x [<!ENTITY e 'text'>]><rdf:RDF|line 2: a DOCTYPE is not allowed",
                "2013/CIM-schema-cim16|2009/CIM-schema-cim14|is not that of CGMES 2.4.15 or 3.0",
                "</rdf:RDF>|<DifferenceModel/></rdf:RDF>|difference model",
                "</rdf:RDF>|<!-- -->|EQ.xml, line",
                "Terminal.TopologicalNode|Terminal.other|needs its TP profile"
            })
    void unusableFilesAreRefused(String old, String replacement, String message) throws Exception {
        Files.writeString(
                folder.resolve("EQ.xml"), Cim.fed().texts().get("EQ.xml").replace(old, replacement));
        assertRefused(message);
    }

    @Test
    void deepNestingIsRefused() throws Exception {
        Files.writeString(
                folder.resolve("EQ.xml"),
                Cim.fed().texts().get("EQ.xml").replace("</rdf:RDF>", "<FullModel>".repeat(100)));
        assertRefused("nested more than 64 deep");
    }

    @ParameterizedTest
    @CsvSource({"SvPowerFlow,Terminal=#load.1 p=", "SvTapStep,TapChanger=#tap position="})
    void twoSolutionsAreRefusedThoughTheirIdsDiffer(String type, String attributes) throws Exception {
        Cim model = Samples.station().in("SV").add(type, "noon", attributes + 3);
        model.in("SV2").add(type, "copy", attributes + 3).write(folder);
        Model.of(folder).assertHas("CB", "Switch", "closed=true");
        model.in("SV3").add(type, "night", attributes + 2).write(folder);
        assertRefused("more than one model or state", "SV.xml and SV3.xml");
    }

    private void assertRefused(String... parts) {
        String message =
                assertThrows(DataException.class, () -> Model.of(folder)).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
