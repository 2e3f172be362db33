package org.faultline.ui.tests.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Change;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Generator;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.study.Table;
import org.faultline.ui.document.Document;
import org.faultline.ui.document.NetworkParts;
import org.faultline.ui.document.StudyRunner.State;
import org.faultline.ui.document.StudySetup;
import org.faultline.ui.shell.MainWindow;
import org.faultline.ui.tests.InWorkbench;
import org.junit.jupiter.api.Test;

/** Edits, undo, and results that never pass for current when they are not. */
class DocumentTest extends InWorkbench {
    @Test
    void deletingABusTakesAllThatNeedsItAndUndoBringsAllBackInOrder() {
        Document document = openExample("iec-400v");
        Network before = EcoreUtil.copy(document.network());
        document.edit(
                "Delete",
                () -> NetworkParts.delete(
                        document.network(), List.of(document.asset("F1").orElseThrow())));
        assertEquals(
                List.of("Grid", "T2", "L2", "L3", "L4"),
                document.network().getElements().stream().map(Asset::getId).toList());
        assertEquals(List.of(), document.network().getScenarios().get(0).getChanges());
        settle();
        assertEquals(14.12, ikss(document, "F2"), 0.01);
        document.undo();
        assertTrue(EcoreUtil.equals(before, document.network()));
        assertFalse(document.storage().isDirty());
        document.redo();
        assertTrue(document.storage().isDirty() && document.asset("T1").isEmpty());
    }

    @Test
    void deletingAUnitTransformerLeavesItsGenerator() {
        Document document = openExample("iec-power-station");
        document.edit(
                "Delete",
                () -> NetworkParts.delete(
                        document.network(), List.of(document.asset("T").orElseThrow())));
        assertNull(((Generator) document.asset("G").orElseThrow()).getUnitTransformer());
    }

    @Test
    void anEditThatFailsOrChangesNothingLeavesNoTrace() {
        Document document = openExample("iec-400v");
        var line = (Line) document.asset("L3").orElseThrow();
        document.edit("Nothing", () -> line.setLengthKm(0.02));
        assertThrows(
                IllegalStateException.class,
                () -> document.edit("Half", () -> {
                    line.setLengthKm(5.0);
                    throw new IllegalStateException();
                }));
        assertEquals(0.02, line.getLengthKm());
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void listenersNeverHearOfAnEditWhileTheResultsCountAsCurrent() {
        Document document = openExample("iec-400v");
        List<State> seen = new ArrayList<>();
        document.listen(
                MainWindow.shell(), notice -> seen.add(document.studies().state()));
        setFeeder(document, 5.0);
        assertFalse(seen.isEmpty() || seen.contains(State.CURRENT));
        setFeeder(document, 7.0);
        settle();
        assertEquals(State.CURRENT, document.studies().state());
        assertEquals(7, ikss(document, "Q"), 1e-9);
    }

    @Test
    void withoutLiveModeResultsStayOutOfDateUntilTheyAreRun() {
        Document document = openExample("iec-400v");
        document.studies().setLive(false);
        setFeeder(document, 9.0);
        settle();
        assertEquals(State.STALE, document.studies().state());
        document.studies().run();
        document.studies().cancel();
        settle();
        assertEquals(State.STALE, document.studies().state());
        document.studies().run();
        settle();
        assertEquals(9, ikss(document, "Q"), 1e-9);
    }

    @Test
    void aFailedRunLeavesNoNumbersAndNamesTheCause() {
        Document document = openExample("iec-400v");
        setFeeder(document, null);
        settle();
        assertEquals(State.FAILED, document.studies().state());
        assertEquals(Optional.empty(), document.studies().outcome());
        assertEquals("ikssMaxKa", document.studies().problems().get(0).attribute());
    }

    @Test
    void aScenarioChangesTheResultsAndNotTheNetwork() {
        Document document = openExample("iec-400v");
        document.studies().setSetup(StudySetup.DEFAULT.withScenario("T2-only"));
        settle();
        assertEquals(14.12, ikss(document, "F2"), 0.01);
        assertTrue(document.asset("T1").orElseThrow().isInService());
    }

    @Test
    void savedStudiesFollowARenamedBus() {
        Document document = openExample("iec-power-station");
        document.edit(
                "Rename",
                () -> NetworkParts.rename(
                        document.network(), document.asset("A").orElseThrow(), "Terminals"));
        assertEquals(
                List.of("Terminals", "B", "C"),
                StudySetup.of(document.network().getStudies().get(1)).settings().get("at"));
    }

    @Test
    void whatAScenarioUnsetsIsAmongTheProblems() {
        Document document = openExample("iec-400v");
        Change change = document.network().getScenarios().get(0).getChanges().get(0);
        document.edit("Change", () -> {
            change.setAttribute("urrPercent");
            change.setValue("1");
        });
        document.studies().setSetup(StudySetup.DEFAULT.withScenario("T2-only"));
        settle();
        assertTrue(document.studies().problems().stream()
                .anyMatch(finding -> finding.text().startsWith("T1.pkrKw: is unset")));
    }

    @Test
    void aScenarioThatNamesABusFollowsItsRename() {
        Document document = openExample("iec-400v");
        Change change = document.network().getScenarios().get(0).getChanges().get(0);
        document.edit("Move", () -> {
            change.setAttribute("lv_bus");
            change.setValue("F2");
        });
        document.edit(
                "Rename",
                () -> NetworkParts.rename(
                        document.network(), document.asset("F2").orElseThrow(), "Board"));
        assertEquals("Board", change.getValue());
    }

    private static void setFeeder(Document document, Double ka) {
        document.edit("Set", () -> ((Feeder) document.asset("Grid").orElseThrow()).setIkssMaxKa(ka));
    }

    private static double ikss(Document document, String bus) {
        Table table = document.studies().outcome().orElseThrow().result().table();
        return table.number(
                IntStream.range(0, table.rowCount())
                        .filter(row -> table.text(row, "id").equals(bus))
                        .findFirst()
                        .orElseThrow(),
                "ikss_ka");
    }
}
