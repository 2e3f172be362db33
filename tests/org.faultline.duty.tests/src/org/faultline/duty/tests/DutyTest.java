package org.faultline.duty.tests;

import static org.faultline.duty.tests.Networks.row;
import static org.faultline.duty.tests.Networks.run;
import static org.faultline.duty.tests.Networks.warns;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.duty.tests.Networks.Row;
import org.faultline.model.DataException;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Network;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Switchgear on a 10 kA feeder, whose currents can be worked out by hand. */
class DutyTest {
    private static final String BOARD =
            "Bus A unKv=11\nBus B unKv=11\n" + Networks.GRID + "\nSwitch S fromBus=A toBus=B kind=breaker";
    private static final double PEAK_KA = Math.sqrt(2) * 10 * (1.02 + 0.98 * Math.exp(-0.3));

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void makeBreakAndDcFollowFromTheRatings(String currents) throws DataException {
        Network network = Networks.of(BOARD, "Switch S breakKa=12.5 breakTimeMs=50");
        Table table =
                run("duty", network, "table=checks", "currents=" + currents).table();
        Row make = row(table, "check=make");
        assertEquals(31.25, make.number("rating_ka"), 1e-12);
        assertEquals(100 * PEAK_KA / 31.25, make.number("loading_percent"), 1e-6);
        assertEquals(31.25 - PEAK_KA, make.number("headroom_ka"), 1e-6);
        assertEquals(Math.sqrt(3) * 11 * 10 * (31.25 / PEAK_KA - 1), make.number("headroom_mva"), 1e-5);
        assertEquals("to", make.text("place"));
        assertEquals(80, row(table, "check=break").number("loading_percent"), 1e-6);
        assertEquals(Math.sqrt(3) * 11 * 2.5, row(table, "check=break").number("headroom_mva"), 1e-5);
        double share = Math.exp(-2 * Math.PI * 50 * 0.05 * 0.1);
        assertEquals(100 * share, row(table, "check=dc").number("dc_percent"), 1e-6);
        assertEquals(
                80 * (1 + share) / (1 + Math.exp(-50.0 / 45)),
                row(table, "check=dc").number("loading_percent"),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"12.5, ok, false", "10.4, warning, false", "9.9, exceeded, true"})
    void theVerdictFollowsTheLoading(double breakKa, String verdict, boolean violation) throws DataException {
        Result result = run("duty", Networks.of(BOARD, "Switch S breakKa=" + breakKa));
        assertEquals(verdict, result.table().text(0, "verdict"));
        assertEquals("break", result.table().text(0, "check"));
        assertEquals(violation, result.hasViolation());
        assertEquals(!verdict.equals("ok"), warns(result, "S: "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"assets", "checks"})
    void loadingsThatDifferOnlyByRoundingKeepTheOrderOfTheNetwork(String id) throws DataException {
        Network network = Networks.of(
                "Bus Dead unKv=11 limitK3Ka=20",
                "Bus A unKv=11 limitK3Ka=20.000000000002",
                "Bus B unKv=11 limitK3Ka=20",
                "Bus C unKv=11 limitK3Ka=19.9999",
                Networks.GRID,
                "Switch AB fromBus=A toBus=B kind=disconnector",
                "Switch BC fromBus=B toBus=C kind=disconnector");
        Table table = run("duty", network, "table=" + id).table();
        assertEquals(
                List.of("C", "A", "B", "Dead"),
                IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.text(row, "id"))
                        .toList());
    }

    @Test
    void aDcComponentAboveTheRatedOneIsNeverJustOk() throws DataException {
        Result result = run("duty", Networks.of(BOARD, "Feeder Grid rxMax=0.02", "Switch S breakKa=20"));
        assertEquals("warning", result.table().text(0, "verdict"));
        assertTrue(warns(result, "DC component"));
    }

