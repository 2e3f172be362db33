package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.DOUBLE;
import static org.faultline.earth.tests.Sample.POTENTIAL;
import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.DataException;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a method does not apply, or its assumptions fail, it says so. */
class ScopeTest {
    @ParameterizedTest
    @CsvSource({"0, 0, solidly", "150, 0, through a resistor"})
    void doubleEarthRefusesAnEarthedNeutral(double r, double x, String words) throws DataException {
        Sample sample = annexAEarthedThrough(r, x);
        sample.pair("A", "B").lacks("ikee_ka").says(words);
        assertSaid(sample.run(DOUBLE, ""), "no double earth fault");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 5})
    void doubleEarthAcceptsACoil(double nfPerKm) throws DataException {
        double tunedOhm = 1 / (3 * 100 * Math.PI * 5e-9 * 25);
        Sample sample = annexAEarthedThrough(tunedOhm / 50, tunedOhm);
        sample.all(Line.class).forEach(line -> set(line, "c0NfPerKm", nfPerKm));
        sample.pair("A", "B").has("ikee_ka", 1.732, 5e-4);
        sample.row("at=Q").says("double-earth");
    }

    @Test
    void doubleEarthNeedsOneNetworkAbove1Kv() throws DataException {
        Sample sample = Sample.annex("a");
        sample.add(
                "Transformer",
                "T",
                "hvBus",
                sample.get("C"),
                "lvBus",
                sample.bus("N", 0.4),
                "urHvKv",
                66,
                "urLvKv",
                0.4,
                "srMva",
                1,
                "ukrPercent",
                6,
                "urrPercent",
                1,
                "vectorGroup",
                "Dyn5");
        sample.pair("A", "N").lacks("ikee_ka").says("transformer");
        sample.pair("N", "A").lacks("ikee_ka").says("low voltage").doubts("low-voltage:not-calculated");
        sample.row("at=N").lacks("ue_kv").says("low voltage").doubts("low-voltage:not-calculated");
        sample.get("B").setInService(false);
        sample.pair("A", "B").lacks("ikee_ka").says("out of service").doubts("out-of-service:no-current");
        Sample cable = Sample.annex("c");
        cable.pair("Q", "A").lacks("ikee_ka").says("transformer");
        new Row(cable.run(DOUBLE, "at=Q").table(), 0)
                .lacks("ikee_ka")
                .says("no other bus")
                .doubts("no-double-earth-fault:not-calculated");
    }

    @Test
    void doubleEarthSaysItsDoubts() throws DataException {
        Sample sample = Sample.annex("a");
        sample.pair("AB@0.5", "AB@0.6 solution=standard")
                .says("within 2·D_F")
                .doubts("short-chain-of-towers:may-be-low-or-high:AB");
        earth(set(sample.get("QA"), "lengthKm", 1.2), "footings", "0=3");
        sample.pair("A", "B").says("explicit solution, since QA is shorter");
        sample.pair("A", "B solution=standard").says("QA is shorter than 2·D_F").says("QA has unequal footings");
        sample.get("BC").getAttachments().clear();
        sample.pair("A", "B")
                .lacks("ie_second_ka")
                .says("need earthing data")
                .doubts("earthing-data-missing:not-calculated:B");
        Sample cable = Sample.annex("c");
        set(cable.get("T"), "vectorGroup", "Dy5");
        set(cable.get("AB"), "lengthKm", 0.2);
        cable.pair("A", "B").says("δ/2").doubts("short-cable:may-be-low-or-high:AB");
    }

    @Test
    void doubleEarthWarnsOfDataThatItLeavesOut() throws DataException {
        Sample cable = Sample.annex("c");
        set(cable.get("T"), "vectorGroup", "Dy5");
        set(cable.get("AB"), "armourOhmPerKm", 1);
        assertSaid(cable.run(DOUBLE, "at=A second=B"), "AB.armourOhmPerKm: is left out");
    }

    @Test
    void doubleEarthAtALinesEndIsInItsStation() throws DataException {
        Sample sample = Sample.annex("a");
        sample.pair("QA@0", "B").matches("ue_kv", sample.pair("Q", "B").number("ue_kv"));
    }

    @Test
    void twoFaultsOnOneTowerSendNothingIntoTheSoil() throws DataException {
        double ohm = Math.hypot(1.5 + 10 * 0.17, 15 + 10 * 0.4);
        Sample.annex("a")
                .pair("AB@0.5", "AB@0.5")
                .matches("ikee_ka", 1.1 * 66 / (2 * ohm))
                .has("ie_ka", 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"places", "split", "stations", "towers", "profile"})
    void anIsolatedNeutralHasNoPotentialRise(String table) throws DataException {
        Sample.annex("a")
                .row("at=Q table=" + table)
                .says("no earthed neutral")
                .doubts("isolated-neutral:not-calculated");
    }

    @Test
    void closedFormsSayTheirDoubts() throws DataException {
        Sample sample = Sample.annex("b");
        set(sample.get("AB"), "lengthKm", 17);
        earth(sample.get("BC"), "footings", "3=40");
        assertEquals(
                "",
                sample.row("at=B")
                        .says("explicit solution, since AB is shorter than 2·D_F")
                        .text("doubts"));
        sample.row("at=B solution=standard")
                .says("AB is shorter than 2·D_F")
                .says("BC has unequal footings")
                .doubts("unequal-footings:may-be-low-or-high:BC");
        assertSaid(sample.run(POTENTIAL, "at=B solution=standard"), "AB: is shorter than 2·D_F");
        assertEquals("", sample.row("at=B solution=explicit").text("note"));
        sample.row("at=BC@0.0415").says("nearest tower");
        Sample cable = Sample.annex("c");
        set(cable.get("AB"), "lengthKm", 0.4);
        cable.row("at=B solution=explicit").says("δ/2").doubts("short-cable:may-be-low-or-high:AB");
        cable.get("B").getAttachments().clear();
        cable.row("at=B solution=standard")
                .lacks("ue_kv")
                .says("joint with no earth")
                .doubts("joint-not-earthed:may-be-low-or-high:AB")
                .says("nothing earths");
    }

    @Test
    void whatNoSolutionCoversIsSaid() throws DataException {
        Sample sample = Sample.annex("b");
        assertEquals("", sample.row("at=B table=split").text("doubts"));
        earth(sample.get("AB"), "reductionDegree", null);
        sample.row("at=B table=split").doubts("reduction-angle-missing:may-be-low:AB");
        Line twin = set(EcoreUtil.copy((Line) sample.get("AB")), "id", "Twin");
        sample.network().getElements().add(twin);
        sample.row("at=B").doubts("towers-counted-twice:may-be-low:AB,Twin");
        set(twin, "inService", false, "lengthKm", 2);
        sample.row("at=B").doubts("idle-line-left-out:may-be-low-or-high:Twin");

        Sample cable = Sample.annex("c");
        assertEquals("", cable.row("table=cables").text("doubts"));
        Sample.annex("d").row("table=cables").doubts("cable-fed-from-both-ends:may-be-low:AB");
        cable.row("at=AB@0.5 solution=standard").doubts("sheath-ends-at-zero:may-be-low:AB");
        set(cable.get("AB"), "lengthKm", 1);
        cable.row("at=B").doubts("grids-left-out-of-sheath-loop:may-be-high:AB");
        set(cable.get("AB"), "lengthKm", 0.1);
        cable.row("at=B").says("explicit solution").doubts("grids-overlap:may-be-low-or-high:B,A");
    }

    @Test
    void aPotentialAboveTheVoltageIsMarkedInEveryTable() throws DataException {
        Sample sample = Sample.annex("b");
        earth(sample.get("BC"), "returnPath", "none", "reductionFactor", null);
        earth(sample.get("B"), "gridOhm", 50);
        earth(sample.get("AB"), "returnPath", "none", "reductionFactor", null);
        for (String settings : List.of("at=BC@0.004", "at=BC table=towers")) {
            sample.row(settings).says("above the line-to-earth voltage").doubts("above-driving-voltage:may-be-high");
        }
        earth(sample.get("B"), "gridOhm", 10);
        sample.row("at=B").says("above the line-to-earth voltage").doubts("above-driving-voltage:may-be-high");
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "explicit"})
    void aMakersFactorGivesNoFaultsAlongTheCable(String solution) throws DataException {
        Sample sample = Sample.annex("c");
        earth(sample.get("AB"), "reductionFactor", Math.hypot(0.5318, 0.4633));
        set(sample.get("AB"), "sheathOhmPerKm", null);
        sample.row("at=B solution=" + solution)
                .has("ue_kv", 0.588, 1e-3)
                .has("worst_ue_kv", 0.588, 1e-3)
                .says("faults along AB are left out")
                .doubts("cable-faults-left-out:may-be-low:AB");
        sample.row("at=AB@0.1 solution=" + solution)
                .lacks("ue_from_kv")
                .says("maker's")
                .doubts("cable-without-geometry:not-calculated:AB");
        sample.row("table=cables solution=" + solution)
                .lacks("is_max_ka")
                .says("maker's")
                .doubts("cable-without-geometry:not-calculated:AB");
    }

    @Test
    void theWorstFaultOnALineWithoutTowersCanBeAskedFor() throws DataException {
        Sample sample = Sample.annex("b");
        sample.get("BC").getAttachments().clear();
        earth(sample.get("BC"), "returnPath", "none");
        Row station = sample.row("at=B");
        sample.row("at=" + station.text("worst_at"))
                .matches("ue_from_kv", station.number("worst_ue_kv"))
                .lacks("ue_kv")
                .says("no data of towers")
                .doubts("no-electrode:not-calculated");
    }

    @Test
    void linesThatHaveNoFaults() throws DataException {
        Sample sample = Sample.annex("b");
        sample.get("AB").setInService(false);
        sample.row("at=AB@0.5").lacks("ue_kv").says("out of service").doubts("out-of-service:no-current");
        Stream.of("B", "C").forEach(id -> earth(sample.get(id), "station", "Works"));
        sample.row("at=BC@0.5")
                .lacks("ue_kv")
                .says("within one station")
                .doubts("line-within-station:not-calculated:BC");
        assertSaid(sample.run(POTENTIAL, "table=cables"), "the table cables is empty");
    }

    /** Z_E of B is then 5 Ω beside one chain, whose Z_P Annex B gives. */
    @Test
    void aLineGoesOutOfServiceWithItsBus() throws DataException {
        Sample sample = Sample.annex("b");
        sample.get("C").setInService(false);
        sample.row("at=B").has("ze_ohm", 5 * Math.hypot(1.4369, 1.3060) / Math.hypot(6.4369, 1.3060), 1e-4);
        sample.row("at=BC@0.5").lacks("ue_kv").says("out of service").doubts("out-of-service:no-current");
    }

    @Test
    void stationsThatAreJoinedByOtherThanLinesAreSaid() throws DataException {
        Sample sample = Sample.annex("b");
        Element tie = sample.add("SeriesImpedance", "Z", "fromBus", sample.get("A"), "toBus", sample.get("B"));
        set(tie, "rOhm", 1, "xOhm", 10, "r0Ohm", 3, "x0Ohm", 30);
        Result result = sample.run(POTENTIAL, "at=B");
        assertSaid(result, "AB: has both ends in the station of A");
        assertSaid(result, "Z: has both ends in the station of A");
    }

    @Test
    void dataThatAreNotUsedOrNotGivenAreSaid() throws DataException {
        Sample sample = RandomGrid.of(0);
        earth(sample.get("L6"), "footingOhm", 40);
        earth(sample.get("L0"), "reductionDegree", -5);
        earth(sample.get("L1"), "reductionFactor", 0.6);
        earth(sample.get("B2"), "otherEarthXOhm", null);
        earth(sample.get("QB2"), "starPoint", "remote", "reductionFactor", null);
        set(sample.get("L9"), "armourOhmPerKm", 1);
        Result result = sample.run(POTENTIAL, "");
        Stream.of(
                        "L6.footingOhm: is not used",
                        "L0.reductionDegree: is not used",
                        "L1.reductionDegree: is not given",
                        "L10.spacing13Mm: is not given",
                        "B2.otherEarthXOhm: is not given",
                        "QB2.reductionFactor: is not given",
                        "L9.armourOhmPerKm: is left out")
                .forEach(words -> assertSaid(result, words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "d"})
    void noMainValueIsEmptyWithoutANote(String annex) throws DataException {
        Sample sample = Sample.annex(annex);

        List<Table> tables =
                new ArrayList<>(sample.run(POTENTIAL, "table=places,split,stations,towers,profile,cables,sheaths")
                        .tables());
        tables.addAll(sample.run(DOUBLE, "table=pairs,seconds").tables());
        for (Table table : tables) {
            for (String column : List.of(
                    "ikss_e_ka",
                    "ie_ka",
                    "ue_kv",
                    "ied_ka",
                    "is_max_ka",
                    "is_from_ka",
                    "ikee_ka",
                    "ipee_ka",
                    "ue_second_kv")) {
                Row.all(table)
                        .forEach(row -> assertFalse(
                                table.indexOf(column) >= 0
                                        && Double.isNaN(row.number(column))
                                        && row.text("note").isEmpty(),
                                table.id() + " " + column));
            }
        }
    }

    private static Sample annexAEarthedThrough(double rOhm, double xOhm) throws DataException {
        Sample sample = Sample.annex("a");
        Element earthing = sample.add("EarthingTransformer", "E", "bus", sample.get("Q"), "r0Ohm", 1, "x0Ohm", 30);
        set(earthing, "neutralROhm", rOhm, "neutralXOhm", xOhm);
        return sample;
    }

    private static void assertSaid(Result result, String words) {
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.text().contains(words)),
                () -> words + " is not in " + result.findings());
    }
}
