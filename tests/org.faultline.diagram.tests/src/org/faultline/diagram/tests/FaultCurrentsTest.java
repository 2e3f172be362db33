package org.faultline.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Decorations.Arrow;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.TextMeasure;
import org.faultline.diagram.results.FaultCurrents;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Network;
import org.faultline.model.network.Study;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Marks and arrows on the double circuit, whose lines West and East run down the sheet from North to South. */
class FaultCurrentsTest {
    private Network network;

    @BeforeEach
    void read() throws DataException {
        network = new NetworkFile(Path.of(System.getProperty("faultline.root"), "examples", "double-circuit.faultline"))
                .read(new Findings());
    }

    @Test
    void theExampleRaisesNoWarning() throws DataException {
        var findings = new Findings();
        Calculator.review(network, findings);
        for (Study study : List.copyOf(network.getStudies())) {
            read();
            if (study.getScenario() != null) {
                new Changes(network, findings).applyScenario(study.getScenario());
            }
            findings.addAll(Calculator.named(study.getMethod())
                    .run(new Request(network).with(study))
                    .findings());
        }
        assertEquals(
                List.of(),
                findings.list().stream()
                        .filter(finding -> finding.severity() != Finding.Severity.INFO)
                        .toList());
    }

    @Test
    void eachFaultOfACrossCountryFaultIsFedFromBothEnds() throws DataException {
        assertEquals(
                List.of("West from L1 FROM_BUS", "West to L1 FROM_BUS", "East from L2 FROM_BUS", "East to L2 FROM_BUS"),
                arrows(set("short", "West@0.25:L1+E", "East@0.7:L2+E"), "West", "East"));
    }

    @Test
    void aHealthyConductorBeyondAFallenOneHasNoArrow() throws DataException {
        List<String> arrows = arrows(set("fallen", "West@0.4:L1"), "West", "Grid-N");
        assertEquals("West from L1 FROM_BUS", arrows.get(0));
        assertTrue(arrows.get(1).matches("West to L[23] NONE"), arrows.toString());
        assertEquals("Grid-N bus L1 TO_BUS", arrows.get(2));
    }

    /** The power flows from the grid whose angle leads. */
    @ParameterizedTest
    @CsvSource({"-3, FROM_BUS", "6, TO_BUS"})
    void aBreakAloneShowsTheActivePower(String degrees, Arrow atNorth) throws DataException {
        new Changes(network, new Findings()).set("Grid-S", "vaDegree", degrees);
        FaultCurrents currents = set("open", "West@0.5:L1");
        assertEquals(atNorth, currents.currents().get(0).arrow());
        assertTrue(arrows(currents, "Demand").get(0).endsWith("FROM_BUS"));
    }

    @Test
    void aFaultBetweenTheSameConductorOfTwoCircuitsHasNoArrows() throws DataException {
        List<Arrow> arrows = set("short", "West@0.1:L1+East@0.9:L1", "South:L1+E").currents().stream()
                .filter(current ->
                        current.id().matches("West|East") && current.text().startsWith("L1"))
                .map(FaultCurrents.Current::arrow)
                .distinct()
                .toList();
        assertEquals(List.of(Arrow.NONE), arrows);
    }

    @ParameterizedTest
    @CsvSource({"k3, Town:L1+L2+L3", "k2, Town:L2+L3", "k2e, Town:L2+L3+E", "k1, Town:L1+E"})
    void oneShortCircuitHasTheArrowsOfTheOrdinaryFault(String fault, String text) throws DataException {
        List<Arrow> expected = List.of(Arrow.FROM_BUS, Arrow.TO_BUS);
        for (FaultCurrents currents : List.of(ordinary(fault, "Town"), set("short", text))) {
            assertEquals(
                    expected,
                    currents.currents().stream()
                            .filter(current -> current.id().equals("GT"))
                            .map(FaultCurrents.Current::arrow)
                            .toList());
        }
    }

