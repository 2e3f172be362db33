package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultline.model.Changes;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Impossible values are errors and unlikely ones are warnings, each at its element and attribute. */
class ValidationTest {
    private static final String TRANSFORMER = "Transformer hvBus='A' lvBus='B' ";
    private static final String TAPPED =
            TRANSFORMER + "controlledWinding='lv' targetPu='1' tapWinding='hv' tapStepPercent='1.25' ";
    private static final String TRACTION = "TractionTransformer bus='A' r1Ohm='1' x1Ohm='40' ";

    @TempDir
    Path folder;

    static Stream<Arguments> cases() {
        return Stream.of(
                warning("TractionTransformer bus='A' urHvKv='132'", "urHvKv: is 132 kV, far from the 20 kV"),
                error(TRACTION + "r2Ohm='1' x2Ohm='40' r12Ohm='1'", "x12Ohm: is missing; a second winding needs all"),
                error(
                        TRACTION + "r2Ohm='1' x2Ohm='40' r12Ohm='1' x12Ohm='80'",
                        "x12Ohm: must be below x1Ohm and x2Ohm"),
                warning("TractionTransformer bus='A' r1Ohm='40' x1Ohm='1'", "r1Ohm: is above x1Ohm"),
                error("Feeder bus='A' ikssMaxKa='10' sktMaxMva='350'", "sktMaxMva: is above the subtransient level"),
                error("Load bus='A' qImpedancePercent='60' qCurrentPercent='41'", "qCurrentPercent: and the share"),
                warning("Load bus='A' infeedXr='0.36'", "infeedXr: is below 1"),
                error("ConverterUnit bus='A' qMinMvar='1' qMaxMvar='-1'", "qMaxMvar: is below qMinMvar"),
                warning("SynchronousMachine bus='A' qMinMvar='1' qMaxMvar='-1'", "qMaxMvar: is below qMinMvar"),
                warning("ConverterUnit bus='A' limitPu='1' transientLimitPu='1.2'", "transientLimitPu: is above"),
                error(TRANSFORMER + "controlledWinding='mv'", "controlledWinding: is mv"),
                warning(TRANSFORMER + "tapWinding='mv'", "tapWinding: is mv"),
                warning(
                        TRANSFORMER + "controlledWinding='lv' tapWinding='hv' tapStepPercent='1'",
                        "controlledWinding: asks for tap control, which needs targetPu, tapMin, tapMax"),
                error(TAPPED + "tapMin='9' tapMax='-9'", "tapMax: is below tapMin"),
                warning(TAPPED + "tapMin='-9' tapMax='9' bandPercent='1'", "bandPercent: is less than one step"),
                error(
                        TRANSFORMER + "ukrPercent='4' urrPercent='5'",
                        "urrPercent: the resistive part, 5 %, is above the short-circuit voltage, 4 %"),
                error(TRANSFORMER + "ukrPercent='4' srMva='0.1' pkrKw='6500'", "pkrKw: the resistive part, 6500 %"),
                error(TRANSFORMER + "urLvKv='-0.4'", "urLvKv: is -0.4 but must be above 0"),
                error(TRANSFORMER + "srMva='1e300'", "srMva: is 1E+300 but must be at most"),
                error(TRANSFORMER + "srMva='1e-300'", "srMva: is 1E-300, which is too small"),
                error(TRANSFORMER + "urrPercent='1' pkrKw='1'", "urrPercent: is given together with pkrKw"),
                error(TRANSFORMER + "vectorGroup='Dyn6'", "vectorGroup: 'Dyn6' needs an odd clock number"),
                error(TRANSFORMER + "vectorGroup='YNyd'", "vectorGroup: 'YNyd' is not a vector group of 2 windings"),
                error(
                        TRANSFORMER + "vectorGroup='YNa0' lvNeutralROhm='1'",
                        "lvNeutralROhm: an autotransformer has one star point"),
                error(TRANSFORMER + "parallel='0'", "parallel: is 0 but must be at least 1"),
                error("Transformer hvBus='A'", "lvBus: is missing"),
                error("Line fromBus='A' toBus='B'", "toBus: joins 20 kV (bus 'A') to 0.4 kV (bus 'B')"),
                error(
                        "Line fromBus='A' toBus='A' rOhmPerKm='0' xOhmPerKm='0'",
                        "xOhmPerKm: and rOhmPerKm are both zero"),
                error(
                        "Line fromBus='A' toBus='A' radiusMm='20' distance12M='0.01'",
                        "distance12M: is less than the width"),
                error("Switch fromBus='A' toElement='E'", "toElement: is another switch"),
                error("SynchronousMachine bus='A' xdssPu='15'", "xdssPu: is 15 but must be at most 2"),
                error("SynchronousMachine bus='A' xdssPu='0.3' xdtPu='0.2'", "xdtPu: is below xdssPu"),
                error("Motor bus='B' efficiencyPercent='0.95'", "efficiencyPercent: is 0.95 but must be above 1"),
                warning(TRANSFORMER + "urHvKv='110'", "urHvKv: is 110 kV, far from the 20 kV of bus 'A'"),
                warning(TRANSFORMER + "vectorGroup='Dy5' lvNeutralROhm='5'", "lvNeutralROhm: is not used"),
                warning(
                        TRANSFORMER + "urLvKv='-1' inService='false'",
                        "urLvKv: is -1 but must be above 0 (out of service)"),
                warning("Feeder bus='A' rxMax='10'", "rxMax: R/X is 10, which looks like X/R; if so, give 0.1"),
                warning("Feeder bus='A' ikssMaxKa='10' skssMinMva='400'", "skssMinMva: is above the maximum"),
                warning("Feeder bus='A' ikssMaxKa='10000'", "ikssMaxKa: is 10000 kA; is it in amperes?"),
                warning("Motor bus='B' urKv='400'", "urKv: is 400 kV, far from the 0.4 kV"),
                warning(
                        "SynchronousMachine bus='A' neutralROhm='10'",
                        "earthed: is false, so the neutral impedance is not used"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void namesThePlaceAndTheCause(Severity severity, String element, String start) throws Exception {
        var findings = new Findings();
        String xml = "<elements id='E' xsi:type='network:" + element.replaceFirst(" ", "' ") + "/>";
        Calculator.validate(Samples.write(folder, Samples.around(xml)).read(findings), findings);
        List<String> texts = Samples.texts(findings, severity);
        assertTrue(texts.size() == 1 && texts.get(0).startsWith("E." + start), texts::toString);
        assertEquals(severity == Severity.ERROR, findings.hasErrors());
    }

    @ParameterizedTest
    @CsvSource({
        "dyn5, DELTA STAR+, 5",
        "'YN, yn0, d11', STAR+ STAR+ DELTA, 11",
        "YNA0d5, STAR+ STAR+ DELTA, 5",
        "Yzn, STAR ZIGZAG+, -1"
    })
    void readsVectorGroupsAsPeopleWriteThem(String text, String connections, int lastClock) {
        List<VectorGroup.Coil> coils =
                VectorGroup.parse(text, connections.split(" ").length).windings();
        assertEquals(
                connections,
                coils.stream()
                        .map(coil -> coil.connection() + (coil.earthed() ? "+" : ""))
                        .collect(Collectors.joining(" ")));
        assertEquals(lastClock, coils.get(coils.size() - 1).clock());
    }

    @Test
    void aChangeReplacesTheOtherWayOfStatingAValue() throws Exception {
        var findings = new Findings();
        Network network = Samples.write(
                        folder,
                        Samples.around(
                                "<elements id='Q' name='Grid' xsi:type='network:Feeder' bus='A' ikssMaxKa='10' rxMax='0.2'/>"))
                .read(findings);
        var changes = new Changes(network, findings);
        changes.set("Grid", "skss_max_mva", "500");
        changes.set("Q", "rxMax", "");
        changes.set("Q", "bus", "B");
        changes.set("Q", "ikssMaxK", "1");
        changes.applyScenario("winter");
        var feeder = (Feeder) network.getElements().get(0);
        assertEquals(
                Arrays.asList(500.0, null, null, "B"),
                Arrays.asList(
                        feeder.getSkssMaxMva(),
                        feeder.getIkssMaxKa(),
                        feeder.getRxMax(),
                        feeder.getBus().getId()));
        assertEquals(
                List.of(
                        "Q.ikssMaxK: a Feeder has no such attribute; did you mean 'ikssMaxKa'?",
                        "there is no scenario 'winter'; the network has none"),
                Samples.texts(findings, Severity.ERROR));
    }

    private static Arguments error(String element, String start) {
        return Arguments.of(Severity.ERROR, element, start);
    }

    private static Arguments warning(String element, String start) {
        return Arguments.of(Severity.WARNING, element, start);
    }
}
