package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plant that is written in two ways, and routes whose data are incomplete. Figures are from solutions conductor by conductor. */
class MixedRouteTest {

    @Test
    void aCableAfterALineWithNoEarthWire() throws DataException {
        Sample sample = cableAfterOverhead();
        assertEquals(
                "",
                sample.row("fault=k1 at=B")
                        .has("ue_kv", 1.19, 0.005)
                        .says("explicit solution, since Cable")
                        .text("doubts"));
        sample.row("fault=k1 at=B solution=standard").has("ue_kv", 0.34, 0.01).doubts("sheath-transfer-left-out");
    }

    /** The potentials are from a nodal solution of three cores and three sheaths, with both grids and the fault in one circuit. */
    @Test
    void aPotentialThatDrivesCurrentThroughStarPointsIsSaid() throws DataException {
        Sample sample = Sample.empty();
        Bus a = earth(sample.bus("A", 33), "gridOhm", 0.5);
        Bus b = earth(sample.bus("B", 33), "gridOhm", 1);
        earth(
                sample.add("Equivalent", "QA", "bus", a, "rOhm", 0.1, "xOhm", 1.5, "r0Ohm", 28, "x0Ohm", 9),
                "starPoint",
                "remote");
        earth(
                sample.add("Equivalent", "QB", "bus", b, "rOhm", 1, "xOhm", 900, "r0Ohm", 0.1, "x0Ohm", 2),
                "starPoint",
                "local");
        sheaths(sample.line("C", a, b, 1, new Phasor(0.10244, 0.1168), new Phasor(0.94912, 0.56444)));
        set(sample.get("C"), "sheathOhmPerKm", 1.2);
        sample.row("fault=k1 at=A")
                .doubts("potential-drives-current:may-be-low")
                .says("1.27 kV for a fault at A");
        sample.row("fault=k1 at=B").says("2.11 kV for a fault at A");
        Row.with(sample.rows("fault=k1 at=A table=stations"), "id", "B").says("2.11 kV for a fault at A");
        assertEquals(
                "",
                Row.with(sample.rows("fault=k1 at=B table=stations"), "id", "B").text("doubts"));
    }

    /** The factor is that of the cable's geometry. */
    @Test
    void aMakersFactorPassesPotentialToo() throws DataException {
        Sample sample = cableAfterOverhead();
        Row geometry = sample.row("at=B table=split");
        double kv = sample.row("at=B").number("ue_kv");
        earth(sample.get("Cable"), "reductionFactor", geometry.number("reduction"));
        sample.row("at=B").has("ue_kv", kv, 0.03 * kv);
        earth(sample.get("Cable"), "reductionDegree", geometry.number("reduction_degree"));
        sample.row("at=B").matches("ue_kv", kv);
        set(sample.get("Cable"), "sheathOhmPerKm", null);
        sample.row("at=B").doubts("sheath-transfer-left-out:may-be-low-or-high:Cable");
    }

