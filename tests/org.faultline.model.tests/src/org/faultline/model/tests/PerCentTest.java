package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Impedances set in per cent on 100 MVA, by (1) and (4) of the SP Energy Networks policy. */
class PerCentTest {
    private final Findings findings = new Findings();
    private Network network;

    @BeforeEach
    void read(@TempDir Path folder) throws Exception {
        String elements =
                """
                <elements id="L" xsi:type="network:Line" fromBus="A"/>
                <elements id="Z" xsi:type="network:SeriesImpedance"/>
                <elements id="T" xsi:type="network:Transformer" srMva="60"/>
                <elements id="W" xsi:type="network:ThreeWindingTransformer" srHvMvMva="200" srHvLvMva="50"/>
                <elements id="G" xsi:type="network:SynchronousMachine" srMva="5"/>
                <elements id="M" xsi:type="network:Motor"/>
                <elements id="R" xsi:type="network:TractionTransformer" bus="A" urLvKv="25"/>
                """;
        network = Samples.write(folder, Samples.around(elements)).read(findings);
    }

    @ParameterizedTest
    @CsvSource({
        "L, xOhmPerKm, 0.84 %, 0.0336",
        "L, r0OhmPerKm, 10%/km on 100 MVA, 0.4",
        "L, xOhmPerKm, 0.84 Ω/km, 0.84",
        "L, xOhmPerKm, 0.84, 0.84",
        "T, ukrPercent, 25 % on 100 MVA, 15",
        "T, ukrPercent, 25 % on rating, 25",
        "W, ukrHvLvPercent, 30%on100MVA, 15",
        "G, xdssPu, 300 % on 100 MVA, 0.15",
        "R, x1Ohm, 50 %, 2",
        "R, reactorXOhm, 26 %, 1.625"
    })
    void storesTheFieldsOwnUnit(String id, String attribute, String text, String stored) throws DataException {
        new Changes(network, findings).set(id, attribute, text);
        Asset asset = new Assets(network).find(id, Asset.class, "element");
        assertEquals(List.of(), findings.list());
        assertEquals(stored, Field.named(asset.eClass(), attribute).text(asset));
    }

    @ParameterizedTest
    @CsvSource({
        "T, ukrPercent, 25 %, has no base",
        "Z, xOhm, 25 %, needs a bus",
        "W, ukrMvLvPercent, 25 % on 100 MVA, needs the rated power MV-LV",
        "R, x1Ohm, 25 %/km, is not a number",
        "L, xOhmPerKm, 25 % on 10 MVA, is not a number",
        "L, lengthKm, 25 %, is not a number",
        "M, x0Pu, 25 % on 100 MVA, is not a number"
    })
    void refusesWhatIsNotClear(String id, String attribute, String text, String reason) {
        new Changes(network, findings).set(id, attribute, text);
        List<String> errors = Samples.texts(findings, Finding.Severity.ERROR);
        assertTrue(errors.size() == 1 && errors.get(0).contains(reason), errors::toString);
    }

    @Test
    void warnsIfTheBaseIsChangedAfterwards() {
        var changes = new Changes(network, findings);
        changes.set("T", "srMva", "40");
        changes.set("T", "ukrPercent", "25 % on 100 MVA");
        changes.set("T", "urrPercent", "1 % on rating");
        changes.set("L", "xOhmPerKm", "1 %");
        changes.set("L", "rOhmPerKm", "1 %");
        changes.set("L", "rOhmPerKm", "0.1");
        changes.set("L", "lengthKm", "3");
        assertEquals(List.of(), findings.list());
        changes.set("T", "srMva", "30");
        changes.set("A", "unKv", "33");
        assertEquals(
                List.of("T.ukrPercent: is no longer 25 % on 100 MVA", "L.xOhmPerKm: is no longer 1 %"),
                Samples.texts(findings, Finding.Severity.WARNING).stream()
                        .map(text -> text.split(",")[0])
                        .toList());
    }

    @Test
    void notesTheValueThatGivesWay() {
        var changes = new Changes(network, findings);
        changes.set("T", "urrPercent", "1 % on 100 MVA");
        changes.set("T", "pkrKw", "");
        assertEquals(List.of(), findings.list());
        changes.set("T", "pkrKw", "200");
        assertEquals(
                List.of("T.urrPercent: is unset, since pkrKw is set in its place"),
                findings.list().stream().map(Finding::text).toList());
    }
}
