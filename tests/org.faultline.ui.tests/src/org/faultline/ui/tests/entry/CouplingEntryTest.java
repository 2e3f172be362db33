package org.faultline.ui.tests.entry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.faultline.model.Assets;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Line;
import org.junit.jupiter.api.Test;

/** Couplings in the explorer, the tables and Properties. */
class CouplingEntryTest extends OnTables {
    @Test
    void oneIsAddedInTheExplorerAndGivenItsLines() {
        select("T1");
        Widgets.choose(ExplorerTest.tree(), "Add Coupling");
        settle();
        assertEquals(List.of("C1"), selectedIds());
        PropertiesDriver.enter("firstLine", "L1");
        PropertiesDriver.enter("secondLine", "L1");
        assertTrue(PropertiesDriver.words().contains("cannot be coupled to itself"), PropertiesDriver.words());
        PropertiesDriver.enter("secondLine", "L2");
        PropertiesDriver.enter("x0OhmPerKm", "0,05");
        PropertiesDriver.enter("distanceM", "2");
        assertEquals("", PropertiesDriver.read("x0OhmPerKm"));
        document.undo();
        assertEquals(0.05, coupling("C1").getX0OhmPerKm());
        assertSame(line("L2"), coupling("C1").getSecondLine());
    }

    @Test
    void itFollowsItsLinesThroughRenameDuplicateAndDelete() {
        goTo("L3", "id");
        Widgets.press(grid(), SWT.ARROW_DOWN, SWT.SHIFT);
        Widgets.choose(grid(), "Add Coupling");
        settle();
        assertEquals("Couplings (1)", Widgets.named("kinds", Combo.class).getText());
        select("L4");
        PropertiesDriver.enter("id", "Spur");
        select("C1");
        assertEquals("Spur", PropertiesDriver.read("secondLine"));

        select("L3", "Spur");
        Widgets.choose(ExplorerTest.tree(), "Duplicate");
        assertEquals(List.of("L4", "Spur-1", "C2"), selectedIds());
        assertEquals(List.of(line("L4"), line("Spur-1")), linesOf("C2"));

        goTo("L3", "id");
        Widgets.choose(grid(), "Delete Rows");
        assertEquals("Deleted 1 line and 1 connected element.", message());
        assertTrue(document.asset("C1").isEmpty());
        document.undo();
        assertEquals(List.of(line("L3"), line("Spur")), linesOf("C1"));
    }

    @Test
    void rowsArePastedIntoTheirTable() {
        Widgets.choose(grid(), "Add Coupling");
        settle();
        paste("Id\tFirst line\tSecond line\tx0OhmPerKm\nC1\tL1\tL2\t0.02\nM\tL4\tL3\t0.03\n");
        assertEquals(List.of(line("L1"), line("L2")), linesOf("C1"));
        assertEquals(List.of(line("L4"), line("L3")), linesOf("M"));
        assertEquals(0.03, coupling("M").getX0OhmPerKm());
    }

    @Test
    void aLineIsEarthedAmongItsGeneralFieldsAndInItsRow() {
        select("L1");
        PropertiesDriver.field("lengthKm");
        assertTrue(PropertiesDriver.shown("earthed").isPresent());
        PropertiesDriver.enter("earthed", "true");
        assertTrue(Assets.isEarthed(line("L1")));
        Widgets.choose(ExplorerTest.tree(), "Duplicate");
        assertTrue(Assets.isEarthed(line(selectedIds().get(0))));
        document.undo();
        document.undo();
        assertEquals(List.of(), line("L1").getAttachments());

        goTo("L1", "id");
        paste("Id\tearthed\nL1\tyes\nL2\tno\n");
        assertTrue(Assets.isEarthed(line("L1")));
        assertEquals(List.of(), line("L2").getAttachments());
    }

    private Coupling coupling(String id) {
        return (Coupling) document.asset(id).orElseThrow();
    }

    private List<Line> linesOf(String id) {
        return List.of(coupling(id).getFirstLine(), coupling(id).getSecondLine());
    }
}
