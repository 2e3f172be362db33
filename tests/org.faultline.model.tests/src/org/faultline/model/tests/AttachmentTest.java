package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkPackage;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields of attachments are set, checked and reported as an asset's own are. */
class AttachmentTest {
    private static final String LINES =
            """
            <buses id='C' unKv='20'/>
            <elements xsi:type='network:Line' id='L1' fromBus='A' toBus='C'/>
            <elements xsi:type='network:Line' id='L2' fromBus='A' toBus='C'/>
            """;

    @TempDir
    Path folder;

    private final Findings findings = new Findings();

    @Test
    void anAttachmentMayNameSeveralKinds() {
        for (EClass kind : List.of(NetworkPackage.Literals.FEEDER, NetworkPackage.Literals.EQUIVALENT)) {
            assertEquals(
                    "SourceEarthing",
                    Field.named(kind, "star_point").attachment().orElseThrow().getName());
        }
        assertEquals(Field.of(NetworkPackage.Literals.LOAD), Field.withAttached(NetworkPackage.Literals.LOAD));
    }

    @Test
    void anAttachmentComesWithItsFirstValueAndGoesWithItsLast() throws Exception {
        Network network = read(LINES);
        Element line = network.getElements().get(1);
        var changes = new Changes(network, findings);
        changes.set("L2", "spanM", "");
        assertEquals(List.of(), line.getAttachments());
        changes.set("L2", "towersOf", "L1");
        changes.set("L2", "q1l1M", "5");
        changes.set("L2", "LineEarthing:meanDistanceM", "6");
        assertEquals(1, line.getAttachments().size());
        assertSame(
                network.getElements().get(0),
                Field.named(line.eClass(), "towersOf").get(line));
        assertEquals("6", Field.named(line.eClass(), "meanDistanceM").text(line));
        assertEquals("", Field.named(line.eClass(), "q1l1M").text(line));
        changes.set("L2", "towersOf", "");
        changes.set("L2", "meanDistanceM", "");
        assertEquals(List.of(), line.getAttachments());
        assertEquals(
                List.of("L2.q1l1M: is unset, since meanDistanceM is set in its place"),
                findings.list().stream().map(Finding::text).toList());
    }

    @Test
    void aMisspeltFieldGetsASuggestion() throws Exception {
        new Changes(read(""), findings).set("A", "gridOhms", "2");
        assertSays(Severity.ERROR, "A.gridOhms: a Bus has no such attribute; did you mean 'gridOhm'?");
    }

    @Test
    void aScenarioIsCheckedAndApplied() throws Exception {
        Network network = read(
                LINES
                        + """
                <scenarios name='dry'><changes target='A' attribute='gridOhm' value='2'/></scenarios>
                <scenarios name='bad'><changes target='L1' attribute='towersOf' value='A'/></scenarios>
                """);
        Calculator.validate(network, findings);
        assertSays(Severity.WARNING, "L1.towersOf: in scenario 'bad': no line has the id or name 'A'");
        new Changes(network, findings).applyScenario("dry");
        assertEquals(
                2.0,
                Field.named(NetworkPackage.Literals.BUS, "gridOhm")
                        .get(network.getBuses().get(0)));
        assertEquals(List.of(), Samples.texts(findings, Severity.ERROR));
    }

    @Test
    void aFileMayHaveAnAttachmentsAttributesOnItsOwner() throws Exception {
        Network network = read(
                """
                <elements xsi:type='network:Line' id='P' earthed='true' towersOf='Q' meanDistanceM='6'/>
                <elements xsi:type='network:Line' id='Q' earthed='false'/>
                """);
        var first = (Line) network.getElements().get(0);
        var second = (Line) network.getElements().get(1);
        assertTrue(Assets.isEarthed(first));
        assertEquals(second, Field.named(first.eClass(), "towersOf").get(first));
        assertEquals(6.0, Field.named(first.eClass(), "meanDistanceM").get(first));
        assertEquals(2, first.getAttachments().size());
        assertEquals(List.of(), second.getAttachments());
        assertEquals(List.of(), findings.list());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            <buses id='C' unKv='1'>{StationEarthing' gridOhm='-1'/></buses> | C.gridOhm: is -1 but must be above 0
            {Soil' soilOhmM='0'/> | soilOhmM: is 0 but must be above 0
            {Soil'/>{Soil'/> | the network has more than one Soil
            <buses id='C' unKv='1'>{StationEarthing'/>{StationEarthing'/></buses> | C: has more than one StationEarthing
            <buses id='C' unKv='1'>{Soil'/></buses> | C: cannot have a Soil, which belongs to a Network
            <elements xsi:type='network:Line' id='L'>{LineEarthing' meanDistanceM='6' q1l1M='5'/></elements> | L.meanDistanceM: is given together
            <buses id='C'>{StationEarthing' gridOhm='x'/></buses> | C.gridOhm: 'x'
            <buses id='C'>{Station'/></buses> | C: the type 'e:Station' is unknown
            <buses id='C' unKv='1' gridOhm='-1'/> | C.gridOhm: is -1 but must be above 0
            <buses id='C' grid_ohm='1'/> | C.grid_ohm: must be spelt gridOhm
            <buses id='C' gridOhm=''>{StationEarthing' gridOhm='2'/></buses> | C: the attributes of its StationEarthing are both
            <elements xsi:type='network:Line' id='L' meanDistanceM='6' q1l1M='5'/> | L.meanDistanceM: is given together
            <elements xsi:type='network:Line' id='L' towersOf='M'/> | L.towersOf: refers to 'M'
            <elements xsi:type='network:Line' id='L' earthed='ture'/> | L.earthed: 'ture' is neither
            <elements xsi:type='network:Line' id='L'>{LineEarthing' towersOf='M'/></elements> | L.towersOf: refers to 'M'
            """)
    void aFaultNamesItsOwner(String content, String error) throws Exception {
        try {
            Calculator.validate(
                    read(content.replace("{", "<attachments xmlns:e='urn:faultline:earthing' xsi:type='e:")), findings);
        } catch (DataException e) {
            findings.addAll(e.findings());
        }
        assertSays(Severity.ERROR, error);
    }

    private Network read(String content) throws Exception {
        return Samples.write(folder, Samples.around(content)).read(findings);
    }

    private void assertSays(Severity severity, String start) {
        List<String> texts = Samples.texts(findings, severity);
        assertTrue(texts.stream().anyMatch(text -> text.startsWith(start)), texts.toString());
    }
}
