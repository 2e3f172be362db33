package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Couplings between the lines P of 40 km and Q of 42 km, and earthed lines. */
class CouplingTest {
    private static final String PAIR = "firstLine='P' secondLine='Q' ";

    @TempDir
    Path folder;

    private final Findings findings = new Findings();

    static Stream<Arguments> cases() {
        return Stream.of(
                error("secondLine='Q'", "M.firstLine: is missing"),
                error("firstLine='P' secondLine='R'", "M.secondLine: refers to 'R', which is not in the file"),
                error("firstLine='P' secondLine='A'", "M.secondLine: refers to 'A', which is a Bus, not a Line"),
                error("firstLine='P' secondLine='P'", "M.secondLine: is 'P', as firstLine is"),
                error(PAIR + "firstEndKm='41'", "M.firstEndKm: is beyond the end of line 'P', which is 40 km long"),
                error(PAIR + "secondStartKm='43' secondEndKm='1'", "M.secondStartKm: is beyond the end of line 'Q'"),
                error(PAIR + "firstStartKm='-1'", "M.firstStartKm: is -1 but must be at least 0"),
                error(PAIR + "secondStartKm='42'", "M.secondEndKm: is the same place as secondStartKm"),
                error(PAIR + "x0OhmPerKm='0.7' distanceM='8'", "M.x0OhmPerKm: is given together with distanceM"),
                Arguments.of(
                        Severity.WARNING,
                        PAIR + "firstEndKm='30'",
                        "M: couples 30 km of line 'P' to 42 km of line 'Q'"),
                Arguments.of(
                        Severity.WARNING,
                        "firstLine='P' inService='false'",
                        "M.secondLine: is missing (out of service)"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void namesTheCouplingAndTheCause(Severity severity, String attributes, String start) throws Exception {
        try {
            read(coupling("M", attributes));
        } catch (DataException e) {
            findings.addAll(e.findings());
        }
        List<String> texts = Samples.texts(findings, severity);
        assertTrue(texts.size() == 1 && texts.get(0).startsWith(start), texts::toString);
        assertEquals(severity == Severity.ERROR, findings.hasErrors());
    }

    @Test
    void stretchesOfOnePairMayMeetButNotOverlap() throws Exception {
        read(
                coupling("M1", PAIR + "firstEndKm='10' secondEndKm='10'")
                        + coupling("M2", PAIR + "firstStartKm='10' secondStartKm='10'")
                        + coupling("Spare", PAIR + "inService='false'")
                        + coupling(
                                "M3",
                                "firstLine='Q' secondLine='P' firstStartKm='42' firstEndKm='38' secondStartKm='40' secondEndKm='36'"));
        assertEquals(
                List.of("M3: couples lines 'Q' and 'P' over a stretch that overlaps that of coupling 'M2'"),
                findings.list().stream().map(Finding::text).toList());
    }

    @Test
    void theStretchIsInSharesAndTheShorterSideIsItsLength() throws Exception {
        Network network = read(coupling("M", PAIR + "firstStartKm='20' secondStartKm='21' secondEndKm='0'"));
        CoupledStretch stretch =
                CoupledStretch.of((Coupling) network.getElements().get(2)).orElseThrow();
        assertEquals(
                List.of(0.5, 1.0, 0.5, 0.0, 20.0),
                List.of(
                        stretch.first().start(),
                        stretch.first().end(),
                        stretch.second().start(),
                        stretch.second().end(),
                        stretch.lengthKm()));
        assertTrue(stretch.isOpposed());
        assertEquals(List.of(), findings.list());
    }

    @ParameterizedTest
    @CsvSource({
        "Q, '', false",
        "Q, secondStartKm='42' secondEndKm='0', true",
        "Back, '', true",
        "Back, secondStartKm='40' secondEndKm='0', false",
        "Back, x0OhmPerKm='-0.7', false",
        "Back, firstEndKm='5' secondEndKm='5', false"
    })
    void aDoubleCircuitThatIsCoupledTheWrongWayRoundIsWarnedOf(String line, String attributes, boolean warns)
            throws Exception {
        read("<elements xsi:type='network:Line' id='Back' fromBus='C' toBus='A' lengthKm='40'/>"
                + coupling("M", "firstLine='P' secondLine='" + line + "' " + attributes));
        assertEquals(
                warns ? List.of("M.secondStartKm") : List.of(),
                findings.list().stream()
                        .map(finding -> finding.id() + "." + finding.attribute())
                        .toList());
    }

    @Test
    void anEarthedLineIsOutOfService() throws Exception {
        Network network = read("");
        new Changes(network, findings).set("Q", "earthed", "true");
        Calculator.validate(network, findings);
        assertTrue(Assets.isInService(network.getElements().get(0)));
        assertFalse(Assets.isInService(network.getElements().get(1)));
        assertEquals(
                List.of("Q.earthed: is true, so the line counts as out of service although inService is true"),
                Samples.texts(findings, Severity.WARNING));
    }

    private Network read(String couplings) throws Exception {
        String lines =
                """
                <buses id='C' unKv='20'/>
                <elements xsi:type='network:Line' id='P' fromBus='A' toBus='C' lengthKm='40'/>
                <elements xsi:type='network:Line' id='Q' fromBus='A' toBus='C' lengthKm='42'/>
                """;
        Network network =
                Samples.write(folder, Samples.around(lines + couplings)).read(findings);
        Calculator.validate(network, findings);
        return network;
    }

    private static String coupling(String id, String attributes) {
        return "<elements xsi:type='network:Coupling' id='" + id + "' " + attributes + "/>";
    }

    private static Arguments error(String attributes, String start) {
        return Arguments.of(Severity.ERROR, attributes, start);
    }
}