    @Test
    void anEarthFaultMayGovernAndHasItsOwnRating() throws DataException {
        String board = BOARD + " breakKa=20 makeKa=100\nFeeder Grid x0x1Max=0.5";
        Row row = row(
                run("duty", Networks.of(board, "Switch S earthBreakKa=19"), "fault=k1")
                        .table(),
                "id=S");
        assertEquals(100 * 12.0 / 19, row.number("loading_percent"), 1e-9);
        assertEquals("k1", run("duty", Networks.of(board)).table().text(0, "fault"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void whatCannotBeJudgedDoesNotPass(String currents) throws DataException {
        Result unrated = run("duty", Networks.of(BOARD), "currents=" + currents);
        assertEquals("unassessed", unrated.table().text(0, "verdict"));
        assertEquals(10, unrated.table().number(0, "duty_ka"), 1e-6);
        assertTrue(warns(unrated, "breakKa"));

        Network network = Networks.of(BOARD, "Switch S breakKa=25");
        ((Feeder) network.getElements().get(0)).setX0x1Max(null);
        Result noEarth = run("duty", network, "currents=" + currents);
        assertEquals("unassessed", noEarth.table().text(0, "verdict"));
        assertEquals(40, noEarth.table().number(0, "loading_percent"), 1e-6);
        assertTrue(warns(noEarth, "k1 faults are not assessed") && warns(noEarth, "Grid.x0x1Max"));
        assertThrows(DataException.class, () -> run("duty", network, "currents=" + currents, "fault=k1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void whereNoCurrentFlowsNothingIsMissing(String currents) throws DataException {
        Network network = Networks.of(
                BOARD,
                "Feeder Grid earthed=false",
                "Switch S breakKa=25 closed=false",
                "Bus B peakWithstandKa=50",
                "Bus C unKv=11 peakWithstandKa=50 inService=false");
        Table table =
                run("duty", network, "currents=" + currents, "table=checks").table();
        assertEquals("ok", row(table, "id=S", "check=make").text("verdict"));
        assertEquals(PEAK_KA, row(table, "id=S", "check=make").number("duty_ka"), 1e-6);
        assertEquals("idle", row(table, "id=B").text("verdict"));
        assertEquals("idle", row(table, "id=C").text("verdict"));
    }

    @ParameterizedTest
    @CsvSource({"iec60909, 0.2, 20", "iec60909, 4, 10", "g74, 0.2, 20", "g74, 4, 10"})
    void eachAssetHasItsOwnDuration(String currents, double seconds, double ratingKa) throws DataException {
        String rating = " shortTimeWithstandKa=20 shortTimeS=1 faultDurationS=" + seconds;
        Network network = Networks.of(BOARD, "Switch S" + rating, "Bus A" + rating);
        Table table =
                run("duty", network, "currents=" + currents, "table=checks").table();
        // The Joule integral of the fully offset wave, by the midpoint rule.
        double sum = 0;
        int steps = 400_000;
        for (int i = 0; i < steps; i++) {
            double angle = 100 * Math.PI * seconds * (i + 0.5) / steps;
            sum += 200 * Math.pow(Math.exp(-0.1 * angle) - Math.cos(angle), 2) / steps;
        }
        for (String id : List.of("id=A", "id=S")) {
            Row row = row(table, id, "check=short-time");
            assertEquals(ratingKa, row.number("rating_ka"), 1e-12);
            assertEquals(Math.sqrt(sum) + 0.05, row.number("duty_ka"), 0.05);
        }
    }

    @Test
    void theDerivationEndsInTheTablesFigures() throws DataException {
        Network network = Networks.of(BOARD, "Switch S breakKa=12.5");
        List<Derivation> all = Calculator.named("duty")
                .explain(new Request(network).with("at", "S"))
                .derivations();
        Derivation.Step loading = all.get(0).sections().get(0).steps().stream()
                .filter(step -> step.symbol().equals("loading"))
                .findFirst()
                .orElseThrow();
        assertEquals(100 * PEAK_KA / 31.25, loading.number(), 1e-9);
    }

    @Test
    void theComparisonShowsTheVoltageFactorAtOneBreakTime() throws DataException {
        Network network = Networks.of("Bus A unKv=11", "Equivalent E bus=A rOhm=0.1 xOhm=1");
        Row row = row(run("compare", network).table(), "id=A");
        assertEquals(11 / Math.sqrt(3 * 1.01), row.number("g74_ikss_ka"), 1e-6);
        for (String id : List.of("ikss", "peak", "break", "dc")) {
            assertEquals(100 / 1.1 - 100, row.number(id + "_difference_percent"), 1e-5, id);
        }
    }

    /** The machine gives 60 MVA/0.15 at 11 kV, which is 21 kA, once it has a load flow. */
    @Test
    void anIslandWhoseGeneratorHasNoLoadFlowIsNotIdle() throws DataException {
        String island = String.join(
                "\n",
                BOARD + " breakKa=16 closed=false",
                "Bus B peakWithstandKa=40",
                "SynchronousMachine G bus=B srMva=60 urKv=11 xdssPu=0.15 rgOhm=0");
        Table unknown = run("duty", Networks.of(island), "currents=g74").table();
        assertEquals("unassessed", row(unknown, "id=S").text("verdict"));
        assertEquals("unassessed", row(unknown, "id=B").text("verdict"));
        Table known = run("duty", Networks.of(island + " slack=true"), "currents=g74", "table=checks")
                .table();
        assertEquals("exceeded", row(known, "id=S", "check=break").text("verdict"));
        assertEquals(
                400 / (Math.sqrt(3) * 11), row(known, "id=S", "check=break").number("duty_ka"), 1e-6);
        Table motor =
                run("duty", Networks.of(island + " role=motor"), "currents=g74").table();
        assertEquals("idle", row(motor, "id=B").text("verdict"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void aLineIsOutOfServiceWithEitherBus(String currents) throws DataException {
        Network network = Networks.of(
                BOARD + " breakKa=25",
                "Bus C unKv=11 inService=false",
                "Line L fromBus=A toBus=C lengthKm=1 rOhmPerKm=0.1 xOhmPerKm=0.1 oneSecondKa=5");
        assertEquals(
                "idle",
                row(run("duty", network, "currents=" + currents).table(), "id=L")
                        .text("verdict"));
    }

    @Test
    void aRatedDurationWithoutItsCurrentDoesNotPass() throws DataException {
        Network network = Networks.of(BOARD + " breakKa=25 shortTimeS=3", "Bus A peakWithstandKa=63 shortTimeS=3");
        Table table = run("duty", network).table();
        assertEquals("unassessed", row(table, "id=A").text("verdict"));
        assertEquals("unassessed", row(table, "id=S").text("verdict"));
    }

    /** At the terminals of a generator that is fed from them, Ik is nil and Annex A misses the transient heat. */
    @Test
    void aThermalCurrentThatMayBeLowTouchesOnlyThermalChecks() throws DataException {
        Network network = Networks.of(
                "Bus A unKv=11 peakWithstandKa=200 shortTimeWithstandKa=100 shortTimeS=1",
                "SynchronousMachine G bus=A srMva=60 urKv=11 cosPhi=0.8 xdssPu=0.15 xdsatPu=1.8 taS=0.2 excitation=staticTerminalFed");
        Result result = run("duty", network, "fault=k3", "table=checks");
        assertEquals("ok", row(result.table(), "check=peak").text("verdict"));
        assertEquals("", row(result.table(), "check=peak").text("note"));
        assertEquals("warning", row(result.table(), "check=short-time").text("verdict"));
        assertTrue(warns(result, "Ith errs low"));
        assertEquals(
                "transient-heat-left-out:may-be-low:G;dc-heat-left-out:may-be-low",
                run("duty", network, "fault=k3").table().text(0, "doubts"));
    }

    @Test
    void theComparisonSaysWhoseDoubtItIs() throws DataException {
        Network network = Networks.of(
                "Bus A unKv=11",
                "SynchronousMachine G bus=A srMva=60 urKv=11 cosPhi=0.8 xdssPu=0.15 taS=0.2",
                "Bus B unKv=11",
                Networks.GRID.replace("bus=A", "bus=B"));
        Row row = row(run("compare", network).table(), "id=A");
        assertEquals("no-slack:not-calculated", row.text("doubts"));
        assertTrue(row.text("note").startsWith("G74: its island"));
    }
}
