package org.faultline.engine.tests;

import static org.faultline.engine.tests.TestNetwork.codes;
import static org.faultline.engine.tests.TestNetwork.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.equipment.LineKind;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;
import org.faultline.study.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run says of couplings that are missing or impossible. */
class CouplingFindingsTest {
    private final TestNetwork net = TestNetwork.doubleCircuit();

    @Test
    void linesOnTheSameTowersWithNoCouplingAreInDoubtWhereItMatters() throws DataException {
        net.bus("Far", 132);
        net.line("Spur", "B", "Far", 900, new Complex(0.07, 0.39), new Complex(0.25, 1.2));
        net.set("Q", "towersOf", net.get("P"));
        assertEquals(List.of(), codes(net.table("iec60909", "at=B", "fault=k1"), 0));
        net.network.getElements().remove(net.get("M"));
        for (String method : List.of("iec60909", "g74")) {
            Result result = net.run(method, "at=B", "at=Far", "at=P@0.5", "fault=k1");
            assertEquals(
                    List.of(List.of("coupling-left-out"), List.of(), List.of("coupling-left-out")),
                    IntStream.range(0, 3)
                            .mapToObj(row -> codes(result.table(), row))
                            .toList());
            assertTrue(result.findings().stream()
                    .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                            && finding.id().equals("Q")));
            assertTrue(net.run(method, "fault=k2").findings().stream()
                    .noneMatch(finding ->
                            finding.id().equals("Q") && !finding.attribute().equals("cNfPerKm")));
        }
    }

    /** Over the whole lines the matrix would be positive definite; over the stretch it is not. */
    @Test
    void anImpossibleCouplingIsAnErrorByName() {
        net.set("M", "x0OhmPerKm", 1.3, "firstEndKm", 5.0, "secondEndKm", 5.0);
        assertTrue(net.error("iec60909").matches("M.x0OhmPerKm: .*P, Q.*not positive definite.*"));
    }

    @Test
    void threeLinesThatArePossibleInPairsMayNotBeTogether() {
        Element third = net.line("R", "A", "B", 40, new Complex(0.07, 0.39), new Complex(0.25, 1.2));
        net.set("M", "x0OhmPerKm", 1.0)
                .add(
                        "Coupling",
                        "N",
                        "firstLine",
                        net.get("Q"),
                        "secondLine",
                        third,
                        "r0OhmPerKm",
                        0.1,
                        "x0OhmPerKm",
                        1.0);
        assertTrue(net.error("g74").matches("M.x0OhmPerKm: with N .*P, Q, R.*"));
    }

    @Test
    void onlyEarthFaultsNeedTheCouplingsValues() throws DataException {
        net.set("M", "x0OhmPerKm", null);
        assertTrue(net.table("iec60909", "fault=k2").number(0, "ikss_ka") > 0);
        assertTrue(net.error("iec60909", "fault=k1").startsWith("M.x0OhmPerKm: is missing"));
    }

    @Test
    void anImpossibleMutualResistanceIsWarnedOf() throws DataException {
        Predicate<Finding> warns = finding ->
                finding.severity() == Finding.Severity.WARNING && finding.id().equals("M");
        assertTrue(net.run("iec60909").findings().stream().noneMatch(warns));
        assertTrue(net.set("M", "r0OhmPerKm", 0.3).run("iec60909").findings().stream()
                .anyMatch(warns));
    }

    /** At a strong bus the lines are little of Z(0), and yet their own currents depend on the coupling. */
    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void aCouplingOutOfServicePutsPartialCurrentsInDoubt(String method) throws DataException {
        net.set("M", "inService", false)
                .set("QA", "x0x1Max", 0.3)
                .add("Switch", "CB", "fromBus", net.get("A"), "toElement", net.get("P"));
        Result result =
                net.run(method, "at=A", "fault=k1", "table=buses", "table=branches", "table=curve", "table=switches");
        List<String> doubt = List.of("coupling-left-out");
        assertEquals(
                List.of(List.of(), doubt, doubt, doubt),
                result.tables().stream().map(table -> codes(table, 0)).toList());
        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.id().equals("M")));
        assertTrue(net.set("Q", "inService", false).run(method, "fault=k1").findings().stream()
                .noneMatch(finding -> finding.id().equals("M")));
    }

    @Test
    void aCouplingOverPartOfASharedRouteLeavesTheRestInDoubt() throws DataException {
        net.set("Q", "towersOf", net.get("P")).set("M", "firstEndKm", 10.0, "secondEndKm", 10.0);
        Result result = net.run("iec60909", "at=B", "fault=k1");
        assertEquals(List.of("coupling-left-out"), codes(result.table(), 0));
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.message().contains("over part of the route")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void theCircuitsOfOneOverheadLineAreInDoubtAndThoseOfACableAreNot(String method) throws DataException {
        net.network.getElements().removeAll(List.of(net.get("M"), net.get("Q")));
        net.set("P", "parallel", 2);
        assertEquals(List.of("parallel-circuits-uncoupled"), codes(net.table(method, "at=B", "fault=k1"), 0));
        assertTrue(codes(net.table(method, "at=B", "fault=k1", "table=branches"), 0)
                .contains("coupling-left-out"));
        assertEquals(List.of(), codes(net.table(method, "at=B", "fault=k2"), 0));
        net.set("P", "kind", LineKind.CABLE);
        assertEquals(List.of(), codes(net.table(method, "at=B", "fault=k1"), 0));
    }
}