    @Test
    void anEarthedLineCarriesAnInducedCurrent() throws DataException {
        new Changes(network, new Findings()).applyScenario("east-earthed");
        for (FaultCurrents currents : List.of(ordinary("k1", "South"), set("fallen", "West@0.4:L1"))) {
            FaultCurrents.Current east = currents.currents().stream()
                    .filter(current -> current.id().equals("East"))
                    .findFirst()
                    .orElseThrow();
            assertTrue(east.text().endsWith(" kA induced"), east.text());
            assertEquals(Arrow.NONE, east.arrow());
        }
    }

    /** Wherever the fault lies, an arrow on a line agrees with the phase of its figure's current against the fault's. */
    @ParameterizedTest
    @ValueSource(strings = {"k1", "k2e"})
    void theZeroSequenceOfACoupledLineTurnsNoArrow(String fault) throws DataException {
        new Changes(network, new Findings()).set("Grid-N", "x0x1Max", "6");
        int drawn = 0;
        for (int percent = 2; percent < 100; percent += 2) {
            String at = "West@" + percent / 100.0;
            List<Table> tables =
                    tables("iec60909", new Request(network).with("fault", fault).with("at", at));
            Table branches = tables.get(0);
            // Row 2 is East at North. Row 0 is West at North, which always feeds the fault.
            int line = Stream.of(1, 2, 3)
                    .max(Comparator.comparingDouble(each -> branches.number(2, "ikss_l" + each + "_ka")))
                    .orElseThrow();
            int faulted = fault.equals("k1") ? 1 : Math.max(2, line);
            double cos = Math.cos(Math.toRadians(branches.number(2, "angle_l" + line + "_degree")
                    - branches.number(0, "angle_l" + faulted + "_degree")));
            for (FaultCurrents.Current current :
                    FaultCurrents.in(tables, network).currents()) {
                if (current.id().equals("East") && current.terminal().equals("from") && current.arrow() != Arrow.NONE) {
                    assertEquals(cos > 0 ? Arrow.FROM_BUS : Arrow.TO_BUS, current.arrow(), at);
                    drawn++;
                }
            }
        }
        assertTrue(drawn > 25, "only " + drawn + " arrows");
    }

    @ParameterizedTest
    @CsvSource({"0.02, from", "0.5, to", "0.98, to"})
    void theLightningIsOnTheFallenEndAndEachCurrentOnItsOwnSide(double share, String end) throws DataException {
        var decorations = new Decorations();
        set("fallen", "West@" + share + ":L1,end=" + end).show(decorations);
        SceneItem west = Scene.of(Diagrams.of(network).get(0), network, decorations, TextMeasure.ESTIMATE)
                .item(network.getElements().get(2))
                .orElseThrow();
        double gap = west.note(Role.GAP).orElseThrow().box().centre().y();
        assertEquals(Math.signum(share - 0.5), Math.signum(gap - west.anchor().y()));
        assertEquals(
                end.equals("to"),
                west.note(Role.FAULT).orElseThrow().box().centre().y() > gap);
        assertEquals(
                List.of(false, true),
                west.notes().stream()
                        .filter(note -> note.role() == Role.CURRENT)
                        .map(note -> note.box().centre().y() > gap)
                        .toList());
    }

    private FaultCurrents set(String setting, String... texts) throws DataException {
        return FaultCurrents.in(tables("simultaneous", new Request(network).with(setting, texts)), network);
    }

    private FaultCurrents ordinary(String fault, String at) throws DataException {
        return FaultCurrents.in(
                tables("iec60909", new Request(network).with("fault", fault).with("at", at)), network);
    }

    private static List<Table> tables(String method, Request request) throws DataException {
        Calculator calculator = Calculator.named(method);
        String[] ids = calculator.tables().stream()
                .map(TableType::id)
                .filter(id -> id.matches("faults|branches|sources|voltages"))
                .toArray(String[]::new);
        return calculator.run(request.with(Request.TABLE, ids)).tables();
    }

    private static List<String> arrows(FaultCurrents currents, String... ids) {
        return currents.currents().stream()
                .filter(current -> List.of(ids).contains(current.id()))
                .map(current -> String.join(
                        " ",
                        current.id(),
                        current.terminal(),
                        current.text().split("[: ]")[0],
                        current.arrow().name()))
                .toList();
    }
}
