package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.model.Finding;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.study.Doubt;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run says where data that are left out, set aside or at odds decide its result, and is silent elsewhere. */
class DecidingDataTest {
    private static final String FEEDER =
            "<elements xsi:type='network:Feeder' id='Q' bus='A' ikssMaxKa='10' rxMax='0.1' x0x1Max='1' r0x0Max='0.1'/>";

    /** The coil is tuned to both cables: 3·ω·C·l = 1/88.4 Ω. */
    private static final String COMPENSATED = "<buses id='C' unKv='20'/><buses id='D' unKv='20'/>" + FEEDER
            + "<elements xsi:type='network:EarthingTransformer' id='E' bus='A' r0Ohm='1' x0Ohm='10' neutralXOhm='85'/>"
            + cable("L1", "C", 10) + cable("L2", "D", 30);

    private static final String PARALLEL = "<buses id='C' unKv='0.4'/>" + FEEDER + transformer("T1", "B")
            + transformer("T2", "C") + "<elements xsi:type='network:Switch' id='S' fromBus='B' toBus='C'/>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            iec60909 | Q.earthed=false L2.c0NfPerKm=                                    | WARNING | capacitance-left-out
            g74      | Q.earthed=false L2.c0NfPerKm=                                    | WARNING | capacitance-left-out
            iec60909 | Q.earthed=false L1.c0NfPerKm= L2.c0NfPerKm=                      | WARNING | capacitance-left-out
            iec60909 | Q.earthed=false L2.c0NfPerKm= E.inService=false                  | WARNING | capacitance-left-out
            iec60909 | Q.earthed=false L2.c0NfPerKm= E.neutralXOhm= E.neutralROhm=100   | WARNING | capacitance-left-out
            iec60909 | Q.earthed=false L1.c0NfPerKm= L2.c0NfPerKm= E.inService=false    | INFO    | no-earthed-neutral
            iec60909 | Q.earthed=false L2.c0NfPerKm= E.neutralXOhm= E.neutralROhm=10    |         |
            iec60909 | Q.earthed=false L2.c0NfPerKm=0                                   |         |
            iec60909 | Q.earthed=false                                                  |         |
            iec60909 | L2.c0NfPerKm=                                                    |         |
            """)
    void capacitanceIsAskedForWhereItDecides(String method, String changes, Severity severity, String code)
            throws Exception {
        Result result = run(COMPENSATED, changes, method + " fault=k1 at=A");
        assertEquals(severity, severityAt(result, "L2", "c0NfPerKm"));
        assertEquals(code == null ? List.of() : List.of(code), codes(result));
    }

    @Test
    void lossesAreAskedForOnlyBesideATunedCoil() throws Exception {
        assertEquals(
                Severity.INFO,
                severityAt(run(COMPENSATED, "Q.earthed=false", "iec60909 fault=k1 at=A"), "L2", "g0UsPerKm"));
        assertEquals(
                null,
                severityAt(
                        run(COMPENSATED, "Q.earthed=false E.neutralXOhm=40", "iec60909 fault=k1 at=A"),
                        "L2",
                        "g0UsPerKm"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            iec60909 | Q.earthed=false                  | WARNING | true
            g74      | Q.earthed=false                  | WARNING | true
            iec60909 | Q.x0x1Max=5000                   | WARNING | true
            iec60909 | Q.earthed=true                   | INFO    | false
            iec60909 | Q.earthed=false T1.zm0Percent=60 |         | false
            """)
    void aStarStarTransformerSaysThatItHasNoMagnetisingPath(
            String method, String changes, Severity severity, boolean isDoubted) throws Exception {
        Result result =
                run(FEEDER + transformer("T1", "B"), "T1.vectorGroup=YNyn0 " + changes, method + " fault=k1 at=B");
        assertEquals(severity, severityAt(result, "T1", "zm0Percent"));
        assertEquals(isDoubted, codes(result).contains("magnetising-path-left-out"));
    }

    @Test
    void aBoardBehindItIsNotPassedForEarthFaults() throws Exception {
        Result result = run(
                FEEDER + transformer("T1", "B"),
                "T1.vectorGroup=YNyn0 Q.earthed=false B.peakWithstandKa=100",
                "duty fault=k1 at=B");
        assertTrue(codes(result).contains("magnetising-path-left-out"), codes(result)::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            iec60909 fault=k3                 | T2.vectorGroup=Dyn11                    | 1
            iec60909 fault=all table=branches | T2.vectorGroup=Dyn11                    | 1
            duty                              | T2.vectorGroup=Dyn11 S.breakKa=50       | 1
            iec60909                          | T1.vectorGroup=Dyn T2.vectorGroup=Yyn   | 1
            iec60909                          | T2.vectorGroup= T2.lvShiftDegree=330    | 1
            sweep over=closures               | T2.vectorGroup=Dyn11 S.closed=false     | 1
            sweep over=closures               | S.closed=false                          | 0
            iec60909                          | T2.vectorGroup=Dyn11 S.closed=false     | 0
            iec60909                          | T1.vectorGroup=Dyn11 T2.vectorGroup=Dyn | 0
            iec60909                          | T2.vectorGroup=                         | 0
            """)
    void aLoopOfUnlikeClocksGetsOneWarning(String words, String changes, int count) throws Exception {
        assertEquals(
                count,
                run(PARALLEL, changes, words).findings().stream()
                        .filter(finding -> finding.severity() == Severity.WARNING
                                && finding.message().startsWith("closes a loop"))
                        .count());
    }

    @Test
    void aNeutralImpedanceBesideARatedEarthCurrentGetsAWarning() throws Exception {
        String earthing =
                "<elements xsi:type='network:EarthingTransformer' id='E' bus='A' earthCurrentKa='1' rx='0' neutralROhm='20'/>";
        assertEquals(
                Severity.WARNING, severityAt(run(FEEDER + earthing, "", "iec60909 fault=k1 at=A"), "E", "neutralROhm"));
    }

    @Test
    void aNoteForManyElementsIsOneFinding() throws Exception {
        String many = IntStream.range(0, 8)
                .mapToObj(i -> transformer("T" + i, "B").replace("/>", " tapNeutral='0' tapPosition='1'/>"))
                .collect(Collectors.joining());
        assertEquals(
                List.of(
                        "tapPosition of T0, T1, T2, T3, T4 and 3 more: is not used, since IEC 60909-0 takes the rated ratio"),
                run(FEEDER + many, "", "iec60909").findings().stream()
                        .map(Finding::text)
                        .filter(text -> text.contains("tap"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void roundingIsNeverShownAsACurrentOrAVoltage(String method) throws Exception {
        for (Table table : run(
                        PARALLEL,
                        "S.closed=false",
                        method + " fault=all table=buses,branches,sources,voltages,switches")
                .tables()) {
            for (int column = 0; column < table.columns().size(); column++) {
                for (int row = 0; row < table.rowCount() && table.isNumber(column); row++) {
                    double size = Math.abs(table.number(row, column));
                    assertFalse(
                            size > 0 && size < 1e-10,
                            table.id() + " " + table.columns().get(column).id() + " is " + size + " in row " + row);
                }
            }
        }
    }

    private Result run(String content, String changes, String words) throws Exception {
        return TypicalPlant.run(
                TypicalPlant.changed(
                        Samples.write(folder, Samples.around(content)).read(new Findings()), changes),
                words);
    }

    private static Severity severityAt(Result result, String id, String attribute) {
        return result.findings().stream()
                .filter(finding ->
                        finding.id().equals(id) && finding.attribute().equals(attribute))
                .map(Finding::severity)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static List<String> codes(Result result) {
        return result.table().notes(0).doubts().stream()
                .map(Doubt::code)
                .filter(code -> !code.endsWith("below-exact"))
                .toList();
    }

    private static String cable(String id, String bus, int km) {
        return "<elements xsi:type='network:Line' id='" + id + "' fromBus='A' toBus='" + bus + "' lengthKm='" + km
                + "' kind='cable' rOhmPerKm='0.125' xOhmPerKm='0.11' r0r1='5' x0x1='3' c0NfPerKm='300'/>";
    }

    private static String transformer(String id, String bus) {
        return "<elements xsi:type='network:Transformer' id='" + id + "' hvBus='A' lvBus='" + bus
                + "' srMva='0.63' urHvKv='20' urLvKv='0.42' ukrPercent='4' urrPercent='1' vectorGroup='Dyn5' x0x1='1' r0r1='1'/>";
    }
}
