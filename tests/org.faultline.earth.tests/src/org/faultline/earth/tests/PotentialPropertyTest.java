package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The potentials of random networks, against a dense ladder, against each other, and against IEC 60909-0. */
class PotentialPropertyTest {
    /** Each seed with and without couplings. */
    static Stream<Named<Sample>> grids() {
        return seeds().boxed()
                .flatMap(seed -> Stream.of(
                        Named.of("plain " + seed, RandomGrid.of(seed)),
                        Named.of("coupled " + seed, RandomGrid.coupled(seed))));
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("grids")
    void explicitSolutionInStations(Sample sample) throws DataException {
        for (Bus bus : sample.all(Bus.class)) {
            compare(sample, bus.getId(), "", new DenseEarth(sample, bus, Double.NaN, true));
        }
    }

    @ParameterizedTest
    @MethodSource("grids")
    void explicitSolutionOnLines(Sample sample) throws DataException {
        var random = new Random(sample.all(Line.class).get(0).getX0OhmPerKm().hashCode());
        for (Line line : sample.all(Line.class)) {
            if (Assets.isEarthed(line)) {
                sample.row("at=" + line.getId() + "@0.5").lacks("ue_kv").doubts("out-of-service");
                continue;
            }
            line.setParallel(1);
            int spans = DenseEarth.spanCount(line);
            double position = (double) random.nextInt(1, spans) / spans;
            for (String jacket : DenseFault.cable(line) == null ? List.of("") : List.of("intact", "damaged")) {
                compare(
                        sample,
                        line.getId() + "@" + position,
                        jacket,
                        new DenseEarth(sample, line, position, !jacket.equals("damaged")));
            }
        }
    }

    /** Station B of Annex B, with its published potential. */
    @Test
    void explicitSolutionNeedsOnlyTheStationsThatAreNear() throws DataException {
        Sample sample = Sample.annex("b");
        Stream.of("A", "C").forEach(id -> sample.get(id).getAttachments().clear());
        sample.row("at=B solution=explicit").has("ue_kv", 0.9722, 1e-4);
        set(sample.get("AB"), "lengthKm", 10);
        assertTrue(assertThrows(DataException.class, () -> sample.row("at=B solution=explicit"))
                .getMessage()
                .contains("A.gridOhm"));
    }

    @Test
    void bothFaultTypesGovernSomewhere() throws DataException {
        assertEquals("k2e", RandomGrid.of(0).row("at=B2").text("fault"));
        assertEquals("k1", RandomGrid.of(1).row("at=B2").text("fault"));
    }

    /** The closed forms leave out what lies beyond 2·D_F, which has fallen to e⁻⁶ of the highest potential. */
    @ParameterizedTest
    @MethodSource("grids")
    void closedFormsOnLongLines(Sample sample) throws DataException {
        for (Line line : sample.all(Line.class)) {
            if (DenseFault.cable(line) != null) {
                line.setInService(false);
            } else {
                earth(set(line, "lengthKm", 90), "footings", null);
            }
        }
        sample.all(Coupling.class).stream()
                .filter(coupling -> coupling.getId().equals("L5-L6") && coupling.getSecondStartKm() != null)
                .forEach(coupling -> coupling.setSecondStartKm(90.0));
        for (String at : List.of("", "at=L0", "at=L3", "at=L6", "at=L7")) {
            List<Row> closed = sample.rows("solution=standard " + at);
            List<Row> explicit = sample.rows("solution=explicit " + at);
            for (String column :
                    at.isEmpty() ? List.of("ue_kv", "worst_ue_kv") : List.of("ue_kv", "ue_from_kv", "ue_to_kv")) {
                double highestKv = explicit.stream()
                        .mapToDouble(row -> row.number(at.isEmpty() ? column : "ue_kv"))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
                closed.forEach(
                        row -> row.has(column, explicit.get(row.index()).number(column), 2 * Math.exp(-6) * highestKv));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, standard", "1, explicit", "2, explicit", "7, standard", "10, explicit", "11, auto"})
    void worstFaultsAreTheHighestOfTheProfile(int seed, String solution) throws DataException {
        Sample sample = seed < 7 ? RandomGrid.of(seed) : RandomGrid.coupled(seed);
        String common = "solution=" + solution;
        for (Row row : sample.rows(common + " table=towers")) {
            List<Row> towers = sample.rows(common + " at=" + row.text("id")).stream()
                    .filter(tower -> tower.number("tower") >= 0)
                    .toList();
            for (String column : List.of("ue_kv", "ue_from_kv", "ue_to_kv")) {
                row.matches(
                        column,
                        towers.stream()
                                .mapToDouble(tower -> tower.number(column))
                                .max()
                                .orElseThrow());
            }
        }
        for (Row row : sample.rows(common)) {
            String station = RandomGrid.station((Bus) sample.get(row.text("id")));
            row.matches(
                    "worst_ue_kv",
                    sample.rows(common + " table=stations at=" + row.text("worst_at")).stream()
                            .filter(other -> other.text("id").equals(station))
                            .mapToDouble(other -> other.number("ue_kv"))
                            .max()
                            .orElseThrow());
            assertTrue(row.number("worst_ue_kv") >= row.number("ue_kv"));
        }
    }

    @ParameterizedTest
    @MethodSource("grids")
    void faultCurrentsAreThoseOfPart0(Sample sample) throws DataException {
        sample.add(
                "SynchronousMachine",
                "G",
                "bus",
                sample.get("B3"),
                "srMva",
                150,
                "urKv",
                110,
                "cosPhi",
                0.85,
                "xdssPu",
                0.2,
                "rgOhm",
                0.5,
                "x2Pu",
                0.27);
        for (String id : List.of("B1", "H2")) {
            sample.add(
                    "ConverterUnit",
                    "W" + id,
                    "bus",
                    sample.get(id),
                    "srMva",
                    200,
                    "urKv",
                    ((Bus) sample.get(id)).getUnKv(),
                    "r2Pu",
                    0.1,
                    "x2Pu",
                    1,
                    "ikMaxPu",
                    1.1,
                    "iskPu",
                    1.2,
                    "isk2Pu",
                    0.9,
                    "isk1Pu",
                    0.7);
        }
        sample.all(Line.class).forEach(line -> line.setParallel(1));
        String lines = sample.all(Line.class).stream()
                .filter(line -> !Assets.isEarthed(line))
                .map(Line::getId)
                .collect(Collectors.joining(","));
        for (String fault : List.of("k1", "k2e")) {
            List<Row> rows = sample.rows("steps=4 fault=" + fault + " at=" + lines).stream()
                    .filter(row -> !row.text("jacket").equals("intact"))
                    .toList();
            for (Row row : rows) {
                row.matches(
                        "ikss_e_ka",
                        sample.run("iec60909", "fault=" + fault + " at=" + row.text("id"))
                                .table()
                                .number(0, fault.equals("k1") ? "ikss_ka" : "ikss_e_ka"));
            }
        }
    }

    private static void compare(Sample sample, String at, String jacket, DenseEarth expected) throws DataException {
        List<List<Row>> tables =
                sample.run(Sample.POTENTIAL, "solution=explicit table=places,split,stations at=" + at).tables().stream()
                        .map(table -> Row.all(table).stream()
                                .filter(row ->
                                        jacket.isEmpty() || row.text("jacket").equals(jacket))
                                .toList())
                        .toList();
        Row place = tables.get(0)
                .get(0)
                .matches("ikss_e_ka", expected.fault().ka().abs())
                .matches("ue_kv", expected.faultKv());
        assertEquals(expected.fault().type(), place.text("fault"));
        if (jacket.isEmpty()) {
            place.matches("ze_ohm", expected.faultOhm());
        }
        for (Row row : tables.get(1)) {
            if (sample.get(row.text("id")) instanceof Line line) {
                row.matches("iq_station_ka", expected.conductorKa(line, row.text("station")));
            }
        }
        assertEquals(5, tables.get(2).size());
        tables.get(2).forEach(row -> row.matches("ue_kv", expected.stationKv((Bus) sample.get(row.text("id")))));
    }
}