    @Test
    void whatLacksDataIsSaidAndStopsNothing() throws DataException {
        Sample sample = cableAfterOverhead();
        sample.get("Overhead").getAttachments().clear();
        sample.row("at=B").doubts("neighbour-data-missing:may-be-low-or-high:Pole");
        Sample cut = twoStations();
        cut.bus("T", 132);
        towers(line(cut, "A", "T", 0.6));
        line(cut, "T", "B", 29.4);
        cut.row("at=A").doubts("faults-left-out:may-be-low:T");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "explicit"})
    void aBusOnATowerHidesNoFault(String solution) throws DataException {
        Sample whole = twoStations();
        towers(line(whole, "A", "B", 30));
        Sample cut = twoStations();
        List.of("T", "U").forEach(id -> cut.bus(id, 132));
        List.of(line(cut, "A", "T", 0.6), line(cut, "U", "T", 0.9), line(cut, "U", "B", 28.5))
                .forEach(MixedRouteTest::towers);
        Row row = cut.row("fault=k1 at=A solution=" + solution).has("worst_ue_kv", 2.98, 0.005);
        row.has("worst_ue_kv", whole.row("fault=k1 at=A").number("worst_ue_kv"), 1e-5);
        assertTrue(row.text("worst_at").startsWith("UB@"));
        assertEquals("worst_ue_kv", row.table().leading().get(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFaultLiesOnOneOfParallelCircuits(boolean isCable) throws DataException {
        List<Sample> both = List.of(twoStations(), twoStations());
        for (Sample sample : both) {
            Line first = line(sample, "A", "B", 30);
            Line second = line(sample, "B", "A", 30);
            if (isCable) {
                List.of(first, second).forEach(MixedRouteTest::sheaths);
            } else {
                earth(second, "towersOf", towers(first));
            }
        }
        set(both.get(0).get("AB"), "parallel", 2);
        both.get(0).get("BA").setInService(false);
        List<Row> apart = both.get(1).rows("fault=k1 at=AB@0.2,AB@0.5");
        for (Row row : both.get(0).rows("fault=k1 at=AB@0.2,AB@0.5")) {
            row.says("one of the 2 parallel circuits");
            List.of("ikss_e_ka", "ue_kv", "ue_from_kv", "ue_to_kv")
                    .forEach(
                            column -> row.matches(column, apart.get(row.index()).number(column)));
        }
        if (!isCable) {
            apart.get(1).has("ikss_e_ka", 6.91, 0.005).has("ue_kv", 3.86, 0.005);
        }
        both.forEach(sample -> set(sample.get("Q"), "earthed", false));
        for (String second : List.of("B", "AB@0.1", "AB@0.7")) {
            Row expected = both.get(1).pair("AB@0.3", second);
            Row row = both.get(0).pair("AB@0.3", second).says("one of the 2");
            List.of("ikee_ka", "ue_second_kv").forEach(column -> row.has(column, expected.number(column), 1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "standard", "explicit"})
    void anIdleTeeChangesNothing(String solution) throws DataException {
        Sample plain = twoStations();
        earth(line(plain, "B", "A", 30), "towersOf", towers(line(plain, "A", "B", 30)));
        Sample teed = teed(12, 18);
        for (String settings : List.of("at=B", "at=A", "at=AB@0.4", "at=AB@0.41", "at=AB@0.02", "at=AB table=towers")) {
            double kv = plain.row(settings + " solution=explicit").number("ue_kv");
            teed.row(settings + " solution=" + solution).has("ue_kv", kv, solution.equals("explicit") ? 1e-7 : 0.01);
        }
        teed.row("fault=k1 at=B solution=" + solution).has("ue_kv", 3.83, 0.005);
        teed.row("at=AB table=towers").has("towers", 99, 0);
        List<Row> profile = teed.rows("at=AB solution=" + solution);
        assertEquals(101, profile.size());
        profile.subList(1, 100)
                .forEach(row -> row.has("tower", row.index() - 1, 0).matches("distance_km", 0.3 * row.index()));
        assertTrue(teed.run(Sample.POTENTIAL, "at=B").findings().stream()
                .noneMatch(finding -> finding.text().contains("TB: shares towers with AT")));
    }

    /** Each circuit has its own bus on the tower of the tee, and their lengths were not measured alike. That may move U by a tower. */
    @ParameterizedTest
    @CsvSource({"12, 18, 6", "12.1, 17.9, 6.05", "11.9, 18, 6", "12.3, 18.4, 6.2", "11.7, 18, 6", "12.3, 17.7, 6"})
    void bothCircuitsMayBeTeedAtOneTower(double firstKm, double secondKm, double spurKm) throws DataException {
        List<Sample> both = List.of(twoStations(), twoStations());
        for (Sample sample : both) {
            earth(sample.bus("C", 132), "gridOhm", 1);
            List.of("T", "U")
                    .forEach(id -> earth(sample.bus(id, 132), "station", sample == both.get(0) ? "Tee" : null));
            earth(line(sample, "A", "U", firstKm), "towersOf", towers(line(sample, "A", "T", 12)));
            earth(line(sample, "B", "U", secondKm), "towersOf", towers(line(sample, "T", "B", 18)));
            earth(line(sample, "U", "C", spurKm), "towersOf", towers(line(sample, "T", "C", 6)));
        }
        for (String at : List.of("at=A", "at=B", "at=C")) {
            double kv = both.get(0).row(at).number("worst_ue_kv");
            both.get(1).row(at).has("worst_ue_kv", kv, 0.01 * kv);
        }
    }

    @Test
    void lengthsThatDoNotFitTheTowersAreRefused() {
        assertTrue(assertThrows(DataException.class, () -> teed(12, 28).row("at=B"))
                .getMessage()
                .contains("TB.towersOf: names AB, but their ends and lengths"));
    }

    /** D's own network has little earth current, and a fault beside it drives more through its star points. */
    @Test
    void aFaultOnACoupledLineCounts() throws DataException {
        Sample sample = twoStations();
        earth(line(sample, "A", "B", 30), "returnPath", "none");
        List.of("C", "D").forEach(id -> earth(sample.bus(id, 132), "gridOhm", 1));
        earth(line(sample, "C", "D", 30), "returnPath", "none");
        for (String id : List.of("C", "D")) {
            earth(
                    sample.add(
                            "Equivalent",
                            "Q" + id,
                            "bus",
                            sample.get(id),
                            "rOhm",
                            1,
                            "xOhm",
                            900,
                            "r0Ohm",
                            0.3,
                            "x0Ohm",
                            2),
                    "starPoint",
                    "local");
        }
        sample.couple("AB", "CD", 0.7);
        Row row = sample.row("at=D");
        assertEquals("B", row.text("worst_at"));
        row.matches(
                "worst_ue_kv",
                Row.with(sample.rows("at=B table=stations"), "id", "D").number("ue_kv"));
    }

    private static Sample teed(double firstKm, double secondKm) {
        Sample sample = twoStations();
        sample.bus("T", 132);
        Line carrier = towers(line(sample, "A", "B", 30));
        List.of(line(sample, "A", "T", firstKm), line(sample, "T", "B", secondKm))
                .forEach(line -> earth(line, "towersOf", carrier));
        return sample;
    }

    private static Sample twoStations() {
        Sample sample = Sample.empty();
        earth(sample.bus("A", 132), "gridOhm", 0.5);
        earth(sample.bus("B", 132), "gridOhm", 2);
        earth(
                sample.add("Equivalent", "Q", "bus", sample.get("A"), "rOhm", 0.3, "xOhm", 5, "r0Ohm", 0.3, "x0Ohm", 4),
                "starPoint",
                "local");
        return sample;
    }

    private static Sample cableAfterOverhead() {
        Sample sample = Sample.empty();
        Map.of("A", 0.5, "Pole", 10.0, "B", 1.0).forEach((id, ohm) -> earth(sample.bus(id, 33), "gridOhm", ohm));
        earth(
                sample.add(
                        "Equivalent", "Q", "bus", sample.get("A"), "rOhm", 0.1, "xOhm", 1.5, "r0Ohm", 28, "x0Ohm", 9),
                "starPoint",
                "local");
        earth(
                sample.line(
                        "Overhead",
                        sample.get("A"),
                        sample.get("Pole"),
                        8,
                        new Phasor(0.275, 0.352),
                        new Phasor(0.423, 1.6)),
                "returnPath",
                "none");
        sheaths(sample.line(
                "Cable",
                sample.get("Pole"),
                sample.get("B"),
                1,
                new Phasor(0.1055, 0.1078),
                new Phasor(0.5797, 0.1812)));
        return sample;
    }

    private static Line line(Sample sample, String from, String to, double km) {
        return sample.line(
                from + to, sample.get(from), sample.get(to), km, new Phasor(0.158, 0.4061), new Phasor(0.3654, 1.0878));
    }

    private static Line towers(Line line) {
        earth(line, "returnPath", "earthWire", "wireOhmPerKm", 0.39, "wireRadiusMm", 7, "wirePermeability", 1);
        return earth(line, "meanDistanceM", 8.49, "spanM", 300, "footingOhm", 10);
    }

    private static void sheaths(Line line) {
        line.setSheathOhmPerKm(0.524);
        earth(line, "returnPath", "singleCoreCables", "sheathRadiusMm", 19, "spacing12Mm", 45);
    }
}
